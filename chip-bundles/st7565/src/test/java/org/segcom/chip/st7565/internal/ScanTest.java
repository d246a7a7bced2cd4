package org.segcom.chip.st7565.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.Drive;

/** Which dot each bit of the RAM reaches. */
class ScanTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # ST7565R Figure 4 and Table 6
            st7565           | cmd 5C B3; data 18      | 0,0 0,63
            st7565           | cmd A1; data 01         | 131,0
            st7565           | cmd 5C C8 B8; data 01   | 0,64
            st7565           | data 01; cmd C8         | 0,63
            st7565 SEL1      | data 01; cmd C8         | 0,47
            st7565 SEL2      | data 01; cmd C8         | 0,31
            st7565 SEL1 SEL2 | data 01; cmd C8         | 0,53
            st7565 SEL3      | data 01; cmd C8         | 0,51
            # The UC1701x's RAM map: line 0 with MY and start line 25, at 1/65 and 1/49 duty
            uc1701           | data 01; cmd C8 59      | 0,24
            uc1701 DT1       | data 01; cmd C8 59      | 0,8
            # ST7567A Figures 17 to 19
            st7567           | data 01; cmd C8 FF 72 FE D6    | 0,31
            st7567           | data 01; cmd C8 FF 72 DE FE    | 0,15
            st7567 SEL2      | data 01; cmd C8 FF 72 FE DA    | 0,7
            st7567           | data 01; cmd C8 FF 72 D6 70 FE | 0,63
            # NT7534 Table 7, and commands 24 to 26
            nt7534           | data 01; cmd C8                | 0,31
            nt7534 DUTY0     | data 01; cmd C8 83 34          | 0,47
            nt7534 DUTY1     | data 01; cmd B1; data 01; cmd 30 83 D3 10 | 0,16
            nt7534 DUTY1     | data 01; cmd 30 D3 10          | 0,0
            """)
    void dotsLieWhereTheDatasheetsDrawThem(String chip, String traffic, String dots) {
        assertThat(String.join(
                        " ", Benches.plain(chip).cmd("2F AF").run(traffic).darkDots()))
                .isEqualTo(dots);
    }

    @ParameterizedTest
    @CsvSource({"AF, ON", "AE, OFF", "AF A7 A5, ALL_LIT", "AE A5, POWER_SAVE", "AE A5 A4 AF, ON"})
    void displayOffAndAllPointsOnMakePowerSave(String commands, Drive.Mode mode) {
        assertThat(Benches.plain("st7565").cmd(commands).drive().mode()).isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource({
        "st7565-128x64-lm6059, C8 60, false",
        "st7565-128x64-lm6059, C0 60, false",
        "st7565-128x64-lm6059, C8 61, true",
        "st7567-122x32, C0 60, false",
        "st7565-128x64, C0 60, true",
        "st7565-128x64, C0 41, true"
    })
    void aStartLineThatTheGlassIsBondedForIsNoShift(String module, String commands, boolean shifted) {
        assertThat(Benches.module(module).cmd(commands).rules().contains("start-line-shift"))
                .isEqualTo(shifted);
    }
}
