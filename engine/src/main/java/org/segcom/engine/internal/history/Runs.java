package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.History;
import org.segcom.api.session.StepRun;
import org.segcom.engine.internal.trace.StepText;

/** Gathers the steps of a history into {@link StepRun}s, however long those are. */
public final class Runs extends StepReader {
    /** A history reads only forwards, so earlier runs are read in stretches that grow from this many steps. */
    private static final int FIRST_STRETCH = 1 << 12;

    /** It bounds the heap, since each step may be a run of its own. */
    private static final int LONGEST_STRETCH = 1 << 18;

    private final int wanted;
    private final List<StepRun> runs = new ArrayList<>();
    private final List<Integer> head = new ArrayList<>();
    private History.@Nullable Step first;
    private long count;

    private Runs(int wanted) {
        this.wanted = wanted;
    }

    public static List<StepRun> around(HistoryReader history, long position, int before, int after) {
        long step = Math.max(0, Math.min(position, history.cycles().steps() - 1));
        List<StepRun> runs = between(history, step, Long.MAX_VALUE, after);
        int centre = 0;
        // The first run may begin further back, so one more is read than is wanted.
        for (long end = step; end > 0 && centre <= before; ) {
            long stretch = Math.min(LONGEST_STRETCH, FIRST_STRETCH + 4 * (step - end));
            long start = Math.max(history.checkpointBefore(end - 1), end - stretch);
            List<StepRun> joined = join(between(history, start, end, Integer.MAX_VALUE), runs);
            centre += joined.size() - runs.size();
            runs = joined;
            end = start;
        }
        return List.copyOf(runs.subList(Math.max(0, centre - before), runs.size()));
    }

    /** Tells whether a step belongs to the same run as an earlier one, with only steps of that run between them. */
    static boolean continues(int earlier, String earlierMeaning, int cycle, String meaning) {
        return Cycle.isAccess(cycle)
                && Cycle.kind(cycle) != Cycle.COMMAND
                && Cycle.kind(cycle) == Cycle.kind(earlier)
                && Cycle.selects(cycle) == Cycle.selects(earlier)
                && meaning.equals(earlierMeaning);
    }

    /** Returns the run that begins at a step and at most so many after it, cut off at another step. */
    private static List<StepRun> between(HistoryReader history, long first, long end, int after) {
        Runs reader = new Runs(after);
        reader.read(history, first, end);
        reader.endRun();
        return reader.runs;
    }

    private static List<StepRun> join(List<StepRun> earlier, List<StepRun> later) {
        StepRun last = earlier.get(earlier.size() - 1);
        StepRun next = later.get(0);
        boolean isOne = continues(
                last.first().cycle(),
                last.first().meaning(),
                next.first().cycle(),
                next.first().meaning());
        if (isOne) {
            List<Integer> head = Stream.concat(last.head().stream(), next.head().stream())
                    .limit(StepRun.LONGEST_HEAD)
                    .toList();
            earlier.set(earlier.size() - 1, new StepRun(last.first(), last.steps() + next.steps(), head));
        }
        earlier.addAll(later.subList(isOne ? 1 : 0, later.size()));
        return earlier;
    }

    @Override
    void accept(long step, long time, long line, int outcome, String meaning) {
        if (first == null || !continues(first.cycle(), first.meaning(), outcome, meaning)) {
            endRun();
            first = StepText.step(new Place(time, line, step), outcome, meaning);
        }
        if (count++ < StepRun.LONGEST_HEAD && Cycle.isAccess(outcome)) {
            head.add(Cycle.value(outcome));
        }
    }

    @Override
    boolean hasEnough() {
        return runs.size() > wanted;
    }

    private void endRun() {
        if (first != null && !hasEnough()) {
            runs.add(new StepRun(first, count, List.copyOf(head)));
        }
        head.clear();
        count = 0;
    }
}
