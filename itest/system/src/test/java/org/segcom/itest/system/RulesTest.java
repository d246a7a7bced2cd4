package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.InvalidSyntaxException;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.SessionOptions;

/** Every rule and hint is found past its limit, and not just inside it. */
class RulesTest {
    static Stream<RuleCase> cases() throws IOException {
        return Stream.of(
                        traceCases(),
                        PinCases.all(),
                        SerialFramesTest.ruleCases(),
                        CausesTest.ruleCases(),
                        WrongDriverTest.ruleCases(),
                        ConditionsTest.ruleCases(),
                        ProbesTest.ruleCases(),
                        SegmentBuses.ruleCases(),
                        OutputTimingTest.ruleCases())
                .flatMap(cases -> cases);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isFoundOnlyPastItsLimit(RuleCase test) {
        assertThat(Product.rules(Product.replay(
                        test.breaking().options(), test.breaking().text())))
                .contains(test.rule());
        assertThat(Product.rules(
                        Product.replay(test.keeping().options(), test.keeping().text())))
                .doesNotContain(test.rule());
    }

    @Test
    void noRuleIsWithoutACase() throws IOException, InvalidSyntaxException {
        Set<String> tested = new HashSet<>(OutputTimingTest.RULES_OF_HOSTS);
        cases().forEach(test -> tested.add(test.rule()));
        TimingLimitsTest.limits().forEach(arguments -> {
            Limit limit = (Limit) arguments.get()[4];
            String interval = limit.interval().name().toLowerCase(Locale.ROOT).replace('_', '-');
            tested.add("timing-" + (limit.advisory() ? "borrowed-limit" : interval));
        });

        assertThat(tested).containsExactlyInAnyOrderElementsOf(Reference.rules().keySet());
    }

    /** Drivers in the corpus cut these waits short and draw right. Other waits do tell of wrong bytes. */
    @Test
    void onlyTheWaitsOfColourStartUpsCountAsOftenBroken() {
        assertThat(Reference.rules().values().stream()
                        .flatMap(List::stream)
                        .map(Reference.Declared::rule)
                        .filter(Rule::oftenBroken)
                        .map(Rule::id)
                        .distinct())
                .containsExactlyInAnyOrder(
                        "too-soon-after-software-reset",
                        "too-soon-after-sleep-out",
                        "too-soon-after-sleep-in",
                        "sleep-out-too-soon");
    }

    private static Stream<RuleCase> traceCases() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Product.ROOT.resolve("itest/system/src/test/resources/rule-cases"))) {
            for (Path file : files.sorted().toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        return lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> traceCase(line.replace(';', '\n').split("\\s*\\|\\s*", -1)));
    }

    private static RuleCase traceCase(String[] cells) {
        String[] module = cells[1].split(" ", -1);
        SessionOptions options = SessionOptions.of(module[0]);
        return RuleCase.of(
                cells[0],
                module.length > 1 ? options.withBus(module[1]) : options,
                cells[2] + "\n" + cells[3],
                cells[2] + "\n" + cells[4]);
    }
}
