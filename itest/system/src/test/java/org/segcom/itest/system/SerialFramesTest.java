package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** The ST7920 and the memory LCDs at their pins. The waves are built from the datasheets, and not by the encoders. */
class SerialFramesTest {
    private static final SessionOptions ST7920 = SessionOptions.of("st7920-128x64");
    private static final SessionOptions SHARP = SessionOptions.of("ls013b4dn04-96x96");
    private static final long STEP = 10_000;
    private static final long SECOND = 1_000_000_000;

    static Stream<RuleCase> ruleCases() {
        return Stream.of(
                of("serial-sync-missing", ST7920, st7920("00 C0"), st7920("F8 00 C0")),
                of("serial-padding", ST7920, st7920("F8 0C C0"), st7920("F8 00 C0")),
                of("disp-low", SHARP, cleared(" DISP=0"), cleared(" DISP=0").set("DISP=1")),
                of("vcom-not-inverted", SHARP, pulsed(6 * SECOND / 5), pulsed(SECOND)),
                of("vcom-not-inverted", SHARP, rest(cleared(" EXTMODE=0")), rest(cleared(" EXTMODE=1"))),
                of("timing-clock-period", SHARP, pulsed(SECOND / 61), pulsed(SECOND / 60)));
    }

    @Test
    void vcomIsJudgedOnlyByWhatIsKnown() {
        String still = rest(cleared("")).vcd();

        assertThat(vcomRules(SHARP, still)).containsExactly("vcom-flag-still");
        assertThat(vcomRules(SHARP.withStraps(Map.of("EXTMODE", false)), still)).containsExactly("vcom-not-inverted");
        assertThat(vcomRules(SHARP.withStraps(Map.of("EXTMODE", true)), still)).isEmpty();
        assertThat(vcomRules(SHARP, rest(cleared(" EXTMODE=0 DISP=0")).vcd())).isEmpty();
    }

    @Test
    void theFlagDoesNotCountWhileExtmodeIsHigh() {
        Wave wave = cleared(" EXTMODE=1 EXTCOMIN=0");
        for (String command : List.of("02 00", "00 00", "02 00")) {
            transfer(wave.pass(SECOND / 2), command, false);
        }

        assertThat(vcomRules(SHARP, wave.vcd())).containsExactly("vcom-not-inverted");
    }

    /** Adafruit_SharpMem sends all lines in one transfer, and changes the VCOM flag in each command. */
    @Test
    void aWholeFrameInOneTransferBreaksNoRule() {
        StringBuilder frame = new StringBuilder("03");
        for (int line = 1; line <= 96; line++) {
            frame.append(" %02X %s%s 00".formatted(line, line == 96 ? "FD" : "FF", " FF".repeat(11)));
        }
        Snapshot end = Product.replay(
                SHARP, transfer(cleared(""), frame + " 00", false).vcd());

        assertThat(end.findings()).isEmpty();
        assertThat(end.screen().frame().darkDots()).isEqualTo(1);
        assertThat(end.screen().frame().isDark(1, 95)).isTrue();
    }

    /** Klipper and Marlin leave DL clear. */
    @Test
    void theWidthHasNoEffectOnTheSerialBus() {
        Snapshot end =
                Product.replay(ST7920, st7920("F8 20 00 00 C0 FA 40 80 60 90").vcd());

        assertThat(end.screen().characters().get(0)).startsWith("Hi ");
    }

    /** The first is the datasheet's start-up, and the others are those of HD44780 drivers. */
    @ParameterizedTest
    @ValueSource(strings = {"2 0 2 0", "3 0 3 0 2 0", "3 3 3 2 2 8", "3 3 3 2", "2 2 0"})
    void everyUsualStartUpReachesFourBits(String nibbles) {
        Wave wave = new Wave("E=0 A0=0 D4=0 D5=0 D6=0 D7=0");
        strobes(wave, nibbles + " 0 C 0 6");
        strobes(wave.set("A0=1"), "4 8 6 9");
        Snapshot end = Product.replay(ST7920, wave.vcd());

        assertThat(end.screen().characters().get(0)).startsWith("Hi ");
        assertThat(end.findings()).isEmpty();
    }

    @Test
    void anAccessDuringDisplayClearIsExecuted() {
        Snapshot end = Product.replay(ST7920, "cmd 0C 01\ndata 41 42 D6 D0 00 02 43");

        assertThat(Product.rules(end)).contains("access-during-clear");
        assertThat(end.screen().characters().get(0)).isEqualTo("AB中␁C" + " ".repeat(9));
    }

    private static List<String> vcomRules(SessionOptions options, String capture) {
        return Product.rules(Product.replay(options, capture)).stream()
                .filter(rule -> rule.startsWith("vcom-"))
                .toList();
    }

    private static RuleCase of(String rule, SessionOptions options, Wave breaking, Wave keeping) {
        return RuleCase.of(rule, options, breaking.vcd(), keeping.vcd());
    }

    private static Wave st7920(String bytes) {
        return transfer(new Wave("SCL=0 SDA=0 CS=0"), bytes, true);
    }

    private static Wave cleared(String otherPins) {
        return transfer(new Wave("SCL=0 SDA=0 CS=0" + otherPins), "04 00", false);
    }

    private static Wave rest(Wave wave) {
        return wave.pass(2 * SECOND);
    }

    private static Wave pulsed(long period) {
        Wave wave = cleared(" EXTCOMIN=0");
        for (int pulse = 0; pulse < 3; pulse++) {
            wave.set("EXTCOMIN=1").setAt(STEP, "EXTCOMIN=0").pass(period);
        }
        return wave;
    }

    private static Wave transfer(Wave wave, String bytes, boolean msbFirst) {
        wave.set("CS=1").pass(STEP);
        for (byte value : HexFormat.ofDelimiter(" ").parseHex(bytes)) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                wave.set("SDA=" + Wave.digit(value >> (msbFirst ? 7 - bit : bit)));
                wave.pass(STEP).set("SCL=1").pass(STEP).set("SCL=0");
            }
        }
        return wave.pass(STEP).set("CS=0").pass(STEP);
    }

    private static void strobes(Wave wave, String nibbles) {
        for (String nibble : nibbles.split(" ", -1)) {
            for (int bit = 0; bit < 4; bit++) {
                wave.set("D" + (4 + bit) + "=" + Wave.digit(Integer.parseInt(nibble, 16) >> bit));
            }
            wave.pass(STEP).set("E=1").pass(STEP).set("E=0").pass(10 * STEP);
        }
    }
}
