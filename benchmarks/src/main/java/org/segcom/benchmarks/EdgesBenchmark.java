package org.segcom.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** Pin edges to picture and findings, in memory. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class EdgesBenchmark {
    static final int FRAMES = 1_000;

    @Param({"spi", "8080", "6800", "i2c", "serial"})
    public String bus;

    private EdgesInMemory edges;

    @Setup
    public void encode(RunningSegcom running) {
        edges = new EdgesInMemory(new FirmwareBus(running.segcom, firmware(bus), bus), FRAMES);
    }

    @Benchmark
    public Snapshot replay(RunningSegcom running) {
        return running.replay(options(bus), edges);
    }

    static SessionOptions options(String bus) {
        return SessionOptions.of(firmware(bus).module()).withBus(bus);
    }

    static Firmware firmware(String bus) {
        return bus.equals("serial") ? PagedFirmware.S4543 : PagedFirmware.ST7525;
    }
}
