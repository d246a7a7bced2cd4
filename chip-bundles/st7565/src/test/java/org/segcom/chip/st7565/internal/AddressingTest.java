package org.segcom.chip.st7565.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.controller.Controller;
import org.segcom.chipkit.Model;
import org.segcom.chiptest.Bench;

/** Addressing, reads and resets, against the datasheets. */
class AddressingTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            st7565 | cmd B2 18 02; data 01 02                    | 2,130=01 2,131=02 |
            st7565 | data 01; cmd A1; data 02                    | 0,0=01 0,130=02   |
            st7565 | cmd B8; data FF                             | 8,0=01            | ignored-bits
            st7565 | cmd 18 04; data 01                          |                   | write-lost
            st7565 | cmd 18 03; data 01 02                       | 0,131=02          | writes-pile-up
            st7565 | cmd 18 03; data 00 00                       | 0,131=00          |
            st7565 | cmd AD B3 F8 03 AC B1; data 01              | 1,0=01            | ignored-bits
            st7565 | cmd 05 E0; data 01 02; cmd EE; data 03      | 0,5=03 0,6=02     |
            st7565 | cmd E0 05; data 01                          | 0,5=01            |
            nt7534 | cmd E0 05; data 01                          | 0,5=01            | column-set-in-rmw
            nt7534 | cmd 18 03; data 01 02                       | 0,131=02          | writes-pile-up
            nt7534 | cmd D3 B1 85 B2 E6 B3 F0; data 01           | 0,0=01            |
            st7567 | cmd 18 03; data 01 02                       | 0,0=02 0,131=01   | page-overwritten
            st7567 | cmd 18 03; data 01; cmd B1; data 02         | 0,131=01 1,0=02   |
            st7567 | cmd FF 6B 64 FE B1; data 01                 | 1,0=01            |
            st7567 | cmd FF B1; data 01                          | 1,0=01            | wrong-instruction-set
            uc1701 | cmd 18 03; data 01 02                       | 0,131=02          | writes-pile-up
            uc1701 | cmd FA 92 18 03; data 01 02                 | 0,0=02 0,131=01   | page-overwritten
            uc1701 | cmd FA 93 18 03; data 01 02                 | 0,131=01 1,0=02   |
            uc1701 | cmd FA 93 B7 18 03; data 01 02              | 0,0=02 7,131=01   |
            uc1701 | cmd FA 93 18 03 E0; data 01 02              | 0,131=02          | writes-pile-up
            """)
    void dataGoesWhereTheCountersSay(String chip, String traffic, @Nullable String cells, @Nullable String rule) {
        Bench bench = Benches.plain(chip).run(traffic);

        assertThat(String.join(" ", bench.written(0))).isEqualTo(Objects.toString(cells, ""));
        assertThat(String.join(" ", bench.rules())).isEqualTo(Objects.toString(rule, ""));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            st7565 | 30 3F 82 83 84 85 90 D3 E4 E6 FA FB
            st7567 | 30 3F 82 83 AC AD E4 E6 FA FB
            nt7534 | 90 9F D0 D6 E8
            uc1701 | 30 3F 82 83 84 85 90 D3 E4 E6
            """)
    void noChipTakesTheCommandsThatOnlyItsCousinsList(String chip, String commands) {
        assertThat(commands.split(" ", -1))
                .allSatisfy(command ->
                        assertThat(Benches.plain(chip).cmd(command).rules()).containsExactly("unlisted-command"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7565", "st7567", "nt7534", "uc1701"})
    void aReadBeginsWithADummyAndStaysInPlaceDuringReadModifyWrite(String chip) {
        Bench bench = Benches.plain(chip).on("8080").data("12 34");

        assertThat(bench.cmd("00").read(3)).isEqualTo("00? 12 34");
        assertThat(bench.cmd("00 E0").read(3)).isEqualTo("E0? 12 12");
    }

    @Test
    void everyReadOnI2cIsOfTheRam() {
        Bench bench = Benches.plain("st7567").on("i2c").data("12").cmd("00 E0");

        assertThat(List.of(bench.status(), bench.status())).containsExactly("E0?", "12");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"st7565, 60?, 00?, F0", "st7567, 20, 40, 30", "nt7534, 60, 00, F0", "uc1701, 00, 60, 90"})
    void statusShowsTheDirectionTheDisplayAndAReset(String chip, String atFirst, String reversedAndOn, String inReset) {
        Bench bench = Benches.plain(chip);

        assertThat(Model.hex(bench.model().status(0, Controller.Readiness.RESETTING)))
                .isEqualTo(inReset);
        assertThat(bench.status()).isEqualTo(atFirst);
        assertThat(bench.cmd("A1 AF").status()).isEqualTo(reversedAndOn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7565", "st7567", "nt7534", "uc1701"})
    void theResetCommandDoesOnlyPartOfWhatThePinDoes(String chip) {
        Bench bench = Benches.plain(chip).cmd("AF A1 A3 A7 2F 45 B3 07 C8 22 81 09 E0 E2");

        assertThat(Stream.of("Display", "SEG direction", "Bias", "Inverse", "Power circuits")
                        .map(bench::register))
                .containsExactly("on", "reverse", "alternative", "on", "all on");
        assertThat(Stream.of("Start line", "Page", "Column", "COM direction", "Read-Modify-Write")
                        .map(bench::register))
                .containsExactly("0", "0", "0", "normal", "off");
        assertThat(Stream.of("Resistor ratio", "Electronic volume").map(bench::register))
                .containsExactly("4", "32");
    }
}
