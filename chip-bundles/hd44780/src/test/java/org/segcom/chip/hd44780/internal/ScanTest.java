package org.segcom.chip.hd44780.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.LcdModule;
import org.segcom.chiptest.Bench;

/** Glyphs, cursor, shifts and duties, against the datasheet's figures and tables. */
class ScanTest {
    private static final String HITACHI = "48 49 54 41 43 48 49";

    @Test
    void followsTheTwoLineExampleOfTable13() {
        Bench bench = bench("8x2")
                .cmd("38 0E 06")
                .data(HITACHI)
                .cmd("C0")
                .data("4D 49 43 52 4F 43 4F")
                .cmd("07")
                .data("4D");

        assertThat(line(bench, 0)).isEqualTo("ITACHI  ");
        assertThat(line(bench, 8)).isEqualTo("ICROCOM ");
        assertThat(line(bench.cmd("02"), 0)).isEqualTo("HITACHI ");
    }

    @Test
    void aShiftRightBringsTheEndOfTheSameLineIn() {
        assertThat(line(
                        bench("8x2")
                                .cmd("38 0C A7")
                                .data("41")
                                .cmd("E7")
                                .data("42")
                                .cmd("1C"),
                        8))
                .startsWith("B ");
        assertThat(line(bench("8x1").cmd("30 0C CF").data("41").cmd("1C"), 0)).startsWith("A ");
    }

    @Test
    void writesToCgramShiftNothing() {
        assertThat(line(bench("8x1").cmd("0C").data("41").cmd("07 40").data("00"), 0))
                .startsWith("A");
    }

    @Test
    void eachRomDrawsItsOwnGlyphs() {
        LcdModule plain = new Hd44780().modules().get(0);
        LcdModule european = new LcdModule(
                "a02",
                "",
                List.of(new LcdModule.Slot("hd44780", Map.of("A02", true), 0)),
                plain.glass(),
                16,
                0,
                plain.bonds());
        Bench a00 = bench("16x2").cmd("38 0C").data("41 5C B1");
        Bench a02 = Bench.of(new Hd44780(), european, 0).cmd("38 0C").data("41 5C B1");

        assertThat(rows(a00.frame(false), 8)).isEqualTo("0E 11 11 11 1F 11 11 00");
        assertThat(line(a00, 0)).startsWith("A¥ｱ");
        assertThat(rows(a02.frame(false), 8)).startsWith("00 ");
        assertThat(line(a02, 0)).startsWith("A\\±");
    }

    @Test
    void codes08To0FRepeatTheUserDefinedGlyphs() {
        Bench bench = bench("8x1")
                .cmd("0C 48")
                .data("FE 11 11 1E 14 12 11 00")
                .cmd("80")
                .data("09");

        assertThat(rows(bench.frame(false), 8)).isEqualTo("1E 11 11 1E 14 12 11 00");
        assertThat(line(bench, 0)).startsWith("␁");
    }

    @Test
    void cursorIsTheLastRowAndBlinkingFillsTheCell() {
        assertThat(rows(bench("8x1").cmd("0E").frame(false), 8)).isEqualTo("00 00 00 00 00 00 00 1F");
        assertThat(rows(bench("8x1").cmd("0D").frame(false), 8)).isEqualTo("00 00 00 00 00 00 00 00");
        assertThat(rows(bench("8x1").cmd("0D").frame(true), 8)).isEqualTo("1F 1F 1F 1F 1F 1F 1F 1F");
    }

    @Test
    void theTallFontTakesElevenRowsAndSixteenBytesAGlyph() {
        Bench bench = bench("8x2")
                .cmd("34 0E 50")
                .data("01 02 03 04 05 06 07 08 09 0A 00")
                .cmd("80")
                .data("03")
                .cmd("80");

        assertThat(rows(bench.frame(false), 12)).isEqualTo("01 02 03 04 05 06 07 08 09 0A 1F 00");
    }

    @ParameterizedTest
    @CsvSource({"30, 8, 84.3", "34, 11, 61.4", "38, 16, 84.3", "3C, 16, 84.3"})
    void dutyAndFrameRateAreThoseOfFigure22(String functionSet, int duty, double frameRate) {
        Bench bench = bench("16x2").cmd(functionSet);

        assertThat(bench.drive().duty()).isEqualTo(duty);
        assertThat(bench.model().analogue().orElseThrow().frameRate()).isCloseTo(frameRate, within(0.1));
    }

    private static String line(Bench bench, int firstRow) {
        return bench.drive().text().get(firstRow).substring(0, 8);
    }

    /** Returns the rows of the first character, as Table 5 would have them in the CGRAM. */
    private static String rows(Frame frame, int count) {
        return IntStream.range(0, count)
                .map(y -> IntStream.range(0, 5)
                        .map(x -> frame.isDark(x, y) ? 0x10 >> x : 0)
                        .sum())
                .mapToObj("%02X"::formatted)
                .collect(Collectors.joining(" "));
    }

    private static Bench bench(String size) {
        return Bench.of(new Hd44780(), "hd44780-" + size);
    }
}
