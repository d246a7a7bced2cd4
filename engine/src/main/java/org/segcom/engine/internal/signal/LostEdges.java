package org.segcom.engine.internal.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Finding;
import org.segcom.api.transport.WireFormat;

/** Looks for signs that a capture has too few samples for its clock or strobe: data that moves on without it. */
final class LostEdges {
    private static final int FEWEST_SIGNS = 3;
    private static final double SHORT_PULSE_SAMPLES = 2.5;
    private static final int MOST_SAMPLES_A_LOST_I2C_CLOCK = 3;

    private final List<EdgeBatch> edges;
    private final List<String> pins;
    private final WireFormat format;
    private final double period;

    /** Takes edges with a bit for each of some pins, sampled a period apart. */
    LostEdges(List<EdgeBatch> edges, List<String> pins, WireFormat format, double period) {
        this.edges = edges;
        this.pins = pins;
        this.format = format;
        this.period = period;
    }

    /**
     * Returns the finding, if there are such signs.
     *
     * @param garbled whether the traffic has gone wrong. A serial clock of two samples may well lose nothing.
     */
    Optional<Finding> find(boolean garbled) {
        boolean serial = format.kind() == WireFormat.Kind.SHIFTED || format.kind() == WireFormat.Kind.I2C;
        if (serial && !garbled) {
            return Optional.empty();
        }
        String clock = format.pins().getOrDefault(WireFormat.Role.CLOCK, "");
        OptionalLong first = serial ? lostClock(clock) : lostStrobe(clock);
        String rate = BigDecimal.valueOf(Time.US / period)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
        return first.stream()
                .mapToObj(time -> Finding.of(
                        SignalRules.UNDERSAMPLED,
                        "The " + (serial ? "clock" : "strobe") + " is too fast for the sample rate of " + rate
                                + " MHz, so edges of " + clock + " are lost and the bytes cannot be trusted",
                        new Place(time, 0, 0)))
                .findFirst();
    }

    private OptionalLong lostClock(String clock) {
        long[] rises = changes(mask(Pattern.quote(clock)), true, false);
        long[] periods = samplesBetween(rises);
        long two = count(periods, 2, 2);
        // Periods of two and three samples by turns: the rate is on the limit, and an uneven duty takes it past.
        if (Math.min(two, count(periods, 3, 3)) >= Math.max(FEWEST_SIGNS, periods.length / 10)) {
            return OptionalLong.of(rises[0]);
        }
        // On I2C, a short pulse as the chip and the host hand SDA over is normal.
        if (format.kind() == WireFormat.Kind.I2C
                && 2 * count(periods, 2, MOST_SAMPLES_A_LOST_I2C_CLOCK) < periods.length) {
            return OptionalLong.empty();
        }
        long[] data = changes(mask(Pattern.quote(format.pins().getOrDefault(WireFormat.Role.DATA_IN, ""))), true, true);
        return firstSign(
                data,
                data.length / 50,
                index -> data[index] - data[index - 1] <= SHORT_PULSE_SAMPLES * period
                        && countBefore(rises, data[index - 1]) == countBefore(rises, data[index]));
    }

    /** Strobes that all last one sample may be shorter still. Then some values come and go with none. */
    private OptionalLong lostStrobe(String strobe) {
        boolean high = format.kind() == WireFormat.Kind.ENABLED;
        int strobes = mask(Pattern.quote(strobe) + "\\d?" + (high ? "" : "|RD\\d?"));
        long[] starts = changes(strobes, high, !high);
        long[] ends = changes(strobes, !high, high);
        long single = Arrays.stream(starts)
                .filter(start -> countBefore(ends, start + Math.round(1.5 * period)) > countBefore(ends, start + 1))
                .count();
        if (starts.length <= FEWEST_SIGNS || single < 0.9 * starts.length) {
            return OptionalLong.empty();
        }
        double cycle = Arrays.stream(samplesBetween(starts))
                        .sorted()
                        .skip(starts.length / 10)
                        .findFirst()
                        .orElseThrow()
                * period;
        long[] data = changes(mask("D\\d"), true, true);
        return firstSign(
                data,
                starts.length / 50,
                index -> Math.abs(data[index] - data[index - 1] - cycle) <= cycle / 4
                        && countBefore(ends, data[index - 1] + 1) == countBefore(ends, data[index] + 1));
    }

    /** Returns the first change of the data that is a sign of a lost edge, if at least some number of them are. */
    private static OptionalLong firstSign(long[] data, int least, IntPredicate isSign) {
        int[] signs = IntStream.range(1, data.length).filter(isSign).toArray();
        return signs.length >= Math.max(FEWEST_SIGNS, least) ? OptionalLong.of(data[signs[0]]) : OptionalLong.empty();
    }

    private int mask(String names) {
        return IntStream.range(0, pins.size())
                .filter(pin -> pins.get(pin).matches(names))
                .map(pin -> 1 << pin)
                .sum();
    }

    /** Returns the times at which any of some pins rises or falls. */
    private long[] changes(int mask, boolean rises, boolean falls) {
        LongStream.Builder times = LongStream.builder();
        int before = 0;
        int unknownBefore = ~0;
        for (EdgeBatch batch : edges) {
            for (int index = 0; index < batch.size(); index++) {
                int levels = batch.levels(index);
                int moved = (levels ^ before) & mask & ~(batch.unknown(index) | unknownBefore);
                if ((moved & ((rises ? levels : 0) | (falls ? ~levels : 0))) != 0) {
                    times.add(batch.time(index));
                }
                before = levels;
                unknownBefore = batch.unknown(index);
            }
        }
        return times.build().toArray();
    }

    private long[] samplesBetween(long[] times) {
        return IntStream.range(1, times.length)
                .mapToLong(index -> Math.round((times[index] - times[index - 1]) / period))
                .toArray();
    }

    private static long count(long[] values, int least, int most) {
        return Arrays.stream(values)
                .filter(value -> value >= least && value <= most)
                .count();
    }

    private static int countBefore(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? -found - 1 : found;
    }
}
