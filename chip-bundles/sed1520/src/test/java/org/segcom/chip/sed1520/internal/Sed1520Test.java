package org.segcom.chip.sed1520.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

/** The contract, and where the datasheet differs from those of the family. */
class Sed1520Test extends ChipContract {
    private final Bench bench = Bench.of(new Sed1520(), "sed1520-122x32");

    @Override
    protected Chip chip() {
        return new Sed1520();
    }

    @ParameterizedTest
    @CsvSource({"reset", "cmd E2"})
    void bothResetsSelectPage0AndColumn0(String reset) {
        assertThat(bench.cmd("BA 05 C3").run(reset).cmd("AF").data("01").darkDots())
                .containsExactly("0,0");
    }

    @Test
    void theColumnCounterLocksAt80() {
        assertThat(bench.cmd("4F").data("00 22").written(0)).containsExactly("0,79=00");
        assertThat(bench.rules()).containsExactly("write-lost");
    }

    @Test
    void statusHasAdcAndDisplayInverted() {
        assertThat(bench.status()).isEqualTo("60");
        assertThat(bench.cmd("A1 AF").status()).isEqualTo("00");
    }

    @ParameterizedTest
    @CsvSource({"0, A9, 70.31", "18000, A8, 70.31", "2000, A9, 62.5", "2000, A8, 125"})
    void theClockTellsTheTypeAndSoTheFrameRate(double clock, String duty, double hertz) {
        LcdModule module = CascadeModel.single("sed1520", "SED1520", clock);
        Analogue analogue =
                Bench.of(chip(), module, 0).cmd(duty).model().analogue().orElseThrow();
        assertThat(analogue.frameRate()).isCloseTo(hertz, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8080 | 5 | tCYC8=1000 tCC=200 tAW8=20 tAH8=10 tDS8=80 tDH8=10 tACC8=90
            8080 | 3 | tCYC8=2000 tCC=400 tAW8=40 tAH8=20 tDS8=160 tDH8=20 tACC8=180
            6800 | 5 | tCYC6=1000 tEW=80 tEW=100 tAW6=20 tAH6=10 tDS6=80 tDH6=10 tACC6=90
            """)
    void limitsMatchSection53(String bus, double vdd, String limits) {
        assertThat(bench.on(bus).limits(vdd)).containsExactlyInAnyOrder(limits.split(" "));
    }
}
