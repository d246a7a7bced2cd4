package org.segcom.chip.st7735.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.chip.st7735.internal.Steps.fill;
import static org.segcom.chip.st7735.internal.Steps.started;
import static org.segcom.chip.st7735.internal.Steps.window;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.chiptest.Bench;

/** The usual faults are named with their cure, and the habits of working drivers are not taken for them. */
class FaultsTest {
    /** The offsets are those of Adafruit's library. */
    @ParameterizedTest
    @CsvSource({
        "st7735-128x160, C0, 20, 0, 0, 128, 160",
        "st7735-128x160-bgr, A8, 20, 0, 0, 160, 128",
        "st7735-128x160-green, C8, 20, 2, 1, 128, 160",
        "st7735-128x160-green, 68, 20, 1, 2, 160, 128",
        "st7735-128x128, C8, 20, 2, 3, 128, 128",
        "st7735-128x128, A8, 20, 3, 2, 128, 128",
        "st7735-128x128, 08, 20, 2, 1, 128, 128",
        "st7735-128x128, 68, 20, 1, 2, 128, 128",
        "st7735-80x160, A0, 20, 0, 24, 160, 80",
        "st7735-80x160-ips, C8, 21, 26, 1, 80, 160"
    })
    void rightSettingsFillTheGlass(String module, String mode, String inversion, int x, int y, int width, int height) {
        Bench bench = started(module, mode).cmd(inversion).run(fill(x, y, width, height));

        assertThat(bench.findings()).isEmpty();
        assertThat(bench.darkDots()).hasSize(width * height);
        assertThat(bench.levels(0, 0)).isEqualTo("E71C00");
    }

    /** As Adafruit's library, TFT_eSPI, fbtft and mipidsi send them, for the ST7735 and for its successors. */
    @ParameterizedTest
    @CsvSource({
        "cmd B1; data 00 06 03; cmd B6; data 15 02; cmd C0; data 02 70; cmd C5; data 3C 38; cmd FC; data 11 15",
        "cmd B4; data 07; cmd C0; data A2 02 84; cmd C1; data C5; cmd C4; data 8A EE; cmd C5; data 0E; cmd 13",
        "cmd B1; data 05 3A 3A; cmd C0; data 62 02 04; cmd C2; data 0D 00; cmd C3; data 8D 6A; cmd 3A; data 55"
    })
    void usualPowerSettingsPass(String steps) {
        assertThat(started("st7735-128x160", "C0").run(steps).findings()).isEmpty();
    }

    @Test
    void colourOrderNamesTheValueAndTheModuleThatFits() {
        assertThat(only(started("st7735-128x160-bgr", "C0").run(fill(0, 0, 128, 160) + "; " + fill(0, 0, 4, 4))))
                .contains("red-blue-exchanged", "send 36 C8, not 36 C0", "fits the module st7735-128x160 ");
    }

    @Test
    void colourOrderDoesNotMatterWithoutRedOrBlue() {
        assertThat(started("st7735-128x160-bgr", "C0")
                        .run("cmd 2C; data FF FF 07 E0")
                        .findings())
                .isEmpty();
    }

    @Test
    void negativeIsAFaultFromTheStartButAHintLater() {
        assertThat(only(started("st7735-80x160-ips", "C8").run(fill(26, 1, 8, 8))))
                .contains("warning negative-picture", "send 21");
        assertThat(only(started("st7735-80x160-ips", "C8").run("cmd 21; " + fill(26, 1, 8, 8) + "; cmd 20")))
                .contains("info left-inverted", "send 21, not 20");
    }

    @Test
    void offsetNamesTheDistanceAndTheModuleThatFits() {
        assertThat(only(started("st7735-128x160-green", "A8").run(fill(0, 0, 160, 128))))
                .contains("add 1 to the columns (2A) and add 2 to the rows (2B)", "module st7735-128x160-bgr ");
    }

    @Test
    void offsetIsFoundAfterAClearOrInAnotherRotation() {
        assertThat(only(started("st7735-128x128", "08").run(fill(0, 0, 132, 132) + "; " + fill(2, 3, 128, 128))))
                .contains("take 2 from the rows");
        assertThat(only(started("st7735-128x128", "C8")
                        .run(fill(2, 3, 128, 128) + "; cmd 36; data 08; " + fill(2, 3, 128, 128))))
                .contains("under 36 08", "take 2 from the rows");
    }

    @Test
    void offsetIsFoundInBands() {
        Bench bench = started("st7735-80x160", "C0");
        for (int top = 0; top < 160; top += 20) {
            bench.run(fill(0, top, 80, 20));
        }

        assertThat(only(bench)).contains("add 24 to the columns");
    }

    @Test
    void clearingAllTheMemoryAndPartialUpdatesAreNoOffset() {
        Bench bench = started("st7735-128x128", "C8")
                .run(fill(0, 0, 128, 128) + "; " + fill(4, 4, 128, 128) + "; " + fill(10, 10, 100, 20));

        assertThat(bench.findings()).isEmpty();
    }

    @Test
    void lengthTellsTheFormat() {
        assertThat(only(started("st7735-128x160", "C0").run(window(0, 0, 8, 8) + "; data E0*192")))
                .contains("3 bytes a dot", "send 3A 66");
        assertThat(only(Bench.of(Steps.CHIP, "st7735-128x160").run("cmd 11 29; " + fill(0, 0, 9, 8))))
                .contains("no pixel format was sent", "send 3A 55");
    }

    @Test
    void windowLeftTwoThirdsFullIsNoOtherFormat() {
        Bench bench = started("st7735-128x160", "C0")
                .run("cmd 3A; data 06; " + window(0, 0, 20, 20) + "; data 00*1200; " + fill(0, 0, 9, 8));

        assertThat(bench.findings()).isEmpty();
    }

    @Test
    void windowOneTooLargeNamesItsEnds() {
        assertThat(only(started("st7735-128x160", "C0").run(window(10, 20, 17, 9) + "; data E0*256")))
                .contains("16 x 8 dots", "(2A) at 25, not 26", "(2B) at 27, not 28");
    }

    @Test
    void surplusIsAFaultUnlessItIsOneColourOrWholeFrames() {
        assertThat(only(started("st7735-128x160", "C0").run(window(0, 0, 8, 8) + "; data 00*128 FF*6")))
                .contains("window-overrun", "send 128 bytes");
        assertThat(only(started("st7735-128x160", "C0").run(window(0, 0, 8, 8) + "; data 00*250 FF*6; cmd 2C")))
                .contains("window-overrun", "more than once");
        assertThat(started("st7735-128x160", "C0")
                        .run(window(0, 0, 8, 8) + "; data FF*134")
                        .findings())
                .isEmpty();
        assertThat(started("st7735-128x160", "C0")
                        .run("cmd 2C; data 00*81914 FF*6")
                        .findings())
                .isEmpty();
    }

    @Test
    void resetAfterSleepOutLeavesTheChipAsleep() {
        assertThat(only(started("st7735-128x160", "C0").cmd("01 29")))
                .contains("still-asleep", "no Sleep Out followed the last reset", "send 11 and wait 120 ms");
        assertThat(started("st7735-128x160", "C0").cmd("10").findings()).isEmpty();
    }

    private static String only(Bench bench) {
        assertThat(bench.findings()).hasSize(1);
        return bench.findings().get(0);
    }
}
