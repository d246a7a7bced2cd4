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
import org.osgi.framework.InvalidSyntaxException;
import org.segcom.api.Time;

/** The rows that JMH measures, each in a JVM of its own. */
final class JmhRows {
    /** The ST7525's tCYC8 and tCYC6. */
    private static final double SHORTEST_CYCLE = 190e-9;

    private static final double INTERACTIVE = 0.1;

    /** No object is smaller than 16 bytes, so a figure below this is the cost of the session and its snapshot. */
    private static final double MOST_BYTES_AN_EDGE = 2;

    private final RunningSegcom running;
    private final Table table;

    JmhRows(RunningSegcom running, Table table) {
        this.running = running;
        this.table = table;
    }

    void throughput() throws RunnerException, InvalidSyntaxException {
        for (RunResult result : averaged(EdgesBenchmark.class)) {
            String bus = result.getParams().getParam("bus");
            EdgesInMemory edges = new EdgesInMemory(new FirmwareBus(running.segcom, bus), EdgesBenchmark.FRAMES);
            running.replay(EdgesBenchmark.options(bus), edges);
            double seconds = result.getPrimaryResult().getScore();
            double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            String work = Table.format("%.1f million `" + bus + "` edges in memory", edges.edges() / 1e6);
            table.faster(work, seconds, "real time", (double) edges.duration() / Time.S, 3);
            double each = bytes / edges.edges();
            table.row(
                    "The same, allocation",
                    Table.format("%.2f MB", bytes / 1e6),
                    "",
                    Table.format("%.2f bytes an edge", each),
                    "no object an edge",
                    each < MOST_BYTES_AN_EDGE);
        }
        long cycles = new CyclesBenchmark().cycles.count();
        for (RunResult result : averaged(CyclesBenchmark.class)) {
            String work = Table.format("%.1f million bus cycles in memory", cycles / 1e6);
            table.faster(work, result.getPrimaryResult().getScore(), "real time", cycles * SHORTEST_CYCLE, 20);
        }
    }

    void history() throws RunnerException {
        for (RunResult result : singly(SwapBenchmark.class, 30)) {
            String name = result.getParams().getBenchmark();
            String swap = switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "updateChip" -> "Chip update";
                case "updateChipAndCatchUp" -> "Chip update and its replay";
                default -> "Module switch";
            };
            String traffic = result.getParams().getParam("traffic");
            latency(
                    swap + " after a million cycles" + (traffic.equals("cycles") ? "" : " as `" + traffic + "` edges"),
                    result);
        }
        for (RunResult result : singly(SeekBenchmark.class, 500)) {
            latency("Seek in ten million cycles", result);
        }
    }

    private void latency(String work, RunResult result) {
        Statistics times = result.getPrimaryResult().getStatistics();
        table.within(work, times.getPercentile(50), times.getMax(), INTERACTIVE);
    }

    private static Collection<RunResult> averaged(Class<?> benchmark) throws RunnerException {
        return new Runner(options(benchmark)
                        .mode(Mode.AverageTime)
                        .addProfiler(GCProfiler.class)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .build())
                .run();
    }

    private static Collection<RunResult> singly(Class<?> benchmark, int times) throws RunnerException {
        return new Runner(options(benchmark)
                        .mode(Mode.SingleShotTime)
                        .warmupIterations(5)
                        .measurementIterations(times)
                        .build())
                .run();
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .forks(1)
                .jvmArgs("-XX:+UseSerialGC", "-Xms1g")
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
