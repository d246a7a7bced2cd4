package org.segcom.engine.internal.pipeline;

import java.util.function.Predicate;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;

/** Cycles in memory, which can be read any number of times. Immutable. */
public final class HeldCycles implements CycleCapture {
    private final long[] times;
    private final int[] cycles;
    private final int size;

    HeldCycles(long[] times, int[] cycles, int size) {
        this.times = times;
        this.cycles = cycles;
        this.size = size;
    }

    public int size() {
        return size;
    }

    @Override
    public String name() {
        return "the traffic";
    }

    @Override
    public void read(Predicate<CycleBatch> sink) {
        CycleBatch batch = new CycleBatch();
        for (int index = 0; index < size; index++) {
            batch.add(times[index], cycles[index], 0);
            if (batch.isFull() || index == size - 1) {
                if (!sink.test(batch)) {
                    return;
                }
                batch.clear();
            }
        }
    }

    @Override
    public void close() {}
}
