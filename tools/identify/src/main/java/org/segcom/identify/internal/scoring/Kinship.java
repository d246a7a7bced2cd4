package org.segcom.identify.internal.scoring;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Instruction;

/** Tells how closely two chips are related, by their instruction tables. */
public final class Kinship {
    /** Tables that have less in common are of different families, and list the same byte only by chance. */
    private static final double LEAST_LIKENESS = 0.4;

    private static final double LIKENESS_IN_A_FAMILY = 0.65;

    /** Chips whose tables are so alike that the same orders of the data lines are worth trying for all. */
    public static final class Family {
        private final ChipInfo first;
        private final float[] estimatedBits;

        private Family(ChipInfo first) {
            this.first = first;
            estimatedBits = new CommandScorer(first).estimatedBits();
        }

        /** Returns the evidence of each byte as a command of any of them. The caller must not alter it. */
        public float[] estimatedBits() {
            return estimatedBits;
        }
    }

    private Kinship() {}

    /** Returns the family of each chip, by its id. */
    public static Map<String, Family> families(Collection<ChipInfo> chips) {
        Map<String, Family> families = new LinkedHashMap<>();
        for (ChipInfo chip : chips) {
            Family own = new Family(chip);
            Family family = families.values().stream()
                    .filter(other -> likeness(chip, other.first) >= LIKENESS_IN_A_FAMILY)
                    .findFirst()
                    .orElse(own);
            for (int command = 0; command < own.estimatedBits.length; command++) {
                family.estimatedBits[command] = Math.max(family.estimatedBits[command], own.estimatedBits[command]);
            }
            families.put(chip.id(), family);
        }
        return families;
    }

    public static boolean areRelated(ChipInfo chip, ChipInfo other) {
        return likeness(chip, other) >= LEAST_LIKENESS;
    }

    /** Returns the share of two tables' rows that begin with the same byte and take as many parameters, alike. */
    public static double likeness(ChipInfo chip, ChipInfo other) {
        Set<Integer> own = rows(chip);
        Set<Integer> theirs = rows(other);
        return 2.0 * own.stream().filter(theirs::contains).count() / Math.max(1, own.size() + theirs.size());
    }

    private static Set<Integer> rows(ChipInfo chip) {
        Set<Integer> rows = new HashSet<>();
        for (Instruction row : chip.instructions()) {
            boolean asData = row.parameters() > 0 && row.sent() == Instruction.Sent.AS_DATA;
            rows.add((asData ? -row.parameters() : row.parameters()) << Byte.SIZE | row.code());
        }
        return rows;
    }
}
