package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.STEP;
import static org.segcom.itest.system.PinFirmware.bits;
import static org.segcom.itest.system.PinFirmware.clocks;
import static org.segcom.itest.system.PinFirmware.write;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** ST7525 section 7: the chip listens while CS0 is low and CS1 is high. */
class SecondSelectTest {
    private static final SessionOptions ST7525 = SessionOptions.of("st7525-192x64");

    private static Wave idle(String bus, String selects) {
        return new Wave((bus.equals("spi") ? "SCL=0 SDA=0" : "WR=1 D=00") + " A0=0 " + selects);
    }

    private static void send(Wave wave, String bus, String during, int a0, String bytes, String after) {
        wave.set(during + " A0=" + a0).pass(STEP);
        (bus.equals("spi") ? clocks(wave, bits(bytes)) : write(wave, a0, bytes))
                .set(after)
                .pass(STEP);
    }

    private static Wave drawn(Wave wave, String bus, String during, String after) {
        send(wave, bus, during, 0, "E2 B0 10 00 AF", after);
        send(wave, bus, during, 1, "FF 81 FF", after);
        return wave;
    }

    @ParameterizedTest
    @ValueSource(strings = {"spi", "8080"})
    void withBothProbedACommandSentWhileCs1IsLowIsIgnored(String bus) {
        Wave wave = drawn(idle(bus, "CS0=1 CS1=1"), bus, "CS0=0", "CS0=1");
        send(wave, bus, "CS0=0 CS1=0", 0, "AE", "CS0=1");
        Snapshot end = Product.replay(ST7525, wave.vcd());

        assertThat(end.screen().frame().darkDots()).isEqualTo(18);
        assertThat(end.assumptions()).anyMatch(text -> text.contains("CS1") && text.contains("active high"));
    }

    @Test
    void identifyKeepsBoth() {
        Wave wave = drawn(idle("spi", "CS0=1 CS1=1"), "spi", "CS0=0", "CS0=1");
        send(wave, "spi", "CS0=0", 0, "A1 EB C0 81 70", "CS0=1");
        send(wave, "spi", "CS0=0 CS1=0", 0, "AE", "CS0=1");

        assertThat(Product.pipe(wave.vcd(), "identify", "-", "--module", "st7525-192x64")
                        .out())
                .contains("CS=CS0,CS1=CS1");
    }

    @Test
    void aCs1ThatStaysLowIsNamedAsTheCause() {
        Wave wave = drawn(idle("spi", "CS0=1 CS1=0"), "spi", "CS0=0", "CS0=1");

        assertThat(Product.replay(ST7525, wave.vcd()).findings().get(0).message())
                .isEqualTo("Bytes pass with no chip selected: CS1 never went active");
    }

    @ParameterizedTest
    @CsvSource({"spi, 1, false", "spi, 0, false", "8080, 1, false", "8080, 0, false", "spi, 1, true", "spi, 0, true"})
    void aLoneCs1HasThePolarityOfTheTraffic(String bus, int active, boolean shared) {
        String inactive = "CS1=" + (1 - active);
        Wave wave = idle(bus, inactive);
        if (shared) {
            // Another device's traffic comes first, and there is more of it.
            send(wave, bus, inactive, 0, "03 00 10 ".repeat(30).strip(), inactive);
        }
        Snapshot end = Product.replay(
                ST7525, drawn(wave, bus, "CS1=" + active, inactive).vcd());

        assertThat(end.place().step()).isEqualTo(8);
        assertThat(end.screen().frame().darkDots()).isEqualTo(18);
        assertThat(end.assumptions()).anyMatch(text -> text.contains(active == 1 ? "is active high" : "is active low"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHostThatDrivesALoneCs1IsAnsweredFromItsFirstAccess(boolean active) {
        try (Session session = Product.SEGCOM.open(ST7525.withBus("8080"))) {
            Pins pins = session.pins("CS1 A0 WR RD D0 D1 D2 D3 D4 D5 D6 D7".split(" "));
            pins.set("CS1", !active)
                    .set("A0", false)
                    .set("WR", true)
                    .set("RD", true)
                    .idle(Time.US);
            pins.set("CS1", active).idle(Time.US).set("RD", false).idle(Time.US);

            assertThat(pins.getData()).isEqualTo(0x10);
        }
    }
}
