package org.segcom.chip.uc1609.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

/** The contract, and what public drivers expect of the chip. */
class Uc1601Test extends ChipContract {
    private final Bench bench = Bench.of(new Uc1601(), "uc1601-128x32");

    @Override
    protected Chip chip() {
        return new Uc1601();
    }

    @Test
    void bothOfU8g2sOrientationsReachTheCorners() {
        bench.cmd("E2 EB 24 89 C4 A0 81 DF 2E 60 A6 AF 10 00 B0").data("01");
        assertThat(bench.darkDots()).containsExactly("0,0");
        assertThat(bench.cmd("00").data("00").cmd("C2 40 10 04").data("01").darkDots())
                .containsExactly("127,31");
    }

    @Test
    void aPageWrapsAfter132ColumnsAsNxosExpects() {
        bench.cmd("E2 23 EB 81 5C 89 C4 00 10 B0").data("00*132 55");
        assertThat(bench.written(0)).endsWith("0,131=00", "1,0=55");
        assertThat(bench.findings()).isEmpty();
    }

    @Test
    void systemResetSwitchesTheDisplayOffAndKeepsTheRam() {
        assertThat(bench.data("01").cmd("C4 60 AF E2").darkDots()).isEmpty();
        assertThat(bench.cmd("AF").darkDots()).containsExactly("0,31");
    }

    @ParameterizedTest
    @CsvSource({"E3, 80, -0.05", "A1 25, 100, -0.10", "A0 27, 80, 0"})
    void frameRateAndCompensationAreThoseThatUgfxLists(String commands, double hertz, double percent) {
        Analogue analogue = bench.cmd(commands).model().analogue().orElseThrow();
        assertThat(analogue.frameRate()).isEqualTo(hertz);
        assertThat(analogue.temperatureCoefficient()).hasValue(percent);
    }

    @Test
    void whatIsBorrowedGivesNoWarning() {
        assertThat(chip().profiles(3))
                .flatMap(profile -> profile.limits())
                .allMatch(limit -> limit.advisory() && limit.source().contains("borrowed"));
        assertThat(chip().info().resetLimits()).allMatch(Limit::advisory);
        assertThat(bench.data("00").cmd("81 FF AF F3 08 85 30 00").findings())
                .hasSize(2)
                .allMatch(finding -> finding.startsWith("info"));
        assertThat(bench.status()).endsWith("?");
    }
}
