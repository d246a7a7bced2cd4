package org.segcom.chip.st7735.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.chip.st7735.internal.Steps.window;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.chiptest.Bench;

/** Addresses, pixel formats, resets and reads, by the tables of the datasheet. */
class MemoryTest {
    private final Bench bench = Steps.started("st7735-128x160", "00");

    /** Sections 9.10.1 and 9.10.2, for column 1 and row 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7735-128x160       | 00 | 2,1
            st7735-128x160       | 14 | 2,1
            st7735-128x160       | 80 | 157,1
            st7735-128x160       | 40 | 2,126
            st7735-128x160       | C0 | 157,126
            st7735-128x160       | 20 | 1,2
            st7735-128x160       | A0 | 158,2
            st7735-128x160       | 60 | 1,125
            st7735-128x160       | E0 | 158,125
            st7735-128x160-green | C0 | 159,130
            st7735-128x160-green | E0 | 160,129
            """)
    void addressModeMapsAnAddress(String module, String mode, String cell) {
        Bench turned = Steps.started(module, mode).run(window(1, 2, 1, 1) + "; data FF FF");

        assertThat(turned.written(0)).containsExactly(cell + "=FFFFFF");
    }

    @Test
    void addressWrapsAtTheEndOfTheWindow() {
        bench.run(window(4, 8, 2, 2) + "; data 00*8 F8 00");

        assertThat(bench.written(0)).containsExactly("8,4=FF0000", "8,5=000000", "9,4=000000", "9,5=000000");
    }

    @Test
    void commandDropsThePartOfADotAndMemoryWriteStartsAgain() {
        bench.run(window(0, 0, 4, 1) + "; data FF FF FF; cmd 2C; data 00 1F");

        assertThat(bench.written(0)).containsExactly("0,0=0000FF");
        assertThat(bench.rules()).contains("dot-incomplete");
    }

    @Test
    void dataBeyondTheMemoryIsIgnoredButCounted() {
        bench.run(window(127, 0, 2, 2) + "; data F8 00 FF FF 07 E0 FF FF");

        assertThat(bench.written(0)).containsExactly("0,127=FF0000", "1,127=00FF00");
        assertThat(bench.rules()).containsExactly("write-lost");
    }

    /** Section 9.4. */
    @Test
    void parametersThatCameBeforeACommandAreKept() {
        bench.run(window(1, 1, 9, 9) + "; cmd 2A; data 00 05; cmd 00");

        assertThat(bench.register("First column")).isEqualTo("5");
        assertThat(bench.register("Last column")).isEqualTo("9");
    }

    /** Section 10.1.19 refers to XS[7:0]; a common MicroPython driver puts its offset in the high bytes too. */
    @Test
    void highBytesOfAWindowAreIgnored() {
        bench.run("cmd 2A; data 02 03 02 03; cmd 2B; data 01 04 01 04; cmd 2C; data FF FF");

        assertThat(bench.written(0)).containsExactly("4,3=FFFFFF");
    }

    @Test
    void windowThatEndsBeforeItStartsTakesOneDot() {
        bench.run("cmd 2A; data 00 09 00 02; cmd 2B; data 00 07 00 00; cmd 2C; data FF FF");

        assertThat(bench.written(0)).containsExactly("7,9=FFFFFF");
        assertThat(bench.rules()).isEmpty();
    }

    /** Sections 9.7.2 to 9.7.4. Five bits of 01000 widen to 42, where by way of six they would give 41. */
    @ParameterizedTest
    @CsvSource({
        "03, 12 34 56, 112233, 445566",
        "55, 42 08 84 10, 424142, 848284",
        "66, 43 80 FF 04 08 0C, 4182FF, 04080C"
    })
    void levelsRepeatTheirTopBits(String format, String data, String first, String second) {
        bench.run("cmd 3A; data " + format + "; " + window(0, 0, 2, 1) + "; data " + data);

        assertThat(bench.written(0)).containsExactly("0,0=" + first, "0,1=" + second);
        assertThat(bench.rules()).isEmpty();
    }

    /** Section 9.17.1: red 01111 is 011110 and blue 10000 is 100001. */
    @Test
    void memoryReadsAsEighteenBitsAfterADummy() {
        bench.run(window(0, 0, 2, 1) + "; data 78 30 FF FF; cmd 2E");

        assertThat(bench.read(7).replace("?", "")).isEqualTo("00 78 04 84 FC FC FC");
    }

    @Test
    void colourTableActsOnLaterWritesAndOutlastsOnlyASoftwareReset() {
        String black = window(0, 0, 1, 1) + "; data 00 00";

        bench.run("cmd 2D; data 3F 00*31 20 00*63 01 00*31; cmd 01; " + black);
        assertThat(bench.written(0)).containsExactly("0,0=FF8204");

        bench.run("reset; cmd 3A; data 05; " + black);
        assertThat(bench.written(0)).containsExactly("0,0=000000");
    }

    /** Sections 9.14.1 and 10.1.4 to 10.1.9. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reset; cmd 09                           | 00 61 00 00
            reset; cmd 0A                           | 08
            cmd 0A                                  | 9C
            cmd 12 39 0A                            | F4
            cmd 36; data AC; cmd 0B                 | AC
            cmd 21 26; data 04; cmd 0D              | 22
            cmd 35; data 01; cmd 0E                 | C0
            cmd 36; data C8; cmd 21 09              | E4 53 24 00
            cmd 36; data C8; cmd 21 01 09           | 64 51 00 00
            cmd D9; data 10; cmd D1; data 05; cmd DB | 85
            cmd 04                                  | 00? 80? 00?
            """)
    void registersReadAfterADummy(String steps, String answer) {
        assertThat(bench.run(steps).read(1 + answer.split(" ", -1).length)).isEqualTo("00? " + answer);
    }

    /** Section 9.14.1. */
    @Test
    void softwareResetOpensTheWholeMemoryInThePresentRotation() {
        bench.run("cmd 36; data 20; " + window(1, 1, 1, 1) + "; cmd 01");

        assertThat(bench.register("Last column")).isEqualTo("159");
        assertThat(bench.register("Last row")).isEqualTo("127");
    }
}
