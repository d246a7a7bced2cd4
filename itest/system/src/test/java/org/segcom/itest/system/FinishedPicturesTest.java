package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.ModuleFiles;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.History;
import org.segcom.api.session.ScreenReplay;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;

/** Which pictures a session's watch takes for finished ones. The expected ones are those that the firmware meant. */
class FinishedPicturesTest {
    private static final String GRAPHIC = "st7525-192x64";
    private static final String TEXT = "hd44780-16x2";
    private static final String START = "cmd 2F 81 80 AF\n";
    private static final String START_TEXT = "wait 50ms\ncmd 38 0C 06 01\nwait 3ms\n";

    private record Watched(List<ScreenWatch.Shown> screens, List<String> notes) {
        /** Returns the first byte of each page of each screen, or only one if they are all alike. */
        List<String> pages() {
            return screens.stream()
                    .map(shown -> IntStream.range(0, 8)
                            .mapToObj(page -> hex(cell(shown, page, 0)))
                            .toList())
                    .map(pages -> Set.copyOf(pages).size() == 1 ? pages.get(0) : String.join(" ", pages))
                    .toList();
        }

        List<String> cells(int page, int column) {
            return screens.stream().map(shown -> hex(cell(shown, page, column))).toList();
        }

        List<Integer> dots() {
            return screens.stream()
                    .map(shown -> shown.screen().frame().darkDots())
                    .toList();
        }

        List<String> texts() {
            return screens.stream()
                    .map(shown -> String.join(
                            "|",
                            shown.screen().characters().stream()
                                    .map(String::strip)
                                    .toList()))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0ms,0ms",
        "0ms,20us",
        "0ms,1ms",
        "0ms,13ms",
        "0ms,3600s",
        "3ms,3ms",
        "5ms,0ms",
        "30ms,30ms",
        "30ms,2s",
        "200ms,13ms"
    })
    void everyFrameIsOneScreenWhateverThePauses(String betweenPages, String betweenFrames) {
        String trace = repeat(30, n -> frame(n, betweenPages) + "wait " + betweenFrames + "\n");

        assertThat(watch(GRAPHIC, START + trace).pages()).isEqualTo(upTo(30));
    }

    @Test
    void aRowOfIconsBelongsToItsFrame() {
        String trace =
                repeat(3, n -> frame(n, "2ms") + "wait 2ms\n" + at(8, 0) + "data " + hex(n) + "*192\nwait 2ms\n");

        assertThat(watch("st7525-192x65", START + trace).pages()).isEqualTo(upTo(3));
    }

    @Test
    void aSingleSlowFrameIsOneScreenAndWhatWasLeftOutIsSaid() {
        Watched watched = watch(GRAPHIC, START + frame(1, "30ms"));

        assertThat(watched.pages()).containsExactly("01");
        assertThat(watched.notes()).singleElement().asString().startsWith("7 pictures that stood for up to 30");
    }

    @ParameterizedTest
    @CsvSource({"1,0ms", "3,0ms", "40,0ms", "1,200us", "3,1ms", "3,13ms", "40,5s"})
    void eachRewriteOfOnePlaceIsAScreen(int width, String pause) {
        String trace = repeat(30, n -> at(2, 9) + "data " + hex(n) + "*" + width + "\nwait " + pause + "\n");

        assertThat(watch(GRAPHIC, START + trace + "wait 1s\n").cells(2, 9)).isEqualTo(upTo(30));
    }

    @ParameterizedTest
    @CsvSource({"1ms,0ms", "13ms,0ms", "13ms,5s", "80ms,5s"})
    void eachStepOfAProgressBarIsAScreen(String pause, String afterwards) {
        String trace = repeat(30, n -> at(3, 4 * n) + "data FF*4\nwait " + pause + "\n") + "wait " + afterwards + "\n";

        assertThat(watch(GRAPHIC, START + trace).dots())
                .isEqualTo(IntStream.rangeClosed(1, 30).mapToObj(n -> 32 * n).toList());
    }

