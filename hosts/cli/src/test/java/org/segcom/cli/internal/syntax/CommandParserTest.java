package org.segcom.cli.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;

class CommandParserTest {
    @Test
    void takesValuesAttachedOrApartAndInAnyOrder() {
        Arguments arguments = parse("--map=A0=3 --temperature -5 - --map CS=4 --strict");

        assertThat(arguments.operand()).isEqualTo("-");
        assertThat(arguments.options())
                .isEqualTo(Map.of(
                        Option.MAP, List.of("A0=3", "CS=4"),
                        Option.TEMPERATURE, List.of("-5"),
                        Option.STRICT, List.of()));
    }

    @Test
    void takesAnyFileNameAfterTwoDashes() {
        assertThat(parse("-- --strict").operand()).isEqualTo("--strict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-h.png", "--", "@list", "list"})
    void takesAnyWordButAnOptionAsAValue(String name) {
        assertThat(parse("a --strict --report " + name + " --strict").value(Option.REPORT))
                .contains(name);
    }

    @Test
    void findsTheCommandAfterAnyFolders() {
        assertThat(CommandParser.commandPosition(
                        List.of("--bundles", "list", "--bundles=b", "replay", "--bundles", "c")))
                .isEqualTo(3);
    }

    @Test
    void listTakesAnyNumberOfWords() {
        assertThat(CommandParser.parse(Subcommand.LIST, List.of("--json")).operands())
                .isEmpty();
        assertThat(CommandParser.parse(Subcommand.LIST, List.of("oled", "--json", "128x64", "oled", "a,b"))
                        .operands())
                .containsExactly("oled", "128x64", "oled", "a,b");
    }

    @Test
    void helpNeedsNoFile() {
        assertThat(parse("-h").has(Option.HELP)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --strict                | Missing required parameter: 'FILE'
            a b                     | Unmatched argument at index 1: 'b'
            a --modul x             | Did you mean --module?
            a -module x             | Did you mean --module?
            a --once                | Unknown option: '--once'
            a --module              | --module needs a value
            a --out --strict        | --out needs a value
            a --bus spi --bus i2c   | only once
            a --strict=no           | without 'no'
            """)
    void saysWhatIsWrong(String line, String cause) {
        assertThatThrownBy(() -> parse(line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "segcom replay --help");
    }

    private static Arguments parse(String line) {
        return CommandParser.parse(Subcommand.REPLAY, List.of(line.split(" ", -1)));
    }
}
