package org.segcom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.InvalidSyntaxException;
import org.segcom.api.Time;

/** The rows that time the installed {@code segcom} against other programs. Files are made first, and deleted after. */
final class ProcessRows {
    private static final int ROUNDS = 5;

    /** So many frames of SPI make a VCD of 500 MB. */
    private static final int FRAMES_IN_500_MB = 1_305;

    private final Table table;
    private final Path root;
    private final Path scratch;
    private final CaptureFiles spi;
    private final CaptureFiles parallel;
    private final CaptureFiles sleepy;

    ProcessRows(RunningSegcom running, Table table, Path root) throws InvalidSyntaxException {
        this.table = table;
        this.root = root;
        scratch = root.resolve("benchmarks/target");
        spi = new CaptureFiles(new FirmwareBus(running.segcom, "spi"), 250 * Time.NS, Time.MS);
        parallel = new CaptureFiles(new FirmwareBus(running.segcom, "8080"), Time.US, Time.MS);
        sleepy = new CaptureFiles(new FirmwareBus(running.segcom, "spi"), 250 * Time.NS, 3600 * Time.S);
    }

    void start() throws IOException, InterruptedException {
        Command empty = Command.of("java", "-cp", scratch.resolve("classes"), EmptyProgram.class.getName());
        double[] small = Command.medians(21, replay(root.resolve("samples/printer.trace")), empty);
        table.slower("A small trace, start to exit", small[0], "empty Java program", small[1], 15);

        Path hours = sleepy.vcd(scratch.resolve("hours.vcd"), 10);
        Path brief = spi.vcd(scratch.resolve("brief.vcd"), 10);
        double[] idle = Command.medians(11, replay(hours), replay(brief));
        table.slower("10 frames an hour apart, VCD", idle[0], "1 ms apart", idle[1], 1.1);
        delete(hours, brief);
    }

    void sigrok() throws IOException, InterruptedException {
        String data = IntStream.range(0, 8).mapToObj(n -> ":d" + n + "=D" + n).collect(Collectors.joining());
        against("SPI", spi, "spi:clk=SCL:mosi=SDA:cs=CS", "spi=mosi-data");
        against("8080", parallel, "parallel:clk=WR" + data, "parallel=items");
    }

    private void against(String bus, CaptureFiles files, String decoder, String annotation)
            throws IOException, InterruptedException {
        Path file = files.session(scratch.resolve("frames.sr"), 1_000);
        double ours = Command.medians(ROUNDS, replay(file))[0];
        // The parallel decoder aborts at exit, after it has printed its result.
        double theirs = Command.of("sigrok-cli", "-i", file, "-P", decoder, "-A", annotation)
                .seconds(files.equals(spi));
        table.faster("1,000 frames of " + bus + ", `.sr`", ours, "`sigrok-cli`", theirs, 50);
        delete(file);
    }

    void vcd() throws IOException, InterruptedException {
        Path file = spi.vcd(scratch.resolve("long.vcd"), FRAMES_IN_500_MB);
        double[] times = Command.medians(
                ROUNDS, replay(file), Command.of("wc", "-w", file).with("LC_ALL", "C"));
        table.slower(size(file) + " VCD", times[0], "`wc -w`", times[1], 1.5);
        delete(file);
    }

    void flat() throws IOException, InterruptedException {
        Path shorter = spi.vcd(scratch.resolve("long.vcd"), FRAMES_IN_500_MB);
        Path longer = spi.vcd(scratch.resolve("longer.vcd"), 10 * FRAMES_IN_500_MB);
        Command once = replay(shorter).with("SEGCOM_OPTS", "-Xmx128m");
        Command tenfold = replay(longer).with("SEGCOM_OPTS", "-Xmx128m");
        double[] times = Command.medians(3, tenfold, once);
        table.slower(size(longer) + " VCD in a 128 MB heap", times[0], "a tenth of the frames", times[1], 11);
        comparePeaks(tenfold, once, "a tenth of the frames");
        delete(shorter, longer);
    }

    void screens() throws IOException, InterruptedException {
        Command many = screens(100_000);
        Command fewer = screens(10_000);
        double[] times = Command.medians(3, many, fewer);
        table.slower("100,000 screens as PBM in a 32 MB heap", times[0], "a tenth of the screens", times[1], 11);
        comparePeaks(many, fewer, "a tenth of the screens");
    }

    /** Returns the command that writes the screens of a counter, which changes every millisecond. */
    private Command screens(int count) throws IOException {
        Path trace = scratch.resolve("count-" + count + ".trace");
        Stream<String> steps = IntStream.rangeClosed(1, count)
                .mapToObj(n -> Integer.toString(n)
                        .chars()
                        .mapToObj(Integer::toHexString)
                        .collect(Collectors.joining(" ", "cmd 80\ndata ", "\nwait 1ms")));
        Files.write(
                trace,
                Stream.concat(Stream.of("wait 50ms\ncmd 38 0C 01\nwait 3ms"), steps)
                        .toList());
        return Command.of(
                        segcom(),
                        "screens",
                        trace,
                        "--module",
                        "hd44780-16x2",
                        "--format",
                        "pbm",
                        "--out",
                        scratch.resolve("screens-" + count))
                .with("SEGCOM_OPTS", "-Xmx32m");
    }

    private void comparePeaks(Command tenfold, Command once, String baseline) throws IOException, InterruptedException {
        double more = tenfold.peakMegabytes(scratch.resolve("peak"));
        double less = once.peakMegabytes(scratch.resolve("peak"));
        table.ratio(
                "The same, peak memory",
                Table.format("%.0f MB", more),
                baseline + Table.format(": %.0f MB", less),
                more / less,
                1.2);
    }

    private Path segcom() {
        return root.resolve("dist/target/segcom/bin/segcom");
    }

    /** Under {@code --strict}, a capture that was misread would fail the run. */
    private Command replay(Path file) {
        return Command.of(segcom(), "replay", file, "--module", Firmware.ST7525.module, "--strict");
    }

    private static String size(Path file) throws IOException {
        return Table.format("%,.0f MB", Files.size(file) / 1e6);
    }

    private static void delete(Path... files) throws IOException {
        for (Path file : files) {
            Files.delete(file);
        }
    }
}
