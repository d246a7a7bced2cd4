package org.segcom.cli.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentValuesTest {
    @ParameterizedTest
    @CsvSource({
        "4MHz, 250000",
        "400 kHz, 2500000",
        "2.5m, 400000",
        "100k, 10000000",
        "1000000, 1000000",
        "1hz, 1000000000000"
    })
    void aSpeedGivesItsPeriod(String speed, long picoseconds) {
        assertThat(ArgumentValues.period(speed)).isEqualTo(picoseconds);
    }

    @Test
    void aUnitTellsATimeFromALine() {
        assertThat(ArgumentValues.until("40"))
                .isEqualTo(ArgumentValues.until("line:40"))
                .isEqualTo(new ArgumentValues.Until(Long.MAX_VALUE, 40, Long.MAX_VALUE));
        assertThat(ArgumentValues.until("-1.5ms"))
                .isEqualTo(new ArgumentValues.Until(-1_500_000_000L, Long.MAX_VALUE, Long.MAX_VALUE));
        assertThat(ArgumentValues.until("step:1234"))
                .isEqualTo(ArgumentValues.until("Step 1,234"))
                .isEqualTo(new ArgumentValues.Until(Long.MAX_VALUE, Long.MAX_VALUE, 1234));
    }

    @Test
    void aValueMayBeginWithAMinusSign() {
        Arguments arguments = CommandParser.parse(
                Subcommand.REPLAY, List.of("--until", "-1ms", "-", "--report", "-", "--allow", "a,b", "--allow=c"));

        assertThat(arguments.operand()).isEqualTo("-");
        assertThat(arguments.value(Option.UNTIL)).contains("-1ms");
        assertThat(arguments.items(Option.ALLOW)).containsExactly("a", "b", "c");
    }
}
