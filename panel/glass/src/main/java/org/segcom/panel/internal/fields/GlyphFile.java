package org.segcom.panel.internal.fields;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.segcom.api.capture.Source;
import org.segcom.text.TextFiles;

/** The file in which a user labels shapes. It is only ever added to, so what the user wrote stays byte for byte. */
final class GlyphFile {
    static final String FIRST_LINE = "segcom-glyphs 1";
    static final GlyphFile EMPTY = new GlyphFile(new byte[0], List.of());

    private static final int LIMIT_MIB = 16;
    private static final String HEAD = FIRST_LINE + """


            # Type what each shape shows after "label =". One with no label is read as ?, and one with "" as nothing.
            # If characters come in pieces, add "gap N" to their field, for the blank columns between characters.
            # If they touch, add "gap 0", and split a shape by a line such as "widths = 6 5" below its label.
            """;

    private final byte[] bytes;
    private final List<Glyph> glyphs;

    private GlyphFile(byte[] bytes, List<Glyph> glyphs) {
        this.bytes = bytes;
        this.glyphs = glyphs;
    }

    static GlyphFile read(Source source) {
        byte[] bytes = source.readAll("glyph file", LIMIT_MIB);
        return new GlyphFile(bytes, GlyphParser.parse(source.name(), TextFiles.decode(bytes)));
    }

    /** Returns the text for a shape that waits for its label. */
    static String entry(Bitmap shape, int height, String comment) {
        return "\n# " + comment + "\nlabel =\n" + shape.draw(height);
    }

    List<Glyph> labelled() {
        return glyphs.stream().filter(Glyph::known).toList();
    }

    /** Returns the shapes that wait for a label. */
    Set<Bitmap> unlabelled() {
        Set<Bitmap> shapes = shapes();
        labelled().forEach(glyph -> shapes.remove(glyph.shape()));
        return shapes;
    }

    Set<Bitmap> shapes() {
        return glyphs.stream().map(Glyph::shape).collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns the file with entries at its end, in its own encoding and with its own line ends. */
    byte[] with(String entries) {
        String text = TextFiles.decode(bytes);
        String lead = text.isBlank() ? HEAD : text.endsWith("\n") ? "" : "\n";
        Charset charset = TextFiles.charset(bytes);
        byte[] added = (lead + entries)
                .replace("\n", text.contains("\r\n") ? "\r\n" : "\n")
                .getBytes(charset);
        byte[] whole = Arrays.copyOf(bytes, bytes.length + added.length);
        System.arraycopy(added, 0, whole, bytes.length, added.length);
        return whole;
    }
}
