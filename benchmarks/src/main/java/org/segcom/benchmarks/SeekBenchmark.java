package org.segcom.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.segcom.api.session.History;
import org.segcom.api.session.SessionOptions;

/** What a workbench asks for when its timeline moves: the state at a position, and the steps around it. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SeekBenchmark {
    private static final int STEPS_SHOWN = 100;

    private final Random positions = new Random(1);
    private History history;

    @Setup
    public void load(RunningSegcom running) {
        history = running.loaded(SessionOptions.of(Firmware.ST7525.module), new CyclesInMemory(10_000_000))
                .history();
    }

    @Benchmark
    public void seek(Blackhole shown) {
        long position = positions.nextLong(history.length());
        shown.consume(history.at(position));
        shown.consume(history.steps(position, STEPS_SHOWN));
    }
}
