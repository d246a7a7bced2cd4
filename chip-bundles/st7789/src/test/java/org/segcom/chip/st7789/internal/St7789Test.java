package org.segcom.chip.st7789.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

final class St7789Test extends ChipContract {
    private static final String RED_THEN_GREEN = "cmd 2C; data F8 00 07 E0";

    @Override
    protected Chip chip() {
        return new St7789();
    }

    private static Bench started(String size) {
        return Bench.of(new St7789(), "st7789-" + size).run("wait 120ms; cmd 11; wait 5ms; cmd 3A; data 55; cmd 21 29");
    }

    private static String range(int first, int count) {
        int last = first + count - 1;
        return "%02X %02X %02X %02X".formatted(first >> 8, first & 0xFF, last >> 8, last & 0xFF);
    }

    /** The offsets are those of Adafruit's library and TFT_eSPI; those of the mirror images follow from them. */
    @ParameterizedTest
    @CsvSource({
        "135x240, C0, 53, 40, 135, 240,   0,   0,   1,   0",
        "135x240, A0, 40, 52, 240, 135, 134,   0, 134,   1",
        "135x240, 00, 52, 40, 135, 240, 134, 239, 133, 239",
        "135x240, 60, 40, 53, 240, 135,   0, 239,   0, 238",
        "240x240, C0,  0, 80, 240, 240,   0,   0,   1,   0",
        "240x240, A0, 80,  0, 240, 240, 239,   0, 239,   1",
        "240x240, 00,  0,  0, 240, 240, 239, 239, 238, 239",
        "240x240, 60,  0,  0, 240, 240,   0, 239,   0, 238",
        "240x240, 80,  0, 80, 240, 240, 239,   0, 238,   0",
        "240x240, E0, 80,  0, 240, 240,   0,   0,   0,   1",
        "240x240, 40,  0,  0, 240, 240,   0, 239,   1, 239",
        "240x240, 20,  0,  0, 240, 240, 239, 239, 239, 238",
        "240x320, A0,  0,  0, 320, 240, 239,   0, 239,   1",
        "240x280, C0,  0, 20, 240, 280,   0,   0,   1,   0",
        "172x320, 60,  0, 34, 320, 172,   0, 319,   0, 318",
        "170x320, 00, 35,  0, 170, 320, 169, 319, 168, 319"
    })
    void aDriversWindowCoversTheGlassInEachRotation(
            String size, String mode, int left, int top, int width, int height, int x, int y, int nextX, int nextY) {
        Bench bench = started(size).cmd("36").data(mode);
        bench.cmd("2A").data(range(left, width)).cmd("2B").data(range(top, height));
        bench.run(RED_THEN_GREEN).data("FF*" + (2 * width * height - 4)).cmd("00");

        assertThat(bench.levels(x, y)).isEqualTo("FF0000");
        assertThat(bench.levels(nextX, nextY)).isEqualTo("00FF00");
        assertThat(bench.findings()).isEmpty();
    }

    /** Section 9.2.12. With 36 at its default, the first dot is the bottom right one. */
    @ParameterizedTest
    @CsvSource({
        "2C, 239, 319, FF0000",
        "0C, 239, 319, 0000FF",
        "3C, 239, 319, 00FFFF",
        "6C, 239,   0, FF0000",
        "24,   0, 319, FF0000",
        "2D, 239,   0, FF0000",
        "2E, 239, 318, 00FF00"
    })
    void lcmControlTurnsSettingsOver(String control, int x, int y, String levels) {
        assertThat(started("240x320")
                        .cmd("C0")
                        .data(control)
                        .run(RED_THEN_GREEN)
                        .levels(x, y))
                .isEqualTo(levels);
    }

    @Test
    void ramControlTakesTheLowByteFirst() {
        assertThat(started("240x320")
                        .run("cmd B0; data 00 F8; cmd 2C; data 00 F8")
                        .levels(239, 319))
                .isEqualTo("FF0000");
    }

    @Test
    void dotsOf24BitsAreCutTo18() {
        Bench bench = started("240x320").run("cmd 3A; data 07; cmd 2C; data FF 83 03");

        assertThat(bench.levels(239, 319)).isEqualTo("FF8200");
        assertThat(bench.rules()).doesNotContain("pixel-format-undefined");
    }

    @Test
    void aScanOf240LinesServesOnlyTheShortGlass() {
        assertThat(started("240x240").run("cmd E4; data 1D 00 00").rules()).isEmpty();
        assertThat(started("240x320").run("cmd E4; data 1D 00 00").findings())
                .containsExactly("warning rows-not-scanned: Gate Control (E4) leaves 80 rows of the glass undriven");
    }

    /** The first example of section 8.14.1: line 3 shows row 4, and the last line of the area shows row 3. */
    @Test
    void scrollsBetweenTheFixedAreas() {
        Bench bench = started("240x320").run("cmd 2A; data 00 00 00 00; cmd 2B; data 00 02 00 04");
        bench.run("cmd 2C; data FF FF F8 00 07 E0; cmd 33; data 00 03 01 3B 00 02; cmd 37; data 00 04");

        assertThat(bench.levels(239, 319 - 2)).isEqualTo("FFFFFF");
        assertThat(bench.levels(239, 319 - 3)).isEqualTo("00FF00");
        assertThat(bench.levels(239, 319 - 317)).isEqualTo("FF0000");
    }

    /** Section 9.1.31. */
    @Test
    void idleModeKeepsTheTopBitOfEachColour() {
        assertThat(started("240x320").run("cmd 2C; data 83 F0; cmd 39").levels(239, 319))
                .isEqualTo("FF00FF");
    }

    /** Sections 9.1.3 to 9.1.5. */
    @Test
    void answersAsAfterAReset() {
        Bench bench = Bench.of(new St7789(), "st7789-240x320");

        assertThat(bench.cmd("04").read(4)).endsWith("85? 85? 52?");
        assertThat(bench.cmd("09").read(5)).endsWith("00 61 00 00");
        assertThat(bench.cmd("0A").read(2)).endsWith("08");
        assertThat(bench.run("cmd 53; data 2C; cmd 54").read(2)).endsWith("2C");
    }

    @ParameterizedTest
    @CsvSource({"C3, 28", "D0, A4 E1", "B2, 00 0C 00 33 33", "E4, 28 00 10", "B0, 03 F0", "CC, 30"})
    void reportsAReservedValue(String command, String parameters) {
        assertThat(started("240x320").cmd(command).data(parameters).rules()).containsExactly("invalid-parameter");
    }
}
