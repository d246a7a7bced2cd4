package org.segcom.engine.internal.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;

/** Findings as they occur, with repeats folded. Its size is bounded whatever the traffic. */
public final class FindingLog {
    /** Further subjects of a rule are counted with its last finding. */
    static final int MOST_SUBJECTS = 64;

    private final Map<String, List<Entry>> byRule = new LinkedHashMap<>();

    /** The occurrences of one rule and subject. */
    public static final class Entry {
        private final Rule rule;
        private final int subject;
        private final String message;
        private final Place place;
        private Finding.@Nullable Timing timing;
        private Map<String, String> suggestion = Map.of();
        private long count;
        private long lastStep = -1;

        private Entry(Rule rule, int subject, String message, Place place) {
            this.rule = rule;
            this.subject = subject;
            this.message = message;
            this.place = place;
        }

        public void add(long occurrences) {
            count += occurrences;
        }

        /** Counts one occurrence for each step, however many chips that step reached. */
        public Entry addFor(long step) {
            count += step == lastStep ? 0 : 1;
            lastStep = step;
            return this;
        }

        /** Keeps the shortest interval. */
        public void measured(Limit limit, long duration, long end) {
            if (timing == null || duration < timing.measured()) {
                timing = new Finding.Timing(limit.symbol(), duration, limit.minimum(), end);
            }
        }

        private Entry copy() {
            Entry copy = new Entry(rule, subject, message, place);
            copy.timing = timing;
            copy.suggestion = suggestion;
            copy.count = count;
            copy.lastStep = lastStep;
            return copy;
        }
    }

    /** Returns the entry to count an occurrence in. The suppliers are called only to start a new one. */
    public Entry entry(Rule rule, int subject, Supplier<String> message, Supplier<Place> place) {
        List<Entry> entries = byRule.computeIfAbsent(rule.id(), id -> new ArrayList<>());
        Entry lastOfSeverity = null;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.rule.severity() == rule.severity()) {
                if (entry.subject == subject) {
                    return entry;
                }
                lastOfSeverity = entry;
            }
        }
        if (lastOfSeverity != null && entries.size() >= MOST_SUBJECTS) {
            return lastOfSeverity;
        }
        Entry entry = new Entry(rule, subject, message.get(), place.get());
        entries.add(entry);
        return entry;
    }

    /** Adds an occurrence that is already known in full. */
    public void add(Rule rule, int subject, String message, Place place) {
        entry(rule, subject, () -> message, () -> place).add(1);
    }

    /** Gives the newest finding of a rule, if it has any, a {@link Finding#suggestion}. */
    public void suggest(Rule rule, String option, String value) {
        List<Entry> entries = byRule.getOrDefault(rule.id(), List.of());
        if (!entries.isEmpty()) {
            entries.get(entries.size() - 1).suggestion = Map.of(option, value);
        }
    }

    public FindingLog copy() {
        FindingLog copy = new FindingLog();
        byRule.forEach((id, entries) -> copy.byRule.put(
                id, entries.stream().map(Entry::copy).collect(Collectors.toCollection(ArrayList::new))));
        return copy;
    }

    public List<Finding> findings() {
        return byRule.values().stream()
                .flatMap(List::stream)
                .map(entry -> new Finding(
                        entry.rule,
                        entry.message,
                        entry.count,
                        entry.place,
                        Optional.ofNullable(entry.timing),
                        entry.suggestion,
                        List.of()))
                .toList();
    }
}
