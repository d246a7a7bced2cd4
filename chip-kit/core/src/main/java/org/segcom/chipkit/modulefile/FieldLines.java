package org.segcom.chipkit.modulefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Run;

/** Reads and writes the values of {@code field} and {@code icon} lines: a name, a colon and a place. */
final class FieldLines {
    private static final int MAX_FIELDS = 1000;
    private static final int LONGEST_NAME = 64;
    private static final int LONGEST_DIGIT_LIST = 800;
    private static final Pattern PART = Pattern.compile(
            "[ ,]*(x|y|column|row|gap|space)s? ?(\\d+)(?: ?(?:[-–]|\\.\\.|to) ?(\\d+))?(?![^ ,])[ ,]*",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern NAMES = Pattern.compile("(digit|shape)s? (.+)", Pattern.CASE_INSENSITIVE);

    private final KeyValueLine line;
    private final Glass glass;
    private final String name;
    private final String place;

    private FieldLines(KeyValueLine line, Glass glass) {
        this.line = line;
        this.glass = glass;
        Matcher sides = line.matching("(.+):([^:]+)");
        name = sides.group(1).strip();
        place = sides.group(2).strip();
    }

    /** Returns the fields and icons in the order of their lines, with the glyph file beside the module file. */
    static Fields read(List<KeyValueLine> fields, List<KeyValueLine> icons, Glass glass, Optional<Path> moduleFile) {
        List<KeyValueLine> lines = Stream.concat(fields.stream(), icons.stream())
                .sorted(Comparator.comparingInt(KeyValueLine::line))
                .toList();
        if (lines.size() > MAX_FIELDS) {
            throw lines.get(MAX_FIELDS).error("a module may have at most " + MAX_FIELDS + " fields and icons");
        }
        Map<String, Integer> lineOfName = new HashMap<>();
        List<Field> all = new ArrayList<>();
        for (KeyValueLine line : lines) {
            FieldLines reader = new FieldLines(line, glass);
            reader.checkName(lineOfName);
            all.add(line.key() == ModuleKey.ICON ? reader.icon() : reader.field());
        }
        Fields named = new Fields(all, Optional.empty());
        return named.needGlyphs() ? new Fields(all, moduleFile.map(FieldLines::glyphFile)) : named;
    }

    static boolean isIcon(Field field) {
        return field instanceof Field.DotIcon || field instanceof Field.ShapeIcon;
    }

    static String write(Field field) {
        return field.name() + ": " + placeOf(field);
    }

    private static String placeOf(Field field) {
        if (field instanceof Field.Characters text) {
            return "columns " + text.columns() + ", rows " + text.rows();
        }
        if (field instanceof Field.Digits digits) {
            return "digits " + String.join(" ", digits.digits());
        }
        if (field instanceof Field.Dots dots) {
            return "x " + dots.x() + ", y " + dots.y() + (dots.gap() == 1 ? "" : ", gap " + dots.gap())
                    + (dots.space().isPresent() ? ", space " + dots.space().getAsInt() : "");
        }
        return field instanceof Field.DotIcon icon
                ? "x " + icon.x() + ", y " + icon.y()
                : "shape " + ((Field.ShapeIcon) field).shape();
    }

    private static Path glyphFile(Path moduleFile) {
        return moduleFile.resolveSibling(
                String.valueOf(moduleFile.getFileName()).replaceFirst("(?i)\\.module$", "") + ".glyphs");
    }

    private void checkName(Map<String, Integer> lineOfName) {
        if (name.isEmpty()
                || name.length() > LONGEST_NAME
                || !SafeText.line(name).equals(name)) {
            throw line.error("a name is 1 to " + LONGEST_NAME + " printable characters, not " + SafeText.quote(name));
        }
        if (Fields.RESERVED.contains(name)) {
            throw line.error("screens.csv has a column '" + name + "' of its own; choose another name");
        }
        Integer earlier = lineOfName.put(name, line.line());
        if (earlier != null) {
            throw line.error("the name " + SafeText.quote(name) + " was already used on line " + earlier);
        }
    }

    private Field field() {
        Optional<String> digits = namesAfter("digit");
        if (digits.isPresent()) {
            return digits(digits.get());
        }
        Map<String, Run> parts = parts();
        if (parts.containsKey("column") || parts.containsKey("row")) {
            allowOnly(parts, Set.of("column", "row"), "a field of characters has only columns and rows");
            return characters(parts);
        }
        return new Field.Dots(
                name,
                within(parts, "x", glass.width()),
                within(parts, "y", matrixHeight()),
                count(parts, "gap", 0).orElse(1),
                count(parts, "space", 1));
    }

    private Field icon() {
        Optional<String> shape = namesAfter("shape");
        if (shape.isPresent()) {
            if (glass.artwork().shape(shape.get()).isEmpty()) {
                throw line.error("the glass has no shape " + SafeText.quote(shape.get()));
            }
            return new Field.ShapeIcon(name, shape.get());
        }
        Map<String, Run> parts = parts();
        allowOnly(parts, Set.of("x", "y"), "an icon has only x and y, or a shape");
        return new Field.DotIcon(name, within(parts, "x", glass.width()), within(parts, "y", matrixHeight()));
    }

    private Field digits(String list) {
        if (list.length() > LONGEST_DIGIT_LIST) {
            throw line.error("the list of digits is beyond the limit of " + LONGEST_DIGIT_LIST + " characters");
        }
        List<String> digits = List.of(list.split("[ ,]+", -1));
        for (String digit : digits) {
            if (digit.isEmpty()
                    || new Field.Digits(name, List.of(digit))
                            .on(glass.artwork())
                            .isEmpty()) {
                throw line.error("the glass has no digit " + SafeText.quote(digit));
            }
        }
        return new Field.Digits(name, digits);
    }

    /** A glass without cells may still show text, on a grid that only its chip knows. */
    private Field characters(Map<String, Run> parts) {
        return new Field.Characters(
                name,
                within(parts, "column", glass.width() / Math.max(1, glass.cellWidth())),
                within(parts, "row", matrixHeight() / Math.max(1, glass.cellHeight())));
    }

    private int matrixHeight() {
        if (glass.matrixHeight() == 0) {
            throw line.error("the glass has no dot matrix; write 'digits NAME' for a field, 'shape NAME' for an icon");
        }
        return glass.matrixHeight();
    }

    private Optional<String> namesAfter(String word) {
        Matcher names = NAMES.matcher(place);
        return names.matches() && names.group(1).equalsIgnoreCase(word)
                ? Optional.of(names.group(2))
                : Optional.empty();
    }

    private Map<String, Run> parts() {
        Map<String, Run> parts = new HashMap<>();
        String rest = place;
        do {
            Matcher part = PART.matcher(rest);
            if (!part.lookingAt()) {
                throw line.unreadable(rest);
            }
            String word = part.group(1).toLowerCase(Locale.ROOT);
            int first = line.number(word, part.group(2), 0, Glass.MAX_SIZE);
            int last = part.group(3) == null
                    ? first
                    : line.number("the last " + word, part.group(3), first, Glass.MAX_SIZE);
            if (parts.put(word, Run.of(first, last)) != null) {
                throw line.error("'" + word + "' is given twice");
            }
            rest = rest.substring(part.end());
        } while (!rest.isEmpty());
        return parts;
    }

    private void allowOnly(Map<String, Run> parts, Set<String> allowed, String cause) {
        if (!allowed.containsAll(parts.keySet())) {
            throw line.error(cause);
        }
    }

    /** Returns a part's run, or all of the glass if it is left out. */
    private Run within(Map<String, Run> parts, String word, int size) {
        Run run = parts.getOrDefault(word, Run.of(0, Math.max(0, size - 1)));
        if (run.highest() >= size) {
            throw line.error(word + " " + run.highest() + " is off the glass, where it runs from 0 to " + (size - 1));
        }
        return run;
    }

    private OptionalInt count(Map<String, Run> parts, String word, int least) {
        Run run = parts.get(word);
        if (run != null && (run.count() > 1 || run.first() < least)) {
            throw line.error("'" + word + "' takes one number of columns, from " + least);
        }
        return run == null ? OptionalInt.empty() : OptionalInt.of(run.first());
    }
}
