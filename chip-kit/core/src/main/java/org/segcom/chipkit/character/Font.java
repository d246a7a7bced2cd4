package org.segcom.chipkit.character;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;

/** A character ROM of glyphs five dots wide, each with the character that it stands for in text. Immutable. */
public final class Font {
    public static final int WIDTH = 5;

    /** The codes below this one come from the CGRAM. */
    public static final int FIRST_CODE = 0x10;

    /** What stands in text for a glyph beyond ASCII whose ROM file does not name it. */
    static final char UNNAMED = '□';

    private static final char FIRST_USER_DEFINED = '␀';
    private static final List<Integer> PLACEHOLDER = List.of(0x15, 0x00, 0x11, 0x00, 0x11, 0x00, 0x15);

    /** The rows of a glyph from the top, with bit 4 leftmost. */
    record Glyph(List<Integer> rows, int character) {}

    private final Map<Integer, Glyph> glyphs;

    private Font(Map<Integer, Glyph> glyphs) {
        this.glyphs = glyphs;
    }

    /** Reads a ROM file that lies beside a class. */
    public static Font of(Class<?> owner, String resource) {
        return new Font(RomFile.read(
                Source.of(resource, Objects.requireNonNull(owner.getResourceAsStream(resource), resource))));
    }

    /**
     * Returns this font with the glyphs of a user's ROM file laid over it.
     *
     * @throws InputException if the file cannot be read or is not valid
     */
    public Font with(Source file) {
        Map<Integer, Glyph> all = new HashMap<>(glyphs);
        all.putAll(RomFile.read(file));
        return new Font(all);
    }

    /** Returns one row of a glyph, with bit 4 leftmost. A code that has no glyph shows a dotted box. */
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
