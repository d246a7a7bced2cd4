package org.segcom.chip.nju6452.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;

class Nju6452Test {
    private final Nju6452 chip = new Nju6452();
    private final Bench bench = Bench.of(chip, "nju6452-61x16");

    @Test
    void resetCommandKeepsTheColumn() {
        bench.cmd("C5 B8 07 E2").data("01");
        assertThat(bench.register("Start line")).isEqualTo("0");
        assertThat(bench.written(0)).containsExactly("3,7=01");
    }

    @Test
    void onOffAndAdcFollowTable1AndNotTheMisprints() {
        bench.cmd("AF A0 B8 02").data("01").cmd("A1 4F").data("02");
        assertThat(bench.darkDots()).containsExactly("2,0", "0,1");
        assertThat(bench.status()).isEqualTo("00");
        assertThat(bench.cmd("AE").darkDots()).isEmpty();
    }

    @Test
    void staticDriveLightsEveryDot() {
        assertThat(bench.model().describe(0, 0xA5)).isEqualTo("Static Drive: on");
        assertThat(bench.cmd("AF A5").darkDots()).hasSize(61 * 16);
    }

    @Test
    void sixteenRowsShowTheLinesFromTheStartLine() {
        assertThat(bench.cmd("AF A8 BA").data("01").darkDots()).isEmpty();
        assertThat(bench.cmd("D0").darkDots()).containsExactly("0,0");
    }

    @Test
    void extensionShowsAll80Columns() {
        Bench extension = Bench.of(chip, chip.modules().get(2), 1);
        extension.cmd("B8 00").data("01 00*78 01").cmd("A8 AF");
        assertThat(extension.darkDots()).containsExactly("61,0", "140,0");
        assertThat(extension.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"A8, 5, 125", "A9, 6, 62.5"})
    void aRowTakesOneClockAndTheBiasFollowsTheDuty(String duty, double bias, double frameRate) {
        Analogue analogue = bench.cmd(duty).model().analogue().orElseThrow();
        assertThat(analogue.bias()).isEqualTo(bias);
        assertThat(analogue.frameRate()).isEqualTo(frameRate);
    }

    @Test
    void outputLevelsFollowThePinTable() {
        Analogue analogue = bench.under(new Conditions(5, 25, OptionalDouble.of(6)))
                .model()
                .analogue()
                .orElseThrow();
        assertThat(analogue.positive()).isEqualTo(new Analogue.Levels(-1, 4, 5, 3));
        assertThat(analogue.negative()).isEqualTo(new Analogue.Levels(5, 0, -1, 1));
        assertThat(analogue.idle()).isEqualTo(5);
    }

    @Test
    void resetTimeFollowsTheElectricalCharacteristics() {
        assertThat(Nju6452.INFO.resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("tR", Time.US), tuple("tR", 1000 * Time.US));
    }

    @ParameterizedTest
    @CsvSource({
        "8080, tCYC8=1000 tCC=200 tAW8=20 tAH8=10 tDS8=80 tDH8=10 tACC8=90",
        "6800, tCYC6=1000 tEW=80 tEW=100 tAW6=20 tAH6=10 tDS6=80 tDH6=10 tACC6=90"
    })
    void limitsFollowTheBusTimingTables(String bus, String limits) {
        assertThat(bench.on(bus).limits(5)).containsExactlyInAnyOrder(limits.split(" "));
    }
}
