package org.segcom.engine.internal.history;

import org.segcom.api.bus.Cycle;
import org.segcom.engine.internal.trace.StepText;

/** Finds the matches of a text in the order of the steps. They do not overlap, and a run has its words only once. */
final class StepMatcher extends StepReader {

    /** Takes matches. */
    interface Receiver {
        /** Returns whether more are wanted. */
        boolean found(long step, long steps);
    }

    private final SearchText.Term[] terms;
    private final Words words;
    private final String keyword;
    private final Receiver receiver;

    /** A driver may poll the busy flag between any two bytes. */
    private final boolean skipsStatus;

    // A ring of the latest steps, as many as a match has.
    private final long[] steps;
    private final int[] cycles;
    /** How many equal steps end at each, so that {@code 00*1000} is checked at once. */
    private final int[] repeats;

    private int latest;
    private long sinceMatch;
    private int lastOutcome;
    private String lastMeaning = "";
    private boolean done;

    StepMatcher(SearchText text, Receiver receiver) {
        this.receiver = receiver;
        terms = text.terms().toArray(SearchText.Term[]::new);
        keyword = text.words();
        words = new Words(text.words().split(" ", -1));
        steps = new long[text.steps()];
        cycles = new int[steps.length];
        repeats = new int[steps.length];
        skipsStatus = steps.length > 1 && text.terms().stream().noneMatch(term -> term.kinds() == 1 << Cycle.STATUS);
    }

    @Override
    void accept(long step, long time, long line, int outcome, String meaning) {
        if (terms.length == 0) {
            boolean matches = !Runs.continues(lastOutcome, lastMeaning, outcome, meaning)
                    && (words.areIn(meaning) || StepText.keyword(outcome).equals(keyword));
            if (matches) {
                found(step, step);
            }
            lastOutcome = outcome;
            lastMeaning = meaning;
        } else if (!skipsStatus || Cycle.kind(outcome) != Cycle.STATUS) {
            remember(step, outcome & KIND_AND_VALUE);
            if (++sinceMatch >= steps.length && endsWithTerms() && words.areIn(meaning)) {
                sinceMatch = 0;
                found(steps[back(latest, steps.length - 1)], step);
            }
        }
    }

    @Override
    boolean hasEnough() {
        return done;
    }

    @Override
    boolean needsMeanings() {
        return !keyword.isEmpty();
    }

    private void found(long first, long last) {
        done = done || !receiver.found(first, last + 1 - first);
    }

    private void remember(long step, int cycle) {
        int repeated = cycles[latest] == cycle ? Math.min(repeats[latest], steps.length) : 0;
        latest = back(latest, steps.length - 1);
        steps[latest] = step;
        cycles[latest] = cycle;
        repeats[latest] = repeated + 1;
    }

    private boolean endsWithTerms() {
        int at = latest;
        for (int index = terms.length - 1; index >= 0; index--) {
            for (int left = terms[index].count(); left > 0; ) {
                if (!terms[index].accepts(cycles[at])) {
                    return false;
                }
                int checked = Math.min(left, repeats[at]);
                left -= checked;
                at = back(at, checked);
            }
        }
        return true;
    }

    private int back(int index, int distance) {
        return index >= distance ? index - distance : index - distance + steps.length;
    }
}
