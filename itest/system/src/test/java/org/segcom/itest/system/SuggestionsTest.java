package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Stimulus;

/** A finding that names an option also carries it, and goes once that option is given. */
class SuggestionsTest {
    private static final String OLED = "cmd AE A1 C8 8D 14 20 00\ndata 01 03 07 0F\ncmd AF\n";

    static Stream<Arguments> faults() throws IOException {
        String charger = Files.readString(Product.ROOT.resolve("samples/charger-fault.trace"));
        String backpack = CharacterFirmware.started()
                .text("Hello, world")
                .onBackpack(0x27, true, "640123", 0)
                .vcd();
        // The text area is 40 columns, which are 6 dots each on a glass of 240.
        String sixDots = "data 00 00\ncmd 40\ndata 28 00\ncmd 41 80 94\ndata 23 00\ncmd 24\ndata 21\ncmd C0\n";
        return Stream.of(
                Arguments.of("window-misses-glass", "st7735-128x160-green", charger, "module", "st7735-128x160"),
                Arguments.of("red-blue-exchanged", "st7735-128x160-green", charger, "module", "st7735-128x160"),
                Arguments.of("commons-mismatch", "s4562-12x4", "cmd 21 0C\ndata 41", "module", "s4562-12x4-zigzag"),
                Arguments.of("commons-mismatch", "s4562-12x4-zigzag", "cmd 20 0C\ndata 41", "module", "s4562-12x4"),
                Arguments.of("charge-pump-off", "ssd1306-128x64", OLED.replace("8D 14", ""), "strap", "EXTVCC=1"),
                Arguments.of("area-does-not-fit-glass", "t6963-240x128", sixDots, "strap", "FS0=0,FS1=1"),
                Arguments.of("scan-reversed", "ssd1306-128x64", OLED.replace("A1", "A0"), "mirror", "x"),
                Arguments.of(
                        "backpack-wiring",
                        "hd44780-16x2",
                        backpack,
                        "map",
                        "A0=P6,RW=P5,E=P4,D4=P0,D5=P1,D6=P2,D7=P3,BL=none"));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("faults")
    void theOptionRemovesItsFinding(String rule, String module, String input, String option, String value) {
        assertThat(finding(Product.replay(SessionOptions.of(module), input), rule)
                        .suggestion())
                .isEqualTo(Map.of(option, value));

        Product.Run run = option.equals("module")
                ? Product.pipe(input, "replay", "-", "--module", value)
                : Product.pipe(input, "replay", "-", "--module", module, "--" + option, value);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain(rule);
    }

    @Test
    void nineBitWordsOfferTheBusThatHasThemIfTheModuleDoes() throws IOException {
        StringBuilder vcd = new StringBuilder();
        SessionOptions oled = SessionOptions.of("ssd1306-128x64");
        Product.SEGCOM.service(Stimulus.class).writeVcd(Source.of("trace", OLED), oled.withBus("spi3"), Time.US, vcd);
        SessionOptions asFourWires = oled.withBus("spi").withMap(Map.of("A0", SessionOptions.LOW));

        Snapshot hasIt = Product.replay(asFourWires, vcd.toString());
        Snapshot lacksIt = Product.replay(asFourWires.withModule("st7565-128x64"), vcd.toString());

        assertThat(finding(hasIt, "bus-nine-bit-words").suggestion()).isEqualTo(Map.of("bus", "spi3"));
        assertThat(finding(lacksIt, "bus-nine-bit-words").suggestion()).isEmpty();
    }

    @Test
    void aPortOfABackpackIsNeverOfferedInverted() {
        String vcd = CharacterFirmware.started()
                .text("Hello, world")
                .onBackpack(0x27, true, "640123", 0)
                .vcd();

        Snapshot onUsualPorts = Product.replay(SessionOptions.of("hd44780-16x2").withMap(Map.of("E", "P2")), vcd);

        assertThat(finding(onUsualPorts, "bus-strobe-inverted").suggestion()).isEmpty();
    }

    @Test
    void aStatementLeavesTheOfferOut() {
        Finding mirrored =
                finding(Product.replay(SessionOptions.of("ssd1306-128x64"), OLED.replace("A1", "A0")), "scan-reversed");

        assertThat(mirrored.message()).startsWith(mirrored.statement()).endsWith("use --mirror x");
        assertThat(mirrored.statement()).endsWith("mirrored left to right");
    }

    private static Finding finding(Snapshot snapshot, String rule) {
        return snapshot.findings().stream()
                .flatMap(Finding::andConsequences)
                .filter(finding -> finding.rule().id().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError(rule + " is not among " + Product.rules(snapshot)));
    }
}
