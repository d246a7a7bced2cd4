package org.segcom.transportkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;
import static org.segcom.transportkit.ToyTransport.PROFILE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.bus.ActiveHighSelects;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The selects, the reset pin and the encoder's refusals, on a parallel wire. */
final class StrobedWireTest extends TransportContract {
    private static final Wire WIRE =
            StrobedWire.withEnable(Pinout.parallel(Pinout.RW, Pin.of("E"), Pin.of("E1"), Pin.of("E2")));

    StrobedWireTest() {
        super(
                new ToyTransport(WIRE, LineFraming::new),
                profile(
                        "toy",
                        Map.of(
                                WRITE_PULSE,
                                80,
                                READ_PULSE,
                                140,
                                WRITE_IDLE,
                                100,
                                READ_IDLE,
                                200,
                                ADDRESS_SETUP,
                                30,
                                ADDRESS_HOLD,
                                20,
                                DATA_SETUP,
                                150,
                                DATA_HOLD,
                                25)),
                1,
                "cmd AF, data 01, data 02, data 02, data 03, read C5, status 60, cmd 00");
    }

    @Test
    void listsWhatItAssumesOfAbsentPins() {
        PinCheck check = transport.check(waveform("A0=0 E=0 D=00").link(PROFILE, 1));

        assertThat(check.missing()).isEmpty();
        assertThat(check.assumptions())
                .containsExactly(
                        "Without CS, the select counts as low.",
                        "Without RW, every access is a write.",
                        "Without RST, the chip counts as reset before the first event.");
    }

    @Test
    void asksForNumberedEnablesRatherThanGuessWhichChipIsWhich() {
        assertThat(transport
                        .check(waveform("A0=0 E=0 E1=0 D=00").link(PROFILE, 2))
                        .missing())
                .containsExactly("E2");
    }

    @Test
    void aPlainSelectGatesBothNumberedOnes() {
        Waveform waveform = waveform("A0=0 E=0 CS=1 CS1=1 CS2=0 D=01");
        pulse(pulse(waveform).after(100, "CS=0 D=02"));

        assertThat(waveform.decode(waveform.link(PROFILE, 2)).cycles()).isEqualTo("cmd 02 @2");
    }

    @Test
    void aChipMayHaveASelectActiveHigh() {
        Waveform waveform = waveform("A0=0 E=0 CS=0 D=01");
        pulse(pulse(waveform).after(100, "CS=1 D=02"));

        assertThat(waveform.decode(PROFILE.withOption(new ActiveHighSelects(Set.of("CS"))))
                        .cycles())
                .isEqualTo("cmd 02");
    }

    @Test
    void measuresTheSelectsHoldAndDeliversItsEnd() {
        DecoderOutput output =
                pulse(waveform("A0=0 E=0 CS=0 D=01")).after(35, "CS=1").decode(PROFILE.withOption(new TransferEnds()));

        assertThat(output.cycles()).isEqualTo("cmd 01, end");
        assertThat(output.intervals()).contains("SELECT_HOLD [35]");
    }

    @Test
    void aPinsFirstLevelStartsNoInterval() {
        DecoderOutput output = waveform("A0=0 E=1 D=01").after(10, "E=0").decode(PROFILE);

        assertThat(output.cycles()).isEqualTo("cmd 01");
        assertThat(output.intervals()).isEmpty();
    }

    @Test
    void resetActsByItsLevelEvenAcrossAnUnknownOne() {
        Waveform waveform = waveform("A0=0 E=0 D=00 RST=x");
        for (String level : List.of("1", "x", "1", "x", "0")) {
            waveform.after(100, "RST=" + level);
        }

        assertThat(waveform.decode(PROFILE).cycles()).isEqualTo("RST is 1, RST to 0");
    }

    @Test
    void theEncoderRefusesWhatTheModuleCannotTake() {
        Link link = waveform("E=0").link(PROFILE.writeOnly(), 1);
        Encoder encoder = transport.encoder(link, 0, edges -> {});

        assertThatThrownBy(() -> encoder.cycle(Cycle.of(Cycle.WRITE, 2, 0))).hasMessageEndingWith("has no select 2");
        assertThatThrownBy(() -> encoder.cycle(Cycle.of(Cycle.READ, 1, 0))).hasMessageContaining("cannot be read");
        assertThatThrownBy(() -> encoder.idle(Time.MAX)).hasMessageContaining("would last longer");
        assertThatThrownBy(() -> transport.encoder(link, 2 * Time.S, edges -> {}))
                .hasMessageContaining("between 1 ns and 1 s");
    }

    private static Waveform pulse(Waveform waveform) {
        return waveform.after(100, "E=1").after(100, "E=0");
    }
}
