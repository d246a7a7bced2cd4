package org.segcom.engine.internal.history;

import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.trace.Narrator;

/** Searches the steps of a history for a text. */
public final class StepSearch {
    private static final int KIND_AND_VALUE = 0xFFF;

    private final Past past;
    private final String wanted;

    /** Whether a step matches, by its kind, value and whether it was dropped; commands aside, no more decides it. */
    private final @Nullable Boolean[] verdicts = new Boolean[(Outcome.DROPPED | KIND_AND_VALUE) + 1];

    public StepSearch(Past past, String text) {
        this.past = past;
        wanted = text.toLowerCase(Locale.ROOT);
    }

    public OptionalLong after(long step) {
        Playhead playhead = past.playhead(step + 1);
        while (playhead.nextStep()) {
            if (applyAndMatch(playhead)) {
                return OptionalLong.of(playhead.machine().step() - 1);
            }
        }
        return OptionalLong.empty();
    }

    public OptionalLong before(long step) {
        OptionalLong found = OptionalLong.empty();
        long end = step;
        while (end > 0 && found.isEmpty()) {
            long start = past.checkpointBefore(end - 1);
            Playhead playhead = past.playhead(start);
            while (playhead.machine().step() < end && playhead.nextStep()) {
                found = applyAndMatch(playhead)
                        ? OptionalLong.of(playhead.machine().step() - 1)
                        : found;
            }
            end = start;
        }
        return found;
    }

    private boolean applyAndMatch(Playhead playhead) {
        String meaning = playhead.machine().describe(playhead.cycle());
        if (!meaning.isEmpty() || CycleText.isNibble(playhead.cycle())) {
            return matches(playhead.apply(), meaning);
        }
        int outcome = playhead.apply() & (Outcome.DROPPED | KIND_AND_VALUE);
        Boolean verdict = verdicts[outcome];
        if (verdict == null) {
            verdict = matches(outcome, Narrator.fixedMeaning(outcome));
            verdicts[outcome] = verdict;
        }
        return verdict;
    }

    private boolean matches(int outcome, String meaning) {
        return Narrator.text(outcome).toLowerCase(Locale.ROOT).contains(wanted)
                || (meaning + Narrator.remark(outcome)).toLowerCase(Locale.ROOT).contains(wanted);
    }
}
