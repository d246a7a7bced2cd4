package org.segcom.panel.internal.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Glass;

/** Reads a glyph file: its version, and then for each shape a {@code label} line, any {@code widths}, and its rows. */
final class GlyphParser {
    static final int MAX_GLYPHS = 5000;

    private static final int LONGEST_LABEL = 64;
    private static final Pattern VERSION = Pattern.compile("(?i)segcom-glyphs +(\\d+)");
    private static final Pattern SETTING = Pattern.compile("(?is)(label|widths) *= *(.*)");
    private static final Pattern ROW = Pattern.compile("[Xx.]+");
    private static final Pattern WIDTHS = Pattern.compile("[1-9]\\d{0,3}(?:[ ,]+[1-9]\\d{0,3}){0,63}");

    /** A shape that is being read, from the line of its label on. */
    private record Entry(int line, String label, List<Integer> widths, List<String> rows) {}

    private record Label(int line, String text) {}

    private final String file;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final Map<Bitmap, Label> labels = new HashMap<>();
    private @Nullable Entry entry;
    private boolean versionRead;
    private int lineNumber;

    private GlyphParser(String file) {
        this.file = file;
    }

    /** Returns every shape, whether it has a label or not. An empty file has none. */
    static List<Glyph> parse(String file, String text) {
        GlyphParser parser = new GlyphParser(file);
        text.lines().forEachOrdered(parser::read);
        parser.endEntry();
        if (!parser.versionRead && !text.isBlank()) {
            throw parser.error(1, "a glyph file must begin with '" + GlyphFile.FIRST_LINE + "'");
        }
        return parser.glyphs;
    }

    private void read(String written) {
        lineNumber++;
        String line = written.replace('\u00A0', ' ').replace('\t', ' ').strip();
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        Matcher setting = SETTING.matcher(line);
        if (!versionRead) {
            readVersion(line);
        } else if (setting.matches() && setting.group(1).equalsIgnoreCase("label")) {
            endEntry();
            entry = new Entry(lineNumber, checked(setting.group(2)), new ArrayList<>(), new ArrayList<>());
        } else if (entry != null && setting.matches()) {
            readWidths(entry, setting.group(2));
        } else if (entry != null && ROW.matcher(line).matches()) {
            readRow(entry.rows(), line);
        } else {
            throw error(
                    lineNumber,
                    "expected 'label = TEXT'" + (entry == null ? "" : " or a row of X and .") + ", not "
                            + SafeText.quote(line));
        }
    }

    private void readVersion(String line) {
        Matcher version = VERSION.matcher(line);
        if (!version.matches()) {
            throw error(
                    lineNumber,
                    "a glyph file must begin with '" + GlyphFile.FIRST_LINE + "', not " + SafeText.quote(line));
        }
        if (!version.group(1).equals("1")) {
            throw error(lineNumber, SafeText.quote(line) + " needs a newer segcom; this one reads version 1");
        }
        versionRead = true;
    }

    private String checked(String label) {
        if (label.contains("\uFFFD")) {
            throw error(lineNumber, "this is not UTF-8 text; save the file as UTF-8");
        }
        if (label.length() > LONGEST_LABEL || !SafeText.line(label).equals(label)) {
            throw error(lineNumber, "a label is up to " + LONGEST_LABEL + " printable characters");
        }
        return label;
    }

    private void readWidths(Entry entry, String widths) {
        if (!entry.widths().isEmpty() || !WIDTHS.matcher(widths).matches()) {
            throw error(lineNumber, "give a shape's widths once, one for each character, like 'widths = 6 5'");
        }
        Pattern.compile("[ ,]+").splitAsStream(widths).map(Integer::valueOf).forEachOrdered(entry.widths()::add);
    }

    private void readRow(List<String> rows, String row) {
        if (row.length() > Glass.MAX_SIZE || rows.size() == Glass.MAX_SIZE) {
            throw error(lineNumber, "a shape may have at most " + Glass.MAX_SIZE + " dots each way");
        }
        if (!rows.isEmpty() && row.length() != rows.get(0).length()) {
            throw error(
                    lineNumber,
                    "this row has " + row.length() + " dots, but the shape's first has "
                            + rows.get(0).length());
        }
        rows.add(row);
    }

    private void endEntry() {
        Entry ended = entry;
        if (ended == null) {
            return;
        }
        if (ended.rows().isEmpty()) {
            throw error(ended.line(), "this label has no shape below it");
        }
        Bitmap drawn = Bitmap.of(ended.rows());
        String label = ended.label();
        if (label.isEmpty()) {
            add(ended.line(), Glyph.unknown(drawn.trimmed()));
            return;
        }
        boolean quoted = label.length() > 1 && label.startsWith("\"") && label.endsWith("\"");
        String text = quoted ? label.substring(1, label.length() - 1) : label;
        add(ended.line(), Glyph.labelled(drawn.trimmed(), text));
        if (!ended.widths().isEmpty()) {
            split(ended, drawn, text.codePoints().toArray());
        }
    }

    private void split(Entry whole, Bitmap drawn, int[] characters) {
        List<Integer> widths = whole.widths();
        if (widths.size() != characters.length
                || widths.stream().mapToInt(width -> width).sum() != drawn.width()) {
            throw error(
                    whole.line(), "this shape needs " + characters.length + " widths that add up to " + drawn.width());
        }
        int x = 0;
        for (int index = 0; index < characters.length; index++) {
            Bitmap part = drawn.part(x, x + widths.get(index));
            add(whole.line(), Glyph.labelled(part.trimmed(), Character.toString(characters[index])));
            x += part.width();
        }
    }

    private void add(int line, Glyph glyph) {
        if (glyph.width() == 0) {
            throw error(line, "this shape, or a part of it, has no dot");
        }
        Label earlier = glyph.known() ? labels.putIfAbsent(glyph.shape(), new Label(line, glyph.text())) : null;
        if (earlier == null) {
            if (glyphs.size() == MAX_GLYPHS) {
                throw error(line, "the file has more than the limit of " + MAX_GLYPHS + " shapes");
            }
            glyphs.add(glyph);
        } else if (!earlier.text().equals(glyph.text())) {
            throw error(
                    line,
                    "the same shape is labelled " + SafeText.quote(glyph.text()) + " here and "
                            + SafeText.quote(earlier.text()) + " on line " + earlier.line());
        }
    }

    private InputException error(int line, String cause) {
        return new InputException(file, "line " + line, cause);
    }
}
