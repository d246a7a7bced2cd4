package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** What most often goes wrong with an SSD1306 or an HD44780 is the first thing that segcom says. */
class CommonFaultsTest {
    private static final String OLED = "AE A8 %s DA %s A1 C8 20 00 %s AF";

    static Stream<Arguments> faults() {
        SessionOptions lcd = SessionOptions.of("hd44780-16x2");
        SessionOptions tall = SessionOptions.of("ssd1306-128x64");
        String picture = "\ndata 5A*1024";
        return Stream.of(
                Arguments.of(
                        "com-layout-does-not-fit-glass",
                        "Every other line is blank",
                        tall,
                        "cmd " + OLED.formatted("1F", "02", "8D 14") + picture),
                Arguments.of(
                        "wrong-driver",
                        "DA 02",
                        SessionOptions.of("ssd1306-128x32"),
                        "cmd " + OLED.formatted("3F", "12", "8D 14") + picture),
                Arguments.of("charge-pump-off", "blank", tall, "cmd " + OLED.formatted("3F", "12", "8D 10") + picture),
                Arguments.of("charge-pump-off", "blank", tall, "cmd AF" + picture),
                Arguments.of("i2c-wrong-address", "0x3C", tall, oled(0x3D, false)),
                Arguments.of("i2c-wrong-address", "0x3D", tall, oled(0x3C, false)),
                Arguments.of("i2c-wrong-address", "0x3D", tall.withStraps(Map.of("SA0", true)), oled(0x3C, true)),
                Arguments.of(
                        "nibble-out-of-step",
                        "one nibble out",
                        lcd,
                        new CharacterFirmware()
                                .nibbles("3 3 3 2 2")
                                .cmd("28 0C 06")
                                .text("Hello")
                                .cmd("C0")
                                .text("world")
                                .onPins()
                                .vcd()),
                Arguments.of(
                        "nibble-out-of-step",
                        "one nibble out",
                        lcd,
                        new CharacterFirmware()
                                .cmd("28 0C 06")
                                .text("Hello")
                                .cmd("C0")
                                .text("world")
                                .onPins()
                                .vcd()),
                Arguments.of(
                        "nibbles-in-8-bit-mode",
                        "8-bit mode",
                        lcd,
                        new CharacterFirmware()
                                .nibbles("3 3 3")
                                .cmd("38 0C 06")
                                .text("Hello")
                                .onPins()
                                .vcd()),
                Arguments.of(
                        "access-during-clear",
                        "dropped",
                        lcd,
                        CharacterFirmware.started()
                                .cmd("01")
                                .text("Hello")
                                .onPins()
                                .vcd()),
                Arguments.of(
                        "backpack-wiring",
                        "E=P4",
                        lcd,
                        hello().onBackpack(0x27, true, "640123", 0).vcd()),
                Arguments.of(
                        "backpack-wiring",
                        "this one has A0=P6",
                        lcd.withMap(Map.of(
                                "RS", "P6", "RW", "P5", "E", "P4", "D4", "P0", "D5", "P1", "D6", "P2", "D7", "P3")),
                        hello().onBackpack(0x27, true, "024567", 8).vcd()),
                Arguments.of(
                        "i2c-wrong-address",
                        "0x3F",
                        lcd,
                        hello().onBackpack(0x27, false, "024567", 8).vcd()),
                Arguments.of(
                        "backlight-off",
                        "never switched on",
                        lcd,
                        hello().onBackpack(0x27, true, "024567", 0).vcd()));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void isNamedFirst(String rule, String words, SessionOptions options, String input) {
        Snapshot end = Product.replay(options, input);

        assertThat(Product.rules(end)).first().isEqualTo(rule);
        assertThat(end.findings().get(0).message()).contains(words);
    }

    private static CharacterFirmware hello() {
        return CharacterFirmware.started().text("Hello, world!");
    }

    private static String oled(int address, boolean acknowledged) {
        Wave wave = PinFirmware.i2c(
                PinFirmware.i2cIdle(), address, acknowledged, "00 " + OLED.formatted("3F", "12", "8D 14"));
        return PinFirmware.i2c(wave, address, acknowledged, "40 01 02 04").vcd();
    }
}
