package org.segcom.chip.uc1609.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.Conditions;
import org.segcom.chiptest.Bench;
import org.segcom.chiptest.ChipContract;

/** The contract, and the datasheet's tables. The ST7525's tests cover the addressing that the family shares. */
class Uc1609Test extends ChipContract {
    private final Bench bench = Bench.of(new Uc1609(), "uc1609-192x64");

    @Override
    protected Chip chip() {
        return new Uc1609();
    }

    /** The memory map: which common, from 1, shows a RAM line. COM64 is the top row of this glass. */
    @ParameterizedTest
    @CsvSource({"C0 40, B0, 1", "C0 50, B0, 49", "C4 40, B0, 64", "C4 50, B0, 16", "C0 50, B2, 1", "C4 50, B2, 64"})
    void linesReachTheCommonsOfTheMemoryMap(String scan, String page, int common) {
        assertThat(bench.cmd(scan + " AF " + page).data("01").darkDots()).containsExactly("0," + (64 - common));
    }

    @Test
    void mxCountsFromColumn191() {
        assertThat(bench.cmd("C2").data("1F CC").written(0)).containsExactly("0,190=CC", "0,191=1F");
    }

    @ParameterizedTest
    @CsvSource({
        "E8 81 00, 4.82",
        "E8 81 FF, 7.95",
        "E9 81 00, 5.62",
        "E9 81 FF, 9.27",
        "EA 81 00, 6.42",
        "EA 81 FF, 10.59",
        "EB 81 00, 7.22",
        "EB 81 E9, 11.50"
    })
    void vlcdMatchesTheQuickReference(String commands, double volts) {
        assertThat(analogue(commands).vop()).isCloseTo(volts, within(0.006));
    }

    @ParameterizedTest
    @CsvSource({"24, 1", "25, 0.975", "26, 0.95", "27, 0.925"})
    void compensationLowersVlcdAt75Degrees(String command, double factor) {
        bench.under(new Conditions(3, 75, OptionalDouble.empty()));
        assertThat(analogue("81 00 " + command).vop()).isCloseTo(7.217 * factor, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"E3, 95", "A0, 76", "A3 F1 2C, 168", "A3 F1 2B, 112", "A3 F1 20, 84", "A3 F1 15, 56", "A3 F3 10 85, 42"
    })
    void frameRateFallsWithTheMuxRate(String commands, double hertz) {
        assertThat(analogue(commands).frameRate()).isEqualTo(hertz);
    }

    @Test
    void anExternalVlcdLightsTheGlassOnlyIfItIsGiven() {
        assertThat(bench.cmd("2A AF").data("01").darkDots()).isEmpty();
        Bench supplied = Bench.of(new Uc1609(), "uc1609-192x64").under(new Conditions(3, 25, OptionalDouble.of(9)));
        assertThat(supplied.data("01").cmd("2A AF").darkDots()).containsExactly("0,63");
        assertThat(supplied.model().analogue().orElseThrow().vop()).isEqualTo(9);
        assertThat(supplied.rules()).isEmpty();
    }

    @Test
    void systemResetTouchesOnlyTheAddressing() {
        bench.cmd("8E B3 15 C4 81 60 AF E2").data("01 02");
        assertThat(bench.written(0)).containsExactly("0,0=01", "0,1=02");
        assertThat(bench.darkDots()).containsExactly("0,0", "1,1");
        assertThat(bench.register("Contrast (PM)")).isEqualTo("96");
    }

    @Test
    void statusShowsTheScanAndLeavesTheMtpBitsOpen() {
        assertThat(bench.on("i2c").status()).isEqualTo("16?");
        assertThat(bench.status()).isEqualTo("00?");
        assertThat(bench.data("00").cmd("C6 88 AF").status()).isEqualTo("6E?");
        assertThat(bench.rules()).isEmpty();
    }

    @Test
    void thePowerUpSequenceWithItsMtpReadBreaksNoRule() {
        bench.cmd("F4 83 F7 03 F9 3F F8 19 24 C4 A1 EB 81 49 F8 19")
                .data("00*1536")
                .cmd("AF");
        assertThat(bench.findings()).isEmpty();
        assertThat(bench.events()).containsExactly("on", "executes 10 us");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            warning | test-command      | cmd 33 00      | cmd 81 33
            warning | test-command      | cmd E4 00      | cmd E3
            warning | unlisted-command  | cmd F0         | cmd 2E 27
            warning | mtp-blocked       | cmd AF F8 19   | cmd AF F8 10
            warning | vop-too-high      | cmd AF 81 EA   | cmd AF 81 E9
            warning | partial-range     | cmd AF F3 08 85 | cmd AF F3 09 85
            info    | charge-pump-off   | cmd 2B AF      | cmd 2C AF
            info    | ignored-bits      | cmd C1         | cmd C2
            """)
    void ruleIsFoundOnlyPastItsLimit(String severity, String rule, String breaking, String legal) {
        assertThat(bench.data("00").run(breaking).findings())
                .singleElement()
                .asString()
                .startsWith(severity + " " + rule);
        assertThat(Bench.of(new Uc1609(), "uc1609-192x64").data("00").run(legal).findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8080 | 2.5 | tCY80=110 tPWW80=40 tPWR80=70 tHPW80=40 tHPW80=70 tAS80=5 tAH80=10 tCSH80=5 tDS80=35 tDH80=5
            6800 | 2.4 | tCY68=190 tPWW68=80 tPWR68=120 tHPW68=80 tHPW68=120 tAS68=5 tAH68=10 tCSH68=5 tDS68=60 tDH68=5
            spi  | 2.5 | tCYS8=80 tLPWS8=25 tHPWS8=25 tCSSAS8=10 tCSHS8=10 tDSS8=25 tDHS8=10 tASS8=5 tAHS8=10
            spi3 | 2.4 | tCYS9=110 tLPWS9=40 tHPWS9=40 tCSSAS9=10 tCSHS9=10 tDSS9=24 tDHS9=15
            i2c  | 2.5 | tCYI2C=305 tLPWI2C=165 tHPWI2C=110 tSDAI2C=40 tHSTAI2C=55 tSSTAI2C=28 tSSTOI2C=28 tBUF=165
            i2c  | 2.4 | tCYI2C=360 tLPWI2C=200 tHPWI2C=130 tSDAI2C=80 tHSTAI2C=80 tSSTAI2C=33 tHDAI2C=11 tBUF=220
            """)
    void limitsMatchTheAcCharacteristics(String bus, double vdd, String limits) {
        assertThat(bench.on(bus).limits(vdd)).contains(limits.split(" "));
    }

    private Analogue analogue(String commands) {
        return bench.cmd(commands).model().analogue().orElseThrow();
    }
}
