package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** The trace step {@code i2c}. */
class I2cStepTest {
    private static final SessionOptions OLED = SessionOptions.of("ssd1306-128x64");
    private static final SessionOptions LCD = SessionOptions.of("hd44780-16x2");

    /** Lights the top 8 dots of the first column, and the top one of the second. */
    private static final String DRAWS = """
            i2c 3C 00 AE A8 3F D3 00 40 A1 C8 DA 12 81 7F A4 A6 D5 80 8D 14 20 00
            i2c 76 F4 27
            i2c 3C 40 00*1024
            i2c 0x3C {0x40, 0xFF}
            i2c 3C C0 01 80 AF
            """;

    /** The control bytes are those of SSD1306 section 8.1.5.2. The other two chips have A0 in the address. */
    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, i2c 3C 00 AF A6;i2c 3C 40 00 40, cmd AF;cmd A6;data 00;data 40",
        "ssd1306-128x64, i2c 3D 80 AF C0 55 80 A6 40 80 80, cmd AF;data 55;cmd A6;data 80;data 80",
        "st7525-192x64, i2c 3C AF 40;i2c 3D 00 40, cmd AF;cmd 40;data 00;data 40",
        "uc1609-192x64, i2c 3C AF;i2c 3D 55, cmd AF;data 55",
        "ssd1306-128x64, i2c 3C;i2c 3D;i2c 68 6B 00;i2c 3D 00 AF, cmd AF",
        "ssd1306-128x64, i2c 3C 00 AF;data 01;reset;i2c 3C 40 02, cmd AF;data 01;reset;data 02"
    })
    void eachChipTakesItsOwnFraming(String module, String trace, String steps) {
        try (Session session = Product.SEGCOM.open(module)) {
            session.load(Source.of("input", trace.replace(';', '\n')));
            assertThat(session.history().steps(0, 10)).map(History.Step::text).containsExactly(steps.split(";"));
        }
    }

    @Test
    void dotsKeepTheirLinesAndNothingIsSaidOfPinsOrTiming() {
        Snapshot end = Product.replay(OLED, DRAWS);
        assertThat(end.screen().frame().darkDots()).isEqualTo(9);
        assertThat(end.why(0, 7).write().orElseThrow().line()).isEqualTo(4);
        assertThat(end.why(1, 0).write().orElseThrow().line()).isEqualTo(5);
        assertThat(end.findings()).isEmpty();
        assertThat(end.margins()).isEmpty();
        assertThat(end.wiring()).isEmpty();
        assertThat(end.bus()).contains("i2c");
        assertThat(end.assumptions()).anyMatch(text -> text.contains("100 kHz"));
    }

    @Test
    void aTransferTakesNineClocksAByteAndOneEachForStartAndStop() {
        assertThat(Product.replay(OLED, "i2c 3C 00 AF\n").place().time()).isEqualTo((3 * 9 + 2) * 10 * Time.US);
    }

    @ParameterizedTest
    @CsvSource({
        "wait 1ms;i2c 78 00 AF, i2c-address-shifted, 2",
        "wait 1ms;i2c 3D 00 AF, i2c-wrong-address, 2",
        "i2c 3C 00 AF;wait 1ms;i2c 3C AF;i2c 3C 00 A6, i2c-control-byte, 3",
        "i2c 3C 00 AF;i2c 3C 00 FF;i2c 3C 00 A6, unlisted-command, 2"
    })
    void findingsGiveTheLine(String trace, String rule, long line) {
        Snapshot end = Product.replay(OLED.withStraps(Map.of("SA0", false)), trace.replace(';', '\n'));
        assertThat(end.findings().stream().flatMap(Finding::andConsequences))
                .filteredOn(finding -> finding.rule().id().equals(rule))
                .map(finding -> finding.place().line())
                .containsExactly(line);
    }

    @Test
    void aLineIsFoundFarBack() {
        String commands = "i2c 3C 00 E3\n".repeat(12_000);
        Snapshot end = Product.replay(OLED.withoutDriverCheck(), commands + "i2c 3C AF\n" + commands);
        assertThat(end.findings().stream().flatMap(Finding::andConsequences))
                .filteredOn(finding -> finding.rule().id().equals("i2c-control-byte"))
                .map(finding -> finding.place().line())
                .containsExactly(12_001L);
    }

    @Test
    void aStrapChoosesOneOfTwoDisplays() {
        String both = DRAWS + DRAWS.replace("3C", "3D").replace("0xFF", "0x03");
        assertThat(List.of(false, true))
                .map(level -> Product.replay(OLED.withStraps(Map.of("SA0", level)), both))
                .map(end -> end.screen().frame().darkDots())
                .containsExactly(9, 3);
    }

    @Test
    void aBackpackIsFoundBesideASensorAndNeedsNoWaitsBetweenBytes() {
        String trace = "i2c 38 AC 33 00\n" + backpack(ports -> ports | 8) + "screenshot hi\ni2c 38 AC 33 00\n";
        try (Session session = Product.SEGCOM.open(LCD)) {
            session.load(Source.of("input", trace));
            assertThat(session.snapshot().findings()).isEmpty();
            session.switchTo(SessionOptions.of("hd44780-20x4"));
            assertThat(session.snapshot().screenshots().get(0).screen().text().get(0))
                    .isEqualTo("Hi" + " ".repeat(18));
        }
    }

    @Test
    void aMapGivesTheBackpacksWiring() {
        Map<String, String> map =
                Map.of("D4", "P0", "D5", "P1", "D6", "P2", "D7", "P3", "A0", "P4", "RW", "P5", "E", "P6");
        String trace = backpack(ports -> (ports << 4 | ports >> 4) & 0xFF);
        Snapshot end = Product.replay(LCD.withMap(map), trace);
        assertThat(end.screen().text().get(0)).startsWith("Hi");
        assertThat(end.findings()).isEmpty();
    }

    @Test
    void javaSeesEachTransferAtOnce() {
        try (Session session = Product.SEGCOM.open(LCD)) {
            for (String line : backpack(ports -> ports | 8).lines().toList()) {
                if (line.startsWith("wait")) {
                    session.bus().idle(5 * Time.MS);
                } else {
                    session.bus().i2c(0x27, Integer.parseInt(line.substring(7), 16));
                }
            }
            assertThat(session.screen().text().get(0)).startsWith("Hi");
            assertThatThrownBy(() -> session.bus().i2c(0x80)).hasMessageContaining("7 bits");
        }
    }

    @Test
    void aModuleOrBusWithNoI2cIsRefusedAtTheLine() {
        assertThatThrownBy(() -> Product.replay(SessionOptions.of("s4525-61x16"), "reset\n" + DRAWS))
                .hasMessageStartingWith("input: line 2: s4525-61x16 cannot be on I2C");
        assertThatThrownBy(() -> Product.replay(OLED.withBus("spi"), DRAWS))
                .hasMessage("input: line 1: the spi bus carries no I2C; give --bus i2c");
    }

    @Test
    void decodeAndEncodeKeepThePicture() {
        Snapshot end = Product.replay(OLED, DRAWS);
        String decoded =
                Product.pipe(DRAWS, "decode", "-", "--module", "ssd1306-128x64").out();
        assertThat(decoded).contains("cmd 8D 14").doesNotContain("i2c 3C");
        assertThat(Product.replay(OLED, decoded).screen()).isEqualTo(end.screen());

        Snapshot fromPins = Product.replay(
                OLED,
                Product.pipe(DRAWS, "encode", "-", "--module", "ssd1306-128x64", "--bus", "i2c")
                        .out());
        assertThat(fromPins.screen()).isEqualTo(end.screen());
        assertThat(fromPins.findings()).isEmpty();
    }

    @Test
    void identifyFindsTheChipAndItsBus() {
        assertThat(Product.pipe(DRAWS, "identify", "-", "--json")
                        .json()
                        .getAsJsonArray("candidates")
                        .get(0)
                        .toString())
                .contains("\"ssd1306-128x64\"", "\"bus\":\"i2c\"")
                .doesNotContain("SCL");
        String besideASensor = "i2c 76 F4 27\n"
                + Product.pipe(DRAWS, "decode", "-", "--module", "ssd1306-128x64")
                        .out();
        assertThat(Product.pipe(besideASensor, "identify", "-").out()).contains("1. ssd1306-128x64");
    }

    /**
     * Returns the start-up of HD44780U figure 24 and the text "Hi", a transfer for each write to the expander.
     *
     * @param wiring turns ports with RS, RW and E on P0 to P2, and the data on P4 to P7, into those to send
     */
    private static String backpack(IntUnaryOperator wiring) {
        return Stream.of("3", "3", "3", "22808060C01")
                        .map(commands -> nibbles(commands, 0, wiring) + "wait 5ms\n")
                        .collect(Collectors.joining())
                + nibbles("4869", 1, wiring);
    }

    private static String nibbles(String digits, int rs, IntUnaryOperator wiring) {
        return digits.chars()
                .map(digit -> Character.digit(digit, 16) << 4 | rs)
                .flatMap(ports -> IntStream.of(ports, ports | 4, ports))
                .mapToObj(ports -> "i2c 27 %02X\n".formatted(wiring.applyAsInt(ports)))
                .collect(Collectors.joining());
    }
}
