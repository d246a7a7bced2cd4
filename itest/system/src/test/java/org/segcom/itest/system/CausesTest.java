package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinCases.I2C;
import static org.segcom.itest.system.PinCases.PARALLEL;
import static org.segcom.itest.system.PinCases.PICTURE;
import static org.segcom.itest.system.PinCases.SPI;
import static org.segcom.itest.system.PinCases.START_UP;
import static org.segcom.itest.system.PinFirmware.STEP;
import static org.segcom.itest.system.PinFirmware.bits;
import static org.segcom.itest.system.PinFirmware.clocks;
import static org.segcom.itest.system.PinFirmware.i2c;
import static org.segcom.itest.system.PinFirmware.i2cBits;
import static org.segcom.itest.system.PinFirmware.i2cIdle;
import static org.segcom.itest.system.PinFirmware.spi;
import static org.segcom.itest.system.PinFirmware.spiIdle;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.Frame;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** A fault of the capture is named before the firmware is blamed, and what is no fault changes nothing. */
class CausesTest {
    private static final Frame MEANT = Product.replay(SPI, "cmd " + START_UP + "\ndata " + PICTURE)
            .screen()
            .frame();

    static Stream<RuleCase> ruleCases() {
        String whole = drawn(spiIdle()).vcd();
        Wave resting = new Wave("WR=0 CS=0 A0=0 D=00");
        for (int write = 0; write < 8; write++) {
            resting.set("A0=" + write % 2 + " D=E3")
                    .pass(STEP)
                    .set("WR=1")
                    .pass(STEP)
                    .set("WR=0")
                    .pass(STEP);
        }
        return Stream.of(
                RuleCase.of(
                        "capture-gap",
                        SPI,
                        whole + "$dumpoff xSCL xSDA xA0 xCS $end\n#90000000\n$dumpon 0SCL 0SDA 0A0 1CS $end\n",
                        whole),
                RuleCase.of(
                        "capture-undersampled",
                        SPI,
                        drawn(spiIdle()).sampled(8_000),
                        drawn(spiIdle()).sampled(2_000)),
                RuleCase.of("stray-pulse", SPI, withStrayClock().vcd(), whole),
                RuleCase.of(
                        "bus-line-inverted",
                        SPI.withMap(Map.of("A0", "!A0")),
                        whole,
                        spi(spi(spiIdle(), 1, START_UP), 0, PICTURE).vcd()),
                new RuleCase(
                        "bus-lines-exchanged",
                        new RuleCase.Input(SPI.withMap(Map.of("SCL", "SDA", "SDA", "SCL")), whole),
                        new RuleCase.Input(SPI, whole)),
                new RuleCase(
                        "channel-on-two-pins",
                        new RuleCase.Input(SPI.withMap(Map.of("SDA", "SDA", "A0", "SDA")), whole),
                        new RuleCase.Input(SPI, whole)),
                RuleCase.of(
                        "bus-strobe-inverted",
                        PARALLEL,
                        resting.vcd(),
                        PinFirmware.write(PinFirmware.parallelIdle(), 0, START_UP)
                                .vcd()),
                RuleCase.of(
                        "bus-extra-clocks",
                        SPI,
                        afterReset("1").vcd(),
                        afterReset("11100011").vcd()));
    }

    @Test
    void tooFewSamplesAreTheOneCause() {
        List<Finding> findings =
                Product.replay(SPI, drawn(spiIdle()).sampled(8_000)).findings();

        assertThat(findings).extracting(finding -> finding.rule().id()).containsExactly("capture-undersampled");
        assertThat(findings.get(0).consequences()).isNotEmpty();
        assertThat(Product.pipe(drawn(spiIdle()).sampled(6_000), "identify", "-")
                        .out())
                .contains("sample rate may be too low");
    }

    @Test
    void aStrayClockComesFirstWithItsTime() {
        Finding first = Product.replay(SPI, withStrayClock().vcd()).findings().get(0);

        assertThat(first.rule().id()).isEqualTo("stray-pulse");
        assertThat(first.place().time()).isBetween(178 * Time.US, 178 * Time.US + 60 * Time.NS);
        assertThat(first.consequences())
                .extracting(finding -> finding.rule().id())
                .contains("bus-byte-cut-short");
    }

