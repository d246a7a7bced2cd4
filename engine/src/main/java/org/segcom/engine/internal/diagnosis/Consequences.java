package org.segcom.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.engine.internal.machine.AccessRules;
import org.segcom.engine.internal.machine.ProbeRules;

/** Puts findings in order, likeliest cause first, with those that follow from one folded beneath it. */
public final class Consequences {
    private static final Comparator<Finding> LIKELIEST_FIRST = Comparator.<Finding>comparingInt(
                    finding -> -finding.rule().weight())
            .thenComparing(Finding::severity)
            .thenComparingLong(finding -> finding.place().time());

    /** The rules that hold or not whatever the bytes are. */
    private static final Set<String> INDEPENDENT = Stream.of(ConditionCheck.RULES, ProbeRules.ALL, ScreenRules.OF_INPUT)
            .flatMap(List::stream)
            .map(Rule::id)
            .collect(Collectors.toSet());

    private final List<Finding> onBus;
    private final List<Finding> events;
    private final List<Finding> all = new ArrayList<>();

    /**
     * Takes the findings by their source.
     *
     * @param onBus about the input, the wiring and the edges
     * @param events about single cycles
     * @param screen about the final state
     */
    Consequences(List<Finding> onBus, List<Finding> events, List<Finding> screen) {
        this.onBus = onBus;
        this.events = events;
        Stream.of(events, screen, onBus).forEach(all::addAll);
        all.sort(LIKELIEST_FIRST);
    }

    /** Tells whether a finding would be another if the chip had been given other bytes. */
    public static boolean dependsOnBytes(Finding finding) {
        return canFollow(finding) && !isAboutEdges(finding);
    }

    List<Finding> folded() {
        Optional<Finding> garbling = first(finding -> finding.rule().weight() >= Rule.GARBLES_BYTES);
        Optional<Finding> damage = first(finding -> finding.rule().weight() == Rule.LOCAL_DAMAGE);
        if (garbling.isPresent()) {
            // A stray strobe, or a gap, puts a 4-bit bus out of step for good.
            Finding cause = damage.filter(local -> events.contains(garbling.get()) && !isBefore(garbling.get(), local))
                    .orElse(garbling.get());
            fold(
                    cause,
                    cause.rule().weight() >= Rule.GARBLES_EDGES
                            ? Consequences::canFollow
                            : Consequences::dependsOnBytes);
        } else if (damage.isPresent()) {
            fold(damage.get(), justAfter(damage.get()));
        } else {
            first(finding -> onBus.contains(finding) && finding.rule().weight() >= ScreenRules.NO_TRAFFIC.weight())
                    .ifPresent(cause -> fold(cause, finding -> finding.rule().equals(ScreenRules.NO_TRAFFIC)));
        }
        return List.copyOf(all);
    }

    /** The damage lasts to the end of the transfer that it misframes, or for good if it or the misframing recurs. */
    private Predicate<Finding> justAfter(Finding damage) {
        List<Finding> misframed = onBus.stream()
                .filter(finding -> dependsOnBytes(finding)
                        && !finding.equals(damage)
                        && finding.rule().weight() >= Rule.CAUSE
                        && !isBefore(finding, damage))
                .toList();
        long end = Stream.concat(Stream.of(damage), misframed.stream())
                .mapToLong(finding ->
                        finding.count() > 1 ? Long.MAX_VALUE : finding.place().time())
                .max()
                .orElseThrow();
        return finding -> {
            if (finding.timing().isPresent()) {
                return Math.abs(finding.place().step() - damage.place().step()) <= 1
                        && finding.count() <= 2 * damage.count();
            }
            return misframed.contains(finding)
                    || (events.contains(finding)
                            && dependsOnBytes(finding)
                            && !isBefore(finding, damage)
                            && finding.place().time() <= end);
        };
    }

    private void fold(Finding cause, Predicate<Finding> follows) {
        all.remove(cause);
        List<Finding> consequences = all.stream().filter(follows).toList();
        all.removeAll(consequences);
        // A decoder may have come to the same conclusion by other means.
        all.add(
                0,
                cause.causing(consequences.stream()
                        .filter(other -> !other.suggestion().containsKey("map")
                                || !other.suggestion().equals(cause.suggestion()))
                        .toList()));
    }

    private Optional<Finding> first(Predicate<Finding> test) {
        return all.stream().filter(test).findFirst();
    }

    private static boolean canFollow(Finding finding) {
        return finding.severity() != Severity.ERROR
                && !INDEPENDENT.contains(finding.rule().id());
    }

    private static boolean isAboutEdges(Finding finding) {
        String id = finding.rule().id();
        return finding.timing().isPresent()
                || id.equals(AccessRules.RESET_HELD.id())
                || id.equals(AccessRules.RESET_LEVEL.id());
    }

    private static boolean isBefore(Finding finding, Finding other) {
        return finding.place().time() < other.place().time();
    }
}
