package org.segcom.engine.internal.diagnosis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.OftenOverclocked;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.engine.internal.machine.Machine;

/** Ranks the broken limits of a bus that is {@link OftenOverclocked} below the other suspects. */
final class Overclocking {
    private static final int WEIGHT = Rule.SUSPECT - 5;

    private Overclocking() {}

    static List<Finding> ranked(List<Finding> findings, Machine machine) {
        Set<String> symbols = machine
                .bus()
                .map(machine.config().moduleInterface()::profile)
                .filter(profile -> profile.option(OftenOverclocked.class).isPresent())
                .map(BusProfile::limits)
                .orElse(List.of())
                .stream()
                .map(Limit::symbol)
                .collect(Collectors.toSet());
        return findings.stream()
                .map(finding -> finding.timing()
                                .filter(timing -> symbols.contains(timing.symbol()))
                                .isPresent()
                        ? lowered(finding)
                        : finding)
                .toList();
    }

    private static Finding lowered(Finding finding) {
        Rule rule = finding.rule();
        return new Finding(
                rule.graded(rule.severity(), Math.min(rule.weight(), WEIGHT)),
                finding.message(),
                finding.count(),
                finding.place(),
                finding.timing(),
                finding.suggestion(),
                finding.consequences());
    }
}
