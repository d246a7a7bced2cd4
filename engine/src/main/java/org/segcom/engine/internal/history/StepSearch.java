package org.segcom.engine.internal.history;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.session.History;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.trace.StepText;

/** One search for a text among the steps of a history. */
public final class StepSearch implements BatchListener {
    private static final int KIND_AND_VALUE = 0xFFF;

    private final HistoryReader history;
    private final String wanted;

    /**
     * Whether a step matches, by its kind, value and whether it was dropped; for all but commands, nothing else
     * matters.
     */
    private final @Nullable Boolean[] verdicts = new Boolean[(Outcome.DROPPED | KIND_AND_VALUE) + 1];

    private final boolean mayMatchData;
    private long firstFound = -1;
    private long lastFound = -1;

    private StepSearch(HistoryReader history, String text) {
        this.history = history;
        wanted = text.toLowerCase(Locale.ROOT);
        mayMatchData = IntStream.range(0, 0x100).anyMatch(value -> matches(Cycle.of(Cycle.WRITE, 0, value)));
    }

    public static OptionalLong find(HistoryReader history, String text, long step, boolean forwards) {
        StepSearch search = new StepSearch(history, text);
        long from = Math.min(step, history.cycles().steps());
        return forwards ? search.after(from) : search.before(from);
    }

    public static Optional<History.Match> search(HistoryReader history, String text, long step, boolean forwards) {
        OptionalLong found = find(history, text, step, forwards);
        return found.isEmpty() ? Optional.empty() : Optional.of(new History.Match(found.getAsLong(), 1, 1, 1));
    }

    private OptionalLong after(long step) {
        history.player(step + 1).playTo(Long.MAX_VALUE, this, () -> firstFound >= 0);
        return firstFound < 0 ? OptionalLong.empty() : OptionalLong.of(firstFound);
    }

    private OptionalLong before(long step) {
        long end = step;
        while (end > 0 && lastFound < 0) {
            long start = history.checkpointBefore(end - 1);
            history.player(start).playTo(end, this, () -> false);
            end = start;
        }
        return lastFound < 0 ? OptionalLong.empty() : OptionalLong.of(lastFound);
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        String meaning = Outcome.isStep(cycle) ? machine.describe(cycle) : "";
        int outcome = machine.apply(time, cycle, line);
        boolean hasFixedMeaning = meaning.isEmpty() && !CycleText.isNibble(cycle);
        if (Outcome.isStep(cycle) && (hasFixedMeaning ? matches(outcome) : matches(outcome, meaning))) {
            found(machine.step() - 1);
        }
        return outcome;
    }

    @Override
    public void appliedRun(Machine machine, CycleBatch cycles, int from, int to) {
        for (int index = from; mayMatchData && index < to; index++) {
            if (matches(cycles.cycle(index))) {
                found(machine.step() - to + index);
            }
        }
    }

    private void found(long step) {
        firstFound = firstFound < 0 ? step : firstFound;
        lastFound = step;
    }

    /** Takes a step whose meaning is the same in every state. */
    private boolean matches(int wholeOutcome) {
        int outcome = wholeOutcome & (Outcome.DROPPED | KIND_AND_VALUE);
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
