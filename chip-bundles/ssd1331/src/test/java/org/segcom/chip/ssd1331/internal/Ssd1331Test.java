package org.segcom.chip.ssd1331.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ssd1331Test extends ChipContract {
    private final Bench bench = Bench.of(chip(), "ssd1331-96x64").cmd("AD 8E A0 72 AF");

    @Override
    protected Chip chip() {
        return new Ssd1331();
    }

    /** Table 9 and Figure 11. */
    @ParameterizedTest
    @CsvSource({
        "72, F8 00, FF0000",
        "72, 07 E0, 00FF00",
        "72, 80 01, 840008",
        "76, F8 00, 0000FF",
        "B2, 3E 00 00, FF0000",
        "B2, C1 01 03, 000408",
        "32, E0, FF0000",
        "32, 92, 9C9EBD",
        "32, 6D, 636142"
    })
    void eachDepthFillsADot(String remap, String data, String levels) {
        assertThat(bench.cmd("A0 " + remap).data(data).levels(0, 0)).isEqualTo(levels);
    }

    /** Table 12. */
    @ParameterizedTest
    @CsvSource({"40, 1, 33", "48, 33, 1", "50, 62, 30", "58, 30, 62", "60, 2, 3", "68, 3, 2", "70, 61, 60", "78, 60, 61"
    })
    void commonsFollowTheRemap(String remap, int onCom1, int onCom33) {
        Drive drive = bench.cmd("A0 " + remap).drive();
        assertThat(List.of(drive.rowOf(1), drive.rowOf(33))).containsExactly(onCom1, onCom33);
    }

    /** Tables 13 and 14, on COM8. */
    @ParameterizedTest
    @CsvSource({"A0 40 A2 08, 16", "A0 40 A8 37 A1 08, 16", "A0 50 A2 08, 63", "A0 50 A8 2F A2 08 A1 10, 63"})
    void offsetAndStartLineSelectTheRamRow(String commands, int ramRow) {
        Drive drive = bench.cmd(commands).drive();
        assertThat(drive.cell(0, drive.rowOf(8)) / 96).isEqualTo(ramRow);
    }

    /** Figures 21 and 24. */
    @ParameterizedTest
    @CsvSource({"72, 3, 1", "73, 2, 2"})
    void pointersStepAndWrapInTheWindow(String remap, int x, int y) {
        bench.cmd("A0 " + remap + " 15 02 5D 75 01 3E").data("00*11408 00 00 FF FF");
        assertThat(bench.darkDots()).containsExactly(x + "," + y);
    }

    /** Section 9.2.1. */
    @Test
    void lineJoinsItsEnds() {
        bench.cmd("21 01 10 28 04 23 00 00");
        assertThat(bench.darkDots()).hasSize(40).contains("1,16", "14,12", "27,8", "40,4");
        assertThat(bench.levels(1, 16)).isEqualTo("8C0000");
        assertThat(bench.assumptions()).singleElement().asString().contains("sloped");
    }

    /** Section 9.2.2. */
    @ParameterizedTest
    @CsvSource({"00, 68, 000000", "01, 320, 0000A5"})
    void rectangleIsFilledIfEnabled(String fill, int dots, String inside) {
        bench.cmd("26 " + fill + " 22 03 02 12 15 1C 00 00 00 00 28");
        assertThat(bench.darkDots()).hasSize(dots);
        assertThat(bench.levels(18, 21)).isEqualTo("730000");
        assertThat(bench.levels(4, 3)).isEqualTo(inside);
    }

    /** Sections 9.2.3 and 9.2.5. */
    @ParameterizedTest
    @CsvSource({
        "23 00 00 05 05 03 03, '1,2 4,5'",
        "23 00 00 05 05 06 06 25 00 00 05 05, '7,8'",
        "23 00 01 5F 3F 00 00, '1,1'"
    })
    void copyAndClearMoveADot(String commands, String dots) {
        bench.cmd("15 01 01 75 02 02").data("FF FF").cmd(commands);
        assertThat(bench.darkDots()).containsExactly(dots.split(" "));
    }

    @Test
    void reverseCopyIsANegative() {
        assertThat(bench.data("F8 00").cmd("26 10 23 00 00 00 00 01 00").levels(1, 0))
                .isEqualTo("00FFFF");
    }

    /** Table 15, on green: levels 15, 16, 23 and 63. A second pass changes nothing. */
    @ParameterizedTest
    @CsvSource({"01 E0, 003C00", "02 00, 001000", "02 E0, 001400", "07 E0, 003C00"})
    void dimWindowQuartersTheHighLevels(String data, String levels) {
        assertThat(bench.data(data).cmd("24 00 00 00 00 24 00 00 00 00").levels(0, 0))
                .isEqualTo(levels);
    }

    @Test
    void shapeIsCutAtTheLastColumn() {
        assertThat(bench.cmd("21 5F 00 62 00 3E 3F 3E").darkDots()).containsExactly("95,0");
        assertThat(bench.rules()).containsExactly("beyond-ram");
    }

    /** Figure 35, example 3. Ten frames at 890 kHz / (136 x 64) take 97.8 ms. */
    @Test
    void scrollMovesLeftAndUp() {
        bench.run("cmd 15 00 00 75 05 05; data FF FF; cmd 27 01 00 40 01 01 2F; wait 195ms");
        assertThat(bench.darkDots()).containsExactly("95,4");
        assertThat(bench.run("wait 1ms").darkDots()).containsExactly("94,3");
        assertThat(bench.cmd("2E").darkDots()).containsExactly("94,5");
    }

    @Test
    void readsGiveTheRamAfterADummy() {
        assertThat(bench.data("12 34 56 78").cmd("15 00 5F").read(6)).isEqualTo("00? 12 34 56 78 00?");
    }

    @Test
    void contrastAndDimModeSetOnlyTheBrightness() {
        bench.data("FF FF").cmd("81 FF 87 07 AB 00 33 11 11 00");
        assertThat(bench.drive().brightness()).isEqualTo(0.5);
        assertThat(bench.cmd("AC").drive().brightness()).isEqualTo(0.1);
        assertThat(bench.levels(0, 0)).isEqualTo("FFFFFF");
    }

    /** Table 21. */
    @Test
    void serialLimitsAreTheDatasheets() {
        assertThat(bench.on("spi").limits(3.3))
                .containsExactlyInAnyOrder(
                        "tcycle=150",
                        "tAS=40",
                        "tAH=40",
                        "tCSS=75",
                        "tCSH=60",
                        "tDSW=40",
                        "tDHW=40",
                        "tCLKL=75",
                        "tCLKH=75");
    }
}
