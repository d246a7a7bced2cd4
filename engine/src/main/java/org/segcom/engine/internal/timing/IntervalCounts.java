package org.segcom.engine.internal.timing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Interval;

/**
 * How often an interval had each length, in steps of a quarter of an octave. Only the short end matters, so once a
 * length has become common, those from it up are no longer counted.
 */
final class IntervalCounts {
    /** How many occurrences are too few to say anything about the pace of the bus. */
    private static final int EXCEPTIONS = 2;

    private static final int COMMON = 256;
    private static final int FEWEST_TO_COMPARE = 16;

    /** So many occurrences after a short one are always added, to tell whether it stands alone. */
    private static final int RUN_DISTANCE = 2;

    private static final int STEPS = 4 * Long.SIZE;

    /** How many times shorter than the others a pulse must be to count as a stray one. */
    private static final int STRAY_FACTOR = 4;

    /** Pins that wake up make a strobe or two, which do no harm. */
    private static final int WAKING_STEPS = 2;

    private final @Nullable Length[] lengths = new Length[STEPS];
    private final Supplier<Place> here;
    private final boolean excusesWaking;
    private long ceiling = Long.MAX_VALUE;
    private long added;
    private long lastShort;

    private static final class Length {
        long count;
        long shortest = Long.MAX_VALUE;
        long lastNumber = Long.MIN_VALUE / 2;

        /** How many came right after another of this length. */
        long inRuns;

        @Nullable
        Place first;
    }

    IntervalCounts(Supplier<Place> here, boolean excusesWaking) {
        this.here = here;
        this.excusesWaking = excusesWaking;
    }

    /** Returns the length from which the next occurrence need not be added. */
    long ceiling() {
        return added - lastShort < RUN_DISTANCE ? Long.MAX_VALUE : ceiling;
    }

    void add(long duration, long end) {
        added++;
        if (duration > ceiling) {
            return;
        }
        lastShort = duration < ceiling ? added : lastShort;
        int step =
                duration <= 0 ? 0 : (Float.floatToRawIntBits((float) duration) - Float.floatToRawIntBits(0.5f)) >> 21;
        Length length = lengths[step];
        if (length == null) {
            length = new Length();
            lengths[step] = length;
        }
        length.count++;
        length.shortest = Math.min(length.shortest, duration);
        length.inRuns += added - length.lastNumber <= RUN_DISTANCE ? 1 : 0;
        length.lastNumber = added;
        if (length.first == null) {
            long steps = here.get().step();
            length.first = excusesWaking && steps <= WAKING_STEPS ? null : new Place(end, 0, steps);
        }
        if (length.count >= COMMON) {
            ceiling = Math.min(ceiling, length.shortest);
        }
    }

    /** Returns the shortest length that is no exception, if there are enough occurrences to tell. */
    OptionalLong recurring() {
        return added < FEWEST_TO_COMPARE ? OptionalLong.empty() : shortestBeyond(EXCEPTIONS);
    }

    /** Returns the pulses that are rare, stand alone, and are far shorter than the others. */
    Optional<StrayPulse> strays(Interval interval) {
        long rare = ceiling == Long.MAX_VALUE ? Math.max(EXCEPTIONS, added / 32) : COMMON - 1;
        long usual = added < FEWEST_TO_COMPARE ? 0 : shortestBeyond(rare).orElse(0);
        List<Length> strays = Stream.of(lengths)
                .filter(length -> length != null
                        && length.first != null
                        && length.shortest <= usual / STRAY_FACTOR
                        && 2 * length.inRuns < length.count)
                .toList();
        long count = strays.stream().mapToLong(length -> length.count).sum();
        return strays.stream()
                .map(length ->
                        new StrayPulse(interval, length.shortest, usual, count, Objects.requireNonNull(length.first)))
                .min(Comparator.comparingLong(stray -> stray.place().time()));
    }

    private OptionalLong shortestBeyond(long few) {
        long sum = 0;
        for (Length length : lengths) {
            sum += length == null ? 0 : length.count;
            if (length != null && (sum > few || length.shortest >= ceiling)) {
                return OptionalLong.of(length.shortest);
            }
        }
        return OptionalLong.empty();
    }
}
