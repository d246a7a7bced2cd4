package org.segcom.chip.ssd1351.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class Ssd1351Test extends ChipContract {
    private static final String SET_UP = "cmd FD; data B1; cmd A2; data 00; cmd A0; data 74; cmd AF";

    private final Bench bench = Bench.of(chip(), "ssd1351-128x128");

    @Override
    protected Chip chip() {
        return new Ssd1351();
    }

    /** Tables 8-8 and 8-9. CircuitPython selects depth 00 and sends 65k. */
    @ParameterizedTest
    @CsvSource({"74, 80 01, 840008", "34, 80 01, 840008", "B4, 3F 20 01, FF8204", "F4, 3F 20 01, FF8204"})
    void eachDepthIsWrittenAndReadBack(String remap, String data, String levels) {
        bench.run(SET_UP).cmd("A0").data(remap).cmd("5C").data(data);
        assertThat(bench.levels(0, 0)).isEqualTo(levels);

        String read = bench.run("cmd 15; data 00 7F; cmd 5D").read(1 + data.split(" ").length);
        assertThat(read.replace("?", "")).isEqualTo("00 " + data);
    }

    /** Figure 10-6, case c. */
    @Test
    void offsetMovesTheScannedRows() {
        Drive drive =
                bench.run("cmd FD; data B1; cmd CA; data 5F; cmd A2; data 20").drive();
        assertThat(List.of(drive.rowOf(0), drive.rowOf(63), drive.rowOf(64), drive.rowOf(96)))
                .containsExactly(32, 95, Drive.NONE, 0);
    }

    @Test
    void offsetIsIgnoredUntilTheSecondLockIsOpened() {
        assertThat(bench.run("cmd A2; data 00").register("Display offset")).isEqualTo("96");
        assertThat(bench.run("cmd FD; data B1; cmd A2; data 00").register("Display offset"))
                .isEqualTo("0");
    }

    @Test
    void lockedChipTakesOnlyTheUnlock() {
        bench.run(SET_UP).run("cmd FD; data 16; cmd 5C; data FF FF; cmd FD; data 12; cmd 5C; data 00 00 FF FF");
        assertThat(bench.darkDots()).containsExactly("1,0");
    }

    @Test
    void writeRamGoesOnWhereTheLastStopped() {
        assertThat(bench.run(SET_UP)
                        .run("cmd 5C; data 00 00 00; cmd 5C; data FF FF")
                        .darkDots())
                .containsExactly("1,0");
        assertThat(bench.rules()).containsExactly("dot-incomplete");
    }

    /** Adafruit's library reaches this glass through the start line, in its rotations 0 and 2. */
    @ParameterizedTest
    @CsvSource({"74, 60, '0,0'", "66, 00, '127,95'"})
    void shortGlassIsOnTheFirstRowsOfTheScan(String remap, String startLine, String dot) {
        Bench small = Bench.of(chip(), "ssd1351-128x96").run(SET_UP);
        small.cmd("A0").data(remap).cmd("A1").data(startLine).cmd("5C").data("FF FF");
        assertThat(small.darkDots()).containsExactly(dot);
    }

    @ParameterizedTest
    @CsvSource({"01, '2,0'", "FF, '126,0'", "00, '0,0'"})
    void scrollMovesItsRowsRound(String direction, String dot) {
        bench.run(SET_UP).run("cmd 5C; data FF FF 00*254 FF FF; cmd 96; data " + direction + " 00 01 00 01");
        assertThat(bench.run("cmd 9F; wait 250ms").darkDots()).containsExactly(dot, "0,1");
    }

    @Test
    void lateCaptureIsUprightAndFindsItsDepth() {
        bench.beganLate().run("cmd 15; data 00 01; cmd 75; data 00 00; cmd 5C; data 00*6");
        bench.run("cmd 15; data 00 01; cmd 75; data 00 00; cmd 5C; data 3F 00 00 00 00 00; cmd AF");
        assertThat(bench.levels(0, 0)).isEqualTo("FF0000");
        assertThat(bench.rules()).isEmpty();
    }

    /** Table 13-5. */
    @Test
    void serialLimitsAreTheDatasheets() {
        assertThat(bench.on("spi3").limits(3.3))
                .containsExactlyInAnyOrder(
                        "tcycle=50", "tCSS=20", "tCSH=10", "tDSW=15", "tDHW=15", "tCLKL=20", "tCLKH=20");
    }
}
