package org.segcom.itest.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.Product.pipe;
import static org.segcom.itest.system.Product.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.host.Program;
import org.segcom.itest.system.Product.Run;

/** {@code segcom screens}: its folder, its table and its fields. {@link FinishedPicturesTest} has what it takes. */
class ScreensCommandTest {
    private static final Path SAMPLES = Product.ROOT.resolve("samples");
    private static final String LCD = "hd44780-16x2";
    private static final String START = "wait 50ms\ncmd 38\nwait 1ms\ncmd 0C\nwait 1ms\ncmd 01\nwait 5ms\n";

    private Path folder = Path.of("");
    private Path out = Path.of("");

    @BeforeEach
    void chooseFolders(@TempDir Path temporary) {
        folder = temporary;
        out = temporary.resolve("log/run");
    }

    @Test
    void logsTheVoltsThatTheMultimeterWasToldToShow() throws IOException {
        Path module = Files.copy(SAMPLES.resolve("multimeter.module"), folder.resolve("meter.module"));
        Object[] words = {"screens", SAMPLES.resolve("multimeter.sr"), "--module", module, "--out", out, "--format=pbm"
        };

        assertThat(run(words).err()).contains("unknown shape on 4 of 4", "Added 10 shapes");
        assertThat(column("volts")).containsExactly("????", "????", "?????", "?????");
        assertThat(run(words).err()).doesNotContain("Added");

        Path labelled = SAMPLES.resolve("multimeter.glyphs");
        assertThat(Files.readAllLines(folder.resolve("meter.glyphs")))
                .filteredOn(line -> line.matches("[X.]+"))
                .isEqualTo(Files.readAllLines(labelled).stream()
                        .filter(line -> line.matches("[X.]+"))
                        .toList());
        Files.write(folder.resolve("meter.glyphs"), Files.readAllBytes(labelled));
        assertThat(run(words).status()).isZero();
        // SampleFiles gives the simulated firmware these readings.
        assertThat(column("volts")).containsExactly("0.00", "7.93", "11.86", "12.48");
        assertThat(column("auto")).containsOnly("1");
        Run last = run(
                "replay", SAMPLES.resolve("multimeter.sr"), "--module", module, "--expect", out.resolve("0004.pbm"));
        assertThat(last.status()).isZero();
    }

    @Test
    void readsTheDigitsAndShapesOfSegmentGlass() throws IOException {
        Path module = write("digits.module", """
                format = 1
                chip = s4525
                digit = kg, count 2, at 0 0, size 10 x 18, a b c d e f g dp 0/0-7, next 1/0
                shape = net, 2/0, path M 30 0 h 4 v 4 z
                field = weight: digits kg
                field = tenths: digits kg2
                icon = net: shape net
                """);
        // 4 is b, c, f and g; 7 is a, b and c.
        Path trace = write("scale.trace", """
                cmd B8 00
                data E6 07 01
                cmd AF
                wait 1s
                cmd 00
                data 00 66 00
                wait 1s
                """);

        assertThat(run("screens", trace, "--module", module, "--out", out, "--format=none")
                        .status())
                .isZero();

        assertThat(column("weight")).containsExactly("4.7", "4");
        assertThat(column("tenths")).containsExactly("7", "4");
        assertThat(column("net")).containsExactly("1", "0");
        assertThat(files()).containsExactly("screens.csv");
    }

