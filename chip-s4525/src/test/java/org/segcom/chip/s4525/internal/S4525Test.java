package org.segcom.chip.s4525.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.Controller;
import org.segcom.api.panel.Drive;
import org.segcom.chiptest.Bench;

class S4525Test {
    private final Bench bench = Bench.of(new S4525(), "s4525-122x32");

    @ParameterizedTest
    @CsvSource({
        "Display, off, on",
        "Start line, 0, 0",
        "All-lit, off, on",
        "Column, 0, 0",
        "Page, 3, 3",
        "Duty, 1/32, 1/16",
        "ADC, forward, reverse",
        "Read-Modify-Write, off, on"
    })
    void resetsFollowTable8AndOperation2(String register, String afterPin, String afterCommand) {
        assertThat(bench.cmd("AF C5 A5 07 B9 A8 A1 E0 E2").register(register)).isEqualTo(afterCommand);
        assertThat(bench.reset().register(register)).isEqualTo(afterPin);
    }

    @Test
    void statusFollowsTable14() {
        assertThat(bench.status()).isEqualTo("60");
        assertThat(bench.model().status(0, Controller.Readiness.RESETTING)).isEqualTo(0xF0);
        assertThat(bench.cmd("A5").status()).isEqualTo("60");
        assertThat(bench.cmd("AF").status()).isEqualTo("40");
        assertThat(bench.cmd("A1").status()).isEqualTo("00");
    }

    @ParameterizedTest
    @CsvSource({"AF A4, ON", "AF A5, ALL_LIT", "AE A4, OFF", "AE A5, POWER_SAVE"})
    void modesFollowTable15(String commands, Drive.Mode mode) {
        assertThat(bench.cmd(commands).drive().mode()).isEqualTo(mode);
    }

    @Test
    void columnStopsAt80AndKeepsItsPage() {
        bench.cmd("B9 4E").data("01 02 03 04");
        assertThat(bench.written(0)).containsExactly("1,78=01", "1,79=02");
        assertThat(bench.register("Column")).isEqualTo("80");
        assertThat(bench.cmd("55").data("05").register("Column")).isEqualTo("85");
    }

    @Test
    void reverseMapsColumns13To4FOntoSegments60To0AndMovesNothing() {
        bench.cmd("AF B8 05").data("02").cmd("A1 13").data("01").cmd("4F").data("01");
        assertThat(bench.darkDots()).containsExactly("0,0", "60,0", "5,1");
    }

    @Test
    void startLineWrapsAt32() {
        bench.cmd("AF B8").data("01").cmd("BB").data("80").cmd("DF");
        assertThat(bench.darkDots()).containsExactly("1,0", "0,1");
    }

    @Test
    void halfDutyRepeatsTheTopRows() {
        bench.cmd("AF B8").data("01").cmd("BA").data("01").cmd("A8");
        assertThat(bench.darkDots()).containsExactly("0,0", "0,16");
        assertThat(bench.drive().isDark(1, 16))
                .as("a slave still holds every row")
                .isTrue();
    }

    @Test
    void firstReadGivesTheAddressCommandAndAdvances() {
        bench.cmd("B8 4E").data("11 22").cmd("4E");
        assertThat(bench.read(1)).isEqualTo("4E?");
        assertThat(bench.status()).isEqualTo("60");
        assertThat(bench.read(3)).isEqualTo("11 22 00?");
    }

    @Test
    void readModifyWriteAdvancesOnWritesOnlyAndEndRestoresTheColumn() {
        bench.cmd("B8 05").data("11 22").cmd("05 E0");
        assertThat(bench.read(3)).isEqualTo("E0? 11 11");
        assertThat(bench.data("91").read(2)).isEqualTo("91? 22");
        bench.data("A2").cmd("B9 EE").data("33");
        assertThat(bench.written(0)).containsExactly("0,5=91", "0,6=A2", "1,5=33");
    }

