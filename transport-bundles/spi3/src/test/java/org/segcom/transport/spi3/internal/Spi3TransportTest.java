package org.segcom.transport.spi3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.transport.Link;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;

/** The words are those of the SSD1306's section 8.1.4, and the limits those of its serial timing. */
final class Spi3TransportTest extends TransportContract {
    private static final BusProfile SSD1306 = profile(
                    "spi3",
                    Map.of(
                            CLOCK_PERIOD,
                            100,
                            CLOCK_HIGH,
                            20,
                            CLOCK_LOW,
                            20,
                            DATA_SETUP,
                            15,
                            DATA_HOLD,
                            15,
                            SELECT_SETUP,
                            20,
                            SELECT_HOLD,
                            10))
            .writeOnly();

    Spi3TransportTest() {
        super(new Spi3Transport(), SSD1306, 2, "cmd AF @3, data 01, data 80, cmd 00, data FF @2");
    }

    @Test
    void theFirstOfNineBitsTellsDataFromCommands() {
        DecoderOutput output = transfer("0 1010 1111  1 0000 0001  1 1000 0000");

        assertThat(output.cycles()).isEqualTo("cmd AF, data 01, data 80");
        assertThat(output.times()).containsExactly(1000L, 1900L, 2800L);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void measuresAllNineClocks() {
        DecoderOutput output = transfer("1 0000 0000");

        assertThat(output.measured("CLOCK_PERIOD")).hasSize(8).containsOnly(100L);
        assertThat(output.intervals()).contains("SELECT_SETUP [100]", "SELECT_HOLD [30]", "DATA_HOLD [50]");
    }

    @Test
    void eightClocksAreAWordCutShort() {
        DecoderOutput output = transfer("1010 1111");

        assertThat(output.cycles()).isEmpty();
        assertThat(output.hints())
                .containsOnly(
                        entry("bus-byte-cut-short", "CS rose in mid-byte, after 8 of 9 bits, which were dropped"));
    }

    @Test
    void hintsAtADriverForFourWires() {
        assertThat(transfer("1010 1110  1000 1101  0001 0100").hints()).containsOnlyKeys("bus-eight-bit-words");
    }

    @Test
    void needsASelectSinceTwoLinesAloneCouldBeI2c() {
        assertThat(transport.check(waveform("SCL=0 SDA=0").link(SSD1306, 1)).missing())
                .containsExactly("CS");
    }

    @Test
    void carriesNoReadUnlessTheChipDeclaresItsAnswers() {
        Link link = waveform("CS=1").link(BusProfile.of("spi3", List.of()), 1);

        assertThatThrownBy(() -> transport.encoder(link, 0, edges -> {}).cycle(Cycle.of(Cycle.STATUS, 1, 0)))
                .isInstanceOf(InputException.class)
                .hasMessage("the spi3 bus carries no reads");
    }

    /** The ILI9341's section 7.1.10: an answer has no D/C bit, and a host with bytes clocks seven bits too many. */
    @Test
    void anAnswerHasEightBitsAByteAfterItsDummyClock() {
        BusProfile readable = BusProfile.of("spi3", List.of())
                .withOption(new SerialReads(Map.of(0x04, new SerialReads.Answer(1, 3)), List.of()));
        DecoderOutput output = waveform("SCL=0 SDA=0 CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", "0 0000 0100  0  0000 0001  1000 0000  0100 0001  000 0000")
                .after(30, "CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", "0 0010 1001")
                .decode(readable);

        assertThat(output.cycles()).isEqualTo("cmd 04, read ?, read 01, read 80, read 41, cmd 29");
        assertThat(output.hints()).isEmpty();
    }

    private DecoderOutput transfer(String bits) {
        return waveform("SCL=0 SDA=0 CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", bits)
                .after(30, "CS=1")
                .decode(SSD1306);
    }
}
