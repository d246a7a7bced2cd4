package org.segcom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.Time;

/**
 * The rows that time the installed {@code segcom} against other programs. Files are made first, and deleted after,
 * unless the variable {@code INPUTS} names a folder to keep them in for the next run.
 */
final class ProcessRows {
    private static final int ROUNDS = 5;
    private static final long SPI_BIT = 250 * Time.NS;
    private static final String SPI_DECODER = "spi:clk=SCL:mosi=SDA:cs=CS";

    // So many frames of SPI make a VCD of 500 MB, and a CSV of 300 MB of either kind.
    private static final int VCD_FRAMES = 1_305;
    private static final int CSV_OF_CHANGES_FRAMES = 546;
    private static final int CSV_OF_SAMPLES_FRAMES = 303;
    private static final int COLOUR_FRAMES = 50;

    private interface Format {
        void write(CaptureFiles files, Path file, int frames) throws IOException;
    }

    /** A capture, and the module that it is for. */
    private record Input(Path file, Firmware firmware, int frames) {
        String count() {
            return Table.format("%,.0f", frames);
        }

        String size() throws IOException {
            return Table.format("%,.0f MB", Files.size(file) / 1e6);
        }
    }

    private final RunningSegcom running;
    private final Table table;
    private final Path root;
    private final Path scratch;
    private final Optional<Path> kept =
            Optional.ofNullable(System.getenv("INPUTS")).map(Path::of);

    ProcessRows(RunningSegcom running, Table table, Path root) {
        this.running = running;
        this.table = table;
        this.root = root;
        scratch = root.resolve("benchmarks/target");
    }

    void smallTrace() throws IOException, InterruptedException {
        Command empty = Command.of("java", "-cp", scratch.resolve("classes"), EmptyProgram.class.getName());
        Input trace = new Input(root.resolve("samples/printer.trace"), PagedFirmware.ST7525, 1);
        double[] small = Command.medians(21, replay(trace), empty);
        table.slower("A small trace, start to exit", small[0], "empty Java program", small[1], 12);
    }

    void idle() throws IOException, InterruptedException {
        Input hours = input("hours.vcd", PagedFirmware.ST7525, "spi", 3600 * Time.S, 10, CaptureFiles::vcd);
        Input brief = vcd(10);
        double[] idle = Command.medians(11, replay(hours), replay(brief));
        table.slower("10 frames an hour apart, VCD", idle[0], "1 ms apart", idle[1], 1.1);
        delete(hours, brief);
    }

    void unzip() throws IOException, InterruptedException {
        Input input = session(PagedFirmware.ST7525, "spi", 5_000);
        double[] times = Command.medians(ROUNDS, replay(input), Command.of("unzip", "-p", input.file()));
        table.slower(input.count() + " frames of SPI, `.sr`", times[0], "`unzip -p`", times[1], 1.5);
        delete(input);
    }

    void sigrokSpi() throws IOException, InterruptedException {
        againstSigrok("frames of SPI", session(PagedFirmware.ST7525, "spi", 1_000), SPI_DECODER, "spi=mosi-data", 50);
    }

    void sigrok8080(int frames) throws IOException, InterruptedException {
        String data = IntStream.range(0, 8).mapToObj(n -> ":d" + n + "=D" + n).collect(Collectors.joining());
        Input input = session(PagedFirmware.ST7525, "8080", frames);
        againstSigrok("frames of 8080", input, "parallel:clk=WR" + data, "parallel=items", 50);
    }

    void sigrokColour() throws IOException, InterruptedException {
        Input input = session(ColourFirmware.ILI9341, "spi", COLOUR_FRAMES);
        againstSigrok("ILI9341 frames of SPI", input, SPI_DECODER, "spi=mosi-data", 100);
    }

    private void againstSigrok(String what, Input input, String decoder, String annotation, int target)
            throws IOException, InterruptedException {
        double ours = Command.medians(ROUNDS, replay(input))[0];
        // The parallel decoder aborts at exit, after it has printed its result.
        double theirs = Command.of("sigrok-cli", "-i", input.file(), "-P", decoder, "-A", annotation)
                .seconds(decoder.equals(SPI_DECODER));
        table.faster(input.count() + " " + what + ", `.sr`", ours, "`sigrok-cli`", theirs, target);
        delete(input);
    }

    void vcd() throws IOException, InterruptedException {
        againstWc("VCD", vcd(Scale.of(VCD_FRAMES)), 1.5);
    }

    void csv() throws IOException, InterruptedException {
        againstWc("CSV, a row for each change", csv("changes", CSV_OF_CHANGES_FRAMES, CaptureFiles::csvOfChanges), 1);
        againstWc("CSV, a row for each sample", csv("samples", CSV_OF_SAMPLES_FRAMES, CaptureFiles::csvOfSamples), 1);
    }

    private void againstWc(String what, Input input, double target) throws IOException, InterruptedException {
        double[] times = Command.medians(
                ROUNDS, replay(input), Command.of("wc", "-w", input.file()).with("LC_ALL", "C"));
        table.slower(input.size() + " " + what, times[0], "`wc -w`", times[1], target);
        delete(input);
    }

    void flatVcd() throws IOException, InterruptedException {
        Input shorter = vcd(Scale.of(VCD_FRAMES));
        flat("VCD", vcd(10 * shorter.frames()), shorter);
    }

    void flatColour() throws IOException, InterruptedException {
        Input shorter = session(ColourFirmware.ILI9341, "spi", COLOUR_FRAMES / 10);
        Input longer =
                input("spi.sr", shorter.firmware(), "spi", Time.MS, 10 * shorter.frames(), CaptureFiles::session);
        flat("`.sr` of " + longer.count() + " ILI9341 frames", longer, shorter);
    }

    private void flat(String what, Input longer, Input shorter) throws IOException, InterruptedException {
        Command once = replay(shorter).with("SEGCOM_OPTS", "-Xmx128m");
        Command tenfold = replay(longer).with("SEGCOM_OPTS", "-Xmx128m");
        double[] times = Command.medians(3, tenfold, once);
        table.slower(longer.size() + " " + what + " in a 128 MB heap", times[0], "a tenth of the frames", times[1], 11);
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
    private Command replay(Input input) {
        return Command.of(
                segcom(), "replay", input.file(), "--module", input.firmware().module(), "--strict");
    }

    private Input session(Firmware firmware, String bus, int frames) throws IOException {
        return input(bus + ".sr", firmware, bus, Time.MS, Scale.of(frames), CaptureFiles::session);
    }

    private Input vcd(int frames) throws IOException {
        return input("spi.vcd", PagedFirmware.ST7525, "spi", Time.MS, frames, CaptureFiles::vcd);
    }

    private Input csv(String rows, int frames, Format format) throws IOException {
        return input(rows + ".csv", PagedFirmware.ST7525, "spi", Time.MS, Scale.of(frames), format);
    }

    private Input input(String name, Firmware firmware, String bus, long pause, int frames, Format format)
            throws IOException {
        Path file =
                Files.createDirectories(kept.orElse(scratch)).resolve(firmware.module() + "-" + frames + "-" + name);
        if (kept.isEmpty() || !Files.exists(file)) {
            Path part = file.resolveSibling("unfinished");
            long period = bus.equals("spi") ? SPI_BIT : Time.US;
            format.write(new CaptureFiles(new FirmwareBus(running.segcom, firmware, bus), period, pause), part, frames);
            Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return new Input(file, firmware, frames);
    }

    private void delete(Input... inputs) throws IOException {
        if (kept.isEmpty()) {
            for (Input input : inputs) {
                Files.delete(input.file());
            }
        }
    }
}
