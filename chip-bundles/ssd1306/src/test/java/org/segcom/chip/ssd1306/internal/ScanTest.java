package org.segcom.chip.ssd1306.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;

/** The scan and the scroll, against the datasheet's figures and tables. */
class ScanTest {
    @ParameterizedTest
    @CsvSource({
        "DA 02 C0, 0, 31, 32, 63", "DA 22 C0, 32, 63, 0, 31", "DA 02 C8, 63, 32, 31, 0", "DA 22 C8, 31, 0, 63, 32",
        "DA 12 C0, 0, 62, 1, 63", "DA 32 C0, 1, 63, 0, 62", "DA 12 C8, 63, 1, 62, 0", "DA 32 C8, 62, 0, 63, 1"
    })
    void comPinsDriveTheRowsOfTable10dash3(String commands, int com0, int com31, int com32, int com63) {
        Drive drive = bench().cmd(commands).drive();

        assertThat(IntStream.of(0, 31, 32, 63).map(drive::rowOf)).containsExactly(com0, com31, com32, com63);
    }

    /** The RAM line on COM0, 7, 8, 47, 48, 55, 56 and 63. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A8 3F C0 D3 08 40 | 8 15 16 55 56 63 0 7
            A8 3F C0 D3 00 48 | 8 15 16 55 56 63 0 7
            A8 37 C0 D3 00 40 | 0 7 8 47 48 55 - -
            A8 37 C0 D3 08 40 | 8 15 16 55 - - 0 7
            A8 37 C0 D3 00 48 | 8 15 16 55 56 63 - -
            A8 3F C8 D3 00 40 | 63 56 55 16 15 8 7 0
            A8 3F C8 D3 08 40 | 7 0 63 24 23 16 15 8
            A8 3F C8 D3 00 48 | 7 0 63 24 23 16 15 8
            A8 2F C8 D3 00 40 | 47 40 39 0 - - - -
            A8 2F C8 D3 08 40 | - - 47 8 7 0 - -
            A8 2F C8 D3 00 48 | 55 48 47 8 - - - -
            A8 2F C8 D3 08 50 | - - 63 24 23 16 - -
            """)
    void offsetAndStartLineGiveTables10dash1And2(String commands, String lines) {
        Drive drive = bench().cmd("DA 02 " + commands).drive();

        assertThat(IntStream.of(0, 7, 8, 47, 48, 55, 56, 63)
                        .map(drive::rowOf)
                        .mapToObj(row -> row == Drive.NONE
                                ? "-"
                                : Integer.toString(drive.cell(0, row) / 128 * 8 + drive.bit(0, row))))
                .containsExactly(lines.split(" ", -1));
    }

    @Test
    void nothingIsLitWithoutThePumpOrAnOutsideSupply() {
        assertThat(bench().cmd("A1 C8 AF").data("01").darkDots()).isEmpty();
        assertThat(upright().data("01").darkDots()).containsExactly("0,0");
    }

    @Test
    void inverseAndEntireDisplayOnLightTheRest() {
        assertThat(upright().data("01").cmd("A7").darkDots())
                .hasSize(128 * 64 - 1)
                .doesNotContain("0,0");
        assertThat(upright().data("01").cmd("A5").darkDots()).hasSize(128 * 64);
    }

    @Test
    void brightnessFollowsTheSegmentCurrent() {
        assertThat(upright().cmd("81 FF").drive().brightness()).isEqualTo(1);
        assertThat(upright().cmd("81 33").drive().brightness()).isCloseTo(0.2, within(0.01));
    }

    /** At 370 kHz a frame is 54 x 64 clocks, so five take 46.7 ms (section 8.3). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            26 00 05 00 07 00 FF | 46ms  | 0,0 127,40
            26 00 05 00 07 00 FF | 47ms  | 0,0 0,40
            27 00 05 00 07 00 FF | 141ms | 0,0 124,40
            26 00 00 07 00 00 FF | 57ms  | 3,0 127,40
            29 00 00 00 07 01    | 47ms  | 0,39 1,63
            A3 08 38 2A 00 00 00 00 21 | 47ms | 127,0 127,63
            """)
    void scrollMovesItsPagesAStepAtEachInterval(String setUp, String wait, String dots) {
        Bench bench = upright()
                .data("01")
                .cmd("B5 0F 17")
                .data("01")
                .cmd(setUp + " 2F")
                .run("wait " + wait);

        assertThat(String.join(" ", bench.darkDots())).isEqualTo(dots);
    }

    @Test
    void aStoppedScrollLeavesTheRamMoved() {
        Bench bench = upright().run("data 01; cmd 26 00 00 00 07 00 FF 2F; wait 94ms; cmd 2E; wait 1s");

        assertThat(bench.darkDots()).containsExactly("2,0");
    }

    private static Bench upright() {
        return bench().cmd("8D 14 A1 C8 AF");
    }

    private static Bench bench() {
        return Bench.of(new Ssd1306(), "ssd1306-128x64");
    }
}
