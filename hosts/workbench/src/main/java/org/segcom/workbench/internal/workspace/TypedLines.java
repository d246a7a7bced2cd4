package org.segcom.workbench.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;

/**
 * Trace lines that the user has typed. Unlike a trace file, they go on with the selection that the last lines left.
 *
 * @param selectsBefore the mask of selects in force at the first line
 * @param selectsAfter the same, after the last
 */
record TypedLines(String text, int selectsBefore, int selectsAfter) {
    static final TypedLines NONE = new TypedLines("", 1, 1);

    private static final String NAME = "typed lines";
    private static final int MOST_CYCLES = 1_000_000;

    /**
     * Returns the lines that follow these, once they have been tried on a session that nobody sees.
     *
     * @throws InputException if any of them is wrong, so that none is applied
     */
    TypedLines then(String next, WorkbenchServices services, OptionsJson options) {
        try (Session trial = services.openTrial(options);
                ContinuedTrace lines = new ContinuedTrace(services, next, selectsAfter, true)) {
            trial.load(lines, LoadListener.NONE);
            return new TypedLines(next, selectsAfter, lines.selects);
        }
    }

    /** Feeds the lines to a session, and returns the value of each read. */
    List<Integer> feed(WorkbenchServices services, Session session) {
        List<Integer> answers = new ArrayList<>();
        try (ContinuedTrace lines = new ContinuedTrace(services, text, selectsBefore, false)) {
            session.load(lines, new LoadListener() {
                @Override
                public boolean wantsAnswers() {
                    return true;
                }

                @Override
                public void answered(int value) {
                    answers.add(value);
                }
            });
        }
        return answers;
    }

    /** Line numbers are kept only while checking, for errors. In the history they would look like lines of the capture. */
    private static final class ContinuedTrace implements CycleCapture {
        private final CycleCapture trace;
        private final boolean numbered;
        private final CycleBatch passedOn = new CycleBatch();
        private int selects;
        private long cycles;

        ContinuedTrace(WorkbenchServices services, String text, int selects, boolean numbered) {
            this.numbered = numbered;
            trace = (CycleCapture) services.captures().open(Source.of(NAME, text + "\n"), "trace");
            this.selects = selects;
        }

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public void read(Predicate<CycleBatch> sink) {
            passedOn.add(0, Cycle.of(Cycle.SELECT, selects, 0), 0);
            if (sink.test(passedOn)) {
                trace.read(batch -> {
                    copy(batch);
                    return sink.test(passedOn);
                });
            }
        }

        @Override
        public void onSetup(Consumer<List<Comment>> listener) {
            trace.onSetup(listener);
        }

        @Override
        public void onPinLevel(Consumer<PinLevel> listener) {
            trace.onPinLevel(listener);
        }

        private void copy(CycleBatch batch) {
            cycles += batch.size();
            if (cycles > MOST_CYCLES) {
                throw new InputException(NAME + ": more than a million bus cycles; open them as a file instead");
            }
            passedOn.clear();
            for (int i = 0; i < batch.size(); i++) {
                passedOn.add(batch.time(i), batch.cycle(i), numbered ? batch.line(i) : 0);
                if (Cycle.kind(batch.cycle(i)) == Cycle.SELECT) {
                    selects = Cycle.selects(batch.cycle(i));
                }
            }
        }

        @Override
        public void close() {
            trace.close();
        }
    }
}
