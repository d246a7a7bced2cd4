package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.History;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.hostkit.OptionName;
import org.segcom.hostkit.OptionParser;

/** One moment has one state, whether a history goes back to it or a replay stops there. */
class MomentTest {
    private static final String MODULE = "st7525-192x64";

    /** Draws 160 dots, in more steps than stray pulses make, and then rests. */
    private static final String DRAWS = "#! began late\ncmd B0 10 00\ndata FF*20\nwait 200ms\n";

    private static final int STEPS_DRAWN = 23;

    private record Limit(long untilTime, long untilStep) implements LoadListener {}

    static Stream<Named<Map<String, String>>> samples() throws IOException {
        return CorpusTest.rows(Product.ROOT.resolve("samples/cases.tsv"))
                .filter(row -> !row.getPayload().get("module").endsWith(".module"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aReplayStopsInTheStateThatTheHistoryHas(Map<String, String> row) {
        sweep(Path.of(row.get("folder"), row.get("file")), row.get("module"), row.get("bus"), row.get("map"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "u8g2-st7525-midstream.sr st7525-192x64 spi SCL=CLK,SDA=MOSI,A0=DC,CS=CS#",
                "u8g2-st7525-midstream-no-on.sr st7525-192x64 spi SCL=CLK,SDA=MOSI,A0=DC,CS=CS#",
                "hardware/max7219_4x_cascaded_chips.sr max7219-32x8 max7219 DIN=MOSI,CS=CS#"
            })
    void soItDoesOnCapturesThatBeginInMidStream(String file, String module, String bus, String map) {
        Path capture = Path.of(System.getProperty("segcom.corpus"), file);
        assumeTrue(Files.exists(capture), "there is no " + capture);
        sweep(capture, module, bus, map);
    }

    @ParameterizedTest
    @CsvSource({
        "cmd B1 10 00, 160",
        "cmd A1 EB 81 70, 0",
        "cmd AE A1 EB 81 70, 160",
        "cmd E2, 160",
        "reset, 160",
        "wait 2s; cmd A1 EB 81 70, 160",
        "screenshot drawn; cmd A1 EB 81 70, 160"
    })
    void aStartUpSpeaksForWhatCameBeforeItUnlessItIsARestart(String later, int dots) {
        String trace = DRAWS + later.replace("; ", "\n");
        for (String moment : List.of("100ms", "3", "step:" + STEPS_DRAWN)) {
            String picture = Product.pipe(trace, "replay", "-", "--module", MODULE, "--until", moment, "--out", "-")
                    .out();
            assertThat(picture.lines().skip(2).flatMapToInt(String::chars).filter(dot -> dot == '1'))
                    .as("a pipe, until " + moment)
                    .hasSize(dots);
        }
        try (Session session = Product.SEGCOM.open(MODULE);
                Session watched = Product.SEGCOM.open(MODULE)) {
            session.load(Source.of("input", trace));
            assertThat(session.history().at(STEPS_DRAWN).screen().frame().darkDots())
                    .isEqualTo(dots);

            List<Screen> screens = new ArrayList<>();
            ScreenWatch watch = watched.watch(100 * Time.MS, shown -> screens.add(shown.screen()));
            watched.load(Source.of("input", trace));
            watch.finish();
            assertThat(screens.stream()
                            .limit(1)
                            .mapToInt(screen -> screen.frame().darkDots())
                            .sum())
                    .as("the first finished picture")
                    .isEqualTo(dots);
        }
    }

    @Test
    void soItDoesOnRawTransfersAndAcrossALossOfSupply(@TempDir Path folder) throws IOException {
        String transfers = "i2c 3C 00 8D 14 AF\ni2c 3C 40 01 02 03\ni2c 3C 40 04\n";
        sweep(Files.writeString(folder.resolve("a.trace"), transfers), "ssd1306-128x64", "-", "-");
        String supply = "cmd AF\ndata 01 02\n#! segcom-pin VDD low\nwait 1ms\ndata 03 04\n";
        sweep(Files.writeString(folder.resolve("b.trace"), supply), MODULE, "-", "-");
    }

    /** Only the later change of RS shows that the first strobe ends a byte. */
    @Test
    void aDecoderThatLooksAheadDoesSoPastTheLimit(@TempDir Path folder) throws IOException {
        StringBuilder vcd = new StringBuilder("""
                $timescale 100us $end $var wire 1 e E $end $var wire 1 r RS $end
                $var wire 4 d D [7:4] $end $enddefinitions $end
                """);
        String nibbles = "F" + "414243444546" + "C0" + "47";
        for (int strobe = 0; strobe < nibbles.length(); strobe++) {
            String bits = Integer.toBinaryString(Character.digit(nibbles.charAt(strobe), 16));
            int rs = strobe == 13 || strobe == 14 ? 0 : 1;
            vcd.append("#%d 0e %dr b%s d\n#%d 1e\n#%d 0e\n"
                    .formatted(3 * strobe, rs, bits, 3 * strobe + 1, 3 * strobe + 2));
        }
        Source capture = Source.of(Files.writeString(folder.resolve("late.vcd"), vcd));

        for (Limit limit : List.of(new Limit(1500 * Time.US, Long.MAX_VALUE), new Limit(Long.MAX_VALUE, 2))) {
            assertThat(replay(SessionOptions.of("hd44780-16x2"), capture, limit)
                            .screen()
                            .text()
                            .get(0)
                            .strip())
                    .isEqualTo("AB");
        }
    }

    @Test
    void aStepNamesOneOfSeveralThatShareATime() {
        Source trace = Source.of("input", "reset\ncmd AF\ncmd A7\n");
        SessionOptions options = SessionOptions.of(MODULE);

        assertThat(replay(options, trace, new Limit(0, Long.MAX_VALUE)).place().step())
                .isEqualTo(2);
        assertThat(replay(options, trace, new Limit(Long.MAX_VALUE, 1)).place().step())
                .isEqualTo(1);
    }

    private static void sweep(Path file, String module, String bus, String map) {
        OptionParser parser = new OptionParser(() -> Reference.CATALOG);
        SessionOptions options = parser.withAll(
                SessionOptions.of(module).withoutDriverCheck(),
                Map.of(OptionName.BUS, bus.replaceFirst("^-$", ""), OptionName.MAP, map.replaceFirst("^-$", "")));
        Source source = Source.of(file);
        try (Session session = Product.SEGCOM.open(options)) {
            session.load(source);
            History history = session.history();
            long length = history.length();
            LongStream seeded = new Random(file.getFileName().toString().hashCode()).longs(1, 1, length);
            for (long position :
                    LongStream.concat(LongStream.of(0, length - 1), seeded).toArray()) {
                Snapshot expected = history.at(position);
                long time = expected.place().time();
                List<Limit> names = new ArrayList<>(List.of(new Limit(Long.MAX_VALUE, position)));
                if (history.positionAt(time) == position) {
                    names.add(new Limit(Time.parse(Time.formatExactly(time)), Long.MAX_VALUE));
                }
                for (Limit name : names) {
                    assertThat(stateOf(replay(options, source, name)))
                            .as("position %d as %s", position, name)
                            .isEqualTo(stateOf(expected));
                }
            }
        }
    }

    private static Snapshot replay(SessionOptions options, Source source, Limit limit) {
        try (Session session = Product.SEGCOM.open(options.withoutHistory());
                Capture capture = Product.SEGCOM.service(Captures.class).open(source)) {
            session.load(capture, limit);
            return session.quickSnapshot();
        }
    }

    private static List<Object> stateOf(Snapshot snapshot) {
        return List.of(
                snapshot.place().step(),
                snapshot.screen().frame(),
                snapshot.chips().stream().map(chip -> chip.state().registers()).toList(),
                snapshot.why(0, 0).explanation());
    }
}
