package org.segcom.engine.internal.swap;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.SafeText;
import org.segcom.api.panel.LcdModule;

/** Finds what was probably meant by a module id that is not installed. */
final class NearestModules {
    static final String LIST = "; 'segcom list WORD' searches the installed ones, and 'segcom install' adds more";
    private static final int MOST = 5;

    /** No id is longer. */
    private static final int LONGEST = 64;

    private NearestModules() {}

    /** Says that there is no such module, and names those that are spelled most like it. */
    static String refusal(String typed, List<LcdModule> installed) {
        String wanted = typed.substring(0, Math.min(typed.length(), LONGEST)).toLowerCase(Locale.ROOT);
        int least = installed.stream()
                .mapToInt(module -> distance(wanted, module))
                .min()
                .orElse(0);
        String nearest = installed.stream()
                .filter(module -> distance(wanted, module) <= Math.min(least + 1, wanted.length() / 2))
                .sorted(Comparator.comparingInt((LcdModule module) -> distance(wanted, module))
                        .thenComparing(LcdModule::rare)
                        .thenComparing(LcdModule::id))
                .map(LcdModule::id)
                .distinct()
                .limit(MOST)
                .collect(Collectors.joining(", "));
        return "There is no module " + SafeText.quote(typed) + (nearest.isEmpty() ? "" : "; the nearest: " + nearest)
                + LIST;
    }

    /** A part of the id, such as the chip's, or the name of a driver is as good as the id. */
    private static int distance(String wanted, LcdModule module) {
        return module.id().contains(wanted) || module.drivers().stream().anyMatch(wanted::equalsIgnoreCase)
                ? 0
                : edits(wanted, module.id());
    }

    /** Returns the Levenshtein distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(diagonal, row[j]) + 1);
            }
        }
        return row[to.length()];
    }
}
