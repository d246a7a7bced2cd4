package org.segcom.transport.i2c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ControlBytes;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The ST7525 (Figure 9) has A0 in its address, and the SSD1306 (Figure 8-7) takes control bytes. */
final class I2cTransportTest extends TransportContract {
    private static final BusProfile ST7525 = profile(
                    "i2c",
                    Map.of(
                            CLOCK_PERIOD,
                            2500,
                            CLOCK_LOW,
                            1300,
                            CLOCK_HIGH,
                            600,
                            DATA_SETUP,
                            100,
                            DATA_HOLD,
                            0,
                            START_SETUP,
                            600,
                            START_HOLD,
                            600,
                            STOP_SETUP,
                            600,
                            BUS_FREE,
                            100))
            .with(new BusProfile.Addressing(0x38, 1, Map.of("SA0", 2, "SA1", 4), 50 * Time.NS));
    private static final BusProfile SSD1306 =
            ST7525.with(new BusProfile.Addressing(0x3C, 0, Map.of("SA0", 1), 0)).withOption(ControlBytes.USUAL);
    private static final String TRAFFIC = "cmd AF, cmd B0, data 01, data 80, status 10, read C5, read 00, data 55";

    I2cTransportTest() {
        super(new I2cTransport(), ST7525, 1, TRAFFIC);
    }

    @Test
    void theLastBitOfTheAddressIsA0() {
        DecoderOutput output = i2c("S 0111000 0 A 10101111 A R 0111001 0 A 00000001 A 10000000 A P")
                .decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd AF, data 01, data 80");
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void aReadEndsAtTheFirstByteThatIsNotAcknowledged() {
        Waveform waveform = i2c("S 0111001 1 A 11000101 A 00000001 N 11111111 N P");

        assertThat(waveform.decode(ST7525).cycles()).isEqualTo("read C5, read 01");
    }

    @Test
    void theChipPullsSdaLowToAcknowledgeAndForEachZero() {
        assertThat(i2c("S 0111000 0").after(5000, "SCL=0").decode(ST7525).driven())
                .isEqualTo("SDA=0");
        assertThat(i2c("S 1001000 0").after(5000, "SCL=0").decode(ST7525).driven())
                .isEmpty();
        assertThat(i2c("S 0111001 1 A 1").after(5000, "SCL=0").decode(ST7525).driven())
                .isEmpty();
        assertThat(i2c("S 0111001 1 A 11").after(5000, "SCL=0").decode(ST7525).driven())
                .isEqualTo("SDA=0");
    }

    @Test
    void measuresEachIntervalOfTheChipsTransfers() {
        DecoderOutput output = i2c("S 0111000 0 A 10101111 A")
                .after(5000, "SCL=0")
                .after(1000, "SDA=1")
                .after(4000, "SCL=1")
                .after(610, "SDA=0")
                .after(620, "SCL=0")
                .i2c("0111000 0 A 10101111 A 0")
                .after(630, "SDA=1")
                .after(1300, "SDA=0")
                .i2c("0111000 0 A")
                .decode(ST7525);

        assertThat(output.intervals())
                .contains("START_SETUP [610]", "START_HOLD [5000, 620, 5000]", "STOP_SETUP [630]", "BUS_FREE [1300]");
        assertThat(output.measured("CLOCK_PERIOD")).containsOnly(10_000L);
        assertThat(output.measured("CLOCK_HIGH")).containsOnly(5000L);
        assertThat(output.measured("CLOCK_LOW")).containsOnly(5000L, 10_000L);
        assertThat(output.measured("DATA_SETUP")).containsOnly(4000L);
        assertThat(output.measured("DATA_HOLD")).containsOnly(1000L);
    }

    @Test
    void neitherDecodesNorTimesAnotherDevice() {
        DecoderOutput output = i2c("S 1001000 0 A 10101111 A P").decode(ST7525);

        assertThat(output.cycles()).isEmpty();
        assertThat(output.intervals()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, cmd AF", "51, cmd B7"})
    void ignoresASpikeOfUpTo50Ns(int width, String cycles) {
        Waveform waveform = i2c("S 0111000 0 A 101")
                .after(1000, "SCL=0")
                .after(width, "SCL=1")
                .i2c("01111");

        assertThat(waveform.decode(ST7525).cycles()).isEqualTo(cycles);
    }

    @Test
    void takesOpenStrapsFromTheFirstTransfer() {
        DecoderOutput output =
                i2c("S 0111100 0 A 10101111 A P S 0111000 0 A 11100010 A P").decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd AF");
        assertThat(output.assumptions())
                .hasSize(2)
                .anyMatch(text -> text.endsWith("0x3C: SA0=0, SA1=1."))
                .anyMatch(text -> text.contains("0x38 is taken to be for another device"));
    }

    @ParameterizedTest
    @CsvSource({
        "S 0100111 0 N P, i2c-wrong-address",
        "S 1110000 0 N P, i2c-address-shifted",
        "S 0011100 0 N P, i2c-address-shifted",
        "S 0111000 0 N 10101111 N P, i2c-no-acknowledge",
        "S 0111000 0 A 10101111 A 1010 P, bus-byte-cut-short",
        "01010101 01010101 01010101, i2c-no-transfer"
    })
    void hintsAtFaultyTransfers(String symbols, String rule) {
        assertThat(i2c(symbols).decode(ST7525).hints()).containsOnlyKeys(rule);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000000 A 10101111 A 10100110 A | cmd AF, cmd A6",
                "01000000 A 00000000 A 10000000 A | data 00, data 80",
                "10000000 A 10101111 A 11000000 A 00000001 A 00000000 A 10100110 A | cmd AF, data 01, cmd A6",
                "01000000 A 00000001 A R 0111100 0 A 00000000 A 10101111 A | data 01, cmd AF"
            })
    void aControlByteSaysWhatFollows(String bytes, String cycles) {
        assertThat(i2c("S 0111100 0 A " + bytes + " P").decode(SSD1306).cycles())
                .isEqualTo(cycles);
    }

    @Test
    void hintsAtACommandWhereAControlByteIsDue() {
        DecoderOutput output = i2c("S 0111100 0 A 10101111 A P").decode(SSD1306);

        assertThat(output.cycles()).isEmpty();
        assertThat(output.hints()).containsOnlyKeys("i2c-control-byte");
    }

    @Nested
    final class WithControlBytes extends TransportContract {
        WithControlBytes() {
            super(new I2cTransport(), SSD1306, 1, TRAFFIC);
        }
    }

    private Waveform i2c(String symbols) {
        return waveform("SCL=1 SDA=1").i2c(symbols);
    }
}
