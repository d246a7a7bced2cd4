package org.segcom.identify.internal.recording;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;

/** The start of a capture: the levels of up to 32 lines at each instant. A line that is x or z keeps its last level. */
public final class Recording {
    private static final int FEWEST_FREE_EDGES = 16;

    /** Gives edges with a bit for each line, for as long as the sink returns true. */
    @FunctionalInterface
    public interface Edges {
        void read(Predicate<EdgeBatch> sink);
    }

    private final List<Channel> channels;
    private final Resolution resolution;
    private final long[] times;
    private final int[] levels;
    private final int[] unknown;
    private final boolean whole;
    private Edges capture = sink -> {};
    private final int[][] edges;
    private final long grid;
    private final int freeRunning;

    Recording(List<Channel> channels, Resolution resolution, long[] times, int[] levels, int[] unknown, boolean whole) {
        this.channels = channels;
        this.resolution = resolution;
        this.times = times;
        this.levels = levels;
        this.unknown = unknown;
        this.whole = whole;
        holdLevels();
        edges = indexEdges();
        long shortest = Time.S;
        for (int index = 1; index < times.length; index++) {
            shortest = Math.min(shortest, Math.max(1, times[index] - times[index - 1]));
        }
        grid = Math.max(shortest, (long) resolution.period());
        freeRunning = mask(this::runsFree);
    }

    private void holdLevels() {
        int held = 0;
        for (int index = size() - 1; index >= 0; index--) {
            held = levels[index] | (held & unknown[index]);
        }
        for (int index = 0; index < size(); index++) {
            held = levels[index] | (held & unknown[index]);
            levels[index] = held;
        }
    }

    private int[][] indexEdges() {
        int[] counts = new int[lines()];
        for (int index = 1; index < size(); index++) {
            BitMasks.countEach(counts, levels[index] ^ levels[index - 1]);
        }
        int[][] found = new int[lines()][];
        Arrays.setAll(found, line -> new int[counts[line]]);
        for (int index = size() - 1; index > 0; index--) {
            for (int rest = levels[index] ^ levels[index - 1]; rest != 0; rest &= rest - 1) {
                int line = Integer.numberOfTrailingZeros(rest);
                found[line][--counts[line]] = index;
            }
        }
        return found;
    }

    /** A free-running clock or a PWM output keeps its period throughout, whereas a bus pauses. */
    private boolean runsFree(int line) {
        return edges[line].length >= FEWEST_FREE_EDGES && (isPeriodic(line, 0) || isPeriodic(line, 1));
    }

    private boolean isPeriodic(int line, int first) {
        int[] own = edges[line];
        int periods = (own.length - 1 - first) / 2;
        double period = (double) (time(own[first + 2 * periods]) - time(own[first])) / periods;
        double slack = period / 20 + grid;
        double between = 0;
        for (int edge = first + 2; edge < own.length; edge += 2) {
            if (Math.abs(time(own[edge]) - time(own[edge - 2]) - period) > slack) {
                return false;
            }
            between += time(own[edge]) - time(own[edge - 1]);
        }
        // A0 is just as regular while pages of equal length go by, but its pulses are very narrow.
        boolean narrowPulses = Math.abs(between / periods / period - 0.5) > 0.4;
        return !narrowPulses
                && time(own[0]) - time(0) <= 2 * period
                && time(size() - 1) - time(own[own.length - 1]) <= 2 * period;
    }

    /** Says how the capture is read again, from the first instant of the recording on. */
    Recording partOf(Edges whole) {
        capture = whole;
        return this;
    }

    /** Reads the capture again, and goes on past the end of the recording. */
    public void readCapture(Predicate<EdgeBatch> sink) {
        capture.read(sink);
    }

    /** Returns its first instants, of which it has at least as many. */
    public Recording start(int instants) {
        return new Recording(
                channels,
                resolution,
                Arrays.copyOf(times, instants),
                Arrays.copyOf(levels, instants),
                Arrays.copyOf(unknown, instants),
                false);
    }

    public int lines() {
        return channels.size();
    }

    public Channel channel(int line) {
        return channels.get(line);
    }

    public Resolution resolution() {
        return resolution;
    }

    /** Tells whether it reaches the end of the capture. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the number of instants. */
    public int size() {
        return times.length;
    }

    public long time(int instant) {
        return times[instant];
    }

    public int levels(int instant) {
        return levels[instant];
    }

    public int unknown(int instant) {
        return unknown[instant];
    }

    public boolean isHigh(int line, int instant) {
        return (levels[instant] >> line & 1) != 0;
    }

    /** Returns the instants at which a line changes. The caller must not alter them. */
    public int[] edges(int line) {
        return edges[line];
    }

    /** Returns the instants at which a line goes to a level. */
    public int[] edgesTo(int line, boolean high) {
        int[] all = edges[line];
        int first = all.length > 0 && isHigh(line, all[0]) != high ? 1 : 0;
        int[] found = new int[(all.length - first + 1) / 2];
        Arrays.setAll(found, edge -> all[first + 2 * edge]);
        return found;
    }

    /** Returns the finest step of time that it shows. */
    public long grid() {
        return grid;
    }

    /** Returns the mask of the lines that toggle at a steady rate to the end. */
    public int freeRunning() {
        return freeRunning;
    }

    /** Returns the mask of the lines that change. */
    public int active() {
        return mask(line -> edges[line].length > 0);
    }

    /** Returns the mask of the lines that pass a test. */
    public int mask(IntPredicate test) {
        return BitMasks.where(lines(), test);
    }

    /** Returns how many of some sorted instants lie before another. */
    public static int countBefore(int[] instants, int instant) {
        int found = Arrays.binarySearch(instants, instant);
        return found < 0 ? -found - 1 : found;
    }
}
