package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Stimulus;

/** Four data lines, on pins and behind a backpack. */
class FourBitBusTest {
    private static final SessionOptions LCD = SessionOptions.of("hd44780-16x2");
    private static final List<String> HELLO = List.of("Hello, world!   ", "21.5 C          ");

    @ParameterizedTest
    @ValueSource(strings = {"3", "2", "2 0", "2 8", "F", "2 2 8 4"})
    void theDatasheetsStartUpWorksFromAnyState(String before) {
        CharacterFirmware host = new CharacterFirmware()
                .nibbles(before + " 3 3 3 2")
                .cmd("28 08 01")
                .pause(2_000_000)
                .cmd("06 0C");

        Snapshot end = Product.replay(LCD, hello(host).onPins().vcd());

        assertThat(end.screen().characters()).isEqualTo(HELLO);
        assertThat(Product.rules(end)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 14})
    void aCaptureThatBeginsLateIsPairedByA0AndSaysSo(int firstStrobe) {
        Snapshot end = Product.replay(
                LCD,
                hello(CharacterFirmware.started().cmd("80"))
                        .from(firstStrobe)
                        .onPins()
                        .vcd());

        assertThat(end.screen().characters()).isEqualTo(HELLO);
        assertThat(end.assumptions()).anyMatch(sentence -> sentence.contains("4-bit mode"));
    }

    @ParameterizedTest
    @CsvSource({
        "39, 024567, 8",
        "63, 024567, 8",
        "32, 640123, 0",
        "39, 460123, 128",
        "56, 753210, 0",
        "39, 016543, 4",
        "39, 024576, 8",
        "39, 130725, 0"
    })
    void aBackpacksAddressAndWiringAreFoundFromTheTraffic(int address, String ports, int steady) {
        Snapshot end = Product.replay(
                LCD,
                hello(CharacterFirmware.started())
                        .onBackpack(address, true, ports, steady)
                        .vcd());

        assertThat(end.screen().characters()).isEqualTo(HELLO);
        assertThat(end.assumptions())
                .anyMatch(sentence ->
                        sentence.contains("A0=P" + ports.charAt(0)) && sentence.contains("E=P" + ports.charAt(1)));
    }

    @Test
    void textInAnotherScriptIsNoSignOfAnotherWiring() {
        CharacterFirmware host = CharacterFirmware.started()
                .text("\u00BA\u00DD\u00C6\u00C1\u00CA\u00BE\u00B6\u00B2\u00B1\u00B8\u00BC\u00BD");

        Snapshot end =
                Product.replay(LCD, host.onBackpack(0x27, true, "024567", 8).vcd());

        assertThat(end.screen().characters().get(0)).startsWith("ｺﾝﾆﾁﾊｾｶｲｱｸｼｽ");
        assertThat(Product.rules(end)).doesNotContain("backpack-wiring");
    }

    @Test
    void aWiringFromTheUserRaisesNoHint() {
        String map = "RS=P6,RW=P5,E=P4,D4=P0,D5=P1,D6=P2,D7=P3,BL=!P7";

        Product.Run run = Product.pipe(
                hello(CharacterFirmware.started())
                        .onBackpack(0x20, true, "640123", 0)
                        .vcd(),
                "replay",
                "-",
                "--module",
                "hd44780-16x2",
                "--bus",
                "pcf8574",
                "--map",
                map,
                "--strict");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("backpack-wiring", "backlight-off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6800", "pcf8574"})
    void readsComeInHalvesToo(String bus) throws IOException {
        String trace = "cmd 28 0C C3\ndata 4B\ncmd C3\nread 4B\nstatus 44\n";
        StringBuilder vcd = new StringBuilder();
        Product.SEGCOM.service(Stimulus.class).writeVcd(Source.of("trace", trace), LCD.withBus(bus), 0, vcd);

        Product.Run run = Product.pipe(vcd.toString(), "decode", "-", "--module", "hd44780-16x2", "--bus", bus);

        assertThat(run.out()).containsPattern("(?m)^read 4B").containsPattern("(?m)^status 44");
    }

    @Test
    void theBusyFlagOfACaptureSaysWhenClearEnded() {
        Wave wave = new Wave("E=0 RW=0 A0=0 D=00");
        for (String step : List.of("0 0 38", "0 0 0C", "0 0 01", "1 0 80", "1 0 00", "0 1 41")) {
            String[] levels = step.split(" ", -1);
            wave.set("RW=" + levels[0] + " A0=" + levels[1] + " D=" + levels[2])
                    .pass(500)
                    .set("E=1")
                    .pass(500)
                    .set("E=0")
                    .pass(400_000);
        }

        Snapshot end = Product.replay(LCD, wave.vcd());

        assertThat(end.screen().characters().get(0)).startsWith("A ");
        assertThat(Product.rules(end)).isEmpty();
    }

    @Test
    void decodeGivesWholeInstructionsAndLoneNibblesOnlyInTheStartUp() {
        Product.Run run = Product.pipe(
                CharacterFirmware.started().text("Hi").onPins().vcd(), "decode", "-", "--module", "hd44780-16x2");

        assertThat(run.out()
                        .lines()
                        .map(line -> line.replaceFirst(" *#.*", ""))
                        .filter(line -> line.matches("(nibble|cmd|data).*")))
                .containsExactly(
                        "nibble cmd 3",
                        "nibble cmd 3",
                        "nibble cmd 3",
                        "nibble cmd 2",
                        "cmd 28",
                        "cmd 08",
                        "cmd 01",
                        "cmd 06",
                        "cmd 0C",
                        "data 48 69");
    }

    private static CharacterFirmware hello(CharacterFirmware host) {
        return host.text("Hello, world!").cmd("C0").text("21.5 C");
    }
}
