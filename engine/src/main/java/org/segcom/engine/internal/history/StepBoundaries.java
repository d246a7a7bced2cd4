package org.segcom.engine.internal.history;

import org.segcom.api.session.History;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.log.RecordLogView;

/** Finds the boundaries of instructions and frames, from the flags that were recorded with each step. */
public final class StepBoundaries {
    /** A log reads only forwards, so a move backwards looks through this many steps at a time. */
    private static final int WINDOW = 1 << 16;

    private StepBoundaries() {}

    public static long move(RecordLogView cycles, long from, History.Stride stride, boolean forwards) {
        long position = Math.max(0, Math.min(from, cycles.steps()));
        if (stride == History.Stride.CYCLE) {
            return forwards ? Math.min(position + 1, cycles.steps()) : Math.max(position - 1, 0);
        }
        int flag = stride == History.Stride.FRAME ? CycleLog.BEGINS_FRAME : CycleLog.BEGINS_INSTRUCTION;
        return forwards ? next(cycles, position, flag) : previous(cycles, position, flag);
    }

    private static long next(RecordLogView cycles, long position, int flag) {
        RecordCursor cursor = cycles.afterSteps(position + 1);
        while (cursor.next()) {
            if (begins(cursor, flag)) {
                return cursor.steps() - 1;
            }
            cursor.skipRun(Long.MAX_VALUE);
        }
        return cycles.steps();
    }

    private static long previous(RecordLogView cycles, long position, int flag) {
        long found = 0;
        for (long end = position; end > 0 && found == 0; end -= WINDOW) {
            RecordCursor cursor = cycles.afterSteps(Math.max(0, end - WINDOW));
            while (cursor.steps() < end && cursor.next()) {
                found = begins(cursor, flag) ? cursor.steps() - 1 : found;
                cursor.skipRun(Long.MAX_VALUE);
            }
        }
        return found;
    }

    /** A step that begins something is never stored as part of a run. */
    private static boolean begins(RecordCursor cursor, int flag) {
        return cursor.tag() == RecordLog.STEP && (cursor.value() & flag) != 0;
    }
}
