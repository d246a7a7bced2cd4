package org.segcom.engine.internal.pipeline;

import java.util.Arrays;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.panel.Glass;

/** Keeps the first cycles of a session, so that they can be tried on other modules. Not thread-safe. */
final class FirstCycles {
    /** Enough for a start-up and two frames of the largest monochrome glass. */
    private static final int FEWEST = 30_000;

    private static final int MOST_DOTS = 320 * 240;

    private final int most;
    private long[] times = new long[0];
    private int[] cycles = new int[0];
    private int size;

    /** Glass that gives light may be in colour, and then one frame takes up to three bytes a dot. */
    FirstCycles(Glass glass) {
        most = FEWEST + (glass.emissive() ? 3 * Math.min(glass.width() * glass.height(), MOST_DOTS) : 0);
    }

    void add(CycleBatch batch) {
        for (int index = 0; index < batch.size() && size < most; index++) {
            add(batch.time(index), batch.cycle(index));
        }
    }

    void add(long time, int cycle) {
        if (size == most) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, Math.min(most, 2 * size + 256));
            cycles = Arrays.copyOf(cycles, times.length);
        }
        times[size] = time;
        cycles[size++] = cycle;
    }

    /** Returns the cycles so far. Later ones only go beyond them in the arrays, so any thread may read the result. */
    HeldCycles held() {
        return new HeldCycles(times, cycles, size);
    }
}
