package org.segcom.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Simulated time: a signed {@code long} of picoseconds, which spans 106 days either side of zero. */
public final class Time {
    public static final long NS = 1_000;
    public static final long US = 1_000 * NS;
    public static final long MS = 1_000 * US;
    public static final long S = 1_000 * MS;

    /** No input may lie further from zero than this (46 days), so that sums and differences cannot overflow. */
    public static final long MAX = 4_000_000 * S;

    private static final Pattern TEXT =
            Pattern.compile("([-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30}))\\s*([pnuµμm]?)s");

    private Time() {}

    /**
     * Reads a time such as {@code 2ms} or {@code 1.5 us}, in either letter case.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is no time or lies beyond {@link #MAX}
     */
    public static long parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a time; write a number and ns, us, ms or s");
        }
        long unit = switch (parts.group(2)) {
            case "p" -> 1;
            case "n" -> NS;
            case "m" -> MS;
            case "" -> S;
            default -> US;
        };
        BigDecimal time = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit));
        if (time.abs().compareTo(BigDecimal.valueOf(MAX)) > 0) {
            throw new IllegalArgumentException("'" + text + "' is beyond the limit of " + format(MAX));
        }
        return time.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** Writes a time in the largest unit that suits it, to the nanosecond or better: {@code 8.020865 ms}. */
    public static String format(long time) {
        return format(time, 3);
    }

    /** As {@link #format(long)}, to the picosecond, so that {@link #parse} gives the same time back. */
    public static String formatExactly(long time) {
        return format(time, 0);
    }

    private static String format(long time, int digitsDropped) {
        long size = Math.abs(time);
        if (size >= S) {
            return scaled(time, 12, digitsDropped) + " s";
        }
        if (size >= MS) {
            return scaled(time, 9, digitsDropped) + " ms";
        }
        return size >= 10 * US ? scaled(time, 6, digitsDropped) + " us" : scaled(time, 3, digitsDropped) + " ns";
    }

    private static String scaled(long time, int digits, int dropped) {
        return BigDecimal.valueOf(time, digits)
                .setScale(Math.max(1, digits - dropped), RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
