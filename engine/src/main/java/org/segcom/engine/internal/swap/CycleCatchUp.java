package org.segcom.engine.internal.swap;

import java.util.List;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.log.SpelledName;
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

    CycleCatchUp(CycleLog log, List<PinConnection> connections, MachineStage stage) {
        this.log = log;
        this.connections = connections;
        this.stage = stage;
    }

    @Override
    public boolean advance() {
        replayTo(Math.min(log.size(), replayed + SLICE));
        return replayed == log.size();
    }

    void replayTo(long end) {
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

    private void flush() {
        stage.cycles(cycles);
        cycles.clear();
    }
}
