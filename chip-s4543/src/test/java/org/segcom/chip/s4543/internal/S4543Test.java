package org.segcom.chip.s4543.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Controller;
import org.segcom.chiptest.Bench;

class S4543Test {
    private final Bench bench = Bench.of(new S4543(), "s4543-120x33");

    @ParameterizedTest
    @CsvSource({
        "0, A0 00, 0", "0, A0 3C, 60", "1, A0 00, 61", "1, A0 3A, 119",
        "0, A1 13, 60", "0, A1 4F, 0", "1, A1 15, 119", "1, A1 4F, 61"
    })
    void columnsReachSegmentsAsCommand8Says(int half, String commands, int segment) {
        assertThat(bench.select(half).cmd("AF B8").cmd(commands).data("01").darkDots())
                .containsExactly(segment + ",0");
    }

    @Test
    void counterStopsOnePastTheTopAndSpillsNowhere() {
        assertThat(bench.cmd("3C").data("01 02 03").register("Column (E1)")).isEqualTo("61");
        assertThat(bench.cmd("A1 4F").data("04 05 06").register("Column (E1)")).isEqualTo("80");
        assertThat(bench.written(0)).containsExactly("3,0=04", "3,60=01");
        assertThat(bench.written(1)).isEmpty();
    }

    @Test
    void lastTwoCellsOfTheRightHalfArePlainRam() {
        assertThat(bench.select(1).cmd("AF 3B").data("11 22").cmd("3B").read(3)).isEqualTo("3B? 11 22");
        assertThat(bench.darkDots()).isEmpty();
    }

    @Test
    void registersAreSharedAsTable17Says() {
        bench.select(0).cmd("B8").data("02").select(1).cmd("AF C1 A1 B9 20 E0");
        assertThat(bench.darkDots()).containsExactly("0,0");
        assertThat(bench.status()).isEqualTo("00");
        assertThat(bench.select(0).status()).isEqualTo("40");
        assertThat(bench.read(1)).isEqualTo("02?");
        assertThat(bench.register("Column (E1)")).isEqualTo("2");
        assertThat(bench.register("Page (E1)")).isEqualTo("0");
    }

    @Test
    void resetCommandReachesBothHalvesAndKeepsColumns() {
        bench.select(0, 1)
                .cmd("B8 07 C5")
                .select(1)
                .cmd("E2")
                .data("01")
                .select(0)
                .data("02");
        assertThat(bench.written(0)).containsExactly("3,7=02");
        assertThat(bench.written(1)).containsExactly("3,7=01");
        assertThat(bench.register("Start line")).isEqualTo("0");
    }

    @Test
    void iconsKeepD0AndDoNotScroll() {
        bench.cmd("AF C5 BC").data("FF FE");
        assertThat(bench.darkDots()).containsExactly("0,32");
        assertThat(bench.cmd("00").read(3)).isEqualTo("00? 01 00");
        assertThat(bench.cmd("AE").darkDots()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"s4543-120x32, 32, -1, 70.31", "s4543-120x33, 33, 32, 68.18"})
    void pinSetsDutyAndFrameRate(String module, int duty, int iconRow, double hertz) {
        Bench strapped = Bench.of(new S4543(), module);
        assertThat(strapped.drive().duty()).isEqualTo(duty);
        assertThat(strapped.drive().rowOf(32)).isEqualTo(iconRow);
        assertThat(strapped.model().analogue().orElseThrow().frameRate()).isCloseTo(hertz, within(0.005));
    }

    @Test
    void serialOutputIsHighDuringReset() {
        assertThat(bench.on("6800").model().status(0, Controller.Readiness.RESETTING))
                .isEqualTo(0xF0);
        assertThat(bench.on("serial").model().status(0, Controller.Readiness.RESETTING))
                .isEqualTo(0xFF);
        assertThat(bench.status()).isEqualTo("60");
    }

    @Test
    void startUpOfOperation1GivesNoFinding() {
        bench.select(0, 1)
                .cmd("AE A4 EE A0 C0 B8 00")
                .select(0)
                .data("00*61")
                .select(1)
                .data("00*59")
                .cmd("AF");
        assertThat(bench.findings()).isEmpty();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            warning | page-out-of-range   | cmd BD                  | cmd BC
            warning | column-out-of-range | cmd 50                  | cmd 4F
            warning | write-lost          | cmd 00; data 00*62      | cmd 00; data 00*61
            warning | write-lost          | cmd A1 12; data 00      | cmd A1 13; data 00
            info    | power-up-order      | cmd AF; data 00         | data 00; cmd AF
            info    | power-down-order    | data 00; cmd AF; reset  | data 00; cmd AF AE; reset
            """)
    void ruleIsFoundOnlyPastItsLimit(String severity, String rule, String breaking, String legal) {
        assertThat(bench.run(breaking).findings()).singleElement().asString().startsWith(severity + " " + rule);
        assertThat(Bench.of(new S4543(), "s4543-120x33").run(legal).findings()).isEmpty();
    }

    @Test
    void dutySelectIsUnlisted() {
        assertThat(bench.cmd("A9").rules()).containsExactly("unlisted-command");
    }

    @Test
    void onlyCommandsMayReachBothHalves() {
        assertThat(S4543.INFO.exclusiveAccesses()).containsOnlyKeys(Cycle.WRITE, Cycle.STATUS, Cycle.READ);
    }

    @Test
    void waitTimeFollowsTable5() {
        assertThat(S4543.INFO.resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("tw", 1000 * Time.US));
    }

    @ParameterizedTest
    @CsvSource({
        "6800, 5, tCYC6=1000 tEWH=120 tEWL=120 tAW6=60 tAH6=20 tDS6=100 tDH6=20 tACC6=110",
        "6800, 3, tCYC6=2000 tEWH=240 tEWL=240 tAW6=120 tAH6=40 tDS6=220 tDH6=40 tACC6=220",
        "serial, 5, tCYCS=500 tCLLS=200 tCLHS=200 tESS=100 tEHS=400 tASS=120 tAHS=200 tDSS=120 tDHS=50 tDDS=110",
        "serial, 3, tCYCS=1000 tCLLS=400 tCLHS=400 tESS=200 tEHS=800 tASS=240 tAHS=400 tDSS=240 tDHS=100 tDDS=220"
    })
    void limitsFollowTables6To9(String bus, double vdd, String limits) {
        assertThat(bench.on(bus).limits(vdd)).containsExactlyInAnyOrder(limits.split(" "));
    }
}
