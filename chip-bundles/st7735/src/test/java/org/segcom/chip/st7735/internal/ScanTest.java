package org.segcom.chip.st7735.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.chip.st7735.internal.Steps.window;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.chiptest.Bench;

/** The display modes. Row r of the memory is at y = 159 - r on this glass, and column 127 at x = 0. */
class ScanTest {
    private final Bench bench = Steps.started("st7735-128x160", "00");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cmd 00          | 847D00
            cmd 21          | 7B82FF
            cmd 39          | FF0000
            cmd 39 21       | 00FFFF
            cmd 39 38       | 847D00
            cmd 36; data 08 | 007D84
            cmd 21 28       | 000000
            cmd 21 10       | 000000
            """)
    void modesActOnWhatIsAlreadyWritten(String steps, String levels) {
        bench.run(window(127, 159, 1, 1) + "; data 83 E0; " + steps);

        assertThat(bench.levels(0, 0)).isEqualTo(levels);
    }

    /** The areas are of 10, 140 and 10 rows. The ST7789VW datasheet describes them, in sections 9.1.25 and 9.1.29. */
    @ParameterizedTest
    @CsvSource({
        "00, 9, 13, 9",
        "00, 13, 13, 10",
        "00, 10, 13, 147",
        "00, 150, 13, 150",
        "10, 146, 13, 149",
        "10, 149, 13, 12"
    })
    void scrollingMovesOnlyTheScrollArea(String mode, int row, int start, int line) {
        bench.run(window(127, row, 1, 1) + "; data FF FF; cmd 36; data " + mode)
                .run("cmd 33; data 00 0A 00 8C 00 0A; cmd 37; data 00 %02X".formatted(start));

        assertThat(bench.darkDots()).containsExactly("0," + (159 - line));
        assertThat(bench.rules()).isEmpty();
        assertThat(bench.cmd("13").darkDots()).containsExactly("0," + (159 - row));
    }

    /** Section 10.1.23. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 | 00 02 00 03 | 0,156 0,157
            00 | 00 02 00 02 | 0,157
            10 | 00 02 00 03 | 0,2 0,3
            00 | 00 9F 00 01 | 0,0 0,158 0,159
            """)
    void partialModeShowsOnlyItsRows(String mode, String area, String dots) {
        bench.run(window(127, 0, 1, 160) + "; data FF*320; cmd 36; data " + mode + "; cmd 30; data " + area);

        assertThat(bench.darkDots()).hasSize(160);
        assertThat(bench.cmd("12").darkDots()).containsExactly(dots.split(" ", -1));
        assertThat(bench.assumptions()).singleElement().asString().contains("outside the partial area");
    }
}
