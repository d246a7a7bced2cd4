package org.segcom.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** Bus cycles to picture and findings, in memory. */
@State(Scope.Benchmark)
public class CyclesBenchmark {
    final CyclesInMemory cycles = new CyclesInMemory(3_000_000);

    @Benchmark
    public Snapshot replay(RunningSegcom running) {
        return running.replay(SessionOptions.of(PagedFirmware.ST7525.module()), cycles);
    }
}
