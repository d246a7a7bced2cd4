package org.segcom.chip.st7525.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;

/** The figures of sections 7, 9-2 and 14. */
class DatasheetValuesTest {
    private final Bench bench = Bench.of(new St7525(), "st7525-192x64");

    @ParameterizedTest
    @CsvSource({
        "E8 81 00, 6, 4.80",
        "E9 81 00, 7, 5.60",
        "EA 81 00, 8, 6.40",
        "EB 81 00, 9, 7.20",
        "E8 81 FF, 6, 7.92",
        "E9 81 FF, 7, 9.24",
        "EA 81 FF, 8, 10.56",
        "EB 81 EA, 9, 11.50",
        "E3, 9, 8.54"
    })
    void vopMatchesTheTable(String commands, int bias, double vop) {
        Analogue analogue = analogue(commands);
        assertThat(analogue.bias()).isEqualTo(bias);
        assertThat(analogue.vop()).isCloseTo(vop, within(0.005));
        assertThat(analogue.ladder().get("VG")).isCloseTo(2 * vop / bias, within(0.005));
        assertThat(analogue.ladder().get("VM")).isCloseTo(vop / bias, within(0.005));
    }

    @Test
    void vopFallsWithTemperature() {
        bench.under(new Conditions(3, 75, OptionalDouble.empty()));
        assertThat(analogue("81 00").vop()).isCloseTo(7.2 * 0.97, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"A0, 76", "A1, 95", "A2, 132", "A3, 168", "E3, 95"})
    void frameRateMatchesTheTable(String command, double hertz) {
        assertThat(analogue(command).frameRate()).isEqualTo(hertz);
    }

    @ParameterizedTest
    @CsvSource({"08, 10", "09, 11", "3E, 64", "3F, 65"})
    void dutyMatchesTheTable(String comEnd, int duty) {
        assertThat(bench.cmd("F1 " + comEnd).drive().duty()).isEqualTo(duty);
    }

    @Test
    void usualSettingsAreReadableAndExtremesAreNot() {
        for (String usual : List.of("81 49", "81 70", "81 8F")) {
            assertThat(analogue(usual).contrast()).isBetween(0.3, 0.7);
        }
        assertThat(analogue("81 00").contrast()).isLessThan(0.1);
        assertThat(analogue("81 FF").contrast()).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8080 | tCYC8=190 tCCLW=80 tCCHW=80 tCCLR=100 tCCHR=100 tAW8=5 tAH8=10 tDS8=60 tDH8=5
            6800 | tCYC6=190 tEWHW=80 tEWLW=100 tEWHR=100 tEWLR=100 tAW6=5 tAH6=10 tDS6=60 tDH6=5
            spi  | tSCYC=110 tSHW=40 tSLW=40 tSAS=10 tSAH=10 tSDS=20 tSDH=10 tCSS=20 tCSH=10
            i2c  | fSCL=2500 tLOW=1300 tHIGH=600 tSU;Data=100 tHD;Data=0 tSU;STA=600 tHD;STA=600 tSU;STO=600 tBUF=100
            """)
    void limitsMatchSection14(String bus, String limits) {
        assertThat(bench.on(bus).limits(3)).containsExactlyInAnyOrder(limits.split(" "));
    }

    @Test
    void resetTimesMatchSection14() {
        assertThat(St7525.INFO.resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("tRW", Time.MS), tuple("tR", Time.MS));
    }

    private Analogue analogue(String commands) {
        return bench.cmd(commands).model().analogue().orElseThrow();
    }
}