    @Test
    void oddUsesOfReadModifyWrite() {
        assertThat(bench.cmd("05 EE").register("Column")).isEqualTo("5");
        assertThat(bench.cmd("E0 09").register("Column")).isEqualTo("9");
        assertThat(bench.cmd("EE").register("Column")).isEqualTo("5");
        assertThat(bench.cmd("E0").data("00").cmd("E0").data("00").cmd("EE").register("Column"))
                .isEqualTo("6");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            warning | unlisted-command    | cmd BC                         | cmd BB
            warning | column-out-of-range | cmd 50                         | cmd 4F
            warning | write-lost          | data 00*81                     | data 00*80
            warning | column-set-in-rmw   | cmd E0 00                      | cmd E0 B9 EE 00
            info    | end-without-rmw     | cmd AF EE                      | cmd EE AF E0 EE
            info    | all-lit             | cmd AF A5                      | cmd AF A5 A4
            info    | start-line-shift    | cmd C1                         | cmd C1 C0
            info    | columns-lost        | cmd A1 00; data FF*61          | cmd A1 13; data FF*61
            info    | columns-lost        | cmd 01; data FF*61             | cmd 00; data FF*80
            info    | dummy-read-missing  | cmd E0; read 1; data 00        | cmd E0; read 2; data 00
            """)
    void ruleIsFoundOnlyPastItsLimit(String severity, String rule, String breaking, String legal) {
        assertThat(filled().run(breaking).findings()).singleElement().asString().startsWith(severity + " " + rule);
        assertThat(filled().run(legal).findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A8", "A9"})
    void frameTakes256ClocksAtEitherDuty(String duty) {
        assertThat(bench.cmd(duty).model().analogue().orElseThrow().frameRate()).isCloseTo(70.31, within(0.005));
    }

    /** At 1/2 and 1/3 bias a clear dot still sees N - 2 steps of the ladder in its own row, and one in every other. */
    @ParameterizedTest
    @CsvSource({"2, 2 -1 5 2", "3, 3 1 3 1", "4, 3.5 2 2 0.5"})
    void theLadderFollowsTheBias(double bias, String taps) {
        OptionalDouble none = OptionalDouble.empty();
        Map<String, Double> ladder = bench.under(
                        new Conditions(5, 25, OptionalDouble.of(6), none, OptionalDouble.of(bias), none))
                .model()
                .analogue()
                .orElseThrow()
                .ladder();

        assertThat(Stream.of("V1", "V2", "V3", "V4").map(ladder::get))
                .containsExactlyElementsOf(
                        Stream.of(taps.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void resetTimeFollowsTable3() {
        assertThat(S4525.INFO.resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("tR", 1000 * Time.US));
    }

    @ParameterizedTest
    @CsvSource({
        "8080, 4.5, tCYC8=1000 tCC=200 tAW8=20 tAH8=10 tDS8=100 tDH8=10 tACC8=110",
        "8080, 4.4, tCYC8=2000 tCC=400 tAW8=40 tAH8=20 tDS8=200 tDH8=20 tACC8=220",
        "6800, 5.0, tCYC6=1000 tEW=120 tAW6=60 tAH6=10 tDS6=100 tDH6=10 tACC6=110",
        "6800, 3.0, tCYC6=2000 tEW=240 tAW6=120 tAH6=20 tDS6=220 tDH6=20 tACC6=220"
    })
    void limitsFollowTables4To7(String bus, double vdd, String limits) {
        assertThat(bench.on(bus).limits(vdd)).containsExactlyInAnyOrder(limits.split(" "));
    }

    @Test
    void resetIdlesLowOnlyOnThe8080Bus() {
        assertThat(new S4525().profiles(5))
                .allMatch(profile -> profile.resetIdlesHigh() == profile.bus().equals("6800"));
    }

    private static Bench filled() {
        return Bench.of(new S4525(), "s4525-122x32").cmd("B8").data("00*80").cmd("00");
    }
}
