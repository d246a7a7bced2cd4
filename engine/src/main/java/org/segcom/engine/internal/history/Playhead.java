package org.segcom.engine.internal.history;

import java.util.List;
import org.segcom.engine.internal.journal.Cursor;
import org.segcom.engine.internal.journal.Recorder;
import org.segcom.engine.internal.journal.Tape;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.Machine;

/** A machine that moves along a tape of cycles. */
record Playhead(Machine machine, Cursor cursor, List<Connection> connections) {
    /** Applies whatever lies before the next step and stops on that step, which the caller must apply. */
    boolean nextStep() {
        while (nextCycle()) {
            if (cursor.tag() == Tape.STEP) {
                return true;
            }
            apply();
        }
        return false;
    }

    /** As {@link #nextStep}, but stops on a cycle that is no step too. */
    boolean nextCycle() {
        while (cursor.next()) {
            if (cursor.tag() != Tape.CONNECT) {
                return true;
            }
            machine.connect(connections.get(cursor.value()));
        }
        return false;
    }

    int apply() {
        return machine.apply(time(), cycle(), line());
    }

    long time() {
        return cursor.time();
    }

    int cycle() {
        return Recorder.cycleOf(cursor.value());
    }

    long line() {
        return cursor.extra();
    }
}
