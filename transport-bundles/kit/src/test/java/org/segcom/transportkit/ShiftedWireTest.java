package org.segcom.transportkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.transportkit.ToyTransport.PROFILE;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.WireFormat;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** What a third party's bus gets from the wire, beyond what the bundled buses use. */
final class ShiftedWireTest extends TransportContract {
    private static final Pinout PINS = Pinout.of(Pinout.SCL, Pinout.SDA, Pinout.CS, Pinout.RESET);
    private static final ShiftedWire WIRE =
            ShiftedWire.of(PINS, "SCL", "SDA", "CS", 8).withSelectsActiveHigh();

    ShiftedWireTest() {
        super(
                new ToyTransport(WIRE, HeaderFraming::new),
                profile("toy", Map.of(CLOCK_PERIOD, 250, SELECT_SETUP, 300, SELECT_HOLD, 400)),
                1,
                "cmd AF, cmd 01, data 80, data 7F, cmd 00");
    }

    /** Each transfer begins with a header of three bits: 100 for commands, or 101 for data. */
    private static final class HeaderFraming implements Framing {
        private int kind = NONE;

        @Override
        public int width(int usual) {
            return kind == NONE ? 3 : usual;
        }

        @Override
        public int decode(long time, int word, int lines) {
            if (kind != NONE) {
                return Cycle.of(kind, 0, word);
            }
            kind = word & 1;
            return NONE;
        }

        @Override
        public void encode(int access, Words words) {
            if (kind != Cycle.kind(access)) {
                words.endTransfer();
                words.send(0b100 | Cycle.kind(access), 0);
                kind = Cycle.kind(access);
            }
            words.send(Cycle.value(access), 0);
        }

        @Override
        public void endTransfer() {
            kind = NONE;
        }

        @Override
        public void reset() {
            kind = NONE;
        }
    }

    @Test
    void theFramingSetsTheWidthOfEachWord() {
        Waveform waveform =
                selected("101 0000 0001  1000 0000").after(50, "CS=0").after(50, "CS=1");

        assertThat(waveform.shift("SCL", "SDA", "100 1010 1111").decode(PROFILE).cycles())
                .isEqualTo("RST is 1, data 01, data 80, cmd AF");
    }

    @Test
    void aResetClearsTheBitCountAndTheFraming() {
        Waveform waveform = selected("101 111").after(50, "RST=0").after(50, "RST=1");

        assertThat(waveform.shift("SCL", "SDA", "100 1010 1111").decode(PROFILE).cycles())
                .isEqualTo("RST is 1, RST to 0, RST to 1, cmd AF");
    }

    @Test
    void theLastClockMayShareASampleWithTheEndOfTheSelect() {
        Waveform waveform = selected("100 1010 111").after(50, "SCL=0").after(50, "SCL=1 CS=0");

        assertThat(waveform.decode(PROFILE).cycles()).endsWith("cmd AF");
    }

    @Test
    void dataThatChangesWithTheRisingClockIsTheBit() {
        Waveform waveform = selected("100 0000 000").after(50, "SCL=0").after(50, "SCL=1 SDA=1");

        assertThat(waveform.decode(PROFILE).cycles()).endsWith("cmd 01");
    }

    @Test
    void onlyAChipThatAsksIsToldOfTheEndOfATransfer() {
        Waveform waveform = selected("100 1010 1111").after(50, "CS=0");

        assertThat(waveform.decode(PROFILE).cycles()).endsWith("cmd AF");
        assertThat(waveform.decode(PROFILE.withOption(new TransferEnds())).cycles())
                .endsWith("cmd AF, end");
    }

    @Test
    void describesItselfToIdentify() {
        Map<WireFormat.Role, String> roles =
                Map.of(WireFormat.Role.CLOCK, "SCL", WireFormat.Role.DATA_IN, "SDA", WireFormat.Role.SELECT, "CS");

        assertThat(WIRE.format()).isEqualTo(new WireFormat(WireFormat.Kind.SHIFTED, 8, roles, true));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 32})
    void refusesAWordThatAnIntCannotHold(int bits) {
        assertThatThrownBy(() -> ShiftedWire.of(PINS, "SCL", "SDA", "CS", bits))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private Waveform selected(String bits) {
        return waveform("SCL=0 SDA=0 CS=0 RST=1").after(100, "CS=1").shift("SCL", "SDA", bits);
    }
}
