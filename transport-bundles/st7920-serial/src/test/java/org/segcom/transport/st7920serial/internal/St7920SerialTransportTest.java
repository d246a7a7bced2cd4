package org.segcom.transport.st7920serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The bits are those of the ST7920's Timing Diagram of Serial Mode Data Transfer, and the limits those at 4.5 V. */
final class St7920SerialTransportTest extends TransportContract {
    private static final BusProfile ST7920 = profile(
                    "st7920-serial",
                    Map.of(
                            CLOCK_PERIOD,
                            400,
                            CLOCK_HIGH,
                            200,
                            CLOCK_LOW,
                            200,
                            DATA_SETUP,
                            40,
                            DATA_HOLD,
                            40,
                            SELECT_SETUP,
                            60,
                            SELECT_HOLD,
                            60))
            .writeOnly();

    private static final String COMMAND_0C = "11111 000  0000 0000  1100 0000 ";

    St7920SerialTransportTest() {
        super(new St7920SerialTransport(), ST7920, 1, "cmd 3E, data FF, data F8, cmd 80, data 01");
    }

    @Test
    void oneSyncByteServesAnyNumberOfBytes() {
        DecoderOutput output = transfers(COMMAND_0C + "11111 010  1111 0000 1111 0000  0100 0000 0001 0000");

        assertThat(output.cycles()).isEqualTo("cmd 0C, data FF, data 41");
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void aLowSelectClearsTheSync() {
        DecoderOutput output = transfers("11111 010", "0100 0000 0001 0000", COMMAND_0C);

        assertThat(output.cycles()).isEqualTo("cmd 0C");
        assertThat(output.hints()).containsOnlyKeys("serial-sync-missing");
    }

    @Test
    void fiveOnesSynchroniseAtAnyBitWithNoSelect() {
        for (int extra = 0; extra < 20; extra++) {
            DecoderOutput output = waveform("SCL=0 SDA=0")
                    .shift("SCL", "SDA", "0".repeat(extra) + COMMAND_0C + COMMAND_0C)
                    .decode(ST7920);

            assertThat(output.cycles()).as(extra + " clocks").isEqualTo("cmd 0C, cmd 0C");
            assertThat(output.hints()).isEmpty();
        }
    }

    @Test
    void bytesThatNeverHaveASyncAreReportedEvenWithNoSelect() {
        DecoderOutput output = waveform("SCL=0 SDA=0")
                .shift("SCL", "SDA", "0011 0000 0000 1100")
                .decode(ST7920);

        assertThat(output.hints()).containsOnlyKeys("serial-sync-missing");
    }

    @Test
    void aByteThatIsNotSplitIsReported() {
        DecoderOutput output = transfers("11111 000  0000 1100" + COMMAND_0C);

        assertThat(output.cycles()).isEqualTo("cmd 0C");
        assertThat(output.hints().get("serial-padding")).contains("has a 1", "without its lower half");
    }

    @Test
    void aReadIsPassedOnButCannotBeEncoded() {
        DecoderOutput output = transfers("11111 100  0000 0000 0000 0000" + COMMAND_0C);

        assertThat(output.cycles()).isEqualTo("status ?, cmd 0C");
        assertThat(output.hints()).isEmpty();
        assertThatThrownBy(() -> encodeAndDecode("status 00", 0)).isInstanceOf(InputException.class);
    }

    private DecoderOutput transfers(String... bits) {
        Waveform waveform = waveform("SCL=0 SDA=0 CS=0");
        for (String transfer : bits) {
            waveform.after(100, "CS=1").shift("SCL", "SDA", transfer).after(100, "CS=0");
        }
        return waveform.decode(ST7920);
    }
}
