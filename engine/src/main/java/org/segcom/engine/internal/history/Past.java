package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.session.History;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.PinEvidence;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.journal.Cursor;
import org.segcom.engine.internal.journal.Recorder;
import org.segcom.engine.internal.journal.TapeView;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Setup;
import org.segcom.engine.internal.trace.Narrator;
import org.segcom.engine.internal.trace.TraceWriter;

/**
 * A session's recorded cycles at one moment, and the plug-ins to play them on.
 *
 * @param beganLate judged on all the traffic, since its start alone cannot tell
 */
public record Past(
        Setup setup, TapeView cycles, List<Recorder.Mark> marks, List<Connection> connections, boolean beganLate) {

    private static final int STEPS_BETWEEN_WRITES = 4096;

    public Snapshot at(long position) {
        Playhead playhead = playhead(position);
        if (position >= cycles.steps() && playhead.machine().isMoving()) {
            // The picture goes on moving through the time after the last step.
            playhead.nextStep();
        }
        return Snapshots.take(playhead.machine(), beganLate, PinEvidence.NONE);
    }

    public List<History.Step> steps(long first, int count) {
        List<History.Step> steps = new ArrayList<>();
        Playhead playhead = playhead(first);
        while (steps.size() < count && playhead.nextStep()) {
            steps.add(Narrator.apply(playhead.machine(), playhead.time(), playhead.cycle(), playhead.line()));
        }
        return steps;
    }

    public long positionAt(long time) {
        Cursor cursor = cycles.before(time);
        long position = cursor.steps();
        while (cursor.next() && cursor.time() <= time) {
            position = cursor.steps();
        }
        return position;
    }

    public void writeTrace(Appendable out) {
        TraceWriter writer =
                new TraceWriter(setup, "Traffic for " + setup.module().id(), out);
        Playhead playhead = playhead(0);
        while (playhead.nextCycle()) {
            writer.apply(playhead.machine(), playhead.time(), playhead.cycle(), playhead.line());
            if (playhead.machine().step() % STEPS_BETWEEN_WRITES == 0) {
                writer.deliver();
            }
        }
        writer.end(playhead.machine());
        writer.deliver();
    }

    /** Returns the step of the last checkpoint at or before a position, or 0. */
    long checkpointBefore(long position) {
        return mark(position).map(mark -> mark.checkpoint().step()).orElse(0L);
    }

    /** Returns a playhead at a position, or at the nearer end if the position lies outside the history. */
    Playhead playhead(long position) {
        Playhead playhead = mark(position)
                .flatMap(mark -> Machine.resume(setup, mark.checkpoint())
                        .map(machine -> new Playhead(machine, cycles.fromRecord(mark.records()), connections)))
                .orElseGet(() -> new Playhead(new Machine(setup), cycles.fromRecord(0), connections));
        while (playhead.machine().step() < position && playhead.nextStep()) {
            playhead.apply();
        }
        return playhead;
    }

    private Optional<Recorder.Mark> mark(long position) {
        return marks.stream()
                .filter(mark -> mark.checkpoint().step() <= position)
                .reduce((earlier, later) -> later);
    }
}
