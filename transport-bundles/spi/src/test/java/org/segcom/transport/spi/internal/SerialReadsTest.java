package org.segcom.transport.spi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ClockIdlingHigh;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.bus.SerialReads.Answer;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The reads are those of the ST7789VW's section 8.4.5, and its ID that of section 9.1.3. */
final class SerialReadsTest extends TransportContract {
    private static final BusProfile ST7789 = profile("spi", Map.of(Interval.CLOCK_PERIOD, 16))
            .withCommands(Set.of(0x01, 0x04, 0x0A, 0x11, 0x29, 0x2E, 0x36, 0x3A))
            .withOption(new ClockIdlingHigh())
            .withOption(new SerialReads(
                    Map.of(0x04, new Answer(1, 3), 0x0A, new Answer(0, 1), 0x2E, new Answer(8, Answer.ENDLESS)),
                    List.of(Limit.ns(Interval.CLOCK_PERIOD, "tSCYCR", 150, "ST7789VW 7.4.3"))));
    private static final String READ_ID = "0000 0100";
    private static final String ID = "0  1000 0101  1000 0101  0101 0010";
    private static final String DISPLAY_ON = "0010 1001";
    private static final int[] START_UP = {0x01, 0x11, 0x3A, 0x155, 0x36, 0x1C0, 0x29};
    private static final String START_UP_CYCLES = "cmd 01, cmd 11, cmd 3A, data 55, cmd 36, data C0, cmd 29";

    SerialReadsTest() {
        super(
                new SpiTransport(),
                ST7789,
                1,
                "cmd 04, read ?, read 85, read 85, read 52, cmd 3A, data 55, cmd 0A, read ?, read 00,"
                        + " cmd 2E, read ?, read FC, read 00, read 80, read 04, cmd 29");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "000 0000"})
    void aHostMayRoundTheClocksOfAnAnswerUpToBytes(String padding) {
        DecoderOutput output = waveform("SCL=0 SDA=0 SDO=0 A0=0 CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", READ_ID)
                .after(10, "A0=1")
                .shift("SCL", "SDO", ID + padding)
                .after(30, "CS=1")
                .decode(ST7789);

        assertThat(output.cycles()).isEqualTo("cmd 04, read ?, read 85, read 85, read 52");
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void withNoSelectACommandEndsTheAnswer() {
        DecoderOutput output = waveform("SCL=0 SDA=0 A0=0")
                .shift("SCL", "SDA", "0000 0001" + READ_ID)
                .after(10, "A0=1")
                .shift("SCL", "SDA", ID + "000 0000")
                .after(10, "A0=0")
                .shift("SCL", "SDA", DISPLAY_ON)
                .decode(ST7789);

        assertThat(output.cycles()).isEqualTo("cmd 01, cmd 04, read ?, read 85, read 85, read 52, cmd 29");
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void a0MayStayLowThroughAnAnswer() {
        DecoderOutput output = waveform("SCL=0 SDA=0 A0=0 CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", "0000 1010  1001 1100" + DISPLAY_ON)
                .decode(ST7789);

        assertThat(output.cycles()).isEqualTo("cmd 0A, read ?, read 9C, cmd 29");
    }

    @Test
    void theHostsDummyBytesAreNeitherWritesNorAnswers() {
        DecoderOutput output = waveform("SCL=0 SDA=0 A0=0 CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", "0000 1010")
                .after(10, "A0=1")
                .shift("SCL", "SDA", "1111 1111")
                .after(30, "CS=1")
                .after(100, "CS=0")
                .shift("SCL", "SDA", "0000 0000")
                .decode(ST7789);

        assertThat(output.cycles()).isEqualTo("cmd 0A, read ?, read ?");
        assertThat(output.hints()).isEmpty();
        assertThat(output.assumptions()).hasSize(2);
    }

    @Test
    void encodesReadsAtTheirOwnSlowerClock() {
        DecoderOutput output = encodeAndDecode("cmd 0A, read ?, read 9C", 0);

        assertThat(output.measured("tSCYCR")).hasSize(7).containsOnly(150L);
    }

    @Test
    void refusesToEncodeAReadWithNoCommand() {
        assertThatThrownBy(() -> encodeAndDecode("cmd 29, read 00", 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only for the answer to a read command");
    }

    @Test
    void inModeThreeTheRiseToIdleAfterTheResetIsNoBit() {
        Waveform wave = waveform("SCL=0 SDA=0 A0=0 RST=0").after(100, "RST=1").after(1000, "SCL=1");
        for (int word : START_UP) {
            wave.after(500, "A0=" + (word >> 8));
            for (int bit = 7; bit >= 0; bit--) {
                wave.after(50, "SCL=0 SDA=" + (word >> bit & 1)).after(50, "SCL=1");
            }
        }
        DecoderOutput output = wave.decode(ST7789);

        assertThat(output.cycles()).endsWith(START_UP_CYCLES);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void inModeTwoTheBitIsTheLevelBeforeTheRise() {
        Waveform wave = waveform("SCL=1 SDA=0 A0=0");
        for (int word : START_UP) {
            wave.after(500, "A0=" + (word >> 8) + " SDA=" + (word >> 7 & 1));
            for (int bit = 7; bit >= 0; bit--) {
                wave.after(50, "SCL=0").after(50, "SCL=1 SDA=" + (word >> Math.max(0, bit - 1) & 1));
            }
        }
        DecoderOutput output = wave.decode(ST7789);

        assertThat(output.cycles()).isEqualTo(START_UP_CYCLES);
        assertThat(output.hints()).isEmpty();
        assertThat(output.assumptions()).anyMatch(text -> text.contains("mode 2"));
    }
}
