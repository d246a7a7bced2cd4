package org.segcom.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;

/** At least a given number of the ST7525's bus cycles, in whole frames, held in memory. */
final class CyclesInMemory implements CycleCapture {
    private final List<CycleBatch> batches = new ArrayList<>();
    private long count;

    CyclesInMemory(long least) {
        for (int frame = 0; count < least; frame++) {
            Firmware.ST7525.frame(frame, this::add);
        }
    }

    long count() {
        return count;
    }

    private void add(int cycle) {
        if (count % CycleBatch.CAPACITY == 0) {
            batches.add(new CycleBatch());
        }
        batches.get(batches.size() - 1).add(count++ * Cycle.TRACE_STEP, cycle, 0);
    }

    @Override
    public void read(Predicate<CycleBatch> sink) {
        int next = 0;
        while (next < batches.size() && sink.test(batches.get(next))) {
            next++;
        }
    }

    @Override
    public String name() {
        return "cycles in memory";
    }

    @Override
    public void close() {}
}
