package org.segcom.chip.ssd1306.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;

/** How the SSD1305, SSD1309, SSD1315 and SSD1316 differ from the SSD1306, against their datasheets. */
class SiblingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1305 | 82 91 92 93 AB AC AD D8 E0 EE 18 | 23 2C 2D 8D AA D6 DC FD
            1306 | 8D 18                            | 2C 2D 82 91 AC DC E0 FD
            1309 | 2C 2D DC FD 18                   | 23 82 8D AC AD D6 E0
            1315 | 23 2C 2D 8D AD D6                | 18 82 AC DC E0 FD
            1316 | 23 2C 2D 8D AD D6                | 18 82 AC DC E0 FD
            """)
    void aChipHasOnlyTheCommandsOfItsOwnDatasheet(int chip, String listed, String unlisted) {
        assertThat(listed.split(" ", -1))
                .noneMatch(code -> bench(chip).cmd(code).rules().contains("unlisted-command"));
        assertThat(unlisted.split(" ", -1))
                .allMatch(code -> bench(chip).cmd(code).rules().contains("unlisted-command"));
    }

    @ParameterizedTest
    @CsvSource({
        "1305, 128, 63, 131, 7, 7, 0",
        "1309, 127, 63, 127, 7, 7, 0",
        "1315, 127, 63, 127, 7, 8, 0",
        "1316, 127, 38, 127, 4, 12, 1"
    })
    void resetValuesAreThoseOfTheCommandTable(
            int chip, String contrast, String rows, String column, String page, String oscillator, String divider) {
        assertThat(Stream.of(
                                "Contrast",
                                "Last multiplexed row",
                                "Last column",
                                "Last page",
                                "Oscillator",
                                "Divider less 1")
                        .map(bench(chip)::register))
                .containsExactly(contrast, rows, column, page, oscillator, divider);
    }

    @ParameterizedTest(name = "SSD{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            1305 | Figure 10-1 | cmd B2 02 18; data 01 02 03                       | 2,0=03 2,130=01 2,131=02
            1305 | Figure 10-5 | cmd 20 00 21 02 81 22 01 06 01 18; data 01 02     | 1,129=01 2,2=02
            1305 | re-map      | cmd A1; data 01                                   | 0,131=01
            1305 | Table 10-4  | cmd 20 00 03 18 E0; read 2; data 01 02; cmd EE; data 03 | 0,131=03 1,0=02
            1309 | lock        | cmd FD 16 B3; data 01; cmd FD 12; data 02         | 0,0=02
            1309 | Table 10-4  | cmd B2 08; data 01 02; cmd 2D 00 02 01 05 00 08 78 | 2,8=02 2,120=01
            1315 | Table 1-7   | cmd B2 07; data 01 02; cmd 2C 00 02 01 05 08 78   | 2,7=01 2,9=02
            1316 | Figure 9-3  | cmd 20 00 B4 0F 17; data 01 02                    | 0,0=02 4,127=01
            """)
    void dataGoesWhereTheDatasheetSays(int chip, String source, String traffic, String cells) {
        assertThat(String.join(" ", bench(chip).run(traffic).written(0))).isEqualTo(cells);
    }

    /** A frame is 9.6 ms on the SSD1305, 9.81 on the SSD1309, 9.58 on the SSD1315, and 8.13 on the SSD1316 at 1/32. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1305 | 26 04 00 00 07             | 57ms | 0,0
            1305 | 26 04 00 00 07             | 58ms | 4,0
            1305 | 29 00 00 06 07 01          | 20ms | 0,63
            1309 | 26 00 00 07 07 00 00 7F    | 30ms | 3,0
            1309 | 27 00 00 07 07 00 00 09    | 10ms | 9,0
            1309 | 26 00 00 07 07 00 01 09    | 30ms | 0,0
            1315 | 26 00 00 06 07 00 7F       | 48ms | 1,0
            1315 | 29 00 00 07 07 01 00 7F    | 20ms | 0,63
            1316 | A3 00 20 2A 01 00 07 04 01 00 7F | 17ms | 127,31
            """)
    void scrollHasTheChipsOwnParametersAndIntervals(int chip, String setUp, String wait, String dot) {
        assertThat(withFirstDot(chip).cmd(setUp + " 2F").run("wait " + wait).darkDots())
                .containsExactly(dot);
    }

    @Test
    void dimModeHasAContrastOfItsOwn() {
        Bench bench = bench(1305).cmd("81 FF AB 00 33 00");

        assertThat(bench.cmd("AC").drive().brightness()).isCloseTo(0.2, within(0.01));
        assertThat(bench.register("Display")).isEqualTo("on");
        assertThat(bench.cmd("AF").drive().brightness()).isEqualTo(1);
    }

    @Test
    void zoomShowsALineInTwoRows() {
        assertThat(withFirstDot(1315).cmd("D6 01").darkDots()).containsExactly("0,0", "0,1");
    }

    @Test
    void aFadeIsStatedAndNotDrawn() {
        assertThat(withFirstDot(1315).cmd("23 20").assumptions())
                .singleElement()
                .asString()
                .contains("fade");
        assertThat(withFirstDot(1315).cmd("23 00").assumptions()).isEmpty();
    }

    /** The column on SEG0, 63, 64 and 127. */
    @ParameterizedTest
    @CsvSource({"02, 0, 63, 64, 127", "22, 64, 127, 0, 63", "12, 0, 126, 1, 127", "32, 1, 127, 0, 126"})
    void segPinsOfTheSsd1316FollowItsTable8dash2(String setting, int seg0, int seg63, int seg64, int seg127) {
        Drive drive = bench(1316).cmd("DA " + setting).drive();

        assertThat(IntStream.of(0, 63, 64, 127).map(pin -> drive.cell(pin, 0)))
                .containsExactly(seg0, seg63, seg64, seg127);
    }

    /** The RAM line on COM0, 4, 31, 35 and 38. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A8 26 C0 D3 04 40 | 4 8 35 0 3
            A8 1F C0 D3 04 40 | 4 8 - 0 3
            A8 1F C0 D3 00 44 | 4 8 35 - -
            A8 26 C8 D3 04 40 | 3 38 11 7 4
            A8 1F C8 D3 04 48 | - 0 12 8 -
            """)
    void commonsOfTheSsd1316FollowItsTables9dash1And2(String commands, String lines) {
        Drive drive = bench(1316).cmd(commands).drive();

        assertThat(IntStream.of(0, 4, 31, 35, 38)
                        .map(drive::rowOf)
                        .mapToObj(row -> row == Drive.NONE
                                ? "-"
                                : Integer.toString(drive.cell(0, row) / 128 * 8 + drive.bit(0, row))))
                .containsExactly(lines.split(" ", -1));
    }

    /**
     * A set-up that fits a glass puts the first column that it draws in the top left dot, and gets no hint about it.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ssd1305-128x32         | A1 C8 A8 3F D3 20 04
            ssd1305-128x32         | A1 C8 A8 1F 04
            ssd1305-128x32         | A1 C8 A8 3F B4 04
            ssd1305-128x64-raystar | A1 C8 04
            ssd1316-96x32          | A1 C0 A8 1F 8D 15
            """)
    void driversOfOtherGlassesDrawFromTheCorner(String module, String setUp) {
        Bench bench = Bench.of(module.startsWith("ssd1305") ? new Ssd1305() : new Ssd1316(), module);

        assertThat(bench.cmd(setUp).data("01").cmd("AF").darkDots()).containsExactly("0,0");
        assertThat(bench.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1305 | 8080 | tcycle=300 tAS=10 tAH=0 tDSW=40 tDHW=7 tACC=140 tPWLR=120 tPWLW=60 tPWHR=60 tPWHW=60 tCSF=20
            1305 | 6800 | tcycle=300 tAS=0 tAH=0 tDSW=40 tDHW=7 tACC=140 PWCSL (read)=120 PWCSL (write)=60 PWCSH=60
            1305 | spi  | tcycle=250 tAS=150 tAH=150 tCSS=120 tCSH=60 tDSW=50 tDHW=15 tCLKL=100 tCLKH=100
            1309 | 8080 | tcycle=300 tAS=20 tAH=0 tDSW=40 tDHW=15 tACC=140 tPWLR=120 tPWLW=60 tPWHR=60 tPWHW=60 tCSF=20
            1309 | 6800 | tcycle=300 tAS=20 tAH=0 tDSW=40 tDHW=20 tACC=140 PWCSL (read)=120 PWCSL (write)=60 PWCSH=60
            1309 | spi  | tcycle=100 tAS=15 tAH=15 tCSS=20 tCSH=50 tDSW=15 tDHW=15 tCLKL=50 tCLKH=50
            1309 | spi3 | tcycle=100 tCSS=20 tCSH=50 tDSW=15 tDHW=15 tCLKL=50 tCLKH=50
            1315 | 8080 | tcycle=300 tAS=10 tAH=0 tDSW=40 tDHW=20 tACC=180 tPWLR=180 tPWLW=60 tPWHR=60 tPWHW=60 tCSF=20
            1315 | 6800 | tcycle=300 tAS=5 tAH=0 tDSW=40 tDHW=20 tACC=180 PWCSL (read)=180 PWCSL (write)=60 PWCSH=60
            1315 | spi  | tcycle=100 tAS=15 tAH=15 tCSS=20 tCSH=20 tDSW=15 tDHW=25 tCLKL=30 tCLKH=30
            1315 | spi3 | tcycle=100 tCSS=20 tCSH=20 tDSW=15 tDHW=25 tCLKL=30 tCLKH=30
            1316 | 8080 | tcycle=300 tAS=10 tAH=0 tDSW=40 tDHW=7 tACC=140 tPWLR=120 tPWLW=60 tPWHR=60 tPWHW=60 tCSF=20
            1316 | 6800 | tcycle=300 tAS=10 tAH=0 tDSW=40 tDHW=7 tACC=140 PWCSL (read)=120 PWCSL (write)=60 PWCSH=60
            1316 | spi  | tcycle=100 tAS=15 tAH=15 tCSS=20 tCSH=60 tDSW=15 tDHW=15 tCLKL=40 tCLKH=60
            1316 | spi3 | tcycle=100 tCSS=20 tCSH=10 tDSW=15 tDHW=15 tCLKL=40 tCLKH=40
            """)
    void limitsAreThoseOfTheAcTables(int chip, String bus, String limits) {
        assertThat(bench(chip).on(bus).limits(3.3)).containsOnly(limits.split("(?<=\\d) ", -1));
    }

    private static Bench withFirstDot(int chip) {
        String setUp = switch (chip) {
            case 1305 -> "A1 C8 02";
            case 1309 -> "A1 C8";
            case 1315 -> "8D 14 A1 C8";
            default -> "8D 14 A1 A8 1F";
        };
        return bench(chip).cmd(setUp + " AF").data("01");
    }

    private static Bench bench(int number) {
        Chip chip = switch (number) {
            case 1305 -> new Ssd1305();
            case 1306 -> new Ssd1306();
            case 1309 -> new Ssd1309();
            case 1315 -> new Ssd1315();
            default -> new Ssd1316();
        };
        return Bench.of(chip, chip.modules().get(0), 0);
    }
}
