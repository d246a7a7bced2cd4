package org.segcom.chip.st7565.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;

/** The drive voltage, and what it does to the picture. */
class SupplyTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # ST7565R Tables 12 and 13, and NT7534 Table 13
            st7565 | 22 81 25 | 7.0   | 0.06
            st7565 | 22 81 00 | 5.1   | 0.05
            st7565 | 22 81 3F | 8.4   | 0.05
            nt7534 | 22 81 25 | 7.0   | 0.06
            # The greatest VLCD of ST7567A section 13
            st7567 | 27 81 3F | 13.65 | 0.01
            # UC1701x VLCD Quick Reference
            uc1701 | 20 81 00 | 3.87  | 0.01
            uc1701 | 23 81 3F | 9.48  | 0.01
            uc1701 | 25 81 3E | 11.51 | 0.01
            uc1701 | 27 81 25 | 11.48 | 0.01
            """)
    void v0IsThatOfTheDatasheetsExamples(String chip, String commands, double volts, double tolerance) {
        assertThat(analogue(Benches.plain(chip).cmd(commands)).vop()).isCloseTo(volts, within(tolerance));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            st7565       | A2                | 9 | 76.9
            st7565       | A3                | 7 | 76.9
            st7565 SEL1  | A3                | 6 | 153.1
            st7565 SEL2  | A3                | 5 | 75.8
            st7567       | A3                | 7 | 75
            st7567       | FF 72 FE D6 94 9D | 8 | 250
            st7567       | FF 72 FE DE 96 9D | 4 | 230
            nt7534 DUTY1 | E4                | 9 | 80.5
            nt7534 DUTY1 | E5 83 3B          | 7 | 67.4
            uc1701 DT1   | A2                | 8 | 153
            """)
    void biasAndFrameRateFollowTheDuty(String chip, String commands, double bias, double hertz) {
        Analogue analogue = analogue(Benches.plain(chip).cmd(commands));

        assertThat(analogue.bias()).isEqualTo(bias);
        assertThat(analogue.frameRate()).isCloseTo(hertz, within(0.05));
    }

    @Test
    void theUc1701HasTwoTemperatureCurves() {
        Bench bench = Benches.plain("uc1701")
                .under(new Conditions(3.3, -25, OptionalDouble.empty()))
                .cmd("23 81 3F");

        assertThat(analogue(bench).vop()).isCloseTo(9.48 * 1.055, within(0.01));
        assertThat(analogue(bench.cmd("FA 10")).vop()).isCloseTo(9.48 * 1.025, within(0.01));
    }

    /** The settings are the lowest and highest of u8g2's set-ups. */
    @ParameterizedTest
    @CsvSource({
        "st7567-122x32, A2 23 81 0A",
        "st7567-132x64, A3 26 81 27",
        "st7567-132x32, A3 26 81 27",
        "uc1701-102x64, A2 27 81 0E"
    })
    void workingDriversGetALegiblePictureAndNoHint(String module, String commands) {
        Bench bench = Benches.module(module).data("00").cmd("2F " + commands + " AF");

        assertThat(analogue(bench).contrast()).isBetween(0.35, 0.65);
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void theEndsOfTheRangeSuitNoGlass() {
        assertThat(analogue(Benches.plain("st7565").cmd("20 81 10")).contrast()).isLessThan(0.1);
        assertThat(analogue(Benches.plain("st7565").cmd("27 81 3F")).contrast()).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"28", "2B", "2C", "2E"})
    void theGlassIsBlankUnlessAllCircuitsAreOnOrV0IsSupplied(String power) {
        Conditions supplied = new Conditions(3.3, 25, OptionalDouble.of(9));
        String traffic = "data 01; cmd AF " + power;

        assertThat(Benches.plain("st7565").run(traffic).darkDots()).isEmpty();
        assertThat(Benches.plain("st7565").run(traffic).rules()).containsExactly("power-circuits-off");
        assertThat(Benches.plain("st7565").under(supplied).run(traffic).darkDots())
                .containsExactly("0,0");
        assertThat(Benches.plain("st7567").under(supplied).run(traffic).darkDots())
                .isEmpty();
    }

    private static Analogue analogue(Bench bench) {
        return bench.model().analogue().orElseThrow();
    }
}
