package org.segcom.chip.s4562.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Controller;
import org.segcom.chiptest.Bench;

class InstructionsTest {
    private final Bench bench = bench();

    @Test
    void clearFillsOnlyTheDdramAndGoesHome() {
        bench.cmd("40").data("1F").cmd("04 18 01");
        assertThat(bench.written(0)).hasSize(64).allMatch(cell -> cell.endsWith("=20"));
        assertThat(bench.written(1)).containsExactly("0,0=1F");
        assertThat(bench.register("Left shift")).isEqualTo("0");
        assertThat(bench.data("41").status()).isEqualTo("01");
        assertThat(bench.written(0)).startsWith("0,0=41");
    }

    @ParameterizedTest
    @CsvSource({"s4562-12x4, busy 1.116667 ms", "s4562-12x2, busy 2.16129 ms"})
    void clearTakes67ClocksOfTheModule(String module, String event) {
        Bench cleared = Bench.of(new S4562(), module).cmd("00 01");
        assertThat(cleared.events()).containsExactly(event);
        assertThat(cleared.model().status(0, Controller.Readiness.BUSY)).isEqualTo(0x80);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            cmd 8F; data 41             | 10
            cmd BF; data 41             | 00
            cmd 04; data 41             | 3F
            cmd D5                      | 15
            cmd 85 10                   | 04
            cmd 85 14                   | 06
            cmd 85 18 1C 1C             | 05
            cmd 95 02                   | 00
            cmd B5 03                   | 30
            cmd 28 B5 03                | 20
            cmd 75 03                   | 00
            cmd 24 CF; data 01          | 00
            cmd 04 24 D0; data 01       | 0F
            cmd 85 24 01 40 85 A1 E3    | 05
            """)
    void addressCounterShowsInTheStatus(String traffic, String status) {
        assertThat(bench.run(traffic).status()).isEqualTo(status);
    }

    @Test
    void lastAddressCommandPicksTheRamWhateverTheSet() {
        bench.run("cmd 49; data FF; cmd 24 C2 20; data 11; cmd 24 D3; data 12; cmd 20 84 24; data 41");
        assertThat(IntStream.range(0, 4).mapToObj(bench::written))
                .containsExactly(List.of("0,4=41"), List.of("1,1=1F"), List.of("0,2=11"), List.of("0,3=12"));
    }

    @Test
    void readsNeedNoDummyButDoNeedAnAddressAfterAWrite() {
        assertThat(bench.data("41 42 43").cmd("80").read(4)).isEqualTo("41 42 43 00?");
        assertThat(bench.cmd("80").data("58").read(2)).isEqualTo("58? 43");
        assertThat(bench.cmd("81 10").read(1)).isEqualTo("58");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            warning | unlisted-command | cmd 24 60              | cmd 24 53 20 60
            info    | mode-mismatch    | cmd 28                 | cmd 28 22
            info    | icons-only       | cmd 0C 24 14           | cmd 0C 24 14 10
            info    | read-after-write | data 41; read 1        | data 41; cmd 80; read 1
            info    | ignored-bits     | cmd 24 0C              | cmd 24 00
            info    | ignored-bits     | cmd 40; data 20        | cmd 40; data 1F
            info    | related-chip     | cmd 38 20              | cmd 30 20
            """)
    void ruleIsFoundOnlyPastItsLimit(String severity, String rule, String breaking, String legal) {
        assertThat(bench.run(breaking).findings()).singleElement().asString().startsWith(severity + " " + rule);
        assertThat(bench().run(legal).findings()).isEmpty();
    }

    @Test
    void secondLineOfAnHd44780IsNamed() {
        assertThat(bench.cmd("C0").findings().get(0)).contains("HD44780", "command 90");
        assertThat(bench().cmd("24 C0").findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"s4562-12x2, 30", "s4562-12x4, 20", "s4562-24x1, 28", "s4562-24x2, 28"})
    void eachGlassSuitsOneMode(String module, String suitable) {
        for (String functionSet : List.of("30", "20", "28")) {
            assertThat(Bench.of(new S4562(), module).cmd(functionSet).rules())
                    .isEqualTo(functionSet.equals(suitable) ? List.of() : List.of("mode-mismatch"));
        }
        assertThat(Bench.of(new S4562(), module).beganLate().rules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"40, 6.7, 1 2 4.7 5.7", "41, 5, 1 2 3 4", "42, 4, 1 2 2 3"})
    void ladderFollowsThePinTable(String command, double bias, String steps) {
        Map<String, Double> ladder =
                bench.cmd("24 " + command).model().analogue().orElseThrow().ladder();
        double span = ladder.get("VDD") - ladder.get("V5");
        int tap = 1;
        for (String step : steps.split(" ", -1)) {
            assertThat((ladder.get("VDD") - ladder.get("V" + tap++)) / span)
                    .isCloseTo(Double.parseDouble(step) / bias, within(1e-9));
        }
    }

    @Test
    void temperatureCoefficientIsSelected() {
        assertThat(bench.model().analogue().orElseThrow().temperatureCoefficient())
                .hasValue(-0.13);
        assertThat(bench.cmd("24 F1").model().analogue().orElseThrow().temperatureCoefficient())
                .hasValue(0.01);
    }

    /** The datasheet has no AC table, so the figures are from Tables 6 to 9 of the S-4543A's. */
    @ParameterizedTest
    @CsvSource({
        "6800, 4.5, 6, tCYC6=1000 tAH6=20 tAW6=60 tDS6=100 tDH6=20 tEWH=120 tACC6=110",
        "6800, 3, 7, tCYC6=2000 tAH6=40 tAW6=120 tDS6=220 tDH6=40 tEWH=240 tACC6=220",
        "serial, 4.5, 8, tESS=100 tEHS=400 tASS=120 tAHS=200 tDSS=120 tDHS=50 tCYCS=500 tCLLS=200 tCLHS=200",
        "serial, 3, 9, tESS=200 tEHS=800 tASS=240 tAHS=400 tDSS=240 tDHS=100 tCYCS=1000 tCLLS=400 tCLHS=400"
    })
    void limitsAreThoseOfTheS4543(String bus, double vdd, int table, String limits) {
        assertThat(bench.on(bus).limits(vdd)).containsExactlyInAnyOrder(limits.split(" "));
        assertThat(new S4562().profiles(vdd))
                .filteredOn(profile -> profile.bus().equals(bus))
                .flatMap(BusProfile::limits)
                .allMatch(limit -> limit.source().equals("borrowed from S-4543A Table " + table));
    }

    @Test
    void limitsAreOnlyAdviceAndSerialCannotRead() {
        for (BusProfile profile : new S4562().profiles(5)) {
            assertThat(profile.limits()).isNotEmpty().allMatch(Limit::advisory);
            assertThat(profile.readable()).isEqualTo(profile.bus().equals("6800"));
        }
    }

    private static Bench bench() {
        return Bench.of(new S4562(), "s4562-12x4");
    }
}
