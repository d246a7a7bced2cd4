package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** Each start-up is that of a datasheet or a well-known driver, and each offset that of a module in the corpus. */
class WrongDriverTest {
    private static final String SSD1306 = "cmd AE D5 80 A8 3F D3 00 40 8D 14 A1 C8 DA 12 81 CF D9 F1 A4 A6\n";
    private static final String SSD1306_128X32 =
            SSD1306.replace("A8 3F", "A8 1F").replace("DA 12", "DA 02");
    private static final String SH1106 = "cmd AE D5 80 A8 3F D3 00 40 AD 8B 32 A1 C8 DA 12 81 80 D9 22 A4 A6\n";
    private static final String ST7565 = "cmd E2 A2 A1 C0 25 81 20 F8 00 2F 40\n";
    private static final String ON = "cmd AF\n";

    static Stream<Arguments> wrongDrivers() {
        return Stream.of(
                Arguments.of("sh1106-128x64", SSD1306 + pages(8, 0), "ssd1306-128x64", "never written"),
                Arguments.of(
                        "sh1106-128x64",
                        SSD1306 + "cmd 20 00 21 00 7F 22 00 07\n" + data(64),
                        "ssd1306-128x64",
                        "no command 8D 20 21"),
                Arguments.of(
                        "ssd1306-128x64",
                        SH1106 + "cmd 8D 14\n" + pages(8, 2),
                        "sh1106-128x64",
                        "past the last column"),
                Arguments.of("ssd1306-128x64", SSD1306 + "cmd 20 00 2E\n" + pages(8, 2), "sh1106-128x64", "column"),
                Arguments.of("ssd1306-128x64", SSD1306_128X32 + pages(4, 0), "ssd1306-128x32", "DA 02"),
                Arguments.of("ssd1306-128x32", SSD1306 + pages(8, 0), "ssd1306-128x64", "DA 12"),
                Arguments.of("st7565-128x64", ST7565 + pages(8, 0), "st7565-128x64-ea-dogm128", "fall off the glass"),
                Arguments.of("st7565-128x32", ST7565 + pages(8, 4), "st7565-128x64", "fall off the glass"),
                Arguments.of("ssd1306-128x64", ST7565 + pages(8, 4), "st7565-128x64", "no command E2"));
    }

    static Stream<RuleCase> ruleCases() {
        return Stream.of(RuleCase.of(
                "wrong-driver",
                SessionOptions.of("sh1106-128x64"),
                SSD1306 + pages(8, 0) + ON,
                SH1106 + pages(8, 2) + ON));
    }

    @ParameterizedTest
    @MethodSource("wrongDrivers")
    void theFirstFindingNamesTheModuleThatTheDriverIsFor(String named, String trace, String meant, String evidence) {
        Finding first =
                Product.replay(SessionOptions.of(named), trace + ON).findings().get(0);

        assertThat(first.rule().id()).isEqualTo("wrong-driver");
        assertThat(first.severity()).isEqualTo(Severity.INFO);
        assertThat(first.suggestion()).containsEntry("module", meant);
        assertThat(first.message()).contains(meant, evidence);
    }

    @Test
    void aDriverThatBorrowsCommandsButDrawsRightIsNotWrong() {
        Snapshot end =
                Product.replay(SessionOptions.of("sh1106-128x64"), SSD1306 + "cmd 20 00 2E\n" + pages(8, 2) + ON);

        assertThat(Product.rules(end))
                .contains("unlisted-command", "related-chip")
                .doesNotContain("wrong-driver");
    }

    @Test
    void aForgottenCommandDoesNotMakeItAnotherChipsDriver() {
        String noPump = SSD1306.replace(" 8D 14", "") + pages(8, 0) + ON;

        assertThat(Product.rules(Product.replay(SessionOptions.of("ssd1306-128x64"), noPump)))
                .startsWith("charge-pump-off")
                .doesNotContain("wrong-driver");
    }

    @Test
    void norDoesDrawingPartOfTheScreen() {
        assertThat(Product.rules(Product.replay(SessionOptions.of("ssd1306-128x64"), SSD1306 + pages(4, 0) + ON)))
                .startsWith("unwritten-ram-shown")
                .doesNotContain("wrong-driver");
    }

    @ParameterizedTest
    @CsvSource({
        "st7525-192x64, 2E, UC1609, Power Control",
        "s4543-120x32, A9, '', Duty",
        "sh1106-128x64, 8D, SSD13, Charge Pump"
    })
    void anUnlistedCommandIsLookedUpInTheTablesOfRelatives(String module, String command, String chip, String name) {
        assertThat(Product.replay(SessionOptions.of(module), "cmd " + command).findings())
                .filteredOn(finding -> finding.rule().id().equals("related-chip"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(command, chip, name));
    }

    private static String pages(int count, int column) {
        return IntStream.range(0, count)
                .mapToObj(page -> "cmd B%d 10 0%d\n".formatted(page, column) + data(8))
                .collect(Collectors.joining());
    }

    /** Sixteen bytes a line, none of them blank. */
    private static String data(int lines) {
        return "data FF 81 81 83 87 8F 9F BF 81 C1 E1 F1 F9 FD 81 FF\n".repeat(lines);
    }
}
