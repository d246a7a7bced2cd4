package org.segcom.chip.sh1106.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.chiptest.Bench;

/** The SH1106 and the SH1107, against their datasheets and the set-ups that drivers send. */
class Sh1106Test {
    private static final String SSD1306_SET_UP = "cmd AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 2E AF";

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sh1106-128x64  | Table 7, ADC 0 | cmd B2 02 18; data 01 02                  | 2,130=01 2,131=02
            sh1106-128x64  | Table 7, ADC 1 | cmd A1; data 01 02                        | 0,130=02 0,131=01
            sh1106-128x64  | Figure 11      | cmd 05 E0; read 2; data 01 02; cmd EE; data 03 | 0,5=03 0,6=02
            sh1107-128x128 | Figure 13-1    | cmd BF 0F 17; data 01 02                  | 15,0=02 15,127=01
            sh1107-128x128 | Figure 13-3    | cmd 21 BF 03; data 01 02                  | 0,3=02 15,3=01
            sh1107-128x128 | Figure 17      | cmd 21 B4 E0; read 2; data 01 02; cmd EE; data 03 | 4,0=03 5,0=02
            """)
    void dataGoesWhereTheDatasheetSays(String module, String source, String traffic, String cells) {
        assertThat(String.join(" ", bench(module).run(traffic).written(0))).isEqualTo(cells);
    }

    /** Bit 1 of page 1, column 2. On this glass, x is the common and y the segment. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A0 C0 | 2,9
            A1 C0 | 2,118
            A0 C8 | 125,9
            DC 02 | 0,9
            """)
    void theSh1107DrivesItsCommonsFromColumnsAsInFigure10(String commands, String dot) {
        assertThat(bench("sh1107-128x128")
                        .cmd(commands + " AF B1 02")
                        .data("02")
                        .darkDots())
                .containsExactly(dot);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sh1106-128x64              | A1 C8 02
            sh1106-128x64-winstar      | 02
            sh1106-128x32              | A1 C8 A8 1F DA 02 02
            sh1106-72x40               | A1 C8 A8 27 D3 0C 11 0E
            sh1106-64x32               | A1 C8 A8 1F 12 00
            sh1107-64x128              | A8 7F D3 60
            sh1107-64x128              | A8 3F D3 60 AD 8A
            sh1107-80x128              | A8 4F D3 68
            sh1107-80x128              | 11 08
            sh1107-96x96               | A1 C8 AD 80
            sh1107-96x96-hjr-oel1m0201 | DC 70 B2
            sh1107-128x128-generic     | 16 00
            """)
    void aSetUpThatFitsItsGlassDrawsFromTheCornerAndGetsNoFinding(String module, String setUp) {
        Bench bench = bench(module).cmd(setUp).data("01").cmd("AF");

        assertThat(bench.darkDots()).containsExactly("0,0");
        assertThat(bench.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sh1106-128x64, 02",
        "sh1106-72x40, 11 0E",
        "sh1107-64x128, 00",
        "sh1107-96x96, 00",
        "sh1107-128x128-generic, 16"
    })
    void aCaptureThatBeginsLateIsDrawnUpright(String module, String column) {
        assertThat(bench(module).beganLate().cmd(column).data("01").cmd("AF").darkDots())
                .containsExactly("0,0");
    }

    @Test
    void theHintNamesTheOffsetThatAGlassNeeds() {
        assertThat(bench("sh1107-64x128").cmd("A8 3F AF").findings())
                .anyMatch(finding -> finding.endsWith(
                        "32 of the 64 lines are blank: the display offset is D3 00, but this glass needs D3 60"));
    }

    @Test
    void anSsd1306DriverThatSetsEachPageLosesTwoColumns() {
        Bench bench = bench("sh1106-128x64").run(SSD1306_SET_UP + "; cmd 10 00 B0; data 01*128");

        assertThat(bench.darkDots()).hasSize(126).startsWith("0,0").endsWith("125,0");
        assertThat(bench.rules()).contains("unlisted-command", "columns-lost");
    }

    /** The 7F that is meant to end its window is taken for a start line, which moves the page down by a row. */
    @Test
    void anSsd1306DriverThatSendsAWholeFrameDrawsOnePage() {
        Bench bench = bench("sh1106-128x64").run(SSD1306_SET_UP + "; cmd 21 00 7F 22 00 07; data FF*1024");

        assertThat(bench.darkDots()).hasSize(128 * 8).startsWith("0,1").endsWith("127,8");
        assertThat(bench.rules()).contains("page-overwritten");
        assertThat(bench.assumptions()).singleElement().asString().contains("wrap");
    }

    @Test
    void aRemapAfterTheDrawingIsStatedAsAGuess() {
        assertThat(bench("sh1106-128x64").run("data 01; cmd A1").assumptions()).hasSize(1);
        assertThat(bench("sh1106-128x64").run("data 01; cmd A1; data 01").assumptions())
                .isEmpty();
    }

    @Test
    void ramIsReadOnI2cAfterADummy() {
        Bench bench = bench("sh1106-128x64").on("i2c").run("cmd 02; data 12 34; cmd 02");

        assertThat(bench.read(3)).endsWith(" 12 34");
        assertThat(bench.findings()).isEmpty();
    }

    @Test
    void statusHasTheOffFlagAndTheSh1107sId() {
        assertThat(bench("sh1106-128x64").status()).startsWith("40");
        assertThat(bench("sh1107-128x128").status()).isEqualTo("47");
        assertThat(bench("sh1107-128x128").cmd("AF").status()).isEqualTo("07");
    }

    @ParameterizedTest
    @CsvSource({"sh1106-128x64, 20 21 22 2E 8D B8 DC", "sh1107-128x128, 18 22 2E 32 40 8D DA"})
    void aChipLacksItsCousinsCommands(String module, String codes) {
        assertThat(codes.split(" ", -1))
                .allMatch(code -> bench(module).cmd(code).rules().contains("unlisted-command"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sh1106-128x64 | 8080 | 2.4 | tCYC8=300 tAS8=0 tAH8=0 tDS8=40 tDH8=15 tACC8=140 tCCLW=100 tCCLR=120 \
            tCCHW=100 tCCHR=100
            sh1106-128x64 | 8080 | 1.8 | tCYC8=600 tAS8=0 tAH8=0 tDS8=80 tDH8=30 tACC8=280 tCCLW=200 tCCLR=240 \
            tCCHW=200 tCCHR=200
            sh1106-128x64 | 6800 | 1.8 | tCYC6=600 tAS6=0 tAH6=0 tDS6=80 tDH6=30 tACC6=280 tEWHW=200 tEWHR=240 \
            tEWLW=200 tEWLR=200
            sh1107-64x128 | 6800 | 1.8 | tCYC6=300 tAS6=0 tAH6=0 tDS6=40 tDH6=30 tACC6=280 tEWHW=100 tEWHR=120 \
            tEWLW=100 tEWLR=100
            sh1106-128x64 | spi  | 3.3 | tSCYC=250 tSAS=150 tSAH=150 tSDS=100 tSDH=100 tCSS=120 tCSH=60 tSHW=100 \
            tSLW=100
            sh1107-64x128 | spi3 | 1.8 | tSCYC=500 tSDS=200 tSDH=200 tCSS=240 tCSH=120 tSHW=200 tSLW=200
            sh1107-64x128 | i2c  | 3.3 | fSCL=2500 TLOW=1300 THIGH=600 TSU:DATA=100 THD:DATA=0 TSU:START=600 \
            THD:START=600 TSU:STOP=600 TBUF=1300
            """)
    void limitsAreThoseOfTheAcTables(String module, String bus, double vdd, String limits) {
        assertThat(bench(module).on(bus).limits(vdd)).containsOnly(limits.split(" ", -1));
    }

    private static Bench bench(String module) {
        return Bench.of(module.startsWith("sh1106") ? new Sh1106() : new Sh1107(), module);
    }
}
