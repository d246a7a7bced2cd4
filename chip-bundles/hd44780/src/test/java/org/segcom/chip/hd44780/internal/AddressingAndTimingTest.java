package org.segcom.chip.hd44780.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Controller;
import org.segcom.chiptest.Bench;

/** The address counter, reads, times and limits, against the datasheet. */
class AddressingAndTimingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            line 1 runs into line 2     | cmd 38 A7; data 41    | 40
            line 2 runs into line 1     | cmd 38 E7; data 41    | 00
            and back                    | cmd 38 80 10          | 67
            and back into line 1        | cmd 38 04 C0; data 41 | 27
            one line has 80 places      | cmd 30 A7; data 41    | 28
            and then runs round         | cmd 30 CF 14          | 00
            the CGRAM has 64 bytes      | cmd 7F; data 00       | 00
            a display shift leaves it   | cmd 85 18 1C 1C       | 05
            Clear selects increment     | cmd 04 01; data 41    | 01
            Home                        | cmd 85 03             | 00
            """)
    void statusGivesTheAddressCounter(String name, String traffic, String status) {
        assertThat(bench().run(traffic).status()).isEqualTo(status);
    }

    @Test
    void busyFlagIsD7() {
        assertThat(bench().cmd("85").model().status(0, Controller.Readiness.BUSY))
                .isEqualTo(0x85);
    }

    @Test
    void readsNeedNoDummyButAnAddress() {
        assertThat(bench().data("41 42").cmd("80").read(3)).isEqualTo("41 42 20");
        assertThat(bench().data("41 42").cmd("10").read(1)).isEqualTo("42");
        assertThat(bench().data("41").read(1)).endsWith("?");
    }

    @Test
    void cgramKeepsAllEightBits() {
        assertThat(bench().cmd("48").data("E5").cmd("48").read(1)).isEqualTo("E5");
    }

    @Test
    void clearAndHomeTake1520MicrosecondsAndTheRest37() {
        assertThat(bench().cmd("02").events()).anyMatch(event -> event.contains("1.52 ms"));
        assertThat(bench().cmd("01").events()).anyMatch(event -> event.contains("1.52 ms"));
        assertThat(bench().data("41").events()).anyMatch(event -> event.contains("37 us"));
    }

    @ParameterizedTest
    @CsvSource({
        "5, tcycE=500 PWEH=230 tAS=40 tAH=10 tDSW=80 tH=10",
        "3.3, tcycE=1000 PWEH=450 tAS=60 tAH=20 tDSW=195 tH=10"
    })
    void limitsFollowTheSupply(double vdd, String limits) {
        assertThat(bench().on("6800").limits(vdd)).containsOnly(limits.split(" ", -1));
    }

    @Test
    void internalResetTakes10Milliseconds() {
        assertThat(Hd44780.INFO.resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("the internal reset", 10 * Time.MS));
    }

    private static Bench bench() {
        return Bench.of(new Hd44780(), "hd44780-16x2");
    }
}
