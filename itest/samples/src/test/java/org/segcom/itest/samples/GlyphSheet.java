package org.segcom.itest.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A font or a set of icons, read from a resource. After a comment, the file has blocks with blank lines between them.
 * A block is a line of names with the glyphs drawn side by side below.
 */
final class GlyphSheet {
    static final GlyphSheet LARGE = new GlyphSheet("large.txt");
    static final GlyphSheet SMALL = new GlyphSheet("small.txt");
    static final GlyphSheet ICONS = new GlyphSheet("icons.txt");
    static final GlyphSheet HD44780 = new GlyphSheet("hd44780.txt");
    static final GlyphSheet S4562 = new GlyphSheet("s4562.txt");

    private final String file;
    private final Map<String, Bitmap> glyphs = new HashMap<>();

    private GlyphSheet(String file) {
        this.file = file;
        try (InputStream in = GlyphSheet.class.getResourceAsStream(file)) {
            List.of(new String(in.readAllBytes(), UTF_8).split("\n\n")).stream()
                    .skip(1)
                    .forEach(block ->
                            add(block.lines().map(line -> line.split(" +")).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(List<String[]> block) {
        String[] names = block.get(0);
        for (int i = 0; i < names.length; i++) {
            Bitmap glyph = new Bitmap(block.get(1)[i].length(), block.size() - 1);
            for (int y = 0; y < glyph.height; y++) {
                for (int x = 0; x < glyph.width; x++) {
                    glyph.set(x, y, block.get(y + 1)[i].charAt(x) == 'X');
                }
            }
            glyphs.put(names[i], glyph);
        }
    }

    Bitmap get(String name) {
        return requireNonNull(glyphs.get(name), () -> file + " has no glyph '" + name + "'");
    }

    Bitmap character(int code) {
        return get(code == ' ' ? "space" : Character.toString(code));
    }

    /** Draws a line of text, with one blank column between characters. */
    Bitmap text(String text) {
        List<Bitmap> characters = text.chars().mapToObj(this::character).toList();
        int width = characters.stream().mapToInt(glyph -> glyph.width + 1).sum() - 1;
        Bitmap line = new Bitmap(width, characters.get(0).height);
        int x = 0;
        for (Bitmap glyph : characters) {
            line.draw(x, 0, glyph);
            x += glyph.width + 1;
        }
        return line;
    }
}