    @Test
    void writesTextFieldsAndExactTimes() throws IOException {
        Path module = write("a.module", "format = 1\nbase = " + LCD + "\nfield = =t, °C: columns 2-9, row 0\n");
        Path trace = write("a.trace", START + show("T= -1.25", "a \"b\"") + show("=1+1", ""));

        Run run = run("screens", trace, "--module", module, "--out", out, "--format", "txt");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
        String table = Files.readString(out.resolve("screens.csv"));
        assertThat(table.replaceAll("\\d\\.\\d{3,12},", "TIME,")).isEqualTo("""
                file,start_s,end_s,text,"'=t, °C"\r
                0001.txt,TIME,TIME,"T= -1.25
                a ""b\"\"",-1.25\r
                0002.txt,TIME,TIME,'=1+1,+1\r
                """);
        assertThat(out.resolve("0002.txt")).hasContent("=1+1" + " ".repeat(12) + "\n" + " ".repeat(16));
        // Each screen stands for the wait that follows it, give or take a bus cycle.
        table.lines().filter(line -> line.startsWith("000")).forEach(line -> {
            String[] cells = line.split(",", -1);
            assertThat(Double.parseDouble(cells[2]) - Double.parseDouble(cells[1]))
                    .isBetween(1.0, 1.002);
        });
    }

    @Test
    void aSecondRunReplacesOnlyWhatTheFirstWrote() throws IOException {
        screens(counting(3), "--format=txt");
        Files.writeString(out.resolve("2024.pbm"), "mine");
        Files.writeString(out.resolve("notes.txt"), "mine");

        assertThat(screens(counting(2), "--format=pbm").status()).isZero();

        assertThat(files()).containsExactly("0001.pbm", "0002.pbm", "2024.pbm", "notes.txt", "screens.csv");
    }

    @Test
    void aRunThatFailsChangesNothing() throws IOException {
        assertThat(screens(counting(3) + "oops\n").status()).isEqualTo(2);
        assertThat(out.getParent()).doesNotExist();

        screens(counting(1), "--format=txt");
        Files.writeString(out.resolve("0003.pbm"), "mine");
        String table = Files.readString(out.resolve("screens.csv"));

        assertThat(screens(counting(3) + "oops\n", "--format=txt").err()).contains("line");
        assertThat(screens(counting(3), "--format=pbm").err()).contains("0003.pbm is in the way");
        assertThat(pipe("oops", "screens", "-", "--module", LCD, "--out", out).status())
                .isEqualTo(2);
        assertThat(run("screens", out.resolve("0001.txt"), "--module", LCD, "--out", out)
                        .err())
                .contains("it is an input");

        assertThat(files()).containsExactly("0001.txt", "0003.pbm", "screens.csv");
        assertThat(out.resolve("screens.csv")).hasContent(table);
        assertThat(out.resolve("0003.pbm")).hasContent("mine");
    }

    @Test
    void leavesATableOfSomebodyElsesAlone() throws IOException {
        Files.createDirectories(out);
        Files.writeString(out.resolve("screens.csv"), "name,size\n");

        assertThat(screens(counting(1)).err()).contains("screens.csv is in the way");
        assertThat(out.resolve("screens.csv")).hasContent("name,size\n");
    }

    @Test
    void stopsAtTheLimitAndKeepsThePicturesUpToIt() throws IOException {
        assertThat(screens(counting(2), "--max-files=2", "--format=pbm").status())
                .isZero();

        Run run = screens(counting(5), "--max-files=2", "--format=txt");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("limit of 2 picture files", "--max-files");
        assertThat(files()).containsExactly("0001.txt", "0002.txt", "screens.csv");
        assertThat(column("end_s")).doesNotContain("");
    }

    @Test
    void givesHalfDrawnPicturesOnlyOnRequest() throws IOException {
        String trace = START + show("a", "b") + show("c", "d");
        screens(trace, "--format=txt");
        assertThat(files()).hasSize(2 + 1);
        screens(trace, "--format=txt", "--half-drawn");
        assertThat(files()).hasSize(4 + 1);
    }

    @Test
    void keepsTheGlyphsOfAModuleInABundlesFolderBesideIt() throws IOException {
        Path trace = write("a.trace", START + show("12", ""));
        write("mine.module", "format = 1\nbase = " + LCD + "\nfield = n: x 0-9, y 0-7");

        run("screens", trace, "--bundles", folder, "--module", "mine", "--out", out, "--format=none");

        assertThat(column("text")).containsExactly("12");
        assertThat(folder.resolve("mine.glyphs")).exists();
    }

