package org.segcom.identify.internal.recording;

import java.util.Arrays;

/**
 * Measures how well each line's edges are aligned with a clock or strobe. The lines of that bus change at a few fixed
 * distances from its edges. An unrelated line changes at any distance, or only while the bus is quiet.
 */
public final class EdgeAlignment {
    private static final int BINS_A_SIDE = 16;
    private static final int MOST_INSTANTS = 16_000;

    private final Recording recording;
    private final long[] times;
    private final boolean shortened;
    private final long step;

    /** For each distance from the nearest instant, the share of the time at that distance. */
    private final double[] shares = new double[2 * BINS_A_SIDE + 1];

    private final double[] regularity;
    private final double[] nearness;

    /** Measures every line against the instants of the clock or strobe, which are sorted and at least two. */
    public EdgeAlignment(Recording recording, int[] instants) {
        this.recording = recording;
        times = new long[Math.min(instants.length, MOST_INSTANTS)];
        shortened = times.length < instants.length;
        Arrays.setAll(times, index -> recording.time(instants[index]));
        long[] gaps = new long[times.length - 1];
        Arrays.setAll(gaps, index -> times[index + 1] - times[index]);
        Arrays.sort(gaps);
        step = Math.max(recording.grid(), gaps[gaps.length * 3 / 4] / BINS_A_SIDE);
        for (long gap : gaps) {
            double reach = gap / 2.0 / step;
            shares[BINS_A_SIDE] += 2 * Math.min(reach, 0.5);
            for (int bin = 1; bin <= BINS_A_SIDE && reach > bin - 0.5; bin++) {
                shares[BINS_A_SIDE + bin] += Math.min(reach - bin + 0.5, 1);
                shares[BINS_A_SIDE - bin] = shares[BINS_A_SIDE + bin];
            }
        }
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, bin -> Math.max(shares[bin] / total, 0.5 / shares.length));
        regularity = new double[recording.lines()];
        nearness = new double[recording.lines()];
        for (int line : BitMasks.positions(recording.active() & ~recording.freeRunning())) {
            measure(line);
        }
    }

    private void measure(int line) {
        int[] counts = new int[shares.length];
        int all = 0;
        int near = 0;
        int nearest = 0;
        long lastSlot = -1;
        for (int edge : recording.edges(line)) {
            long time = recording.time(edge);
            if (shortened && time > times[times.length - 1]) {
                break;
            }
            while (nearest + 1 < times.length && times[nearest + 1] - time <= time - times[nearest]) {
                nearest++;
            }
            all++;
            long bin = BINS_A_SIDE + Math.round((double) (time - times[nearest]) / step);
            long slot = (long) nearest * counts.length + bin;
            // A burst of edges in one place is one coincidence.
            if (bin >= 0 && bin < counts.length && slot != lastSlot) {
                counts[(int) bin]++;
                near++;
                lastSlot = slot;
            }
        }
        double coincidences = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            coincidences += counts[bin] * (counts[bin] - 1.0) / shares[bin];
        }
        if (coincidences > 0) {
            double byChance = near * (near - 1.0);
            regularity[line] = Math.max(0, 1 - byChance / coincidences) * near / (near + 2);
            nearness[line] = Math.sqrt((double) near / all);
        }
    }

    /** Returns from 0 to 1 how well a line is aligned, counting only its edges that are near the clock's. */
    public double regularity(int line) {
        return regularity[line];
    }

    /** Returns from 0 to 1 how well a line is aligned, counting all its edges. */
    public double overall(int line) {
        return regularity[line] * nearness[line];
    }
}
