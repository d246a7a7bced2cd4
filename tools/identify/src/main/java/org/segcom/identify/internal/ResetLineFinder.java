package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.segcom.api.transport.Pin;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Finds the reset pin: a line with few edges, which reaches its idle level just before the start-up commands. */
final class ResetLineFinder {
    private static final int MOST_EDGES = 12;

    /** While the host sets up its ports, they may make a few stray accesses before the reset. */
    private static final int MOST_STRAYS = 3;

    /** How many of the first accesses must come again for a later pulse to be a reset. */
    private static final int RESTART_LENGTH = 4;

    /** The evidence that a pulse before the start-up gives for a chip with a reset pin. */
    private static final double PULSE_BITS = 3;

    /** Firmware often fails to wait after a reset. This offsets the cost of the findings that follow from that. */
    private static final double NO_WAIT_BITS = 24;

    private final Recording recording;
    private final int[] accesses;
    private final long[] times;
    private final boolean idlesHigh;
    private final long recovery;

    /** Prepares the search for a chip that ignores accesses for {@code recovery} after a reset. */
    ResetLineFinder(Recording recording, DecodedTraffic traffic, boolean idlesHigh, long recovery) {
        this.recording = recording;
        this.idlesHigh = idlesHigh;
        this.recovery = recovery;
        accesses = traffic.accesses();
        times = traffic.accessTimes();
    }

    /**
     * Returns a wiring with its likeliest reset pin. Where that would make the chip drop accesses, it returns
     * both ways, for the model to choose.
     *
     * @param named the mask of the lines whose names suggest the pin
     */
    List<WiringGuess> addTo(WiringGuess wiring, int named) {
        int free = recording.active() & ~wiring.lines();
        // A second display may have a reset of its own, which comes after this one's start-up.
        Optional<Integer> byName = likeliest(free & named, this::canBeReset)
                .or(() -> likeliest(free & named, line -> recording.edges(line).length <= MOST_EDGES));
        if (byName.isPresent()) {
            return List.of(wiring.with(Pin.RESET, byName.get()));
        }
        Optional<Integer> harmless = likeliest(free, line -> canBeReset(line) && !dropsAccesses(line));
        List<WiringGuess> ways = new ArrayList<>();
        Optional<Integer> harmful = likeliest(free, line -> canBeReset(line) && dropsAccesses(line));
        ways.add(harmless.map(line -> wired(wiring, line, PULSE_BITS)).orElse(wiring));
        harmful.ifPresent(line ->
                ways.add(wired(wiring, line, harmless.filter(this::isPulse).isPresent() ? 0 : NO_WAIT_BITS)));
        return ways;
    }

    private WiringGuess wired(WiringGuess wiring, int line, double pulseBits) {
        return wiring.with(Pin.RESET, line).plusCost(isPulse(line) ? -pulseBits : 0);
    }

    private Optional<Integer> likeliest(int lines, IntPredicate test) {
        return Arrays.stream(BitMasks.positions(lines))
                .filter(test)
                .boxed()
                .max(Comparator.comparing(this::isPulse)
                        .thenComparing(line -> recording.edges(line)[recording.edges(line).length - 1]));
    }

    private boolean isPulse(int line) {
        return recording.edges(line).length > 1 && recording.edges(line).length <= 4;
    }

    /** Tells whether a line ends idle, and each pulse of it comes before the traffic or before a new start-up. */
    private boolean canBeReset(int line) {
        int[] edges = recording.edges(line);
        if (edges.length > MOST_EDGES) {
            return false;
        }
        int heldFrom = 0;
        for (int edge : edges) {
            int before = accessesUpTo(recording.time(edge));
            if (recording.isHigh(line, edge) != idlesHigh) {
                heldFrom = before;
            } else if (before - heldFrom > MOST_STRAYS || (before > MOST_STRAYS && !restartsAt(before))) {
                return false;
            }
        }
        return recording.isHigh(line, edges[edges.length - 1]) == idlesHigh;
    }

    private boolean restartsAt(int from) {
        return from + RESTART_LENGTH <= accesses.length
                && IntStream.rangeClosed(0, MOST_STRAYS)
                        .anyMatch(first -> Arrays.equals(
                                accesses, first, first + RESTART_LENGTH, accesses, from, from + RESTART_LENGTH));
    }

    /** Tells whether accesses fall within the reset time after the line's last edge, or just before that edge. */
    private boolean dropsAccesses(int line) {
        int[] edges = recording.edges(line);
        long end = recording.time(edges[edges.length - 1]);
        return accessesUpTo(end + recovery) > accessesUpTo(end - recovery / 2);
    }

    private int accessesUpTo(long time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? -found - 1 : found + 1;
    }
}
