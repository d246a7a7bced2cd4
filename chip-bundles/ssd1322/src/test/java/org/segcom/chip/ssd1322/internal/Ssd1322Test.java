package org.segcom.chip.ssd1322.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ssd1322Test extends ChipContract {
    private final Bench bench = Bench.of(chip(), "ssd1322-256x64");

    @Override
    protected Chip chip() {
        return new Ssd1322();
    }

    /** Figure 10-5. A read undoes the re-map. */
    @ParameterizedTest
    @CsvSource({
        "00, '0,0=4 0,1=3 0,2=2 0,3=1'",
        "02, '0,476=1 0,477=2 0,478=3 0,479=4'",
        "04, '0,0=1 0,1=2 0,2=3 0,3=4'",
        "06, '0,476=4 0,477=3 0,478=2 0,479=1'"
    })
    void remapsPlaceTheFourDotsOfAnAddress(String remap, String cells) {
        bench.cmd("A0").data(remap + " 01").cmd("5C").data("12 34");
        assertThat(bench.written(0)).containsExactly(cells.split(" "));
        assertThat(bench.run("cmd 15; data 00 77; cmd 5D").read(3)).isEqualTo("00? 12 34");
    }

    /** Figure 10-7. */
    @Test
    void dualComModeDrivesEachRowTwice() {
        Drive drive = bench.run("cmd CA; data 3F; cmd A0; data 00 11").drive();
        assertThat(List.of(drive.rowOf(1), drive.rowOf(65))).containsExactly(1, 1);
    }

    @ParameterizedTest
    @CsvSource({"A4, 000000", "A5, FFFFFF", "A6, 333333", "A7, CCCCCC"})
    void modesFollowTheCommandTable(String mode, String levels) {
        assertThat(upright().run("cmd 5C; data 30 00; cmd " + mode).levels(0, 0))
                .isEqualTo(levels);
    }

    @Test
    void partialDisplayBlanksTheOtherRows() {
        upright().run("cmd 15; data 1C 1C; cmd 5C; data F0 00 F0 00 F0 00 F0 00; cmd A8; data 01 02");
        assertThat(bench.darkDots()).containsExactly("0,1", "0,2");
        assertThat(bench.cmd("A9").darkDots()).hasSize(4);
    }

    @Test
    void remapActsWithoutItsSecondParameter() {
        bench.run("cmd A0; data 14; cmd CA; data 3F; cmd 15; data 1C 5B; cmd AF 5C; data F0 00");
        assertThat(bench.darkDots()).containsExactly("0,0");
    }

    @Test
    void lateCaptureIsUpright() {
        bench.beganLate().run("cmd 15; data 1C 5B; cmd 75; data 00 3F; cmd 5C; data F0 00; cmd AF");
        assertThat(bench.darkDots()).containsExactly("0,0");
        assertThat(bench.rules()).isEmpty();
    }

    /** Table 13-3. */
    @Test
    void parallelLimitsAreTheDatasheets() {
        assertThat(bench.on("8080").limits(3.3))
                .containsExactlyInAnyOrder(
                        "tcycle=300",
                        "tAS=10",
                        "tAH=0",
                        "tDSW=40",
                        "tDHW=7",
                        "tACC=140",
                        "tPWLR=150",
                        "tPWLW=60",
                        "tPWHR=60",
                        "tPWHW=60",
                        "tCSF=20");
    }

    private Bench upright() {
        return bench.run("cmd A0; data 14 11; cmd CA; data 3F; cmd 15; data 1C 5B; cmd AF");
    }
}
