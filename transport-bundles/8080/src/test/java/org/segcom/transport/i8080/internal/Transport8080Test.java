package org.segcom.transport.i8080.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.CommandsWithA0High;
import org.segcom.transport.testing.DecoderOutput;
import org.segcom.transport.testing.TransportContract;
import org.segcom.transport.testing.Waveform;

/** The waveforms and limits are those of the ST7525's 8080 interface. */
final class Transport8080Test extends TransportContract {
    private static final BusProfile ST7525 = profile(
                    "8080", Map.of(CYCLE, 190, WRITE_PULSE, 80, WRITE_IDLE, 80, READ_PULSE, 100, READ_IDLE, 100))
            .withCommands(Set.of(0xAF, 0xE2, 0xB0));
    private static final String IDLE = "CS=0 A0=0 WR=1 RD=1 D=00";

    Transport8080Test() {
        super(
                new Transport8080(),
                ST7525,
                2,
                "cmd AF @3, data 01, data 80, data 80, data 7E, status 60, read C5 @2, data 55 @2");
    }

    @Test
    void a0HighIsACommandForAChipThatSaysSo() {
        DecoderOutput output = waveform("CS=0 A0=1 WR=1 RD=1 D=98")
                .after(100, "WR=0")
                .after(100, "WR=1")
                .after(100, "RD=0")
                .after(100, "RD=1")
                .after(100, "A0=0 D=12")
                .after(100, "WR=0")
                .after(100, "WR=1")
                .decode(ST7525.withOption(new CommandsWithA0High()));

        assertThat(output.cycles()).isEqualTo("cmd 98, status 98, data 12");
    }

    @Test
    void takesAWriteAsWrRisesAndMeasuresEachInterval() {
        DecoderOutput output = waveform("CS=0 A0=1 WR=1 RD=1 D=00")
                .after(100, "A0=0")
                .after(5, "WR=0")
                .after(20, "D=AF")
                .after(60, "WR=1")
                .after(5, "D=12")
                .after(5, "A0=1")
                .after(100, "WR=0")
                .after(90, "WR=1")
                .decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd AF, data 12");
        assertThat(output.times()).containsExactly(185L, 385L);
        assertThat(output.intervals())
                .containsOnly(
                        "CYCLE [190]",
                        "WRITE_PULSE [80, 90]",
                        "WRITE_IDLE [110]",
                        "ADDRESS_SETUP [5, 100]",
                        "ADDRESS_HOLD [10]",
                        "DATA_SETUP [60, 195]",
                        "DATA_HOLD [5]");
    }

    @Test
    void dataThatChangesAsWrRisesIsTooLate() {
        Waveform waveform = waveform(IDLE).after(100, "WR=0 D=AF").after(80, "WR=1 D=E2");

        assertThat(waveform.decode(ST7525).cycles()).isEqualTo("cmd AF");
    }

    @Test
    void takesAReadAsRdRises() {
        DecoderOutput output = waveform(IDLE)
                .after(100, "RD=0 D=60")
                .after(100, "RD=1")
                .after(20, "A0=1 D=x")
                .after(90, "RD=0")
                .after(120, "RD=1")
                .decode(ST7525);

        assertThat(output.cycles()).isEqualTo("status 60, read ?");
        assertThat(output.intervals()).contains("READ_PULSE [100, 120]", "READ_IDLE [110]");
    }

    @Test
    void theChipDrivesTheDataOnlyWhileRdIsLow() {
        Waveform waveform = waveform(IDLE).after(100, "RD=0");

        assertThat(waveform.decode(ST7525).driven()).isEqualTo("D0=0 D1=0 D2=0 D3=0 D4=0 D5=1 D6=1 D7=0");
        assertThat(waveform.decode(ST7525.writeOnly()).driven()).isEmpty();
        assertThat(waveform.after(100, "RD=1").decode(ST7525).driven()).isEmpty();
    }

    @Test
    void aStrobeIsItsOverlapWithTheSelect() {
        DecoderOutput output = waveform("CS=1 A0=0 WR=1 D=AF")
                .after(100, "WR=0")
                .after(30, "CS=0")
                .after(50, "CS=1")
                .after(30, "WR=1")
                .decode(ST7525);

        assertThat(output.times()).containsExactly(180L);
        assertThat(output.intervals()).contains("WRITE_PULSE [50]");
    }

    @Test
    void eachSelectReachesItsOwnChip() {
        Waveform waveform = waveform("CS1=1 CS2=1 A0=0 WR=1 D=00");
        write(waveform.after(100, "CS1=0"), "AF");
        write(waveform.after(100, "CS2=0"), "E2");
        write(waveform.after(100, "CS1=1"), "B0");

        assertThat(waveform.decode(waveform.link(ST7525, 2)).cycles()).isEqualTo("cmd AF, cmd E2 @3, cmd B0 @2");
    }

    @Test
    void twoChipsNeedASelectEach() {
        assertThat(transport.check(waveform(IDLE).link(ST7525, 2)).missing()).containsExactly("CS1", "CS2");
    }

    @Test
    void hintsAtWritesThatNoSelectLetsThrough() {
        Waveform neverLow = write(waveform("CS=1 A0=0 WR=1 D=00"), "AF E2 B0");
        Waveform inverted = write(waveform(IDLE).after(100, "CS=1"), "AF E2 B0");
        Waveform shared = write(write(waveform(IDLE), "AF E2 B0").after(100, "CS=1"), "11 22 33");

        assertThat(neverLow.decode(ST7525).cycles()).isEmpty();
        assertThat(neverLow.decode(ST7525).hints()).containsOnlyKeys("bus-not-selected");
        assertThat(inverted.decode(ST7525).hints()).containsOnlyKeys("bus-select-inverted");
        assertThat(shared.decode(ST7525).hints()).containsOnlyKeys("bus-shared");
    }

    @Test
    void hintsAtADataLineThatNeverChanges() {
        Waveform waveform = write(write(waveform(IDLE), "AF").after(100, "A0=1"), "04 05 06 0C 14 24 44 84 FF 7C 3D");

        assertThat(waveform.decode(ST7525).hints())
                .containsOnly(entry("bus-line-stuck", "D2 never changes: it is high in all 12 writes"));
    }

    @Test
    void hintsAtAnUnknownLevelAndReadsItAsLow() {
        DecoderOutput output =
                waveform(IDLE).after(100, "WR=0 D=FF D3=x").after(80, "WR=1").decode(ST7525);

        assertThat(output.cycles()).isEqualTo("cmd F7");
        assertThat(output.hints()).containsOnly(entry("bus-level-unknown", "A byte was taken with x or z on D3"));
    }

    private static Waveform write(Waveform waveform, String bytes) {
        for (String value : bytes.split(" ", -1)) {
            waveform.after(110, "WR=0 D=" + value).after(80, "WR=1");
        }
        return waveform;
    }
}
