package org.segcom.cli.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
public record Checks(boolean strict, Set<String> allowed) {
    /**
     * How one check went.
     *
     * @param failure empty if it passed
     */
    public record Outcome(String name, Optional<String> failure) {}

    /** Reads {@code --strict} and {@code --allow}, which must name rules that an installed bundle declares. */
    public static Checks of(Arguments arguments, ServiceLookup services) {
        List<String> allowed = arguments.items(Option.ALLOW);
        if (!allowed.isEmpty()) {
            Set<String> known = ruleIds(services.get(Catalog.class));
            for (String rule : allowed) {
                if (!known.contains(rule)) {
                    throw Option.ALLOW.rejects(
                            rule, "there is no such rule. A finding shows its rule in square brackets.");
                }
            }
        }
        return new Checks(arguments.has(Option.STRICT), Set.copyOf(allowed));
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

    /** Judges the reads that a trace expected and, if strict, the findings. */
    public List<Outcome> judge(Snapshot snapshot) {
        Outcome reads = new Outcome("expected reads", failedReads(snapshot));
        return strict ? List.of(reads, new Outcome("rules", brokenRules(snapshot.findings()))) : List.of(reads);
    }

    private static Optional<String> failedReads(Snapshot snapshot) {
        return snapshot.failedReads() == 0
                ? Optional.empty()
                : Optional.of(TextFormat.count(snapshot.failedReads(), "read")
                        + " gave another value than the trace expects.");
    }

    private Optional<String> brokenRules(List<Finding> findings) {
        Set<String> broken = new LinkedHashSet<>();
        for (Finding finding : findings) {
            if (finding.severity() != Severity.INFO
                    && !allowed.contains(finding.rule().id())) {
                broken.add(finding.rule().id());
            }
        }
        return broken.isEmpty()
                ? Optional.empty()
                : Optional.of("--strict, with " + TextFormat.count(broken.size(), "rule") + " broken. To accept "
                        + (broken.size() == 1 ? "it" : "them") + ", add --allow " + String.join(",", broken));
    }
}
