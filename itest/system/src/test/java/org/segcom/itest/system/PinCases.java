package org.segcom.itest.system;

import static org.segcom.itest.system.PinFirmware.STEP;
import static org.segcom.itest.system.PinFirmware.bits;
import static org.segcom.itest.system.PinFirmware.clocks;
import static org.segcom.itest.system.PinFirmware.each;
import static org.segcom.itest.system.PinFirmware.i2c;
import static org.segcom.itest.system.PinFirmware.i2cBits;
import static org.segcom.itest.system.PinFirmware.i2cIdle;
import static org.segcom.itest.system.PinFirmware.parallelIdle;
import static org.segcom.itest.system.PinFirmware.read;
import static org.segcom.itest.system.PinFirmware.spi;
import static org.segcom.itest.system.PinFirmware.spiIdle;
import static org.segcom.itest.system.PinFirmware.write;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.segcom.api.bus.Interval;
import org.segcom.api.session.SessionOptions;

/** The rules and hints that only pin edges can show. */
final class PinCases {
    private static final SessionOptions ST7525 = SessionOptions.of("st7525-192x64");
    static final SessionOptions SPI = ST7525.withBus("spi");
    static final SessionOptions I2C = ST7525.withBus("i2c");
    static final SessionOptions PARALLEL = ST7525.withBus("8080");
    static final String START_UP = "E2 A1 EB C4 81 70 B0 10 00 AF";
    static final String PICTURE = "01 02 04 08 10 20 40 80 3C 42 5A 7E 18 24 66 FF";

    private PinCases() {}

    static Stream<RuleCase> all() {
        return Stream.of(selects(), framing(), lines(), addresses(), resets(), captures(), words(), nibbles())
                .flatMap(List::stream);
    }

    private static List<RuleCase> selects() {
        Wave legal = spi(spiIdle(), 0, START_UP);
        Wave inverted = new Wave("SCL=0 SDA=0 A0=0 CS=0").set("CS=1").pass(STEP);
        return List.of(
                of("no-traffic", SPI, spiIdle(), spi(spiIdle(), 0, "E3")),
                of("bus-not-selected", SPI, clocks(spiIdle(), bits(START_UP)), legal),
                of(
                        "bus-not-selected",
                        PARALLEL,
                        write(new Wave("WR=1 RD=1 CS=1 A0=0 D=00"), 0, START_UP),
                        write(parallelIdle(), 0, START_UP)),
                of("bus-select-inverted", SPI, clocks(inverted, bits(START_UP)).set("CS=0"), legal),
                of(
                        "bus-shared",
                        SPI,
                        clocks(spi(spiIdle(), 0, START_UP), bits("01 02 03")),
                        clocks(spi(spiIdle(), 0, START_UP), bits("01 02"))));
    }

    private static List<RuleCase> framing() {
        Wave legal = spi(spiIdle(), 0, START_UP);
        return List.of(
                of("bus-byte-cut-short", SPI, burst(spiIdle(), "1110001"), burst(spiIdle(), "11100011")),
                of(
                        "bus-starts-mid-byte",
                        SPI,
                        burst(new Wave("SCL=0 SDA=0 A0=0 CS=0"), "0011"),
                        burst(new Wave("SCL=0 SDA=0 A0=0 CS=0"), "11100011")),
                of(
                        "bus-a0-mid-byte",
                        SPI,
                        burst(clocks(spiIdle().set("CS=0"), "1110001").set("A0=1"), "1"),
                        burst(clocks(spiIdle().set("CS=0"), "11100011").set("A0=1"), "11100011")),
                of("bus-nine-bit-words", SPI, burst(spiIdle(), bits(START_UP).replaceAll(".{8}", "0$0")), legal),
                of("bus-bit-order", SPI, spi(spiIdle(), 0, reversed(START_UP)), legal),
                of(
                        "bus-bit-order",
                        PARALLEL,
                        write(parallelIdle(), 0, reversed(START_UP)),
                        write(parallelIdle(), 0, START_UP)),
                of("bus-clock-mode", SPI, launchedOnEdge(0), launchedOnEdge(1)));
    }

    private static List<RuleCase> lines() {
        return List.of(
                of(
                        "bus-line-stuck",
                        SPI,
                        spi(spi(spiIdle(), 0, START_UP), 0, PICTURE),
                        spi(spi(spiIdle(), 0, START_UP), 1, PICTURE)),
                of(
                        "bus-line-stuck",
                        PARALLEL,
                        write(write(parallelIdle(), 0, withoutD3(START_UP)), 1, withoutD3(PICTURE)),
                        write(write(parallelIdle(), 0, withoutD3(START_UP)), 1, PICTURE)),
                of(
                        "bus-level-unknown",
                        PARALLEL,
                        write(parallelIdle(), 1, "xx"),
                        write(parallelIdle(), 1, "00").set("D=xx")),
                of("read-differs", PARALLEL, read(parallelIdle(), 0, "11"), read(parallelIdle(), 0, "10")),
                of(
                        "read-undefined",
                        PARALLEL,
                        read(write(parallelIdle(), 0, "B0"), 1, "B0 5A"),
                        read(write(parallelIdle(), 0, "B0"), 1, "B0 00")));
    }

