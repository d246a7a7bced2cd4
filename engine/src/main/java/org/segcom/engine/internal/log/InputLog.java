package org.segcom.engine.internal.log;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.session.Screenshot;
import org.segcom.engine.internal.machine.PinConnection;

/** All the traffic that a session was given, exactly as it came, so that other plug-ins can be given it too. */
public final class InputLog implements TrafficSink, AutoCloseable {
    private final RecordLog log = new RecordLog();
    private final List<PinConnection> connections = new CopyOnWriteArrayList<>();
    private final List<Long> connectedAt = new CopyOnWriteArrayList<>();

    private int selects;
    private long firstEdge = Long.MAX_VALUE;
    private long lastEdge = Long.MIN_VALUE;

    @Override
    public void connect(long time, PinConnection connection) {
        log.append(RecordLog.CONNECT, time, connections.size(), 0);
        connections.add(connection);
        connectedAt.add(time);
    }

    @Override
    public void edges(EdgeBatch edges) {
        log.append(edges);
        firstEdge = Math.min(firstEdge, edges.time(0));
        lastEdge = edges.time(edges.size() - 1);
    }

    @Override
    public void sampled(long time, int pins) {
        log.append(RecordLog.SAMPLE, time, pins, 0);
    }

    @Override
    public void finish(long time) {
        log.append(RecordLog.FINISH, time, 0, 0);
    }

    @Override
    public void cycles(CycleBatch cycles) {
        for (int i = 0; i < cycles.size(); i++) {
            selects |= Cycle.selects(cycles.cycle(i));
        }
        log.append(RecordLog.CYCLE, cycles, 0, cycles.size());
    }

    @Override
    public void transfers(CycleBatch cycles) {
        log.append(RecordLog.TRANSFER, cycles, 0, cycles.size());
    }

    @Override
    public void screenshot(long time, String name, long line) {
        for (int cycle : Cycle.screenshot(name)) {
            log.append(RecordLog.SCREENSHOT, time, cycle, line);
        }
    }

    /** Returns the mask of the selects that the logged cycles name. */
    public int selects() {
        return selects;
    }

    /** Returns the time of the first edge, which is after {@link #lastEdge} while there is none. */
    public long firstEdge() {
        return firstEdge;
    }

    public long lastEdge() {
        return lastEdge;
    }

    public long size() {
        return log.records();
    }

    /** Returns the connections so far. The list grows with the log, and any thread may read it. */
    public List<PinConnection> connections() {
        return Collections.unmodifiableList(connections);
    }

    public RecordLogView view() {
        return log.view();
    }

    /** Returns the number of the last connection of real pins made at or before a time, or -1. Any thread may ask. */
    public int connectionAt(long time) {
        int found = connectedAt.size() - 1;
        while (found >= 0
                && (connectedAt.get(found) > time || connections.get(found).fromTrace())) {
            found--;
        }
        return found;
    }

    /** Gives a sink the traffic again, from the record with an index up to, but without, another. */
    public void replay(long from, long to, TrafficSink sink) {
        if (from == to) {
            return;
        }
        EdgeBatch edges = new EdgeBatch();
        CycleBatch cycles = new CycleBatch();
        // The first record may lie in the middle of a name.
        RecordCursor cursor = log.view().fromRecord(Math.max(0, from - Screenshot.LONGEST_NAME));
        SpelledName spelled = new SpelledName();
        while (cursor.records() < from && cursor.next()) {
            if (cursor.tag() == RecordLog.SCREENSHOT) {
                spelled.add(cursor.value());
            }
        }
        int tag = -1;
        for (; cursor.records() < to && cursor.next(); tag = cursor.tag()) {
            if (cursor.tag() != tag || edges.isFull() || cycles.isFull()) {
                flush(tag, edges, cycles, sink);
            }
            switch (cursor.tag()) {
                case RecordLog.EDGE -> {
                    edges.add(cursor.time(), cursor.value(), (int) cursor.extra());
                    cursor.addEdgesTo(edges, to - cursor.records());
                }
                case RecordLog.SAMPLE -> sink.sampled(cursor.time(), cursor.value());
                case RecordLog.FINISH -> sink.finish(cursor.time());
                case RecordLog.CONNECT -> sink.connect(cursor.time(), connections.get(cursor.value()));
                case RecordLog.SCREENSHOT ->
                    spelled.add(cursor.value()).ifPresent(name -> sink.screenshot(cursor.time(), name, cursor.extra()));
                default -> {
                    cycles.add(cursor.time(), cursor.value(), cursor.extra());
                    cursor.addRunTo(cycles, to - cursor.records());
                }
            }
        }
        flush(tag, edges, cycles, sink);
    }

    private static void flush(int tag, EdgeBatch edges, CycleBatch cycles, TrafficSink sink) {
        if (edges.size() > 0) {
            sink.edges(edges);
            edges.clear();
        }
        if (cycles.size() > 0 && tag == RecordLog.TRANSFER) {
            sink.transfers(cycles);
        } else if (cycles.size() > 0) {
            sink.cycles(cycles);
        }
        cycles.clear();
    }

    public InputLog copy() {
        InputLog copy = new InputLog();
        replay(0, size(), copy);
        return copy;
    }

    @Override
    public void close() {
        log.close();
    }
}
