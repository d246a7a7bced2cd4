package org.segcom.engine.internal.history;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.History;
import org.segcom.engine.internal.trace.StepText;

/** Does {@link History#find}, which looks at each step on its own. */
public final class TextFinder extends StepReader {

    private final Words inText;
    private final Words inMeaning;
    private final boolean forwards;

    /** Whether the text of a whole byte matches, by its kind and value. */
    private final @Nullable Boolean[] verdicts = new Boolean[KIND_AND_VALUE + 1];

    private long found = -1;

    private TextFinder(String text, boolean forwards) {
        inText = new Words(text);
        inMeaning = new Words(text);
        this.forwards = forwards;
    }

    public static OptionalLong find(HistoryReader history, String text, long step, boolean forwards) {
        TextFinder finder = new TextFinder(text, forwards);
        long end = Math.min(step, history.cycles().steps());
        if (forwards) {
            finder.read(history, end + 1, Long.MAX_VALUE);
        }
        while (!forwards && end > 0 && finder.found < 0) {
            long start = history.checkpointBefore(end - 1);
            finder.read(history, start, end);
            end = start;
        }
        return finder.found < 0 ? OptionalLong.empty() : OptionalLong.of(finder.found);
    }

    @Override
    void accept(long step, long time, long line, int outcome, String meaning) {
        if (!hasEnough() && (textMatches(outcome) || inMeaning.areIn(meaning))) {
            found = step;
        }
    }

    @Override
    boolean hasEnough() {
        return forwards && found >= 0;
    }

    private boolean textMatches(int outcome) {
        if ((outcome & Cycle.NIBBLE) != 0) {
            return inText.areIn(StepText.text(outcome));
        }
        Boolean verdict = verdicts[outcome & KIND_AND_VALUE];
        if (verdict == null) {
            verdict = inText.areIn(StepText.text(outcome));
            verdicts[outcome & KIND_AND_VALUE] = verdict;
        }
        return verdict;
    }
}
