package org.segcom.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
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
    static final int COLOUR_FRAMES = Scale.of(1_000);

    private static final int STEPS_SHOWN = 100;

    /** Ten million cycles of an ST7525, or a thousand frames of an ILI9341. */
    @Param({"mono", "colour"})
    public String traffic;

    private final Random positions = new Random(1);
    private History history;

    @Setup
    public void load(RunningSegcom running) {
        boolean colour = traffic.equals("colour");
        Firmware firmware = colour ? ColourFirmware.ILI9341 : PagedFirmware.ST7525;
        int frames = colour ? COLOUR_FRAMES : CyclesInMemory.framesFor(10_000_000);
        history = running.loaded(SessionOptions.of(firmware.module()), new FirmwareCycles(firmware, frames))
                .history();
    }

    @Benchmark
    public void seek(Blackhole shown) {
        long position = positions.nextLong(history.length());
        shown.consume(history.at(position));
        shown.consume(history.steps(position, STEPS_SHOWN));
    }
}
