package org.segcom.identify.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.segcom.api.controller.ChipInfo;
import org.segcom.identify.internal.scoring.Kinship;

/** Finds the chip that a driver took some commands from, by comparing instruction tables. */
final class RelatedChip {

    private static final int MOST_NAMED = 3;

    private RelatedChip() {}

    /** Says what the relatives that list most of some commands do with them. The closest come first. */
    static Optional<String> describe(ChipInfo chip, List<Integer> unlisted, List<ChipInfo> installed) {
        List<ChipInfo> relatives = installed.stream()
                .filter(other -> Kinship.areRelated(chip, other)
                        && !meanings(other, unlisted).isEmpty())
                .sorted(Comparator.comparingInt(
                                (ChipInfo other) -> -meanings(other, unlisted).size())
                        .thenComparingDouble(other -> -Kinship.likeness(chip, other)))
                .toList();
        return relatives.stream().findFirst().map(closest -> {
            List<String> meanings = meanings(closest, unlisted);
            return relatives.stream()
                            .filter(other -> meanings(other, unlisted).equals(meanings))
                            .limit(MOST_NAMED)
                            .map(ChipInfo::partNumber)
                            .collect(Collectors.joining(" and the ", "On the ", ", "))
                    + meanings.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        });
    }

    private static List<String> meanings(ChipInfo chip, List<Integer> commands) {
        return commands.stream()
                .flatMap(command -> chip.instructions().stream()
                        .filter(row -> row.matches(command))
                        .limit(1)
                        .map(row -> String.format(Locale.ROOT, "%02X is %s", command, row.name())))
                .toList();
    }
}
