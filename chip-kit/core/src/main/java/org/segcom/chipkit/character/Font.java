package org.segcom.chipkit.character;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;

/** A character ROM: glyphs, each with the character that it stands for in text. Immutable. */
public final class Font {
    /** The width of a glyph, unless the font has another {@link Shape}. */
    public static final int WIDTH = 5;

    /** The codes below this one come from the CGRAM. */
    public static final int FIRST_CODE = 0x10;

    /** What stands in text for a glyph beyond ASCII whose ROM file does not name it. */
    static final char UNNAMED = '□';

    private static final char FIRST_USER_DEFINED = '␀';
    private static final List<Integer> PLACEHOLDER = List.of(0x15, 0x00, 0x11, 0x00, 0x11, 0x00, 0x15);

    private static final Shape USUAL = new Shape(WIDTH, FIRST_CODE, false);

    /**
     * What a chip's ROM can hold.
     *
     * @param width the dots across a glyph
     * @param firstCode the lowest code that has a glyph
     * @param twoByteCodes true if it also has codes from 8000 to FFFF, whose glyphs are twice as wide
     */
    public record Shape(int width, int firstCode, boolean twoByteCodes) {
        int widthOf(int code) {
            return code > 0xFF ? 2 * width : width;
        }
    }

    /** The rows of a glyph from the top, with bit 0 rightmost. */
    record Glyph(List<Integer> rows, int character) {}

    private final Shape shape;
    private final Map<Integer, Glyph> glyphs;

    private Font(Shape shape, Map<Integer, Glyph> glyphs) {
        this.shape = shape;
        this.glyphs = glyphs;
    }

    /** Reads a ROM file that lies beside a class. */
    public static Font of(Class<?> owner, String resource) {
        return of(owner, resource, USUAL);
    }

    /** Reads a ROM file that lies beside a class, for a chip whose glyphs are not the usual five dots wide. */
    public static Font of(Class<?> owner, String resource, Shape shape) {
        Source file = Source.of(resource, Objects.requireNonNull(owner.getResourceAsStream(resource), resource));
        return new Font(shape, RomFile.read(file, shape));
    }

    /** Returns the printable ASCII characters, 20 to 7E, as drawn for segcom: for a chip whose own ROM is not known. */
    public static Font ascii() {
        return of(Font.class, "ascii.rom");
    }

    /**
     * Returns this font with the glyphs of a user's ROM file laid over it.
     *
     * @throws InputException if the file cannot be read or is not valid
     */
    public Font with(Source file) {
        Map<Integer, Glyph> all = new HashMap<>(glyphs);
        all.putAll(RomFile.read(file, shape));
        return new Font(shape, all);
    }

    /** Tells whether a code has a glyph. */
    public boolean has(int code) {
        return glyphs.containsKey(code);
    }

    /** Returns one row of a glyph, with bit 0 rightmost. A code that has no glyph shows a dotted box. */
    public int row(int code, int row) {
        Glyph glyph = glyphs.get(code);
        List<Integer> rows = glyph == null ? PLACEHOLDER : glyph.rows();
        return row < rows.size() ? rows.get(row) : 0;
    }

    /** Returns the code point that stands for a glyph in text. */
    public int character(int code) {
        Glyph glyph = glyphs.get(code);
        return glyph == null ? UNNAMED : glyph.character();
    }

    /** Returns the code point that stands for a user-defined character, counted from 0. */
    public static int userDefined(int number) {
        return FIRST_USER_DEFINED + number;
    }
}
