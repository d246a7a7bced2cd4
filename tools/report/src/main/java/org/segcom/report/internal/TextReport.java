package org.segcom.report.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.segcom.api.SafeText;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Margin;

/** The findings and assumptions for people: the likeliest cause first, then a line of totals. */
final class TextReport {
    /** The most findings of one rule that are shown, so that a wrong chip does not fill the terminal. */
    static final int MAX_FINDINGS_PER_RULE = 5;

    private static final String INDENT = "    ";

    /** An ordinary analyser gets several of these on correct traffic, so they share one line. */
    private static final String TOO_COARSE = "timing-too-coarse";

    private final StringBuilder text = new StringBuilder();

    private TextReport() {}

    static String of(
            List<String> assumptions,
            List<Finding> findings,
            List<Margin> margins,
            Set<String> allowed,
            Optional<String> screenProblem) {
        Map<String, List<Finding>> byRule = new LinkedHashMap<>();
        Set<String> messages = new HashSet<>();
        List<Finding> accepted = new ArrayList<>();
        List<Finding> rest = new ArrayList<>();
        for (Finding finding : findings) {
            if (isAccepted(finding, allowed)) {
                accepted.add(finding);
            } else {
                byRule.computeIfAbsent(finding.rule().id() + " " + finding.severity(), key -> new ArrayList<>())
                        .add(finding);
                messages.add(finding.message());
                rest.add(finding);
            }
        }
        TextReport report = new TextReport();
        for (List<Finding> ofRule : byRule.values()) {
            if (ofRule.get(0).rule().id().equals(TOO_COARSE)) {
                report.tooCoarse(margins);
            } else {
                report.rule(ofRule);
            }
        }
        for (String assumption : assumptions) {
            if (messages.add(assumption)) {
                report.line("Assumed: " + assumption);
            }
        }
        if (!accepted.isEmpty()) {
            report.line("Allowed: " + tally(accepted) + ".");
        }

        report.line(summary(
                rest, accepted.stream().anyMatch(finding -> finding.severity() != Severity.INFO), screenProblem));
        return report.text.toString();
    }

    private static boolean isAccepted(Finding finding, Set<String> allowed) {
        return allowed.contains(finding.rule().id())
                && finding.consequences().stream()
                        .allMatch(other -> other.severity() == Severity.INFO
                                || allowed.contains(other.rule().id()));
    }

    /** Names the rules of some findings, each with how many it has. */
    private static String tally(List<Finding> findings) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        findings.forEach(finding -> counts.merge(finding.rule().id(), 1, Integer::sum));
        StringJoiner names = new StringJoiner(", ");
        counts.forEach((rule, count) -> names.add(rule + (count > 1 ? " (" + count + ")" : "")));
        return names.toString();
    }

    private void rule(List<Finding> findings) {
        for (Finding finding : findings.subList(0, Math.min(MAX_FINDINGS_PER_RULE, findings.size()))) {
            line(finding.toString());
        }
        if (findings.size() > MAX_FINDINGS_PER_RULE) {
            line(INDENT + "The JSON report has " + (findings.size() - MAX_FINDINGS_PER_RULE) + " more of this rule.");
        }
        Rule rule = findings.get(0).rule();
        String advice = (rule.advice() + (rule.source().isEmpty() ? "" : " (" + rule.source() + ")")).strip();
        if (!advice.isEmpty()) {
            line(INDENT + advice);
        }
        for (Finding finding : findings) {
            if (!finding.consequences().isEmpty()) {
                line(INDENT + "What follows from it: " + tally(finding.consequences()) + ".");
            }
        }
    }

    private void tooCoarse(List<Margin> margins) {
        Set<String> symbols = new LinkedHashSet<>();
        double rate = 0;
        for (Margin margin : margins) {
            if (margin.verdict() == Margin.Verdict.TOO_COARSE) {
                symbols.add(margin.limit().symbol());
                rate = Math.max(rate, margin.rateToTell().orElse(0));
            }
        }
        line("info [" + TOO_COARSE + "] The capture is too coarse to tell whether it meets "
                + String.join(", ", symbols)
                + (rate > 0 ? "; sampling at " + (long) Math.ceil(rate / 1e6) + " MHz would tell" : ""));
    }

    /** Appends one line. It may hold the user's text, such as a channel's name. */
    private void line(String line) {
        text.append(SafeText.line(line)).append('\n');
    }

    private static String summary(List<Finding> findings, boolean someAllowed, Optional<String> screenProblem) {
        Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
        for (Finding finding : findings) {
            counts.put(finding.severity(), counts.getOrDefault(finding.severity(), 0) + 1);
        }
        if (!counts.containsKey(Severity.ERROR) && !counts.containsKey(Severity.WARNING)) {
            return "No rule was broken" + (someAllowed ? " beyond those allowed" : "")
                    + screenProblem.map(problem -> ", but " + problem).orElse("") + ".";
        }
        StringJoiner summary = new StringJoiner(
                ", ", "", screenProblem.map(problem -> "; " + problem).orElse("") + ".");
        for (Map.Entry<Severity, Integer> count : counts.entrySet()) {
            String noun =
                    count.getKey() == Severity.INFO ? "hint" : count.getKey().label();
            summary.add(count.getValue() + " " + noun + (count.getValue() == 1 ? "" : "s"));
        }
        return summary.toString();
    }
}
