package org.segcom.transport.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.bus.BusProfile;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The waveforms, limits and read commands are those of the ST7525's 4-line SPI. */
final class SpiTransportTest extends TransportContract {
    private static final BusProfile ST7525 = profile(
                    "spi",
                    Map.of(
                            CLOCK_PERIOD,
                            110,
                            CLOCK_HIGH,
                            40,
                            CLOCK_LOW,
                            40,
                            ADDRESS_SETUP,
                            10,
                            ADDRESS_HOLD,
                            10,
                            DATA_SETUP,
                            20,
                            DATA_HOLD,
                            10,
                            SELECT_SETUP,
                            20,
                            SELECT_HOLD,
                            10))
            .with(new BusProfile.Turnaround(0xFE, 2, 0xFF, Set.of(0x81)));

    SpiTransportTest() {
        super(
                new SpiTransport(),
                ST7525,
                2,
                "cmd AF @3, data 01, data 80, cmd FE, status 10, status 00, cmd FF @2, read C5 @2, data 55 @2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SCL=0", "SCL=1"})
    void takesTheMsbFirstWhicheverLevelTheClockIdlesAt(String idle) {
        Waveform waveform = waveform(idle + " SDA=0 A0=0 CS=1").after(100, "CS=0");
        DecoderOutput output = shift(shift(waveform, "1010 1111").after(20, "A0=1"), "0000 0001")
                .decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd AF, data 01");
        assertThat(output.times()).containsExactly(900L, 1720L);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void measuresFromTheRisingClock() {
        DecoderOutput output = selected()
                .after(5, "SDA=1")
                .after(20, "SCL=1")
                .after(10, "SDA=0")
                .after(30, "SCL=0")
                .after(70, "SCL=1")
                .after(15, "CS=1")
                .decode(ST7525);

        assertThat(output.intervals())
                .containsOnly(
                        "SELECT_SETUP [25]",
                        "DATA_SETUP [20, 100]",
                        "DATA_HOLD [10]",
                        "CLOCK_HIGH [40]",
                        "CLOCK_LOW [70]",
                        "CLOCK_PERIOD [110]",
                        "SELECT_HOLD [15]");
    }

    @Test
    void takesAndTimesA0AtTheEighthClock() {
        DecoderOutput output = shift(selected(), "0000 000")
                .after(50, "SCL=0")
                .after(40, "A0=1")
                .after(10, "SCL=1")
                .after(12, "A0=0")
                .decode(ST7525);

        assertThat(output.cycles()).isEqualTo("data 00");
        assertThat(output.intervals()).contains("ADDRESS_SETUP [10]", "ADDRESS_HOLD [12]");
        assertThat(output.hints()).containsOnly(entry("bus-a0-mid-byte", "A0 changed in mid-byte, after 7 of 8 bits"));
    }

    @Test
    void feTurnsTheLineRoundForTwoStatusBytes() {
        Waveform waveform = shift(selected(), "1111 1110  0001 0000  0000 0000  1010 1111");

        assertThat(waveform.decode(ST7525).cycles()).isEqualTo("cmd FE, status 10, status 00, cmd AF");
    }

    @Test
    void ffTurnsTheLineRoundUntilTheSelectEnds() {
        Waveform waveform = shift(selected(), "1111 1111").after(20, "A0=1").after(30, "SCL=0");
        assertThat(waveform.decode(ST7525).driven()).isEqualTo("SDA=1");

        shift(waveform, "1100 0101").after(50, "CS=1").after(50, "CS=0");
        assertThat(shift(waveform, "0000 0001").decode(ST7525).cycles()).isEqualTo("cmd FF, read C5, data 01");
    }

    @Test
    void aParameterIsNoReadCommand() {
        Waveform waveform = shift(selected(), "1000 0001  1111 1110  1010 1111");

        assertThat(waveform.decode(ST7525).cycles()).isEqualTo("cmd 81, cmd FE, cmd AF");
    }

    @Test
    void theEncoderAddsTheCommandThatAReadNeeds() {
        assertThat(encodeAndDecode("read C5", 0).cycles()).endsWith("cmd FF, read C5");
    }

    @Test
    void clocksWithTheSelectHighAreForAnotherDevice() {
        Waveform waveform = shift(selected(), "1010 1111").after(50, "CS=1");
        DecoderOutput output = shift(waveform, "0101 0101".repeat(3)).decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd AF");
        assertThat(output.hints()).containsOnlyKeys("bus-shared");
    }

    @Test
    void theEndOfTheSelectDropsAPartialByte() {
        Waveform waveform = shift(selected(), "11111").after(50, "CS=1").after(50, "CS=0");
        DecoderOutput output = shift(waveform, "1110 0010").decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd E2");
        assertThat(output.hints())
                .containsOnly(
                        entry("bus-byte-cut-short", "CS rose in mid-byte, after 5 of 8 bits, which were dropped"));
    }

    @Test
    void aCaptureThatBeginsInMidByteIsNoFaultOfTheHost() {
        Waveform waveform = shift(waveform("SCL=0 SDA=0 A0=0 CS=0"), "101").after(50, "CS=1");

        assertThat(waveform.decode(ST7525).hints()).containsOnlyKeys("bus-starts-mid-byte");
    }

    @Test
    void hintsAtWordsOfNineBits() {
        Waveform waveform = shift(selected(), "0 1010 1111".repeat(3)).after(50, "CS=1");

        assertThat(waveform.decode(ST7525).hints()).containsOnlyKeys("bus-nine-bit-words");
    }

    @Test
    void hintsAtDataThatChangesOnTheRisingClock() {
        Waveform waveform = selected();
        for (int bit = 0; bit < 8; bit++) {
            waveform.after(50, "SCL=1").after(2, "SDA=" + (1 - bit % 2)).after(50, "SCL=0");
        }

        assertThat(waveform.decode(ST7525).hints()).containsOnlyKeys("bus-clock-mode");
    }

    private Waveform selected() {
        return waveform("SCL=0 SDA=0 A0=0 CS=1").after(100, "CS=0");
    }

    private static Waveform shift(Waveform waveform, String bits) {
        return waveform.shift("SCL", "SDA", bits);
    }
}
