package org.segcom.chip.ssd1327.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ssd1327Test extends ChipContract {
    private final Bench bench = Bench.of(chip(), "ssd1327-128x128");

    @Override
    protected Chip chip() {
        return new Ssd1327();
    }

    /** Tables 7-6, 7-7, 7-8 and 7-10. */
    @ParameterizedTest
    @CsvSource({
        "A0 00, '0,0=2 0,1=1 0,2=4 0,3=3'",
        "A0 04, '0,0=2 0,1=1 1,0=4 1,1=3'",
        "A0 03, '0,124=3 0,125=4 0,126=1 0,127=2'",
        "15 01 3E 75 01 7E, '1,2=2 1,3=1 1,4=4 1,5=3'"
    })
    void addressMapsAreTheDatasheets(String commands, String cells) {
        assertThat(bench.cmd(commands).data("12 34").written(0)).containsExactly(cells.split(" "));
    }

    /** Figure 9-5. */
    @Test
    void splitDealsTheRowsToBothHalves() {
        Drive drive = bench.cmd("A0 40").drive();
        assertThat(List.of(drive.rowOf(1), drive.rowOf(63), drive.rowOf(64))).containsExactly(2, 126, 1);
    }

    /** The two flip modes of u8g2 for this glass. */
    @ParameterizedTest
    @CsvSource({"A2 20 A0 51, '0,0'", "A2 60 A0 42, '95,95'"})
    void smallGlassIsReachedThroughTheOffset(String commands, String dot) {
        Bench small = Bench.of(chip(), "ssd1327-96x96").cmd("A8 5F " + commands + " 15 08 37 AF");
        assertThat(small.data("F0").darkDots()).containsExactly(dot);
    }

    /** Figures 9-16 and 9-17. Six frames at 595 kHz / (41 x 128) take 52.9 ms. */
    @ParameterizedTest
    @CsvSource({"26, 3F, '0,1=F'", "27, 3F, '0,127=F'", "27, 01, '0,3=F'"})
    void scrollMovesOneSegmentAStep(String direction, String lastColumn, String cell) {
        bench.data("0F").run("cmd " + direction + " 00 00 00 7F 00 " + lastColumn + " 00 2F; wait 53ms; cmd 2E");
        assertThat(bench.written(0)).contains(cell);
    }

    @Test
    void greyTableLeavesTheLevelsAlone() {
        bench.cmd("A0 51 AF B8 00 01 02 03 04 05 06 07 08 10 18 20 2F 38 3F").data("80");
        assertThat(bench.levels(0, 0)).isEqualTo("888888");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void lateCaptureIsUpright() {
        Bench small = Bench.of(chip(), "ssd1327-96x96").beganLate();
        assertThat(small.cmd("15 08 37 75 00 5F").data("F0").cmd("AF").darkDots())
                .containsExactly("0,0");
    }

    /** Table 12-4. */
    @ParameterizedTest
    @CsvSource({"1.8, tcycle=220, tDHW=30", "3.3, tcycle=160, tDHW=15"})
    void serialLimitsFollowTheSupply(double vdd, String cycle, String hold) {
        assertThat(bench.on("spi").limits(vdd)).contains(cycle, hold);
    }
}
