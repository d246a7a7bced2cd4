package org.segcom.engine.internal.swap;

import java.util.List;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.log.SpelledName;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.MachineStage;
import org.segcom.engine.internal.pipeline.Pipeline;

/** Replays a pipeline's cycle log into a new machine, which then goes behind that pipeline's decoder. */
final class CycleCatchUp implements CatchUp {
    private final CycleLog log;
    private final List<PinConnection> connections;
    private final MachineStage stage;
    private final CycleBatch cycles = new CycleBatch();
    private final SpelledName spelled = new SpelledName();
    private long replayed;

    CycleCatchUp(Pipeline running, List<PinConnection> connections, Machine fresh) {
        log = running.cycleLog().orElseThrow();
        this.connections = connections;
        stage = new MachineStage(fresh);
    }

    /**
     * Does all of it, and returns what the new machine shows.
     *
     * @throws InputException if a plug-in fails; the pipeline is then unchanged
     */
    static Snapshot atOnce(Pipeline running, List<PinConnection> connections, Machine fresh) {
        DrivenGlass.verify(fresh);
        CycleCatchUp replay = new CycleCatchUp(running, connections, fresh);
        try {
            replay.replayTo(replay.log.size());
            Snapshot shown = replay.stage.snapshotOfChips(InputFindings.NONE);
            replay.succeed(running);
            return shown;
        } catch (InputException failure) {
            replay.close();
            throw failure;
        }
    }

    @Override
    public boolean advance() {
        replayTo(Math.min(log.size(), replayed + SLICE));
        return replayed == log.size();
    }

    @Override
    public long percentDone() {
        return 100 * replayed / Math.max(1, log.size());
    }

    @Override
    public Pipeline succeed(Pipeline running) {
        running.replaceStage(stage);
        return running;
    }

    @Override
    public void close() {
        stage.close();
    }

    private void replayTo(long end) {
        RecordCursor cursor = log.view().fromRecord(replayed);
        while (cursor.records() < end && cursor.next()) {
            if (cursor.tag() == RecordLog.CONNECT) {
                flush();
                stage.connect(cursor.time(), connections.get(cursor.value()));
            } else if (Cycle.kind(cursor.value()) == Cycle.SCREENSHOT) {
                flush();
                spelled.add(cursor.value()).ifPresent(name -> stage.screenshot(cursor.time(), name, cursor.extra()));
            } else {
                CycleLog.addTo(cycles, cursor, end - cursor.records());
                if (cycles.isFull()) {
                    flush();
                }
            }
        }
        flush();
        replayed = end;
    }

    private void flush() {
        stage.cycles(cycles);
        cycles.clear();
    }
}
