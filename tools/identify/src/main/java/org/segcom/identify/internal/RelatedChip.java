package org.segcom.identify.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.segcom.api.controller.ChipInfo;

/** Finds the chip that a driver took some commands from, by comparing instruction tables. */
final class RelatedChip {
    /** Tables that have less in common are of different families, and list the same byte only by chance. */
    private static final double LEAST_LIKENESS = 0.4;

    private static final int MOST_NAMED = 3;

    private RelatedChip() {}

    /** Says what the relative that lists most of some commands does with them. Of several, it takes the closest. */
    static Optional<String> describe(ChipInfo chip, List<Integer> unlisted, List<ChipInfo> installed) {
        return installed.stream()
                .filter(other -> likeness(chip, other) >= LEAST_LIKENESS
                        && !meanings(other, unlisted).isEmpty())
                .max(Comparator.comparingInt(
                                (ChipInfo other) -> meanings(other, unlisted).size())
                        .thenComparingDouble(other -> likeness(chip, other)))
                .map(other -> "On the " + other.partNumber() + ", "
                        + meanings(other, unlisted).stream().limit(MOST_NAMED).collect(Collectors.joining(", ")));
    }

    private static List<String> meanings(ChipInfo chip, List<Integer> commands) {
        return commands.stream()
                .flatMap(command -> chip.instructions().stream()
                        .filter(row -> row.matches(command))
                        .limit(1)
                        .map(row -> String.format(Locale.ROOT, "%02X is %s", command, row.name())))
                .toList();
    }

    /** Returns the share of two tables' rows that begin with the same byte and take as many parameters. */
    private static double likeness(ChipInfo chip, ChipInfo other) {
        Set<List<Integer>> own = rows(chip);
        Set<List<Integer>> theirs = rows(other);
        return 2.0 * own.stream().filter(theirs::contains).count() / (own.size() + theirs.size());
    }

    private static Set<List<Integer>> rows(ChipInfo chip) {
        return chip.instructions().stream()
                .map(row -> List.of(row.code(), row.parameters()))
                .collect(Collectors.toSet());
    }
}
