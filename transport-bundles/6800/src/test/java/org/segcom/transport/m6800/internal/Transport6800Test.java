package org.segcom.transport.m6800.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.transport.Link;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The waveforms are those of the HD44780's Figures 17, 25 and 26, and the limits those of its bus timing at 5 V. */
final class Transport6800Test extends TransportContract {
    private static final BusProfile HD44780 = profile(
                    "6800",
                    Map.of(
                            CYCLE,
                            500,
                            WRITE_PULSE,
                            230,
                            READ_PULSE,
                            230,
                            ADDRESS_SETUP,
                            40,
                            ADDRESS_HOLD,
                            10,
                            DATA_SETUP,
                            80,
                            DATA_HOLD,
                            10))
            .withOption(new FourBitMode(2, 3));

    Transport6800Test() {
        super(
                new Transport6800(),
                HD44780,
                2,
                "cmd 38 @3, data 48, data 69, data 69, data 21, status 80, read 41 @2, data FF @2");
    }

    @Test
    void takesAWriteAsEFallsAndMeasuresEachInterval() {
        DecoderOutput output = waveform("A0=1 RW=0 E=0 D=00")
                .after(100, "A0=0")
                .after(40, "E=1")
                .after(150, "D=38")
                .after(80, "E=0")
                .after(10, "D=48")
                .after(5, "A0=1")
                .after(255, "E=1")
                .after(240, "E=0")
                .decode(HD44780);

        assertThat(output.cycles()).isEqualTo("cmd 38, data 48");
        assertThat(output.times()).containsExactly(370L, 880L);
        assertThat(output.intervals())
                .containsOnly(
                        "CYCLE [500]",
                        "WRITE_PULSE [230, 240]",
                        "WRITE_IDLE [270]",
                        "ADDRESS_SETUP [40, 255]",
                        "ADDRESS_HOLD [15]",
                        "DATA_SETUP [80, 500]",
                        "DATA_HOLD [10]");
    }

    @Test
    void rwHighReadsAndCountsAsAnAddressLine() {
        Waveform waveform = waveform("A0=1 RW=0 E=0 D=x").after(100, "RW=1").after(40, "E=1");
        assertThat(waveform.decode(HD44780).driven()).isEqualTo("D0=1 D1=0 D2=1 D3=0 D4=0 D5=0 D6=1 D7=1");

        DecoderOutput output =
                waveform.after(160, "D=41").after(70, "E=0").after(10, "RW=0").decode(HD44780);
        assertThat(output.cycles()).isEqualTo("read 41");
        assertThat(output.intervals())
                .containsOnly("READ_PULSE [230]", "READ_ACCESS [230]", "ADDRESS_SETUP [40]", "ADDRESS_HOLD [10]");
    }

    @Test
    void anAddressThatMovesDuringThePulseHasANegativeSetUpTime() {
        Waveform waveform =
                waveform("A0=0 E=0 D=48").after(100, "E=1").after(30, "A0=1").after(200, "E=0");

        assertThat(waveform.decode(HD44780).intervals()).contains("ADDRESS_SETUP [-30]");
    }

    @Test
    void eachEnableReachesItsOwnChipAndHasItsOwnCycleTime() {
        Waveform waveform = waveform("A0=0 E1=0 E2=0 D=0C");
        for (String enable : List.of("E1", "E2", "E1")) {
            waveform.after(20, enable + "=1").after(230, enable + "=0");
        }
        DecoderOutput output = waveform.decode(waveform.link(HD44780, 2));

        assertThat(output.cycles()).isEqualTo("cmd 0C, cmd 0C @2, cmd 0C");
        assertThat(output.intervals()).contains("CYCLE [500]");
    }

    @Test
    void fourLinesCarryANibbleAtEachPulse() {
        Waveform waveform = waveform("A0=0 E=0 DH=0");
        for (String levels : List.of("DH=2", "A0=1 DH=4", "DH=8")) {
            waveform.after(230, levels).after(40, "E=1").after(230, "E=0");
        }

        assertThat(waveform.decode(HD44780).cycles()).isEqualTo("cmd 2, data 4, data 8");
    }

    @Test
    void aChipWithNoFourBitModeNeedsAllEightLines() {
        Link link = waveform("A0=0 E=0 DH=0").link(BusProfile.of("6800", List.of()), 1);

        assertThat(transport.check(link).missing()).containsExactly("D0", "D1", "D2", "D3");
    }

    @Test
    void aPulseThatEndsInAnUnknownLevelTakesNothing() {
        Waveform waveform =
                waveform("A0=0 E=0 D=01").after(100, "E=1").after(230, "E=x").after(10, "E=0");

        assertThat(waveform.decode(HD44780).cycles()).isEmpty();
    }

    @Test
    void hintsAtAnEnableThatNeverPulses() {
        assertThat(waveform("A0=0 E=0 D=00").after(500, "D=38").decode(HD44780).hints())
                .containsOnly(entry("bus-line-stuck", "E never changes: it is low throughout"));
    }
}
