package org.segcom.chip.ssd1306.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.bus.Limit;
import org.segcom.chiptest.Bench;

/** Addressing, reads and limits, against the datasheet's figures and tables. */
class AddressingAndTimingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Figure 10-1, page        | cmd B2 0E 17; data 01 02 03                  | 2,0=03 2,126=01 2,127=02
            Figure 10-2, start       | cmd B2 03 10; data 01                        | 2,3=01
            Figure 10-3, horizontal  | cmd 20 00 B7 0F 17; data 01 02               | 0,0=02 7,127=01
            Figure 10-4, vertical    | cmd 20 01 B6; data 01 02 03                  | 0,1=03 6,0=01 7,0=02
            Figure 10-5, window      | cmd 20 00 21 02 03 22 01 02; data 01 02 03 04 05 | 1,2=05 1,3=02 2,2=03 2,3=04
            vertical window          | cmd 20 01 21 02 03 22 01 02; data 01 02 03 04 05 | 1,2=05 1,3=03 2,2=02 2,3=04
            re-map, later data only  | data 01; cmd A1; data 02                     | 0,0=01 0,126=02
            parameters are no commands | cmd 81 B3 D3 0F; data 01                   | 0,0=01
            """)
    void dataGoesWhereThePointersSay(String name, String traffic, String cells) {
        assertThat(String.join(" ", bench().run(traffic).written(0))).isEqualTo(cells);
    }

    @Test
    void aReadOfRamBeginsWithADummy() {
        Bench bench = bench().on("8080").data("12 34").cmd("00");

        assertThat(bench.read(3)).endsWith(" 12 34");
    }

    @Test
    void statusHasD6SetWhileTheDisplayIsOff() {
        assertThat(bench().status()).startsWith("40");
        assertThat(bench().cmd("AF").status()).startsWith("00");
    }

    @Test
    void resetGivesTheValuesOfSection8point5() {
        Bench bench = bench().cmd("AF 81 01 A8 1F 20 00 A1 C8 45").reset();

        assertThat(Stream.of(
                                "Display",
                                "Contrast",
                                "Last multiplexed row",
                                "Addressing",
                                "Segments",
                                "COM scan",
                                "Start line")
                        .map(bench::register))
                .containsExactly("off", "127", "63", "page", "normal", "normal", "0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6800 | tcycle=300 tAS=0 tAH=0 tDSW=40 tDHW=7 PWCSL (read)=120 PWCSL (write)=60 PWCSH=60
            8080 | tcycle=300 tAS=10 tAH=0 tDSW=40 tDHW=7 tPWLR=120 tPWLW=60 tPWHR=60 tPWHW=60 tCSF=20
            spi  | tcycle=100 tAS=15 tAH=15 tCSS=20 tCSH=10 tDSW=15 tDHW=15 tCLKL=20 tCLKH=20
            spi3 | tcycle=100 tCSS=20 tCSH=10 tDSW=15 tDHW=15 tCLKL=20 tCLKH=20
            i2c  | tcycle=2500 tHSTART=600 tHD=300 tSD=100 tSSTART=600 tSSTOP=600 tIDLE=1300
            """)
    void limitsAreThoseOfSection13(String bus, String limits) {
        assertThat(bench().on(bus).limits(3.3)).containsOnly(limits.split("(?<=\\d) ", -1));
    }

    @Test
    void resetPulseIsThatOfSection13() {
        assertThat(new Ssd1306().info().resetLimits())
                .extracting(Limit::symbol, Limit::minimum)
                .containsExactly(tuple("RES#", 3 * Time.US));
    }

    private static Bench bench() {
        return Bench.of(new Ssd1306(), "ssd1306-128x64");
    }
}
