package org.segcom.engine.internal.log;

import java.util.BitSet;
import java.util.List;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;

/**
 * The cycles that a machine has applied, with checkpoints of the machine, so that any past state can be reached
 * quickly.
 */
public final class CycleLog implements BatchListener, AutoCloseable {
    /** Flags a step that begins an instruction. */
    public static final int BEGINS_INSTRUCTION = 1 << 24;
    /** Flags a step that begins a frame. */
    public static final int BEGINS_FRAME = 1 << 25;

    private static final long PAUSE_BETWEEN_FRAMES = 10 * Time.MS;

    private final RecordLog records = new RecordLog();
    private final Checkpoints checkpoints;
    private final BitSet commands = new BitSet();
    private boolean hasReads;
    private long lastStepTime;
    private int lastKind = -1;

    public CycleLog(Machine machine) {
        checkpoints = new Checkpoints(machine);
    }

    public void connected(long time, int connection) {
        records.append(RecordLog.CONNECT, time, connection, 0);
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        int outcome = machine.apply(time, cycle, line);
        applied(machine, time, cycle, line);
        return outcome;
    }

    /** Records a cycle as it was given to the machine, which has just applied it. */
    public void applied(Machine machine, long time, int cycle, long line) {
        if (!Outcome.isStep(cycle)) {
            records.append(RecordLog.CYCLE, time, cycle, line);
            return;
        }
        hasReads |= Cycle.isRead(cycle);
        if (Cycle.kind(cycle) == Cycle.COMMAND) {
            commands.set(Cycle.value(cycle));
        }
        appendStep(machine, machine.step() - 1, time, cycle, line);
        checkpoints.offer(machine, records.records());
    }

    @Override
    public void appliedRun(Machine machine, CycleBatch cycles, int from, int to) {
        long stepBeforeBatch = machine.step() - to;
        for (int next = from; next < to; ) {
            appendStep(machine, stepBeforeBatch + next, cycles.time(next), cycles.cycle(next), cycles.line(next));
            long rewritten = machine.rewrittenAt();
            int end = endOfPace(cycles, next, rewritten < machine.step() ? (int) (rewritten - stepBeforeBatch) : to);
            records.append(RecordLog.STEP, cycles, next + 1, end);
            lastStepTime = cycles.time(end - 1);
            next = end;
        }
        checkpoints.offer(machine, records.records());
    }

    /** Returns a recorded cycle as the machine takes it. */
    public static int cycleOf(int recorded) {
        return recorded & ~(BEGINS_INSTRUCTION | BEGINS_FRAME);
    }

    /** Adds the cycle that a cursor is on to a batch, and at most so many of a run after it. */
    public static void addTo(CycleBatch cycles, RecordCursor cursor, long most) {
        cycles.add(cursor.time(), cycleOf(cursor.value()), cursor.extra());
        cursor.addRunTo(cycles, most);
    }

    public long size() {
        return records.records();
    }

    public boolean hasReads() {
        return hasReads;
    }

    public boolean hasCommand(int value) {
        return value >= 0 && commands.get(value);
    }

    public RecordLogView view() {
        return records.view();
    }

    /** Returns the checkpoints, oldest first. */
    public List<Checkpoints.Stored> checkpoints() {
        return checkpoints.list();
    }

    @Override
    public void close() {
        records.close();
        checkpoints.close();
    }

    /** Returns the first cycle after one that follows a pause, or else the end. */
    private static int endOfPace(CycleBatch cycles, int from, int to) {
        int end = cycles.time(to - 1) - cycles.time(from) < PAUSE_BETWEEN_FRAMES ? to : from + 1;
        while (end < to && cycles.time(end) - cycles.time(end - 1) < PAUSE_BETWEEN_FRAMES) {
            end++;
        }
        return end;
    }

    private void appendStep(Machine machine, long step, long time, int cycle, long line) {
        int kind = Cycle.kind(cycle);
        boolean newFrame = machine.rewrittenAt() <= step || time - lastStepTime >= PAUSE_BETWEEN_FRAMES;
        boolean continuesRun = kind == lastKind && kind != Cycle.COMMAND;
        if (newFrame) {
            machine.beginFrame(step);
        }
        lastStepTime = time;
        lastKind = kind;
        int flags = (newFrame ? BEGINS_FRAME : 0) | (continuesRun ? 0 : BEGINS_INSTRUCTION);
        records.append(RecordLog.STEP, time, cycle | flags, line);
    }
}
