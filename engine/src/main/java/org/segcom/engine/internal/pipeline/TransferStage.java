package org.segcom.engine.internal.pipeline;

import java.util.function.Consumer;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.bus.I2cEdges;
import org.segcom.api.transport.WireFormat;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.PinConnection;

/**
 * Gives the raw I2C transfers of a trace to a decoder as edges, and remembers the line behind each time. A decoder
 * knows only times, and may name any of the past in its review, so the lines are kept in a log that spills to disk.
 */
final class TransferStage implements AutoCloseable {
    private final I2cEdges edges;
    private final RecordLog lines = new RecordLog();

    /** The line that was begun or looked up last, and the times that belong to it. */
    private record Span(long line, long after, long until) {}

    private Span latest = new Span(0, Long.MIN_VALUE, Long.MAX_VALUE);
    private Span found = new Span(0, 0, 0);

    TransferStage(WireFormat format, PinConnection connection, Consumer<EdgeBatch> decoder) {
        edges = new I2cEdges(
                1 << connection.pins().indexOf(format.pins().get(WireFormat.Role.CLOCK)),
                1 << connection.pins().indexOf(format.pins().get(WireFormat.Role.DATA_IN)),
                decoder);
    }

    /** Takes {@link I2cCycles} and waits. The receiver gets each wait, after all that the decoder made before it. */
    void accept(CycleBatch cycles, CycleReceiver waits) {
        for (int index = 0; index < cycles.size(); index++) {
            long time = cycles.time(index);
            int cycle = cycles.cycle(index);
            if (Cycle.kind(cycle) == Cycle.WAIT) {
                begin(time - 1, cycles.line(index));
                edges.idle(time);
                edges.flush();
                waits.cycle(time, cycle);
            } else {
                if (I2cCycles.isStart(cycle)) {
                    begin(time, cycles.line(index));
                }
                edges.add(time, cycle);
            }
        }
        edges.flush();
    }

    long lineAt(long time) {
        if (time > latest.after()) {
            return latest.line();
        }
        if (time <= found.after() || time > found.until()) {
            found = lookUp(time);
        }
        return found.line();
    }

    @Override
    public void close() {
        lines.close();
    }

    private void begin(long after, long line) {
        edges.flush();
        latest = new Span(line, Math.max(after, latest.after()), Long.MAX_VALUE);
        lines.append(RecordLog.CYCLE, latest.after(), 0, line);
    }

    private Span lookUp(long time) {
        long line = 0;
        long after = Long.MIN_VALUE;
        RecordCursor cursor = lines.view().before(time);
        while (cursor.next() && cursor.time() < time) {
            line = cursor.extra();
            after = cursor.time();
        }
        return new Span(line, after, cursor.time());
    }
}
