package org.segcom.engine.internal.pipeline;

import java.util.Arrays;
import org.segcom.api.bus.CycleBatch;

/** Keeps the first cycles of a session, so that they can be tried on other modules. Not thread-safe. */
final class FirstCycles {
    /** Enough for a start-up and two frames of the largest glass. */
    private static final int MOST = 30_000;

    private long[] times = new long[0];
    private int[] cycles = new int[0];
    private int size;

    void add(CycleBatch batch) {
        for (int index = 0; index < batch.size() && size < MOST; index++) {
            add(batch.time(index), batch.cycle(index));
        }
    }

    void add(long time, int cycle) {
        if (size == MOST) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, Math.min(MOST, 2 * size + 256));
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
