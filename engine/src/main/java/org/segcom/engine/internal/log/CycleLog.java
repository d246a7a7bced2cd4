package org.segcom.engine.internal.log;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.engine.internal.machine.Checkpoint;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;

/**
 * The cycles that a machine has applied, with checkpoints of the machine, so that any past state can be reached
 * quickly.
 */
public final class CycleLog implements AutoCloseable {
    /** Flags a step that begins an instruction. */
    public static final int BEGINS_INSTRUCTION = 1 << 24;
    /** Flags a step that begins a frame. */
    public static final int BEGINS_FRAME = 1 << 25;

    /** With this many, every other checkpoint is dropped, which bounds the heap however long the session runs. */
    private static final int MOST_CHECKPOINTS = 128;

    private static final long PAUSE_BETWEEN_FRAMES = 10 * Time.MS;

    private final RecordLog records = new RecordLog();
    private List<IndexedCheckpoint> checkpoints = List.of();
    private long spacing = 1 << 14;
    private long nextCheckpoint = spacing;
    private long frameBegan;
    private long lastStepTime;
    private int lastKind = -1;

    /** A checkpoint, and the number of records before it. */
    public record IndexedCheckpoint(Checkpoint checkpoint, long records) {}

    public void connected(long time, int connection) {
        records.append(RecordLog.CONNECT, time, connection, 0);
    }

    /** Records a cycle as it was given to the machine, which has just applied it. */
    public void applied(Machine machine, long time, int cycle, long line) {
        if (!Outcome.isStep(cycle)) {
            records.append(RecordLog.CYCLE, time, cycle, line);
            return;
        }
        records.append(RecordLog.STEP, time, cycle | boundaries(machine, time, Cycle.kind(cycle)), line);
        if (machine.step() >= nextCheckpoint) {
            checkpoint(machine);
        }
    }

    /** Returns a recorded cycle as the machine takes it. */
    public static int cycleOf(int recorded) {
        return recorded & ~(BEGINS_INSTRUCTION | BEGINS_FRAME);
    }

    public RecordLogView view() {
        return records.view();
    }

    /** Returns the checkpoints, oldest first. */
    public List<IndexedCheckpoint> checkpoints() {
        return checkpoints;
    }

    @Override
    public void close() {
        records.close();
    }

    private int boundaries(Machine machine, long time, int kind) {
        boolean newFrame = machine.overwrittenStep() >= frameBegan || time - lastStepTime >= PAUSE_BETWEEN_FRAMES;
        boolean continuesRun = kind == lastKind && kind != Cycle.COMMAND;
        if (newFrame) {
            frameBegan = machine.step() - 1;
        }
        lastStepTime = time;
        lastKind = kind;
        return (newFrame ? BEGINS_FRAME : 0) | (continuesRun ? 0 : BEGINS_INSTRUCTION);
    }

    private void checkpoint(Machine machine) {
        List<IndexedCheckpoint> kept = new ArrayList<>();
        boolean thin = checkpoints.size() == MOST_CHECKPOINTS;
        for (int i = thin ? 1 : 0; i < checkpoints.size(); i += thin ? 2 : 1) {
            kept.add(checkpoints.get(i));
        }
        kept.add(new IndexedCheckpoint(machine.save(), records.records()));
        checkpoints = List.copyOf(kept);
        spacing *= thin ? 2 : 1;
        nextCheckpoint = machine.step() + spacing;
    }
}
