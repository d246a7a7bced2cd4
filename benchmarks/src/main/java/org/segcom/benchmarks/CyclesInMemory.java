package org.segcom.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;

/** At least a given number of the ST7525's bus cycles, in whole frames, held in memory. */
final class CyclesInMemory implements CycleCapture {
    private static final int FRAME_CYCLES = 8 * (3 + 192);

    private final List<CycleBatch> batches = new ArrayList<>();

    CyclesInMemory(int least) {
        new FirmwareCycles(PagedFirmware.ST7525, framesFor(least)).read(batches::add);
    }

    static int framesFor(int cycles) {
        return cycles / FRAME_CYCLES + 1;
    }

    long count() {
        return batches.stream().mapToLong(CycleBatch::size).sum();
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