    @Test
    void strayClocksAreFoundAmongThousandsOfGoodOnes() {
        Wave wave = drawn(spiIdle());
        for (int run = 0; run < 20; run++) {
            spi(wave.setAt(6 * STEP - 2_000, "SCL=1").setAt(6 * STEP - 1_950, "SCL=0"), 1, PICTURE);
        }
        Finding first = Product.replay(SPI, wave.vcd()).findings().get(0);

        assertThat(first.rule().id()).isEqualTo("stray-pulse");
        assertThat(first.count()).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "010", "1011010"})
    void a0ShowsWhereTheBytesBeginWithNoSelect(String tail) {
        Wave wave = paged(clocks(new Wave("SCL=0 SDA=0 A0=1"), tail));
        Snapshot result = Product.replay(SPI, wave.vcd());

        assertThat(result.screen().frame()).isEqualTo(MEANT);
        assertThat(Product.rules(result))
                .filteredOn(rule -> rule.matches("(bus|unlisted)-.*"))
                .containsExactly("bus-starts-mid-byte");
    }

    @Test
    void aClockThatRisesWithTheResetIsNoBit() {
        Wave wave = new Wave("SCL=0 SDA=0 A0=0 CS=0 RST=0")
                .pass(2_000_000)
                .set("SCL=1 RST=1")
                .pass(2_000_000)
                .set("SCL=0");

        assertRight(Product.replay(SPI, paged(wave).vcd()));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x04, 0x38, 0x48})
    void trafficToReservedAddressesAndOtherDevicesChangesNothing(int address) {
        Wave wave = i2c(i2c(i2c(i2cIdle(), address, true, "06"), 0x3C, true, START_UP), 0x3D, true, PICTURE);

        assertRight(Product.replay(I2C, wave.vcd()));
    }

    @Test
    void aStopAfterSevenBitsIsNoCommand() {
        Wave wave = i2c(i2c(i2cIdle(), 0x3C, true, START_UP), 0x3D, true, PICTURE);
        Snapshot result =
                Product.replay(I2C, i2cBits(wave, "011110000" + "1010111").vcd());

        assertThat(result.screen().frame()).isEqualTo(MEANT);
        assertThat(Product.rules(result)).contains("bus-byte-cut-short");
    }

    @Test
    void textLeavesD7LowAndThatIsNoFault() {
        Wave wave = new Wave("E=0 CS=0 A0=0 D=00");
        for (String access : ("0 20,0 0C,0 06,0 01,1 "
                        + "48 65 6C 6C 6F 2C 20 57 6F 72 6C 64 21 30 31 32 33 34 35 36 37 38 39 3F".replace(" ", ",1 "))
                .split(",", -1)) {
            wave.set("A0=" + access.replace(" ", " D="))
                    .pass(STEP)
                    .set("E=1")
                    .pass(STEP)
                    .set("E=0")
                    .pass(3_000_000);
        }

        assertThat(Product.rules(Product.replay(SessionOptions.of("s4562-12x4").withBus("6800"), wave.vcd())))
                .noneMatch(rule -> rule.startsWith("bus-"));
    }

    @Test
    void aChoiceOfSelectsAndOfAddressesIsStated() {
        Wave two = new Wave("SCL=0 SDA=0 A0=0 csa_n=1 csb_n=1");
        for (String select : List.of("csa_n", "csb_n")) {
            clocks(two.set(select + "=0").pass(STEP), bits(START_UP))
                    .set(select + "=1")
                    .pass(STEP);
        }

        assertThat(Product.replay(SPI, two.vcd()).assumptions())
                .anyMatch(text -> text.contains("csa_n") && text.contains("csb_n"));
        assertThat(Product.pipe(i2c(i2cIdle(), 0x48, true, "01 60").vcd(), "decode", "-", "--bus", "i2c")
                        .err())
                .contains("0x48");
    }

    @Test
    void howMuchSlowerRestsOnTheRecurringIntervals() {
        // ST7525 at 3.3 V: the clock must be high for 40 ns. One pulse has 5 ns, and the rest have 25.
        Wave wave = spiIdle()
                .set("CS=0")
                .pass(STEP)
                .set("SCL=1")
                .pass(5)
                .set("SCL=0")
                .pass(STEP)
                .set("CS=1")
                .pass(STEP)
                .set("CS=0");
        for (String bit : bits(START_UP).split("", 0)) {
            wave.set("SDA=" + bit).pass(STEP).set("SCL=1").pass(25).set("SCL=0").pass(STEP);
        }

        assertThat(Product.pipe(wave.set("CS=1").vcd(), "replay", "-", "--module", "st7525-192x64", "--timing")
                        .out())
                .contains("1.6 times");
    }

    private static void assertRight(Snapshot result) {
        assertThat(result.screen().frame()).isEqualTo(MEANT);
        assertThat(Product.rules(result)).noneMatch(rule -> rule.matches("(bus|i2c|timing|unlisted)-.*"));
    }

    private static Wave drawn(Wave wave) {
        return spi(spi(wave, 0, START_UP), 1, PICTURE);
    }

    /** Draws the picture twice, with no select. */
    private static Wave paged(Wave wave) {
        for (String commands : List.of(START_UP, "B0 10 00")) {
            clocks(clocks(wave.set("A0=0"), bits(commands)).set("A0=1"), bits(PICTURE));
        }
        return wave;
    }

    private static Wave afterReset(String bits) {
        return paged(clocks(
                new Wave("SCL=0 SDA=0 A0=0 RST=0").pass(2_000_000).set("RST=1").pass(2_000_000), bits));
    }

    /** Has 50 ns of clock at 178 us, in the third command. */
    private static Wave withStrayClock() {
        Wave wave = spiIdle();
        return drawn(wave.setAt(168_000, "SCL=1").setAt(168_050, "SCL=0"));
    }
}
