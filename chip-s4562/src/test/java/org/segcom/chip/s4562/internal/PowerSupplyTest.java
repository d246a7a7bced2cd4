package org.segcom.chip.s4562.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;

/** The figures are those of Table 4 of the DC Characteristics. */
class PowerSupplyTest {
    private static PowerSupply supply(
            double vdd, double celsius, double vlcd, int boost, int bias, boolean highReference) {
        return new PowerSupply(new Conditions(vdd, celsius, OptionalDouble.of(vlcd)), boost, bias, highReference);
    }

    private static double belowVdd(Analogue analogue, String level) {
        return analogue.ladder().get("VDD") - analogue.ladder().get(level);
    }

    @ParameterizedTest
    @CsvSource({"false, 25, 1.6, 8", "true, 25, 2.2, 8", "false, 75, 1.496, 7.48", "true, 75, 2.211, 8.04"})
    void aRegulatedV5DriftsWithTheReference(boolean highReference, double celsius, double vref, double v5) {
        Analogue analogue = supply(5, celsius, 8, 2, 0, highReference).analogue(70, 0);

        assertThat(belowVdd(analogue, "VREF")).isCloseTo(vref, within(1e-9));
        assertThat(belowVdd(analogue, "V5")).isCloseTo(v5, within(1e-9));
    }

    @Test
    void anExternalSupplyDoesNotDrift() {
        assertThat(supply(5, 75, 8, 0, 0, false).analogue(70, 0).vop()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"2, 6, 6", "3, 9, 8"})
    void theBoosterMultipliesTheSupplyAndBoundsV5(int boost, double vout, double v5) {
        Analogue analogue = supply(3, 25, 8, boost, 0, false).analogue(70, 0);

        assertThat(belowVdd(analogue, "VOUT")).isEqualTo(vout);
        assertThat(analogue.vop()).isEqualTo(v5);
    }

    @ParameterizedTest
    @CsvSource({"40, 6.7", "41, 5", "42, 4", "43, 3"})
    void aGivenBiasCountsOnlyForTheExternalLadder(String command, double bias) {
        OptionalDouble none = OptionalDouble.empty();
        Bench bench = Bench.of(new S4562(), "s4562-12x4")
                .under(new Conditions(5, 25, none, none, OptionalDouble.of(3), none));

        assertThat(bench.cmd("24 " + command).model().analogue().orElseThrow().bias())
                .isEqualTo(bias);
    }
}
