package org.segcom.chip.t6963.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.chiptest.Bench;

class ScanTest {
    private static final T6963 CHIP = new T6963();

    /** Text at 0000, graphics at 0200, both 30 columns wide, and the CG RAM of the datasheet's example 1. */
    private static final String SET_UP =
            "data 1E 00; cmd 41; data 00 02; cmd 42; data 1E 00; cmd 43; data 02 00; cmd 22";

    private final Bench bench = Bench.of(CHIP, "t6963-240x64");

    @ParameterizedTest
    @CsvSource({
        "80 9C, XXXXXX..",
        "81 9C, XX..XX..",
        "83 9C, ..XX....",
        "83 98, ..XXXX..",
        "80 94, XXXX....",
        "80 90, ........"
    })
    void combinesTheLayers(String modes, String dots) {
        glyphOf80Above(0x3C).cmd(modes);
        assertThat(row(0, false)).isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource({
        "0, XXXX...., XXXX....", "5, ....XXXX, ....XXXX", "3, ........, ........",
        "8, XXXX...., ........", "13, ....XXXX, ........", "11, ........, ........"
    })
    void attributesReverseInhibitAndBlink(int attribute, String steady, String other) {
        glyphOf80Above(attribute).cmd("84 9C");
        assertThat(row(0, false)).isEqualTo(steady);
        assertThat(row(0, true)).isEqualTo(other);
    }

    @Test
    void anAttributeCoversAllRowsOfItsCharacter() {
        put(bench.run(SET_UP), 0x0200 + 30, "05").cmd("84 9C");
        assertThat(bench.darkDots()).hasSize(64).startsWith("0,8").endsWith("7,15");
    }

    @Test
    void externalModeTakesLowCodesFromRamToo() {
        put(put(bench.run(SET_UP), 0, "01"), 0x1008 + 7, "81").cmd("88 94");
        assertThat(bench.darkDots()).containsExactly("0,7", "7,7");
    }

    @ParameterizedTest
    @CsvSource({"false, false, 8", "true, false, 7", "false, true, 6", "true, true, 5"})
    void fontStrapsSetTheBitsThatAreShown(boolean fs0, boolean fs1, int width) {
        put(bench.withStrap("FS0", fs0).withStrap("FS1", fs1).run(SET_UP), 0x0200, "FF 01")
                .cmd("98");
        assertThat(bench.darkDots()).hasSize(width + 1).startsWith("0,0").endsWith(2 * width - 1 + ",0");
    }

    @Test
    void aNarrowAreaShowsTheNextRowBesideEach() {
        // The example of Set Graphic Area: with 20 columns, 0014 is both in row 0 and at the start of row 1.
        put(bench.run("data 14 00; cmd 43 98"), 0x14, "80");
        assertThat(bench.darkDots()).containsExactly("160,0", "0,1");
    }

    @Test
    void cursorGrowsFromTheBottomOfItsCellAndBlinks() {
        bench.run(SET_UP).run("data 02 01; cmd 21 A1 97");
        assertThat(bench.darkDots()).hasSize(16).startsWith("16,14").endsWith("23,15");
        assertThat(bench.frame(true).darkDots()).isZero();
    }

    @Test
    void withDualScanTheLowerScreenLiesAt8000() {
        Bench dual = Bench.of(CHIP, "t6963-128x160").withStrap("CONTIGUOUS", false);
        put(dual.run("data 10 00; cmd 43 98"), 0x8010, "80");
        assertThat(dual.darkDots()).containsExactly("0,81");
        assertThat(dual.run("data 00 10; cmd 21 96").darkDots()).startsWith("0,87");
    }

    @Test
    void codesAreAsciiLess20AndTheGlyphsAreSaidToBeOurs() {
        put(bench.run(SET_UP), 30, "28 49 01 80").cmd("94");
        assertThat(bench.drive().characters().get(8)).startsWith("Hi!\u2480 ");
        assertThat(bench.assumptions()).singleElement().asString().contains("segcom's own");
        assertThat(bench.cmd("98").drive().characters().get(8)).isBlank();
    }

    @Test
    void aRomFileNumbersItsGlyphsAsAsciiDoes() {
        bench.withFile("rom", Source.of("a.rom", "segcom-rom 1\nrows 1\ncodes 41\nX..XX\n"));
        put(bench.run(SET_UP), 0, "21").cmd("94");
        assertThat(row(0, false)).isEqualTo("...X..XX");
    }

    @Test
    void aDotIsPutDownToAnUnwrittenLayerFirst() {
        put(bench.run(SET_UP), 0x0200, "80").cmd("9C");
        assertThat(bench.drive().cell(0, 0)).isZero();
        assertThat(put(bench, 0, "00").drive().cell(0, 0)).isEqualTo(0x0200);
    }

    @Test
    void drawingForSixDotsNamesTheStrap() {
        put(bench.run("data 28 00; cmd 43 98"), 39, "01");
        assertThat(bench.findings()).singleElement().asString().endsWith("--strap FS0=0,FS1=1");
    }

    private Bench glyphOf80Above(int graphic) {
        return put(put(put(bench.run(SET_UP), 0, "80"), 0x1400, "F0"), 0x0200, "%02X".formatted(graphic));
    }

    private static Bench put(Bench chip, int address, String bytes) {
        return chip.run("data %02X %02X; cmd 24 B0; data %s; cmd B2".formatted(address & 0xFF, address >> 8, bytes));
    }

    private String row(int y, boolean otherPhase) {
        Frame frame = bench.frame(otherPhase);
        return IntStream.range(0, 8)
                .mapToObj(x -> frame.isDark(x, y) ? "X" : ".")
                .collect(Collectors.joining());
    }
}
