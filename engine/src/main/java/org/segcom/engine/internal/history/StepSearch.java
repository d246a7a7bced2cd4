package org.segcom.engine.internal.history;

import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.trace.StepText;

/** Searches the steps of a history for a text. */
public final class StepSearch {
    private static final int KIND_AND_VALUE = 0xFFF;

    private final HistoryReader history;
    private final String wanted;

    /**
     * Whether a step matches, by its kind, value and whether it was dropped; for all but commands, nothing else
     * matters.
     */
    private final @Nullable Boolean[] verdicts = new Boolean[(Outcome.DROPPED | KIND_AND_VALUE) + 1];

    public StepSearch(HistoryReader history, String text) {
        this.history = history;
        wanted = text.toLowerCase(Locale.ROOT);
    }

    public OptionalLong after(long step) {
        CyclePlayer player = history.player(step + 1);
        while (player.nextStep()) {
            if (applyAndMatch(player)) {
                return OptionalLong.of(player.machine().step() - 1);
            }
        }
        return OptionalLong.empty();
    }

    public OptionalLong before(long step) {
        OptionalLong found = OptionalLong.empty();
        long end = step;
        while (end > 0 && found.isEmpty()) {
            long start = history.checkpointBefore(end - 1);
            CyclePlayer player = history.player(start);
            while (player.machine().step() < end && player.nextStep()) {
                found = applyAndMatch(player) ? OptionalLong.of(player.machine().step() - 1) : found;
            }
            end = start;
        }
        return found;
    }

    private boolean applyAndMatch(CyclePlayer player) {
        String meaning = player.machine().describe(player.cycle());
        if (!meaning.isEmpty() || CycleText.isNibble(player.cycle())) {
            return matches(player.apply(), meaning);
        }
        int outcome = player.apply() & (Outcome.DROPPED | KIND_AND_VALUE);
        Boolean verdict = verdicts[outcome];
        if (verdict == null) {
            verdict = matches(outcome, StepText.fixedMeaning(outcome));
            verdicts[outcome] = verdict;
        }
        return verdict;
    }

    private boolean matches(int outcome, String meaning) {
        return StepText.text(outcome).toLowerCase(Locale.ROOT).contains(wanted)
                || (meaning + StepText.remark(outcome)).toLowerCase(Locale.ROOT).contains(wanted);
    }
}
