package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.session.History;

/**
 * The count of a text's matches, and a few of them from which any other is found by reading a short stretch. It holds
 * nothing of any plug-in.
 *
 * @param marks the first match, and each that begins {@link #SPACING} steps or more after the last of these
 * @param length the number of steps that were read
 */
record MatchIndex(SearchText text, List<Mark> marks, long count, long length) {
    private static final int SPACING = 1 << 16;

    /** A match, and its rank from 1. */
    record Mark(long step, long steps, long number) {}

    MatchIndex(SearchText text) {
        this(text, List.of(), 0, 0);
    }

    /** Returns this index with the traffic that has come since it was made. */
    MatchIndex upToDate(HistoryReader history) {
        long end = history.cycles().steps();
        if (end == length) {
            return this;
        }
        List<Mark> all = new ArrayList<>(marks);
        Mark from = all.isEmpty() ? new Mark(0, 0, 1) : all.remove(all.size() - 1);
        long[] number = {from.number - 1};
        new StepMatcher(text, (step, steps) -> {
                    number[0]++;
                    if (all.isEmpty() || step - all.get(all.size() - 1).step >= SPACING) {
                        all.add(new Mark(step, steps, number[0]));
                    }
                    return true;
                })
                .read(history, from.step, end);
        return new MatchIndex(text, List.copyOf(all), number[0], end);
    }

    /** Returns the next match that begins after or before a step, going round the end. */
    Optional<History.Match> next(HistoryReader history, long step, boolean forwards) {
        if (count == 0) {
            return Optional.empty();
        }
        long limit = forwards ? step : Math.max(0, step) - 1;
        List<Mark> near = matchesFrom(history, lastUpTo(marks, limit));
        int index = lastUpTo(near, limit) + (forwards ? 1 : 0);
        Mark found;
        if (index < 0) {
            List<Mark> last = matchesFrom(history, marks.size() - 1);
            found = last.get(last.size() - 1);
        } else {
            found = index < near.size() ? near.get(index) : marks.get(0);
        }
        return Optional.of(new History.Match(found.step, found.steps, found.number, count));
    }

    /** Returns the matches from a mark up to and including the next. Before the first mark, -1, there are no others. */
    private List<Mark> matchesFrom(HistoryReader history, int mark) {
        List<Mark> next = marks.subList(mark + 1, Math.min(mark + 2, marks.size()));
        List<Mark> found = new ArrayList<>();
        if (mark >= 0) {
            Mark from = marks.get(mark);
            long wanted = (next.isEmpty() ? count + 1 : next.get(0).number) - from.number;
            new StepMatcher(text, (step, steps) -> {
                        found.add(new Mark(step, steps, from.number + found.size()));
                        return found.size() < wanted;
                    })
                    .read(history, from.step, length);
        }
        found.addAll(next);
        return found;
    }

    private static int lastUpTo(List<Mark> matches, long step) {
        return (int) matches.stream().takeWhile(match -> match.step <= step).count() - 1;
    }
}
