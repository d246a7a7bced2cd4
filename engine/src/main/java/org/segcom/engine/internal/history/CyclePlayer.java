package org.segcom.engine.internal.history;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.segcom.api.bus.CycleBatch;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;

/** Plays logged cycles into a machine. */
record CyclePlayer(Machine machine, RecordCursor cursor, List<PinConnection> connections) {
    /** Plays a batch at a time, up to a position or the end, or until the caller has seen enough. */
    void playTo(long position, BatchListener listener, BooleanSupplier isEnough) {
        CycleBatch batch = new CycleBatch();
        while (cursor.steps() < position && cursor.next()) {
            boolean connects = cursor.tag() == RecordLog.CONNECT;
            if (!connects) {
                CycleLog.addTo(batch, cursor, position - cursor.steps());
            }
            if (connects || batch.isFull()) {
                machine.apply(batch, listener);
                batch.clear();
                if (connects) {
                    machine.connect(connections.get(cursor.value()));
                }
                if (isEnough.getAsBoolean()) {
                    return;
                }
            }
        }
        machine.apply(batch, listener);
    }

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

    /** Applies what came at the very time of the last step but is no step, such as the latching of a word. */
    void finishInstant() {
        long instant = machine.place().time();
        while (nextCycle() && cursor.tag() != RecordLog.STEP && time() <= instant) {
            apply();
        }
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
