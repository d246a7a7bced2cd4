package org.segcom.cli.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.ServiceLookup;
import org.segcom.cli.internal.io.StandardStreams;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;

/** The checks that the user asked for. Immutable. */
public record Checks(boolean strict, Set<String> allowed, Set<String> denied) {
    /**
     * How one check went.
     *
     * @param failure empty if it passed
     */
    public record Outcome(String name, Optional<String> failure) {}

    /**
     * Reads {@code --strict}, {@code --allow} and {@code --deny}, which must name rules that an installed bundle
     * declares.
     */
    public static Checks of(Arguments arguments, ServiceLookup services) {
        Set<String> allowed = rules(arguments, Option.ALLOW, services);
        Set<String> denied = rules(arguments, Option.DENY, services);
        for (String rule : denied) {
            if (allowed.contains(rule)) {
                throw Option.DENY.rejects(rule, "that rule is allowed too");
            }
        }
        return new Checks(arguments.has(Option.STRICT), allowed, denied);
    }

    private static Set<String> rules(Arguments arguments, Option option, ServiceLookup services) {
        List<String> rules = arguments.items(option);
        Set<String> known = rules.isEmpty() ? Set.of() : ruleIds(services.get(Catalog.class));
        for (String rule : rules) {
            if (!known.contains(rule)) {
                throw option.rejects(rule, "there is no such rule. A finding shows its rule in square brackets.");
            }
        }
        return Set.copyOf(rules);
    }

    /** Returns the id of every rule that can be found. */
    public static Set<String> ruleIds(Catalog catalog) {
        List<Rule> rules = new ArrayList<>(catalog.commonRules());
        catalog.chips().forEach(chip -> rules.addAll(chip.details().info().rules()));
        catalog.transports().forEach(bus -> rules.addAll(bus.details().rules()));
        return rules.stream().map(Rule::id).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Reports each check that failed, and returns the exit status. */
    public static int conclude(List<Outcome> outcomes, StandardStreams streams) {
        List<String> failures = failures(outcomes);
        for (String failure : failures) {
            streams.printNote("Failed: " + failure + "\n");
        }
        return failures.isEmpty() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }

    /** Returns the failure of each check that failed. */
    static List<String> failures(List<Outcome> outcomes) {
        List<String> failures = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome.failure().isPresent()) {
                failures.add(outcome.failure().get());
            }
        }
        return failures;
    }

    /** Judges the reads that a trace expected, and the findings as far as the user asked for that. */
    public List<Outcome> judge(Snapshot snapshot) {
        List<Outcome> outcomes = new ArrayList<>(List.of(new Outcome("expected reads", failedReads(snapshot))));
        if (strict) {
            outcomes.add(new Outcome("rules", brokenRules(snapshot.findings())));
        }
        if (!denied.isEmpty()) {
            Set<String> found = ids(snapshot.findings(), rule -> denied.contains(rule.id()));
            outcomes.add(new Outcome(
                    "denied rules",
                    found.isEmpty()
                            ? Optional.empty()
                            : Optional.of("--deny, with findings of " + String.join(", ", found) + ".")));
        }
        return outcomes;
    }

    private static Set<String> ids(List<Finding> findings, Predicate<Rule> wanted) {
        return findings.stream()
                .flatMap(Finding::andConsequences)
                .map(Finding::rule)
                .filter(wanted)
                .map(Rule::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Optional<String> failedReads(Snapshot snapshot) {
        return snapshot.failedReads() == 0
                ? Optional.empty()
                : Optional.of(TextFormat.count(snapshot.failedReads(), "read")
                        + " gave another value than the trace expects.");
    }

    private Optional<String> brokenRules(List<Finding> findings) {
        Set<String> broken = ids(findings, rule -> rule.severity() != Severity.INFO && !allowed.contains(rule.id()));
        if (broken.contains("no-traffic")) {
            return Optional.of("--strict: nothing reached the chip, so the screen is blank.");
        }
        return broken.isEmpty()
                ? Optional.empty()
                : Optional.of("--strict, with " + TextFormat.count(broken.size(), "rule") + " broken. To accept "
                        + (broken.size() == 1 ? "it" : "them") + ", add --allow " + String.join(",", broken));
    }
}
