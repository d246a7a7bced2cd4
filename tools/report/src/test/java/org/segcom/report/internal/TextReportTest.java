package org.segcom.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Margin;

class TextReportTest {
    private static final Rule LOST =
            new Rule("lost", Severity.WARNING, Rule.CAUSE, "", "Set the column.", "X1 Table 2");
    private static final Rule OFF = new Rule("off", Severity.INFO, Rule.REMARK, "", "Switch it on.", "");

    private static Finding finding(Rule rule, String message, long count, long line) {
        return new Finding(rule, message, count, new Place(Time.MS, line, 0), Optional.empty());
    }

    private static String report(List<String> assumptions, List<Finding> findings, List<Margin> margins) {
        return TextReport.of(assumptions, findings, margins, Set.of(), Optional.empty());
    }

    @Test
    void consequencesAreOnlyNamed() {
        Finding cause = finding(OFF, "Off.", 1, 0)
                .causing(List.of(finding(LOST, "Lost 1.", 3, 7), finding(LOST, "Lost 2.", 1, 9)));
        assertThat(report(List.of(), List.of(cause), List.of()))
                .startsWith("warning [off]")
                .contains("What follows from it: lost (2).")
                .doesNotContain("Lost 1.")
                .endsWith("1 warning.\n");
    }

    @Test
    void allowedFindingsShareOneLineAndTheLastSaysThatTheScreenIsBlank() {
        assertThat(TextReport.of(
                        List.of(),
                        List.of(finding(LOST, "Lost.", 1, 1)),
                        List.of(),
                        Set.of("lost"),
                        Optional.of("the screen is blank")))
                .isEqualTo("Allowed: lost.\nNo rule was broken beyond those allowed, but the screen is blank.\n");
    }

    @Test
    void correctTrafficGetsOneLine() {
        assertThat(report(List.of(), List.of(), List.of())).isEqualTo("No rule was broken.\n");
    }

    @Test
    void eachFindingHasItsPlaceAndCountAndEachRuleItsAdviceOnce() {
        List<Finding> findings =
                List.of(finding(LOST, "Lost 1.", 3, 7), finding(LOST, "Lost 2.", 1, 9), finding(OFF, "Off.", 1, 0));

        assertThat(report(List.of("CS is low.", "Off."), findings, List.of())).isEqualTo("""
                warning [lost] line 7: Lost 1. (3 times)
                warning [lost] line 9: Lost 2.
                    Set the column. (X1 Table 2)
                info [off] 1 ms: Off.
                    Switch it on.
                Assumed: CS is low.
                2 warnings, 1 hint.
                """);
    }

    @Test
    void manyFindingsOfOneRuleAreCutShort() {
        List<Finding> many = Collections.nCopies(40, finding(LOST, "Lost.", 1, 1));

        assertThat(report(List.of(), many, List.of()))
                .contains("35 more", "40 warnings")
                .hasLineCount(8);
    }

    @Test
    void limitsThatCannotBeJudgedShareOneLine() {
        Rule coarse = new Rule("timing-too-coarse", Severity.INFO, 0, "", "Sample faster.", "");
        List<Margin> margins = List.of(coarse("tDS", 50e6), coarse("tDH", 199.5e6));

        assertThat(report(List.of(), Collections.nCopies(2, finding(coarse, "", 1, 0)), margins))
                .contains("tDS, tDH; sampling at 200 MHz would tell")
                .hasLineCount(2);
    }

    private static Margin coarse(String symbol, double rate) {
        Limit limit = Limit.ns(Interval.DATA_SETUP, symbol, 10, "");
        return new Margin(limit, 0, 0, Margin.Verdict.TOO_COARSE, OptionalDouble.of(rate));
    }

    @Test
    void controlCharactersInAChannelsNameAreEscaped() {
        assertThat(report(List.of("a\033[2J\nb"), List.of(), List.of())).startsWith("Assumed: a\\u001b[2J\\u000ab\n");
    }
}
