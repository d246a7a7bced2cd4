package org.segcom.benchmarks;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.segcom.api.Time;

/** The rows that JMH measures, each in a JVM of its own. */
final class JmhRows {
    /** The ST7525's tCYC8 and tCYC6. */
    private static final double SHORTEST_CYCLE = 190e-9;

    private static final double INTERACTIVE = 0.1;
    private static final String COLLECTOR = "-XX:+UseSerialGC";

    /** No object is smaller than 16 bytes, so a figure below this is the cost of the session and its snapshot. */
    private static final double MOST_BYTES_AN_EDGE = 2;

    private final RunningSegcom running;
    private final Table table;

    JmhRows(RunningSegcom running, Table table) {
        this.running = running;
        this.table = table;
    }

    void edges() throws RunnerException {
        for (RunResult result : averaged(EdgesBenchmark.class)) {
            String bus = result.getParams().getParam("bus");
            EdgesInMemory edges = new EdgesInMemory(
                    new FirmwareBus(running.segcom, EdgesBenchmark.firmware(bus), bus), EdgesBenchmark.FRAMES);
            running.replay(EdgesBenchmark.options(bus), edges);
            edgeRows("`" + bus + "` edges in memory", edges, result, 3);
        }
    }

    void colourEdges() throws RunnerException {
        for (RunResult result : averaged(ColourEdgesBenchmark.class)) {
            ColourEdgesBenchmark same = new ColourEdgesBenchmark();
            same.encode(running);
            same.replay(running);
            edgeRows("`spi` edges in memory to an ST7789's picture", same.edges, result, 1);
        }
    }

    private void edgeRows(String what, EdgesInMemory edges, RunResult result, int target) {
        double seconds = result.getPrimaryResult().getScore();
        double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        String work = Table.format("%.1f million ", edges.edges() / 1e6) + what;
        table.faster(work, seconds, "real time", (double) edges.duration() / Time.S, target);
        double each = bytes / edges.edges();
        table.row(
                "The same, allocation",
                Table.format("%.2f MB", bytes / 1e6),
                "",
                Table.format("%.2f bytes an edge", each),
                "no object an edge",
                each < MOST_BYTES_AN_EDGE);
    }

    void cycles() throws RunnerException {
        long cycles = new CyclesBenchmark().cycles.count();
        for (RunResult result : averaged(CyclesBenchmark.class)) {
            String work = Table.format("%.1f million bus cycles in memory", cycles / 1e6);
            table.faster(work, result.getPrimaryResult().getScore(), "real time", cycles * SHORTEST_CYCLE, 20);
        }
    }

    void update() throws RunnerException {
        swaps("updateChip", "Chip update");
        swaps("updateChipAndCatchUp", "Chip update and its replay");
    }

    void switchModule() throws RunnerException {
        swaps("switchModule", "Module switch");
    }

    private void swaps(String method, String swap) throws RunnerException {
        for (RunResult result : singly(options(SwapBenchmark.class.getName() + "." + method + "$"), 5, 30)) {
            String traffic = result.getParams().getParam("traffic");
            latency(
                    swap + " after a million cycles" + (traffic.equals("cycles") ? "" : " as `" + traffic + "` edges"),
                    result);
        }
    }

    void seek() throws RunnerException {
        for (RunResult result : singly(options(SeekBenchmark.class.getName()).param("traffic", "mono"), 5, 500)) {
            latency("Seek in ten million cycles", result);
        }
    }

    /** The target is for any seek, so the first ones count too. */
    void colourSeek() throws RunnerException {
        ChainedOptionsBuilder small = options(SeekBenchmark.class.getName())
                .param("traffic", "colour")
                .jvmArgs(COLLECTOR, "-Xmx128m");
        for (RunResult result : singly(small, 0, 500)) {
            latency(
                    Table.format("Seek in %,.0f ILI9341 frames, in a 128 MB heap", SeekBenchmark.COLOUR_FRAMES),
                    result);
        }
    }

    private void latency(String work, RunResult result) {
        Statistics times = result.getPrimaryResult().getStatistics();
        table.within(work, times.getPercentile(50), times.getMax(), INTERACTIVE);
    }

    private static Collection<RunResult> averaged(Class<?> benchmark) throws RunnerException {
        return new Runner(options(benchmark.getName())
                        .mode(Mode.AverageTime)
                        .addProfiler(GCProfiler.class)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .build())
                .run();
    }

    private static Collection<RunResult> singly(ChainedOptionsBuilder options, int warmUps, int times)
            throws RunnerException {
        return new Runner(options.mode(Mode.SingleShotTime)
                        .warmupIterations(warmUps)
                        .measurementIterations(times)
                        .build())
                .run();
    }

    private static ChainedOptionsBuilder options(String pattern) {
        return new OptionsBuilder()
                .include(pattern)
                .forks(1)
                .jvmArgs(COLLECTOR, "-Xms1g")
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
