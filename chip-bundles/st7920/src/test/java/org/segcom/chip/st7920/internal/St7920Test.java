package org.segcom.chip.st7920.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.Frame;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

class St7920Test extends ChipContract {
    private static final St7920 CHIP = new St7920();

    private final Bench bench = Bench.of(CHIP, "st7920-128x64").cmd("30 0C");

    @Override
    protected Chip chip() {
        return CHIP;
    }

    @Test
    void graphicsHaveBit15LeftmostAndWords8To15OnTheLowerHalf() {
        bench.run("cmd 34 36 81 87; data 80 01 40 00");

        assertThat(bench.darkDots()).containsExactly("112,1", "127,1", "1,33");
    }

    @Test
    void theHorizontalAddressWrapsAndTheVerticalStays() {
        bench.run("cmd 34 BF 8F; data 01 02 03");

        assertThat(bench.written(2)).containsExactly("63,0=03", "63,30=01", "63,31=02");
    }

    @Test
    void graphicsStayOnInTheBasicSet() {
        assertThat(bench.run("cmd 34 36 80 80; data 80 00; cmd 30").darkDots()).containsExactly("0,0");
        assertThat(bench.cmd("34").darkDots()).isEmpty();
    }

    @Test
    void halfWidthGlyphsAreThoseOfTable6() {
        bench.run("cmd 90; data 20 41");

        assertThat(rows(8, 16, 8, 16)).isEqualTo("00 00 00 08 1C 36 63 63 7F 63 63 63 00 00 00 00");
    }

    @Test
    void textAndGraphicsCombineByExclusiveOr() {
        bench.run("data 41; cmd 34 36 88 80; data F0 00");

        assertThat(rows(0, 8, 8, 1)).isEqualTo("8F");
    }

    /** Table 5: bits 1 and 2 of the code pick the glyph, and bits 0 and 3 do not count. */
    @ParameterizedTest
    @CsvSource({"02", "03", "0A"})
    void aUserDefinedGlyphTakesAWholeWord(String code) {
        bench.run("cmd 50; data 0C 06 1A 04; cmd 81; data 00 " + code);

        assertThat(rows(16, 0, 16, 2)).isEqualTo("C06 1A04");
        assertThat(bench.drive().text().get(0)).startsWith("  ␁\0 ");
    }

    @Test
    void chineseHasItsTextAndTheUsersGlyph() {
        String rom = "segcom-rom 1\nrows 1\ncodes D6D0 41\nX..............X XX......\n";
        Bench own = Bench.of(CHIP, "st7920-128x64").withFile("rom", Source.of("rom", rom));
        own.run("cmd 0C; data D6 D0 41");

        assertThat(own.darkDots()).containsExactly("0,0", "15,0", "16,0", "17,0");
        assertThat(own.drive().text().get(0)).startsWith("中\0A");
        assertThat(own.rules()).isEmpty();
        assertThat(bench.data("D6 D0").rules()).containsExactly("glyph-missing");
    }

    @Test
    void theStrapSelectsBig5() {
        Bench big5 = Bench.of(CHIP, "st7920-128x64").withStrap("BIG5", true);

        assertThat(big5.data("A4 A4").drive().text().get(0)).startsWith("中");
    }

    @Test
    void aWideGlyphMustBeSixteenDotsWide() {
        Source rom = Source.of("rom", "segcom-rom 1\nrows 1\ncodes D6D0\nX.......\n");

        assertThatThrownBy(Bench.of(CHIP, "st7920-128x64").withFile("rom", rom)::model)
                .hasMessageContaining("line 4")
                .hasMessageContaining("write 16 dots");
    }

    @Test
    void theCursorIsRow16OfAWordAndBlinkingReversesIt() {
        bench.cmd("0F 81");

        assertThat(rows(16, 14, 16, 2)).isEqualTo("00 FFFF");
        assertThat(bench.frame(true).darkDots()).isEqualTo(16 * 15);
    }

    @Test
    void reverseTogglesOneLineOnBothHalvesOfAFoldedGlass() {
        assertThat(bench.cmd("34 05").darkDots()).hasSize(256 * 16).contains("0,16", "127,63");
        assertThat(bench.cmd("05").darkDots()).isEmpty();
    }

    @Test
    void scrollNeedsSrAndBringsTheHiddenRowsIn() {
        bench.run("cmd A0; data 41; cmd 34 36 BF 80; data 80 00; cmd 60");
        assertThat(bench.darkDots()).isEmpty();

        bench.cmd("03 60");
        assertThat(bench.darkDots()).contains("4,3", "0,31");
        assertThat(bench.drive().text().get(0)).startsWith("A ");
    }

    @ParameterizedTest
    @CsvSource({
        "'cmd 81; data 41 42; cmd 18', 'AB  '",
        "'data 41 42; cmd 1C', '  AB'",
        "'data 41 42; cmd 1C 02', 'AB  '",
        "'cmd 04 81; data 41 42 43 44', 'CDAB'",
        "'cmd 07 81; data 41 42', 'AB  '",
        "'cmd 14; data 41; cmd 10; data 42', 'B A '",
        "'cmd BF; data 41 42 43', 'C   '",
        "'data 41; cmd 04 01; data 42 43 44', 'BCD '"
    })
    void theCounterAndTheShiftGoByWords(String steps, String text) {
        assertThat(bench.run(steps).drive().text().get(0)).startsWith(text);
    }

    @Test
    void readsNeedOneDummyAfterEachAddress() {
        bench.run("cmd 92; data 41 42 43 44; cmd 92");

        assertThat(bench.read(5)).isEqualTo("00? 41 42 43 44");
        assertThat(bench.status()).isEqualTo("14");
        assertThat(bench.run("cmd 34 85 81; data 12 34; cmd 85 81").read(4)).isEqualTo("00? 12 34 00?");
    }

    @Test
    void anyInstructionEndsStandby() {
        assertThat(bench.cmd("34 01").drive().mode()).isEqualTo(Drive.Mode.POWER_SAVE);
        assertThat(bench.cmd("02").drive().mode()).isEqualTo(Drive.Mode.ON);
    }

    @Test
    void aLateCaptureOfGraphicsIsNotTakenForText() {
        Bench late = Bench.of(CHIP, "st7920-128x64").beganLate();
        late.model().assumeDisplayOn();

        assertThat(late.run("data 41 42; cmd 85 81; data 80 00").darkDots()).containsExactly("16,5");
    }

    @Test
    void timesAreThoseOfTheDatasheet() {
        assertThat(bench.cmd("01").events()).contains("executes " + Time.format(72 * Time.US), "busy 1.6 ms");
        assertThat(bench.on("6800").limits(3))
                .containsExactly("TC=1800", "TPW=160", "TPW=320", "TAS=10", "TAH=20", "TDSW=40", "TH=20", "TDDR=260");
        assertThat(bench.on("st7920-serial").limits(5))
                .containsExactly("TSCYC=400", "TSHW=200", "TSLW=200", "TSDS=40", "TSDH=40", "TCSS=60", "TCSH=60");
    }

    /** Returns each row of a rectangle in hex. */
    private String rows(int left, int top, int width, int height) {
        Frame frame = bench.frame(false);
        return String.join(
                " ",
                IntStream.range(top, top + height)
                        .map(y -> IntStream.range(left, left + width)
                                .reduce(0, (dots, x) -> dots << 1 | (frame.isDark(x, y) ? 1 : 0)))
                        .mapToObj("%02X"::formatted)
                        .toList());
    }
}
