package org.segcom.chip.pcd8544.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;

class Pcd8544Test {
    private static final String ON = "21 C0 13 20 0C";

    private final Bench bench = Bench.of(new Pcd8544(), "pcd8544-84x48");

    @Test
    void drawsTheProgrammingExampleOfTable6() {
        bench.cmd("21 90 20 0C").data("1F 05 07");
        assertThat(bench.darkDots())
                .containsExactly("0,0", "1,0", "2,0", "0,1", "2,1", "0,2", "1,2", "2,2", "0,3", "0,4");
        bench.cmd("0D 80").data("00");
        assertThat(bench.darkDots()).hasSize(84 * 48 - 5).doesNotContain("1,0", "2,0", "2,1", "1,2", "2,2");
    }

    @ParameterizedTest(name = "byte {1} after {0}")
    @CsvSource({
        "20, 83, 0, 83",
        "20, 84, 1, 0",
        "20, 422, 5, 2",
        "20, 503, 5, 83",
        "20, 504, 0, 0",
        "22, 5, 5, 0",
        "22, 7, 1, 1",
        "22, 503, 5, 83",
        "22, 504, 0, 0"
    })
    void addressesAsFigures5And6Do(String functionSet, int number, int bank, int column) {
        bench.cmd(functionSet).data("00*" + number + " A5");
        assertThat(bench.written(0)).contains(bank + "," + column + "=A5");
    }

    @ParameterizedTest
    @CsvSource({"08, 0", "0C, 1", "09, 4032", "0D, 4031", "0C 24, 0", "0C 21 80, 0"})
    void displayModesOfTable2(String commands, int darkDots) {
        assertThat(bench.cmd(ON).data("01").cmd(commands).darkDots()).hasSize(darkDots);
    }

    @Test
    void startsInPowerDown() {
        assertThat(bench.cmd("0C").drive().mode()).isEqualTo(Drive.Mode.POWER_SAVE);
    }

    @Test
    void anOutsideSupplyStandsInForTheGenerator() {
        bench.under(new Conditions(3, 25, OptionalDouble.of(7))).cmd("20 0C").data("01");
        assertThat(bench.darkDots()).containsExactly("0,0");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void dataIsTakenInEitherSetButAddressesOnlyInTheBasicOne() {
        bench.cmd("21 85 42").data("01");
        assertThat(bench.written(0)).containsExactly("0,0=01");
        assertThat(bench.findings())
                .containsExactly(
                        "info other-instruction-set: Command 42 is Set Y Address only while H = 0",
                        "warning unlisted-command: Command 42 is not in the PCD8544's instruction table");
    }

    @ParameterizedTest
    @CsvSource({
        "90 04, 25, 4.02",
        "FF 04, 25, 10.68",
        "C0 04, 0, 6.925",
        "C0 05, 0, 7.125",
        "C0 06, 0, 7.325",
        "C0 07, -25, 8.1"
    })
    void vlcdFollowsVopAndTheTemperature(String commands, double celsius, double volts) {
        bench.under(new Conditions(3, celsius, OptionalDouble.empty())).cmd("21 " + commands);
        assertThat(bench.model().analogue().orElseThrow().vop()).isCloseTo(volts, within(1e-9));
    }

    @Test
    void biasLevelsAreThoseOfTable5() {
        Analogue analogue = bench.cmd(ON).model().analogue().orElseThrow();
        assertThat(analogue.ladder().values().stream().map(volts -> Math.round(8 * volts / analogue.vop())))
                .containsExactly(8L, 7L, 6L, 2L, 1L, 0L);
    }

    @Test
    void aCaptureThatBeganLateIsTakenToBeSetUp() {
        bench.beganLate().cmd("41 82").data("01").model().assumeDisplayOn();
        assertThat(bench.darkDots()).containsExactly("2,8");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void limitsAreThoseOfSection12() {
        assertThat(bench.on("spi").limits(3))
                .containsExactlyInAnyOrder(
                        "Tcy=250",
                        "tWH1=100",
                        "tWL1=100",
                        "tsu2=60",
                        "th2=100",
                        "tWH2=100",
                        "tsu3=100",
                        "th3=100",
                        "tsu4=100",
                        "th4=100");
    }
}