    private static List<RuleCase> addresses() {
        Wave legal = i2c(i2cIdle(), 0x3E, true, START_UP);
        return List.of(
                of("i2c-wrong-address", I2C, i2c(i2cIdle(), 0x40, false, START_UP), legal),
                of(
                        "i2c-wrong-address",
                        I2C.withStraps(Map.of("SA0", true, "SA1", true)),
                        i2c(i2cIdle(), 0x3C, false, START_UP),
                        legal),
                of("i2c-address-shifted", I2C, i2c(i2cIdle(), 0x7C, false, START_UP), legal),
                of("i2c-address-shifted", I2C, i2c(i2cIdle(), 0x1F, false, START_UP), legal),
                of("i2c-no-acknowledge", I2C, i2c(i2cIdle(), 0x3E, false, START_UP), legal),
                of("i2c-no-transfer", I2C, clocks(new Wave("SCL=0 SDA=0"), bits(START_UP)), legal),
                of(
                        "bus-byte-cut-short",
                        I2C,
                        i2cBits(i2cIdle(), bits("70") + "0" + "111"),
                        i2cBits(i2cIdle(), bits("70") + "0" + bits("E3") + "0")));
    }

    private static List<RuleCase> words() {
        SessionOptions oled = SessionOptions.of("ssd1306-128x64");
        String commands = bits("AE A8 3F DA 12 A1 C8 8D 14 AF");
        return List.of(
                of(
                        "bus-eight-bit-words",
                        oled.withBus("spi3"),
                        burst(spiIdle(), commands),
                        burst(spiIdle(), commands.replaceAll(".{8}", "0$0"))),
                of(
                        "i2c-control-byte",
                        oled.withBus("i2c"),
                        i2c(i2cIdle(), 0x3C, true, "AE AF"),
                        i2c(i2cIdle(), 0x3C, true, "80 AE 00 AF")));
    }

    private static List<RuleCase> nibbles() {
        SessionOptions lcd = SessionOptions.of("hd44780-16x2");
        Wave usual = CharacterFirmware.started().text("Hello, world").onBackpack(0x27, true, "024567", 8);
        return List.of(
                of(
                        "access-while-busy",
                        lcd,
                        CharacterFirmware.started().pause(35_000).text("A").onPins(),
                        CharacterFirmware.started().pause(37_000).text("A").onPins()),
                of(
                        "backpack-wiring",
                        lcd,
                        CharacterFirmware.started().text("Hello, world").onBackpack(0x27, true, "640123", 0),
                        usual),
                of(
                        "backlight-off",
                        lcd,
                        CharacterFirmware.started().text("Hello, world").onBackpack(0x27, true, "024567", 0),
                        usual));
    }

    private static List<RuleCase> resets() {
        SessionOptions s4525 = SessionOptions.of("s4525-61x16");
        return List.of(
                of("timing-reset-pulse", PARALLEL, resetPulse(999_999), resetPulse(1_000_000)),
                of(
                        "access-in-reset",
                        PARALLEL,
                        write(parallelIdle().setAt(-10_000, "RST=0"), 0, "E3"),
                        write(parallelIdle().setAt(-10_000, "RST=1"), 0, "E3")),
                of(
                        "access-during-reset",
                        PARALLEL,
                        write(resetPulse(1_000_000).pass(999_999 - 2 * STEP), 0, "E3"),
                        write(resetPulse(1_000_000).pass(1_000_000 - 2 * STEP), 0, "E3")),
                of(
                        "reset-level-other-bus",
                        s4525,
                        write(parallelIdle().setAt(-10_000, "RST=1"), 0, "A4"),
                        write(parallelIdle().setAt(-10_000, "RST=0"), 0, "A4")));
    }

    private static List<RuleCase> captures() {
        String whole = spi(spiIdle(), 0, START_UP).vcd();
        String rows = "SCL,SDA,A0,CS\n0,0,0,1\n0,0,0,0\n1,0,0,0\n";
        String sampled = "$comment Acquisition with 4/4 channels at 100 MHz $end\n";
        return List.of(
                of("began-late", SPI, spi(spiIdle(), 0, "B0"), spi(spiIdle(), 0, "E2")),
                RuleCase.of("capture-cut-off", SPI, whole + "b0", whole),
                RuleCase.of("timing-not-checked", SPI, rows, "; Samplerate: 1 MHz\n" + rows),
                RuleCase.of(
                        "timing-too-coarse",
                        SPI,
                        sampled
                                + new IntervalTraffic(Interval.CLOCK_HIGH, 40)
                                        .on("spi", "")
                                        .vcd(),
                        sampled
                                + new IntervalTraffic(Interval.CLOCK_HIGH, 50)
                                        .on("spi", "")
                                        .vcd()));
    }

    private static RuleCase of(String rule, SessionOptions options, Wave breaking, Wave keeping) {
        return RuleCase.of(rule, options, breaking.vcd(), keeping.vcd());
    }

    private static Wave burst(Wave wave, String bits) {
        return clocks(wave.set("CS=0").pass(STEP), bits).set("CS=1");
    }

    /** Changes the data as the clock leaves its idle level: SPI mode 1 if that is low, and mode 3 if it is high. */
    private static Wave launchedOnEdge(int idle) {
        Wave wave = new Wave("SCL=" + idle + " SDA=0 A0=0 CS=1").set("CS=0").pass(STEP);
        for (String bit : bits(START_UP).split("", 0)) {
            wave.set("SCL=" + (1 - idle))
                    .setAt(30, "SDA=" + bit)
                    .pass(STEP)
                    .set("SCL=" + idle)
                    .pass(STEP);
        }
        return wave.set("CS=1");
    }

    private static Wave resetPulse(long width) {
        return parallelIdle().setAt(-10_000, "RST=1").set("RST=0").pass(width).set("RST=1");
    }

    private static String reversed(String bytes) {
        return each(bytes, value -> Integer.reverse(value) >>> 24);
    }

    private static String withoutD3(String bytes) {
        return each(bytes, value -> value & ~0x08);
    }
}
