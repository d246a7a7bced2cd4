package org.segcom.chipkit.modulefile;

import static org.segcom.chipkit.modulefile.ArtworkLine.MAX_LENGTH;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Digit.Segment;
import org.segcom.api.panel.Glass;

/** A {@code digit} line: one digit, or a row of them. Its place and look carry on from the line before. */
final class DigitLine {
    static final int MAX_DIGITS = 256;

    private static final String DECIMAL = "([-+]?(?:\\d*\\.)?\\d+)";
    private static final Pattern WIRED = Pattern.compile("(.+?) (" + ArtworkLine.WIRING + ")");
    private static final BigDecimal PITCH_IN_WIDTHS = new BigDecimal("1.45");
    private static final double SMALLEST = 0.1;
    private static final int MAX_SLANT = 30;

    private final KeyValueLine line;
    private final String name;
    private final Set<String> given = new HashSet<>();
    private final Map<Segment, Electrode> wiring = new EnumMap<>(Segment.class);
    private int count = 1;
    private int segmentStep;
    private int commonStep;
    // Decimals, so that digits stand exactly where the sum of what was written puts them.
    private BigDecimal left = BigDecimal.ZERO;
    private BigDecimal top = BigDecimal.ZERO;
    private BigDecimal width = BigDecimal.TEN;
    private BigDecimal height = BigDecimal.valueOf(18);
    private BigDecimal pitch = width.multiply(PITCH_IN_WIDTHS);
    private double slant = 6;

    DigitLine(KeyValueLine line, @Nullable DigitLine before, int chips) {
        this.line = line;
        if (before != null) {
            left = before.leftOf(before.count);
            top = before.top;
            width = before.width;
            height = before.height;
            pitch = before.pitch;
            slant = before.slant;
        }
        String[] parts = line.value().split(" ?, ?", 0);
        name = ArtworkLine.name(line, parts.length == 0 ? "" : parts[0]);
        Arrays.stream(parts).skip(1).forEach(part -> read(part.toLowerCase(Locale.ROOT), chips));
        if (given.contains("size") && !given.contains("pitch")) {
            pitch = width.multiply(PITCH_IN_WIDTHS);
        }
        check();
    }

    private void read(String part, int chips) {
        String word = part.split(" ", 2)[0];
        switch (word) {
            case "count" ->
                count = line.number("the count", setting(word, part, "(\\d+)").group(1), 1, MAX_DIGITS);
            case "at" -> {
                Matcher place = setting(word, part, DECIMAL + " " + DECIMAL);
                left = ArtworkLine.decimal(line, "x", place.group(1), -MAX_LENGTH, MAX_LENGTH);
                top = ArtworkLine.decimal(line, "y", place.group(2), -MAX_LENGTH, MAX_LENGTH);
            }
            case "size" -> {
                Matcher size = setting(word, part, DECIMAL + " ?[x×*] ?" + DECIMAL);
                width = length("a digit's width", size.group(1));
                height = length("a digit's height", size.group(2));
            }
            case "pitch" ->
                pitch = length("the pitch", setting(word, part, DECIMAL).group(1));
            case "slant" ->
                slant = ArtworkLine.decimal(
                                line, "the slant", setting(word, part, DECIMAL).group(1), -MAX_SLANT, MAX_SLANT)
                        .doubleValue();
            case "next" -> {
                Matcher steps = setting(word, part, "([-+]?\\d+) ?/ ?([-+]?\\d+)");
                segmentStep = line.number("a step", steps.group(1), -Glass.MAX_SIZE, Glass.MAX_SIZE);
                commonStep = line.number("a step", steps.group(2), -Glass.MAX_SIZE, Glass.MAX_SIZE);
            }
            case "tails" -> setting(word, part, "");
            default -> wire(part, chips);
        }
    }

    private Matcher setting(String word, String part, String values) {
        Matcher setting = Pattern.compile((word + " " + values).strip()).matcher(part);
        if (!setting.matches()) {
            throw line.unreadable(part);
        }
        if (!given.add(word)) {
            throw line.error("'" + word + "' is given twice");
        }
        return setting;
    }

    private BigDecimal length(String what, String text) {
        return ArtworkLine.decimal(line, what, text, SMALLEST, MAX_LENGTH);
    }

    private void wire(String part, int chips) {
        Matcher wired = WIRED.matcher(part);
        if (!wired.matches()) {
            throw line.unreadable(part);
        }
        String[] names = wired.group(1).split(" ", 0);
        List<Electrode> electrodes = ArtworkLine.wiring(line, wired.group(2), chips, names.length);
        for (int index = 0; index < names.length; index++) {
            if (names[index].equals("-")) {
                continue;
            }
            Electrode electrode = electrodes.get(index);
            if (wiring.containsValue(electrode)) {
                throw line.error(electrode + " is given twice; segments that share it are written like 'b+c'");
            }
            for (String label : names[index].split("\\+", -1)) {
                if (wiring.put(segment(label), electrode) != null) {
                    throw line.error("segment " + label + " is given twice");
                }
            }
        }
    }

    private Segment segment(String label) {
        return Arrays.stream(Segment.values())
                .filter(segment -> segment.label().equals(label))
                .findFirst()
                .orElseThrow(() -> line.error("a digit has no segment " + SafeText.quote(label) + "; the segments are "
                        + Arrays.stream(Segment.values()).map(Segment::label).collect(Collectors.joining(" "))));
    }

    private void check() {
        if (wiring.isEmpty()) {
            throw line.error(
                    "the digit has no segment; write it like '" + line.key().example() + "'");
        }
        if (wiring.containsKey(Segment.G) && wiring.keySet().stream().anyMatch(Segment::needsFourteen)) {
            throw line.error("the middle bar of a fourteen-segment digit is g1 and g2, or 'g1+g2' if it is one piece");
        }
        if (count > 1 && segmentStep == 0 && commonStep == 0) {
            throw line.error("a row needs 'next SEG/COM', which says how far each digit's lines are from the last's");
        }
    }

    int count() {
        return count;
    }

    double slant() {
        return slant;
    }

    boolean hasTails() {
        return given.contains("tails");
    }

    String name(int index) {
        return given.contains("count") ? ArtworkLine.name(line, name + (index + 1)) : name;
    }

    Box box(int index) {
        double x = ArtworkLine.decimal(line, "x", leftOf(index).toPlainString(), -MAX_LENGTH, MAX_LENGTH)
                .doubleValue();
        return new Box(x, top.doubleValue(), width.doubleValue(), height.doubleValue());
    }

    Map<Segment, Electrode> wiring(int index) {
        Map<Segment, Electrode> moved = new EnumMap<>(wiring);
        moved.replaceAll((segment, first) -> new Electrode(
                first.segmentChip(),
                lineNumber(index, "segment line", first.segment() + index * segmentStep),
                first.commonChip(),
                lineNumber(index, "common", first.common() + index * commonStep)));
        return moved;
    }

    private int lineNumber(int index, String kind, int number) {
        return line.number(
                "after 'next', the " + kind + " of " + name(index), Integer.toString(number), 0, Glass.MAX_SIZE - 1);
    }

    private BigDecimal leftOf(int index) {
        return left.add(pitch.multiply(BigDecimal.valueOf(index)));
    }
}