    @Test
    @Timeout(60)
    void aRowFromAPortIsInTheTableBeforeTheNextScreenComes() throws Exception {
        Pipe printed = Pipe.open();
        List<String> words =
                List.of("screens", "--port=0", "--once", "--module=" + LCD, "--format=txt", "--out=" + out);
        FutureTask<Integer> command = new FutureTask<>(() -> {
            try (PrintStream stdout = new PrintStream(Channels.newOutputStream(printed.sink()), true, UTF_8)) {
                return Product.SEGCOM
                        .service(Program.class)
                        .run(
                                words,
                                InputStream.nullInputStream(),
                                stdout,
                                new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
            }
        });
        new Thread(command).start();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(printed.source()), UTF_8))) {
            int port = Integer.parseInt(lines.readLine().replaceFirst(".*:", ""));
            try (Socket firmware = new Socket(InetAddress.getLoopbackAddress(), port)) {
                firmware.getOutputStream().write((START + show("-1.5", "")).getBytes(UTF_8));

                assertThat(lines.readLine()).isEqualTo("file,start_s,end_s,text");
                assertThat(lines.readLine()).matches("0001.txt,[\\d.]+,,-1.5");
                assertThat(column("text")).containsExactly("-1.5");
                assertThat(out.resolve("0001.txt")).exists();
                assertThat(screens(counting(1)).err()).contains("another run of screens is writing there");

                firmware.getOutputStream().write(show("2", "").getBytes(UTF_8));
            }
            assertThat(command.get()).isZero();
        }
        assertThat(column("text")).containsExactly("-1.5", "2");
        assertThat(column("end_s")).doesNotContain("");
    }

    @Test
    void aPipeThatGoesBadKeepsWhatItHasLogged() throws IOException {
        Run run = pipe(counting(2) + "oops\n", "screens", "-", "--module", LCD, "--out", out, "--format=none", "--bom");

        assertThat(run.status()).isEqualTo(2);
        assertThat(Files.readString(out.resolve("screens.csv"))).startsWith("\uFEFFfile,");
        assertThat(column("text")).containsExactly("1", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format=gif              | write png, pbm, ppm, txt or none
            --settle=5                | not a time
            --settle=-1ms             | may not be negative
            --settle=1ms --half-drawn | not both
            --max-files=0             | write a number from 1
            --glyphs=a.glyphs         | has no field of dots
            --port=0                  | either a FILE
            --once                    | --once needs --port
            """)
    void refusesBadOptionsBeforeItWritesAnything(String options, String message) throws IOException {
        Run run = screens(counting(1), options.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(out).doesNotExist();
    }

    private Run screens(String trace, String... options) throws IOException {
        return run(Stream.<Object>concat(
                        Stream.of("screens", write("in.trace", trace), "--module", LCD, "--out", out),
                        Stream.of(options))
                .toArray());
    }

    private static String counting(int screens) {
        return START
                + IntStream.rangeClosed(1, screens)
                        .mapToObj(number -> show(Integer.toString(number), ""))
                        .collect(Collectors.joining());
    }

    private static String show(String top, String bottom) {
        HexFormat hex = HexFormat.ofDelimiter(" ");
        return "cmd 80\ndata " + hex.formatHex("%-16s".formatted(top).getBytes(UTF_8)) + "\ncmd C0\ndata "
                + hex.formatHex("%-16s".formatted(bottom).getBytes(UTF_8)) + "\nwait 1s\n";
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> out.relativize(file).toString()).sorted().toList();
        }
    }

    /** Returns a column of a table that has no quoted cells. */
    private List<String> column(String title) throws IOException {
        List<List<String>> rows = Files.readAllLines(out.resolve("screens.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int column = rows.get(0).indexOf(title);
        return rows.stream().skip(1).map(row -> row.get(column)).toList();
    }
}
