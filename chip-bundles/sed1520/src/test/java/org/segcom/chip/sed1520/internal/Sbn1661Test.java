package org.segcom.chip.sed1520.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

/** The contract, and where the datasheet differs from those of the family. */
class Sbn1661Test extends ChipContract {
    private final Bench bench = Bench.of(new Sbn1661(), "sbn1661-80x32");

    @Override
    protected Chip chip() {
        return new Sbn1661();
    }

    @Test
    void theColumnCounterOverflowsWithinItsPage() {
        assertThat(bench.cmd("B9 4F").data("01 80").cmd("AF").darkDots()).containsExactly("79,8", "0,15");
        assertThat(bench.findings()).isEmpty();
    }

    @Test
    void softwareResetSelectsPage3AndKeepsTheColumn() {
        assertThat(bench.cmd("B8 05 C3 E2 AF").data("01").darkDots()).containsExactly("5,24");
    }

    @Test
    void statusShowsTheMappingAsItWasSet() {
        assertThat(bench.status()).isEqualTo("20");
        assertThat(bench.cmd("A1 AF").status()).isEqualTo("40");
    }

    @ParameterizedTest
    @CsvSource({"5, 21500", "3, 19100"})
    void theOscillatorMatchesTable37(double vdd, double hertz) {
        bench.under(new Conditions(vdd, 25, OptionalDouble.empty()));
        assertThat(bench.model().analogue().orElseThrow().frameRate()).isCloseTo(hertz / 256, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8080 | 5 | tCYC=1000 tRWPW=200 tAS=20 tAH=10 tDS=80 tDH=10 tACC=90
            8080 | 3 | tCYC=2000 tRWPW=400 tAS=40 tAH=20 tDS=160 tDH=20 tACC=180
            6800 | 5 | tCYC=1000 tEWW=80 tEWR=100 tAS=20 tAH=10 tDS=80 tDH=10 tACC=90
            6800 | 3 | tCYC=2000 tEWW=160 tEWR=200 tAS=40 tAH=20 tDS=160 tDH=20 tACC=180
            """)
    void limitsMatchTables42To45(String bus, double vdd, String limits) {
        assertThat(bench.on(bus).limits(vdd)).containsExactlyInAnyOrder(limits.split(" "));
    }
}
