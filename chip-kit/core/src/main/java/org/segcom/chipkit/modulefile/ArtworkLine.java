package org.segcom.chipkit.modulefile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Run;

/** What {@code digit} and {@code shape} lines have in common: a name first, lengths, and wiring as SEG/COM. */
final class ArtworkLine {
    static final int MAX_LENGTH = 100_000;

    /** With no more than these, a length is written as it was read. */
    private static final int DECIMALS = 6;

    private static final String LINES = "(?:(\\d+):)?(\\d+)(?:[-–](\\d+))?";
    static final String WIRING = LINES + " ?/ ?" + LINES;

    private static final Pattern WIRING_PATTERN = Pattern.compile(WIRING);

    /** It has no full stop, which parts a digit's name from a segment's. */
    private static final Pattern NAME = Pattern.compile("[^\\p{C}\\p{Z}.]{1,32}");

    private ArtworkLine() {}

    static String name(KeyValueLine line, String name) {
        if (!NAME.matcher(name).matches()) {
            throw line.error("a name comes first, of up to 32 characters with no space or full stop, not "
                    + SafeText.quote(name) + "; write it like '" + line.key().example() + "'");
        }
        return name;
    }

    static BigDecimal decimal(KeyValueLine line, String what, String text, double least, double most) {
        BigDecimal value = new BigDecimal(text).setScale(DECIMALS, RoundingMode.HALF_EVEN);
        if (value.doubleValue() < least || value.doubleValue() > most) {
            throw line.error(
                    what + " must be from " + plain(least) + " to " + plain(most) + ", not " + SafeText.quote(text));
        }
        return value;
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Returns each common of the first segment, then each of the next, as a glass's pin table lists them. */
    static List<Electrode> wiring(KeyValueLine line, String text, int chips, int wanted) {
        Matcher parts = WIRING_PATTERN.matcher(text);
        if (!parts.matches()) {
            throw line.unreadable(text);
        }
        Run segments = run(line, "a segment line", parts, 2);
        Run commons = run(line, "a common", parts, 5);
        int count = segments.count() * commons.count();
        if (count != wanted) {
            throw line.error(SafeText.quote(text) + " is " + count + (count == 1 ? " pair" : " pairs")
                    + " of SEG and COM, for " + wanted + (wanted == 1 ? " name" : " names"));
        }
        List<Electrode> electrodes = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            electrodes.add(new Electrode(
                    chip(line, parts, 1, chips),
                    segments.at(index / commons.count()),
                    chip(line, parts, 4, chips),
                    commons.at(index % commons.count())));
        }
        return electrodes;
    }

    private static Run run(KeyValueLine line, String what, Matcher parts, int group) {
        int first = line.number(what, parts.group(group), 0, Glass.MAX_SIZE - 1);
        String last = parts.group(group + 1);
        return Run.of(first, last == null ? first : line.number(what, last, 0, Glass.MAX_SIZE - 1));
    }

    private static int chip(KeyValueLine line, Matcher parts, int group, int chips) {
        return parts.group(group) == null ? 0 : line.number("the chip", parts.group(group), 1, chips) - 1;
    }
}
