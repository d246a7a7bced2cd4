package org.segcom.capture.vcd.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.Time;

/** The length of a tick, which may be a fraction of a picosecond. */
final class Timescale {
    /** For a dump that states none. Its times only keep the changes in order. */
    static final Timescale UNKNOWN = new Timescale(BigDecimal.ONE);

    private static final Pattern TEXT =
            Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?(?:e[-+]?\\d{1,2})?)? ?([munpfµμ]?)s(?:ec)?");

    private final BigDecimal picoseconds;
    private final long multiplier;
    private final long divisor;
    private final long mostTicks;

    private Timescale(BigDecimal picoseconds) {
        int decimals = Math.max(0, picoseconds.stripTrailingZeros().scale());
        this.picoseconds = picoseconds;
        this.multiplier = picoseconds.movePointRight(decimals).longValueExact();
        this.divisor = BigDecimal.ONE.movePointRight(decimals).longValueExact();
        this.mostTicks = Time.MAX / multiplier;
    }

    /** Reads a text such as {@code 10 ns} or {@code 6666ps}; empty unless it is a time from 1 fs to 1000 s. */
    static Optional<Timescale> parse(String text) {
        // In a legacy encoding, µ cannot be decoded, and no other prefix lies beyond ASCII.
        Matcher parts = TEXT.matcher(text.replaceAll("\uFFFD+s", "us").toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int exponent = switch (parts.group(2)) {
            case "" -> 12;
            case "m" -> 9;
            case "n" -> 3;
            case "p" -> 0;
            case "f" -> -3;
            default -> 6;
        };
        BigDecimal tick = new BigDecimal(parts.group(1) == null ? "1" : parts.group(1), MathContext.DECIMAL64)
                .scaleByPowerOfTen(exponent);
        boolean sensible = tick.doubleValue() >= 1e-3 && tick.doubleValue() <= 1e15;
        return sensible ? Optional.of(new Timescale(tick)) : Optional.empty();
    }

    double picoseconds() {
        return picoseconds.doubleValue();
    }

    /** Returns the largest count that {@link #time(long)} takes. */
    long mostTicks() {
        return mostTicks;
    }

    long time(long ticks) {
        return divisor == 1 ? ticks * multiplier : ticks * multiplier / divisor;
    }

    /** Converts any count; empty if the time lies beyond {@link Time#MAX}. */
    OptionalLong time(BigDecimal ticks) {
        BigDecimal time = ticks.multiply(picoseconds);
        return time.abs().compareTo(BigDecimal.valueOf(Time.MAX)) > 0
                ? OptionalLong.empty()
                : OptionalLong.of(time.longValue());
    }
}
