package org.segcom.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** SPI edges to a colour picture and findings, in memory. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ColourEdgesBenchmark {
    private static final int FRAMES = 20;

    EdgesInMemory edges;

    @Setup
    public void encode(RunningSegcom running) {
        edges = new EdgesInMemory(new FirmwareBus(running.segcom, ColourFirmware.ST7789, "spi"), Scale.of(FRAMES));
    }

    @Benchmark
    public Snapshot replay(RunningSegcom running) {
        return running.replay(SessionOptions.of(ColourFirmware.ST7789.module()).withBus("spi"), edges);
    }
}
