package org.segcom.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;

/** A swap after a million bus cycles, until the picture is there again. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SwapBenchmark {
    private static final int CYCLES = 1_000_000;
    private static final int FRAMES = CyclesInMemory.framesFor(CYCLES);

    /** How the traffic came: as cycles, or as the pin edges of a bus. */
    @Param({"cycles", "8080", "spi"})
    public String traffic;

    private Session session;
    private Bundle chip;
    private byte[] jar;

    @Setup
    public void load(RunningSegcom running) throws IOException {
        session = traffic.equals("cycles")
                ? running.loaded(SessionOptions.of(PagedFirmware.ST7525.module()), new CyclesInMemory(CYCLES))
                : running.loaded(
                        EdgesBenchmark.options(traffic),
                        new EdgesInMemory(new FirmwareBus(running.segcom, PagedFirmware.ST7525, traffic), FRAMES));
        chip = Stream.of(running.segcom.context().getBundles())
                .filter(bundle -> "org.segcom.chip.st7525".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        jar = Files.readAllBytes(Path.of(chip.getLocation().replaceFirst("^reference:file:", "")));
    }

    @Benchmark
    public Screen updateChip() throws BundleException {
        chip.update(new ByteArrayInputStream(jar));
        return session.screen();
    }

    /** Reading the history waits for the new model's replay. */
    @Benchmark
    public Screen updateChipAndCatchUp() throws BundleException {
        chip.update(new ByteArrayInputStream(jar));
        return session.history().at(session.history().length()).screen();
    }

    @Setup(Level.Iteration)
    public void finishCatchingUp() {
        session.history().at(0);
    }

    @Benchmark
    public Screen switchModule() {
        boolean icons = session.screen().glass().iconRow();
        session.switchTo(session.options().withModule(icons ? "st7525-192x64" : "st7525-192x65"));
        return session.screen();
    }
}