    @ParameterizedTest
    @CsvSource({"0ms,0ms", "0ms,13ms", "2ms,13ms", "20ms,1s"})
    void aGlassThatIsClearedToBeDrawnOnIsNoScreen(String afterClearing, String betweenFrames) {
        String trace = repeat(
                5,
                n -> frame(0, "0ms") + "wait " + afterClearing + "\n" + at(1, 5) + "data " + hex(n) + "*" + 7 * n + "\n"
                        + at(4, 20 * n) + "data FF*3\nwait " + betweenFrames + "\n");
        Watched watched = watch(GRAPHIC, START + trace);

        assertThat(watched.cells(1, 5)).isEqualTo(upTo(5));
        assertThat(watched.dots()).containsExactly(7 + 24, 14 + 24, 42 + 24, 28 + 24, 70 + 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1ms", "13ms", "1s"})
    void aBlankThatStandsAsLongAsTheRestIsAScreen(String pause) {
        String trace = repeat(6, n -> frame(n % 2 * 0xFF, "0ms") + "wait " + pause + "\n") + "wait 1s\n";

        assertThat(watch(GRAPHIC, START + trace).pages()).containsExactly("FF", "00", "FF", "00", "FF", "00");
    }

    @Test
    void dotsThatArePlottedOneAtATimeMakeOneScreen() {
        String line = repeat(8, n -> at(0, 0) + "data " + hex((1 << n) - 1) + "\n");
        String box = repeat(8, n -> repeat(20, x -> at(1, x) + "data " + hex((1 << n) - 1) + "\n"));

        assertThat(watch(GRAPHIC, START + line + box).dots()).containsExactly(8 + 160);
    }

    @Test
    void textOverABackgroundMakesOneScreen() {
        String trace = repeat(3, n -> frame(0x11, "0ms") + at(0, 0) + "data " + hex(n) + "*30\nwait 20ms\n");

        assertThat(watch(GRAPHIC, START + trace).cells(0, 0)).isEqualTo(upTo(3));
    }

    @Test
    void aFrameIsAScreenThoughPartOfItIsUpdatedAtOnce() {
        String trace = frame(1, "0ms").replace("01*192", "01*191 03") + at(0, 0) + "data 02*30\n";

        assertThat(watch(GRAPHIC, START + trace).cells(0, 0)).isEqualTo(upTo(2));
        assertThat(watch(GRAPHIC, START + trace + "wait 1s\n").cells(0, 0)).containsExactly("02");
    }

    @Test
    void aPictureThatIsDrawnAgainIsGivenOnce() {
        String trace = repeat(9, n -> frame((n + 2) / 3, "0ms") + "wait 13ms\n");

        assertThat(watch(GRAPHIC, START + trace).pages()).isEqualTo(upTo(3));
    }

    @Test
    void commandsAloneChangeThePicture() {
        String trace = frame(1, "0ms") + "wait 13ms\ncmd A7\nwait 13ms\ncmd A6 41\nwait 13ms\ncmd AE\nwait 1s\n";

        assertThat(watch(GRAPHIC, START + trace).pages()).containsExactly("01", "FE", "80", "00");
    }

    @Test
    void aDisplayThatIsOffWhileItIsDrawnOnShowsEachFrame() {
        String trace = repeat(4, n -> "cmd AE\n" + frame(n, "0ms") + "cmd AF\n");

        assertThat(watch(GRAPHIC, START + trace).pages()).isEqualTo(upTo(4));
    }

    @Test
    void aStreamThatWrapsRoundNeedsNoAddresses() {
        String trace = "cmd 8D 14 A1 C8 20 00 AF\n" + repeat(30, n -> "data " + hex(n) + "*1024\n");

        assertThat(watch("ssd1306-128x64", trace).pages()).isEqualTo(upTo(30));
    }

    @ParameterizedTest
    @CsvSource({"0ms,0ms", "0ms,13ms", "15ms,100ms"})
    void aCaptureThatBeginsWithinAFrameFindsTheNext(String betweenPages, String betweenFrames) {
        String trace = repeat(5, n -> frame(n, betweenPages) + "wait " + betweenFrames + "\n");
        Watched watched = watch(GRAPHIC, "#! began late\n" + trace.substring(trace.indexOf("cmd B3")));

        assertThat(watched.pages()).containsExactly("02", "03", "04", "05");
        assertThat(watched.notes()).anyMatch(note -> note.contains("begins in the middle"));
    }

    @Test
    void aCaptureThatEndsWithinAFrameLeavesThatOut() {
        String trace = START + repeat(4, n -> frame(n, "0ms") + "wait 13ms\n");
        String vcd = Product.pipe(
                        trace.substring(0, trace.lastIndexOf("cmd B5")),
                        "encode",
                        "-",
                        "--module",
                        GRAPHIC,
                        "--bus",
                        "spi")
                .out();
        Watched watched = watch(GRAPHIC, vcd);

        assertThat(watched.pages()).isEqualTo(upTo(3));
        assertThat(watched.notes()).anyMatch(note -> note.contains("ends in the middle"));
    }

    /** The firmware turns the same letters round at a steady rate. The capture ends below them, within a frame. */
    @Test
    void realHardwareGivesEachFrameWhole() {
        Path hardware = Path.of(System.getProperty("segcom.corpus"), "hardware");
        assumeTrue(Files.isDirectory(hardware), "there is no corpus");
        Frame last = Product.SEGCOM.service(Pictures.class).read(Source.of(hardware.resolve("ssd1306-spi.pbm")));
        SessionOptions options =
                SessionOptions.of("ssd1306-128x64").withMap(Map.of("SCL", "CLK", "SDA", "MOSI", "A0", "DC"));
        List<ScreenWatch.Shown> screens = watch(
                        options, Source.of(hardware.resolve("ssd1306-spi.sr")), ScreenWatch.BY_PATTERN)
                .screens();

        assertThat(screens)
                .hasSizeGreaterThan(50)
                .allMatch(shown -> shown.screen().frame().darkDots() == last.darkDots());
        assertThat(screens.get(screens.size() - 1).screen().frame()).isEqualTo(last);
        LongSummaryStatistics periods = IntStream.range(2, screens.size())
                .mapToLong(index ->
                        screens.get(index).began() - screens.get(index - 1).began())
                .summaryStatistics();
        assertThat(periods.getMax() - periods.getMin()).isLessThan(periods.getMin() / 10);
    }

    @ParameterizedTest
    @CsvSource({"50us,0ms", "50us,13ms", "1ms,13ms", "4ms,300ms", "15ms,400ms", "15ms,2s"})
    void aReadingThatIsPrintedSlowlyIsNeverTorn(String afterEachCharacter, String betweenReadings) {
        List<String> readings = List.of("19.99", "20.00", "31.45", "42.56", "19.99");
        String trace = readings.stream()
                .map(reading -> "cmd 80\n" + typed(reading, afterEachCharacter) + "wait " + betweenReadings + "\n")
                .collect(Collectors.joining());

        assertThat(watch(TEXT, START_TEXT + trace).texts())
                .isEqualTo(readings.stream().map(text -> text + "|").toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0ms", "13ms", "1s"})
    void clearDisplayBeginsAScreen(String pause) {
        String trace = Stream.of("one", "three", "sixteen")
                .map(word -> "cmd 01\nwait 3ms\n" + typed("Menu", "50us") + "cmd C0\n" + typed(word, "50us") + "wait "
                        + pause + "\n")
                .collect(Collectors.joining());

        assertThat(watch(TEXT, START_TEXT + trace).texts()).containsExactly("Menu|one", "Menu|three", "Menu|sixteen");
    }

    @ParameterizedTest
    @CsvSource({"8,0ms", "16,0ms", "16,13ms"})
    void aLineThatIsBlankedToBePrintedOnIsNoScreen(int blanks, String pause) {
        List<String> readings = List.of("19.99 V", "20.00 V", "31.45 V", "42.56 V");
        String trace = readings.stream()
                .map(reading ->
                        "cmd 80\ndata 20*" + blanks + "\ncmd 80\n" + typed(reading, "0ms") + "wait " + pause + "\n")
                .collect(Collectors.joining());

        assertThat(watch(TEXT, START_TEXT + trace).texts())
                .isEqualTo(readings.stream().map(text -> text + "|").toList());
    }

    @Test
    void segmentGlassIsFinishedWhereItsFirmwareWaits() {
        Path samples = Product.ROOT.resolve("samples");
        SessionOptions scale = SessionOptions.DEFAULTS.withModule(
                Product.SEGCOM.service(ModuleFiles.class).read(Source.of(samples.resolve("shop-scale.module"))));

        assertThat(watch(scale, Source.of(samples.resolve("shop-scale.trace")), ScreenWatch.BY_PATTERN)
                        .texts())
                .containsExactly("0.000|", "0.964|", "1.287|", "1.250|CHERRY  7.49");
    }

    @Test
    void eachLetterOfATypewriterIsAScreen() {
        assertThat(watch(TEXT, START_TEXT + typed("abcd", "60ms") + "wait 5s\n").texts())
                .containsExactly("a|", "ab|", "abc|", "abcd|");
    }

    @Test
    void aScrollGivesEachOfItsSteps() {
        String trace = "cmd 8D 14 A1 C8 AF B0 00 10\ndata FF\ncmd 26 00 00 00 07 00 FF 2F\nwait 500ms\n";
        List<Integer> columns = watch("ssd1306-128x64", trace).screens().stream()
                .map(shown -> IntStream.range(0, 128)
                        .filter(x -> cell(shown, 0, x) != 0)
                        .findFirst()
                        .orElseThrow())
                .toList();

        assertThat(columns)
                .hasSizeGreaterThan(5)
                .isEqualTo(IntStream.range(0, columns.size()).boxed().toList());
    }

    @Test
    void halfDrawnPicturesComeWhenAskedFor() {
        String trace = START + frame(1, "30ms");

        assertThat(watch(GRAPHIC, trace, ScreenWatch.EVERY_CHANGE).dots())
                .containsExactly(192, 384, 576, 768, 960, 1152, 1344, 1536);
        assertThat(watch(GRAPHIC, trace, 20 * Time.MS).screens()).hasSize(8);
        assertThat(watch(GRAPHIC, trace + frame(2, "0ms"), 40 * Time.MS).pages())
                .containsExactly("02");
    }

    @Test
    void aScreenKnowsWhenItWasDrawnAndComesBeforeTheNextIs() {
        List<ScreenWatch.Shown> screens = new ArrayList<>();
        try (Session session = Product.SEGCOM.open(SessionOptions.of(GRAPHIC))) {
            session.watch(ScreenWatch.BY_PATTERN, screens::add);
            session.bus()
                    .command(0xAF)
                    .idle(Time.S)
                    .command(0xB0, 0x00, 0x10)
                    .data(1, 2)
                    .idle(Time.S);

            assertThat(screens).singleElement().satisfies(shown -> {
                assertThat(shown.began()).isEqualTo(Time.S + Time.US);
                assertThat(shown.place()).isEqualTo(new Place(Time.S + 5 * Time.US, 0, 6));
                assertThat(session.history().at(6).screen()).isEqualTo(shown.screen());
            });
        }
    }

    @Test
    void aLiveTraceThatFallsSilentAfterAWaitGivesItsLastScreen() throws Exception {
        CompletableFuture<ScreenWatch.Shown> first = new CompletableFuture<>();
        PipedOutputStream firmware = new PipedOutputStream();
        Source pipe = Source.of("pipe", new PipedInputStream(firmware));
        try (Session session = Product.SEGCOM.open(SessionOptions.of(GRAPHIC))) {
            session.watch(ScreenWatch.BY_PATTERN, first::complete);
            CompletableFuture<Void> load = CompletableFuture.runAsync(() -> session.load(pipe));
            try (firmware) {
                firmware.write((START + "data 01*40\nwait 20ms\n").getBytes(StandardCharsets.US_ASCII));
                firmware.flush();

                assertThat(first.get(1, TimeUnit.MINUTES).screen().frame().darkDots())
                        .isEqualTo(40);
            }
            load.join();
        }
    }

    @Test
    void aWatchGoesOnWithTheModuleThatTheSessionSwitchesTo() {
        List<ScreenWatch.Shown> screens = new ArrayList<>();
        ScreenWatch watch;
        try (Session session = Product.SEGCOM.open(SessionOptions.of(GRAPHIC))) {
            watch = session.watch(ScreenWatch.BY_PATTERN, screens::add);
            session.bus().command(0xAF).data(1).idle(Time.S);
            session.switchTo(SessionOptions.of("st7525-192x65"));
            session.bus().data(1);
        }
        watch.finish();

        assertThat(screens).extracting(shown -> shown.screen().frame().height()).containsExactly(64, 65);
        assertThat(new Watched(screens, List.of()).dots()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cmd B0 00 10|data 01 02|wait 20ms|cmd 00|data 03|data 04|wait 2ms|cmd 00|data 05|wait 200ms|cmd A7|wait 1s|cmd A6",
                "data FF|cmd 26 00 00 00 07 00 FF 2F|wait 150ms|wait 150ms|cmd 2E|data 01|wait 1s|data 02|wait 1s"
            })
    void aReplayOfGrowingTrafficGivesWhatAWatchOfAllSoFarDoes(String lines) {
        String module = "ssd1306-128x64";
        String trace = "";
        List<ScreenWatch.Shown> settled = new ArrayList<>();
        try (Session session = Product.SEGCOM.open(SessionOptions.of(module))) {
            History history = session.history();
            ScreenReplay replay = history.replayScreens();
            for (String line : ("cmd 8D 14 AF|" + lines).split("\\|", -1)) {
                // Blank lines give it the line number that it has in the whole.
                session.load(Source.of("input", "\n".repeat((int) trace.lines().count()) + line + "\n"));
                trace += line + "\n";
                assertThat(replay.advance(settled::add, () -> false)).isTrue();
                List<ScreenWatch.Shown> all = new ArrayList<>(settled);
                List<String> notes = replay.preview(all::add);

                assertThat(new Watched(all, notes)).as(trace).isEqualTo(watch(module, trace));
                assertThat(all)
                        .allSatisfy(shown -> assertThat(history.screenAt(
                                        shown.place().step(), shown.place().time()))
                                .isEqualTo(shown.screen()));
            }
            assertThat(settled).hasSizeGreaterThan(1);
            assertThat(replay.isCurrent()).isTrue();
            session.switchTo(SessionOptions.of("sh1106-128x64"));
            assertThat(replay.isCurrent()).isFalse();
        }
    }

    @Test
    void aReceiverThatThrowsEndsItsWatchButNotTheSession() {
        try (Session session = Product.SEGCOM.open(SessionOptions.of(GRAPHIC))) {
            session.watch(ScreenWatch.BY_PATTERN, shown -> {
                throw new InputException("full");
            });

            assertThatThrownBy(() -> session.bus().command(0xAF).data(1).idle(Time.S))
                    .hasMessage("full");
            session.bus().data(1).idle(Time.S);
            assertThat(session.screen().frame().darkDots()).isEqualTo(2);
        }
    }

    @Test
    void aGifHoldsEveryScreen(@TempDir Path folder) throws IOException {
        Path gif = folder.resolve("screens.gif");
        Product.pipe(
                START + repeat(30, n -> frame(n, "0ms") + "wait 13ms\n"),
                "replay",
                "-",
                "--module",
                GRAPHIC,
                "--out",
                gif);

        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(30);
        }
    }

    private static Watched watch(String module, String input) {
        return watch(module, input, ScreenWatch.BY_PATTERN);
    }

    private static Watched watch(String module, String input, long settle) {
        return watch(SessionOptions.of(module), Source.of("input", input), settle);
    }

    private static Watched watch(SessionOptions options, Source input, long settle) {
        List<ScreenWatch.Shown> screens = new ArrayList<>();
        try (Session session = Product.SEGCOM.open(options)) {
            ScreenWatch watch = session.watch(settle, screens::add);
            session.load(input);
            Watched watched = new Watched(screens, watch.finish());
            if (settle == ScreenWatch.BY_PATTERN) {
                assertThat(replayed(session.history())).isEqualTo(watched);
            }
            return watched;
        }
    }

    /** Stops at every chance, and previews at ever longer intervals. Neither may change what comes. */
    private static Watched replayed(History history) {
        List<ScreenWatch.Shown> screens = new ArrayList<>();
        ScreenReplay replay = history.replayScreens();
        for (int stops = 1; !replay.advance(screens::add, () -> true); stops++) {
            if (Integer.bitCount(stops) == 1) {
                replay.preview(ignored -> {});
            }
        }
        return new Watched(screens, replay.preview(screens::add));
    }

    private static String frame(int value, String betweenPages) {
        return IntStream.range(0, 8)
                .mapToObj(page -> at(page, 0) + "data " + hex(value) + "*192\n")
                .collect(Collectors.joining("wait " + betweenPages + "\n"));
    }

    private static String at(int page, int column) {
        return "cmd B" + page + " " + hex(column & 15) + " " + hex(0x10 | column >> 4) + "\n";
    }

    private static String typed(String text, String pause) {
        return text.chars()
                .mapToObj(code -> "data " + hex(code) + "\nwait " + pause + "\n")
                .collect(Collectors.joining());
    }

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
    }

    private static List<String> upTo(int last) {
        return IntStream.rangeClosed(1, last)
                .mapToObj(FinishedPicturesTest::hex)
                .toList();
    }

    private static int cell(ScreenWatch.Shown shown, int page, int column) {
        return IntStream.range(0, 8)
                .map(bit -> shown.screen().frame().isDark(column, 8 * page + bit) ? 1 << bit : 0)
                .sum();
    }

    private static String hex(int value) {
        return String.format("%02X", value);
    }
}
