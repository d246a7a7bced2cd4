package org.segcom.benchmarks;

import java.util.function.Predicate;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;

/** A firmware's bus cycles, made as they are read, so that they take no memory. It can be read once. */
final class FirmwareCycles implements CycleCapture {
    private final Firmware firmware;
    private final int frames;
    private CycleBatch batch = new CycleBatch();
    private long time;
    private boolean wanted = true;

    FirmwareCycles(Firmware firmware, int frames) {
        this.firmware = firmware;
        this.frames = frames;
    }

    /** Each batch is new, so the sink may keep it. */
    @Override
    public void read(Predicate<CycleBatch> sink) {
        firmware.startUp(cycle -> add(cycle, sink), pause -> time += pause);
        for (int frame = 0; frame < frames && wanted; frame++) {
            firmware.frame(frame, cycle -> add(cycle, sink));
        }
        wanted = wanted && sink.test(batch);
    }

    private void add(int cycle, Predicate<CycleBatch> sink) {
        if (batch.isFull()) {
            wanted = wanted && sink.test(batch);
            batch = new CycleBatch();
        }
        batch.add(time, cycle, 0);
        time += Cycle.TRACE_STEP;
    }

    @Override
    public String name() {
        return "cycles of a firmware";
    }

    @Override
    public void close() {}
}
