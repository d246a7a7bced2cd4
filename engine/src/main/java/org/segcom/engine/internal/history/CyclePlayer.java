package org.segcom.engine.internal.history;

import java.util.List;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;

/** Plays logged cycles into a machine, one at a time. */
record CyclePlayer(Machine machine, RecordCursor cursor, List<PinConnection> connections) {
    /** Applies whatever lies before the next step and stops on that step, which the caller must apply. */
    boolean nextStep() {
        while (nextCycle()) {
            if (cursor.tag() == RecordLog.STEP) {
                return true;
            }
            apply();
        }
        return false;
    }

    /** As {@link #nextStep}, but stops on a cycle that is no step too. */
    boolean nextCycle() {
        while (cursor.next()) {
            if (cursor.tag() != RecordLog.CONNECT) {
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
        return CycleLog.cycleOf(cursor.value());
    }

    long line() {
        return cursor.extra();
    }
}
