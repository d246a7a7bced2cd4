package org.segcom.transport.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.segcom.api.bus.BusProfile;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The waveforms are those of the S-4543A's Operation 2.2, and the limits those of its serial timing at 5 V. */
final class SerialTransportTest extends TransportContract {
    private static final BusProfile S4543 = profile(
                    "serial",
                    Map.of(
                            CLOCK_PERIOD,
                            500,
                            CLOCK_HIGH,
                            200,
                            CLOCK_LOW,
                            200,
                            SELECT_SETUP,
                            100,
                            SELECT_HOLD,
                            400,
                            ADDRESS_SETUP,
                            120,
                            ADDRESS_HOLD,
                            200,
                            DATA_SETUP,
                            120,
                            DATA_HOLD,
                            50))
            .withCommands(Set.of(0xAF, 0xE2, 0xB8));

    SerialTransportTest() {
        super(new SerialTransport(), S4543, 2, "cmd AF @3, data 01, data 80, status 60, read C5 @2, data 55 @2");
    }

    @Test
    void takesD0First() {
        Waveform waveform = send(enabled(), "1111 0101").after(20, "A0=1");

        assertThat(send(waveform, "1000 0000").decode(S4543).cycles()).isEqualTo("cmd AF, data 01");
    }

    @Test
    void measuresFromTheRisingClock() {
        DecoderOutput output = enabled()
                .after(10, "SCLK=0")
                .after(80, "SDI=1")
                .after(120, "SCLK=1")
                .after(50, "SDI=0")
                .after(250, "SCLK=0")
                .after(200, "SCLK=1")
                .after(400, "E=1")
                .decode(S4543);

        assertThat(output.intervals())
                .containsOnly(
                        "SELECT_SETUP [210]",
                        "DATA_SETUP [120, 450]",
                        "DATA_HOLD [50]",
                        "CLOCK_HIGH [300]",
                        "CLOCK_LOW [200, 200]",
                        "CLOCK_PERIOD [500]",
                        "SELECT_HOLD [400]");
    }

    @Test
    void rwHighReadsFromSdo() {
        DecoderOutput output = enabled()
                .after(20, "RW=1")
                .shift("SCLK", "SDO", "0000 0110")
                .after(20, "A0=1")
                .shift("SCLK", "SDO", "1010 0011")
                .decode(S4543);

        assertThat(output.cycles()).isEqualTo("status 60, read C5");
        assertThat(output.measured("DATA_SETUP")).isEmpty();
    }

    @Test
    void withoutSdoTheValueOfAReadIsNotSeen() {
        Waveform waveform = waveform("SCLK=1 SDI=0 A0=1 RW=1 E=1").after(100, "E=0");

        assertThat(send(waveform, "0000 0000").decode(S4543).cycles()).isEqualTo("read ?");
    }

    @Test
    void theChipPutsEachBitOnSdoAsTheClockFalls() {
        Waveform waveform = enabled().after(20, "RW=1 A0=1");
        StringBuilder bits = new StringBuilder();
        for (int bit = 0; bit < 8; bit++) {
            bits.append(waveform.after(250, "SCLK=0").decode(S4543).driven().replace("SDO=", ""));
            waveform.after(250, "SCLK=1");
        }

        assertThat(Integer.parseInt(bits.reverse().toString(), 2)).isEqualTo(DecoderOutput.RAM);
    }

    @Test
    void eachEnableReachesItsOwnHalf() {
        Waveform waveform = waveform("SCLK=1 SDI=0 A0=0 E1=1 E2=1");
        send(waveform.after(100, "E2=0"), "1111 0101");
        send(waveform.after(100, "E1=0"), "0100 0111");

        assertThat(waveform.decode(waveform.link(S4543, 2)).cycles()).isEqualTo("cmd AF @2, cmd E2 @3");
    }

    @Test
    void theEnableGoingHighClearsTheBitCount() {
        Waveform waveform = send(enabled(), "111").after(400, "E=1").after(400, "E=0");
        DecoderOutput output = send(waveform, "1111 0101").decode(S4543);

        assertThat(output.cycles()).isEqualTo("cmd AF");
        assertThat(output.hints()).containsOnlyKeys("bus-byte-cut-short");
    }

    private Waveform enabled() {
        return waveform("SCLK=1 SDI=0 SDO=0 A0=0 RW=0 E=1").after(100, "E=0");
    }

    private static Waveform send(Waveform waveform, String bits) {
        return waveform.shift("SCLK", "SDI", bits);
    }
}
