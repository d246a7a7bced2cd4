package org.segcom.transport.sharpserial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_IDLE;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.TransferEnds;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The bits are those of the LS027B7DH01's section 6-5, and the limits those of its Table 6-3-2. */
final class SharpSerialTransportTest extends TransportContract {
    private static final BusProfile PANEL = profile(
                    "sharp-serial",
                    Map.of(
                            CLOCK_PERIOD,
                            500,
                            CLOCK_HIGH,
                            200,
                            CLOCK_LOW,
                            200,
                            DATA_SETUP,
                            120,
                            DATA_HOLD,
                            190,
                            SELECT_SETUP,
                            3000,
                            SELECT_HOLD,
                            1000,
                            SELECT_IDLE,
                            1000))
            .writeOnly();

    /** M0 M1 M2 and the dummies, then the trailer. */
    private static final String ALL_CLEAR = "001 00000  00000000";

    SharpSerialTransportTest() {
        super(new SharpSerialTransport(), PANEL, 1, "cmd 04, data 00, cmd 03, data F0, data 5A, cmd 00, cmd 02");
    }

    @Test
    void theFirstByteOfEachTransferIsItsCommand() {
        Waveform waveform = transfer(transfer(idle(), ALL_CLEAR), "110 00000  0111 0111  1000 0000");
        DecoderOutput output = waveform.decode(PANEL.withOption(new TransferEnds()));

        assertThat(output.cycles()).isEqualTo("cmd 04, data 00, end, cmd 03, data EE, data 01, end");
        assertThat(output.measured("SELECT_IDLE")).containsExactly(700L);
        assertThat(output.hints()).isEmpty();
    }

    @Test
    void aTransferThatBeganBeforeTheCaptureIsLeftOut() {
        Waveform begun = waveform("SCL=0 SDA=0 CS=1")
                .shift("SCL", "SDA", "00000000 10000000")
                .after(100, "CS=0");
        DecoderOutput output = transfer(begun, ALL_CLEAR).decode(PANEL);

        assertThat(output.cycles()).isEqualTo("cmd 04, data 00");
        assertThat(output.assumptions()).singleElement().asString().contains("left out");
    }

    @Test
    void aCaptureThatIsTriggeredByTheSelectLosesNothing() {
        DecoderOutput output =
                waveform("SCL=0 SDA=0 CS=1").shift("SCL", "SDA", ALL_CLEAR).decode(PANEL);

        assertThat(output.cycles()).isEqualTo("cmd 04, data 00");
    }

    @Test
    void needsItsSelect() {
        assertThat(transport.check(waveform("SCL=0 SDA=0").link(PANEL, 1)).missing())
                .containsExactly("CS");
    }

    @Test
    void dataCannotBeginATransfer() {
        assertThatThrownBy(() -> encodeAndDecode("data 00", 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("begins with cmd");
    }

    private Waveform idle() {
        return waveform("SCL=0 SDA=0 CS=0");
    }

    private static Waveform transfer(Waveform waveform, String bits) {
        return waveform.after(700, "CS=1").shift("SCL", "SDA", bits).after(100, "CS=0");
    }
}
