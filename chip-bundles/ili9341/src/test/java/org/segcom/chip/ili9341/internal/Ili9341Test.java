package org.segcom.chip.ili9341.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

final class Ili9341Test extends ChipContract {
    private static final String RED_THEN_GREEN = "cmd 2C; data F8 00 07 E0";

    private final Bench bench = Bench.of(new Ili9341(), "ili9341-240x320");

    @Override
    protected Chip chip() {
        return new Ili9341();
    }

    private Bench started() {
        return bench.run("wait 120ms; cmd 11; wait 5ms; cmd 3A; data 55; cmd 36; data 48; cmd 29");
    }

    /** The table of section 9.3, on a glass whose leftmost dot is column 239. */
    @ParameterizedTest
    @CsvSource({
        "08, 239,   0, 238,   0",
        "88, 239, 319, 238, 319",
        "48,   0,   0,   1,   0",
        "C8,   0, 319,   1, 319",
        "28, 239,   0, 239,   1",
        "A8, 239, 319, 239, 318",
        "68,   0,   0,   0,   1",
        "E8,   0, 319,   0, 318"
    })
    void writesInEachOfTheEightDirections(String mode, int x, int y, int nextX, int nextY) {
        started().cmd("36").data(mode).run(RED_THEN_GREEN);

        assertThat(bench.levels(x, y)).isEqualTo("FF0000");
        assertThat(bench.levels(nextX, nextY)).isEqualTo("00FF00");
    }

    /** Section 8.3.7. These act on what is in the RAM already. */
    @ParameterizedTest
    @CsvSource({"82, 0, 0, FF0000", "A2, 239, 0, FF0000", "C2, 0, 319, FF0000", "02, 0, 0, 00FFFF"})
    void displayFunctionControlTurnsTheOutputsRound(String second, int x, int y, String levels) {
        assertThat(started().run(RED_THEN_GREEN).cmd("B6").data("08 " + second).levels(x, y))
                .isEqualTo(levels);
    }

    @Test
    void withSmTheSecondLineGoesToTheThirdGate() {
        started().run("cmd B6; data 08 92 27; cmd 2B; data 00 01 00 01").run(RED_THEN_GREEN);

        assertThat(bench.levels(0, 2)).isEqualTo("FF0000");
    }

    @Test
    void lvglsSettingsGiveAnUprightPictureWith36AtItsDefault() {
        started()
                .run("cmd 36; data 00; cmd B6; data 0A A2; cmd F6; data 09 30 00")
                .run(RED_THEN_GREEN);

        assertThat(bench.levels(0, 0)).isEqualTo("FF0000");
        assertThat(bench.rules()).doesNotContain("red-blue-exchanged");
    }

    /** Section 8.3.28. */
    @ParameterizedTest
    @CsvSource({"01, 00FF00", "00, FF0000"})
    void dataPastTheWindowWrapsOnlyWithWemode(String first, String levels) {
        started().run("cmd F6; data " + first + " 00 00; cmd 2A; data 00*4; cmd 2B; data 00*4");

        assertThat(bench.run(RED_THEN_GREEN).levels(0, 0)).isEqualTo(levels);
    }

    @ParameterizedTest
    @CsvSource({"8080, 0000FF", "spi, 18E300"})
    void takesTheLowByteFirstOnlyOnAParallelBus(String bus, String levels) {
        bench.on(bus);

        assertThat(started().run("cmd F6; data 01 00 20; cmd 2C; data 1F 00").levels(0, 0))
                .isEqualTo(levels);
    }

    /** The examples of section 9.2.5, with 30 fixed lines and a start of 80. With ML, all counts from the bottom. */
    @ParameterizedTest
    @CsvSource({"48, 00 50, 30", "48, 00 1E, 270", "48, 00 1D, 29", "58, 00 EF, 289", "58, 01 22, 290"})
    void scrollsBesideAFixedArea(String mode, String row, int line) {
        started().cmd("36").data(mode).cmd("2B").data(row + " " + row).run(RED_THEN_GREEN);

        assertThat(bench.run("cmd 33; data 00 1E 01 22 00 00; cmd 37; data 00 50")
                        .levels(0, line))
                .isEqualTo("FF0000");
    }

    /** The three figures of section 8.2.25, with a column that is white from top to bottom. */
    @ParameterizedTest
    @CsvSource({"48, 00 02 00 03, '0,2 0,3'", "58, 00 02 00 03, '0,316 0,317'", "48, 01 3F 00 00, '0,0 0,319'"})
    void partialModeShowsOnlyItsRows(String mode, String area, String dots) {
        started().run("cmd 2A; data 00*4; cmd 2C; data FF*640; cmd 36; data " + mode);

        assertThat(bench.cmd("30").data(area).cmd("12").darkDots()).containsExactly(dots.split(" ", -1));
    }

    @Test
    void entryModeCanStopTheGates() {
        started().run(RED_THEN_GREEN).run("cmd B7; data 04");

        assertThat(bench.darkDots()).isEmpty();
        assertThat(bench.rules()).contains("rows-not-scanned");
    }

    @Test
    void hasNoDotsOf12Bits() {
        assertThat(started().run("cmd 3A; data 03; cmd 2C; data FF*3; cmd 00").rules())
                .contains("pixel-format-undefined");
    }

    /** Section 8.3.23, and the indexed read of Adafruit's library. */
    @Test
    void givesItsDeviceCode() {
        assertThat(bench.cmd("D3").read(4)).endsWith("00 93 41");
        assertThat(bench.run("cmd D9; data 12; cmd D3").read(2)).endsWith("93");
    }

    @ParameterizedTest
    @CsvSource({"C0, 02", "C1, 14", "C5, 3E 65", "B1, 00 0F", "B6, 04 82 27 00", "F6, 01 00 0C", "F7, 00"})
    void reportsAProhibitedValue(String command, String parameters) {
        assertThat(started().cmd(command).data(parameters).rules()).containsExactly("invalid-parameter");
    }
}
