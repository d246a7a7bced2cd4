package org.segcom.engine.internal.session;

import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;

/** Moves one stream of edges onto the session's clock, inverts pins and stops at a time limit. For one thread. */
final class EdgeFeeder {
    private final SessionLock lock;
    private final SessionInput input;
    private final PinConnection connection;
    private final int flipped;
    private final @Nullable CycleObserver observer;
    private final EdgeBatch staged = new EdgeBatch();
    private long until;
    private boolean connected;
    private long clock;

    EdgeFeeder(
            EngineSession session,
            PinConnection connection,
            int flipped,
            long until,
            @Nullable CycleObserver observer) {
        lock = session.lock();
        input = session.input();
        this.connection = connection;
        this.flipped = flipped;
        this.until = until;
        this.observer = observer;
    }

    /** Sets another limit, on the stream's own clock. */
    void stopAt(long time) {
        until = time;
    }

    /** Feeds a batch, and tells whether more is wanted. */
    boolean accept(EdgeBatch edges) {
        if (edges.size() == 0) {
            return true;
        }
        boolean whole = edges.time(edges.size() - 1) <= until;
        lock.change(supervisor -> {
            connectAt(edges.time(0));
            long offset = input.clock().now() - clock;
            EdgeBatch fed = whole && offset == 0 && flipped == 0 ? edges : adjusted(edges, offset);
            if (fed.size() > 0) {
                long end = fed.time(fed.size() - 1) - offset;
                input.feed(input.clock().after(end - clock), observer, sink -> sink.edges(fed));
                clock = end;
            }
        });
        return whole;
    }

    /** Ends the stream, at the limit if it was reached. */
    void finish(boolean reachedLimit) {
        lock.change(supervisor -> {
            connectAt(0);
            long end = input.clock().after(reachedLimit ? Math.max(0, until - clock) : 0);
            input.feed(end, observer, sink -> sink.finish(end));
            clock = reachedLimit ? Math.max(clock, until) : clock;
        });
    }

    /** Returns how far the session's clock is ahead of the stream's. */
    long offset() {
        return lock.locked(supervisor -> input.clock().now()) - clock;
    }

    /** A session's first traffic keeps its own times, so that findings can be looked up in the user's viewer. */
    private void connectAt(long firstTime) {
        if (!connected) {
            connected = true;
            clock = firstTime;
            input.connect(connection, input.clock().hasStarted() ? input.clock().now() : firstTime);
        }
        input.requireConnected(connection);
    }

    private EdgeBatch adjusted(EdgeBatch edges, long offset) {
        staged.clear();
        for (int i = 0; i < edges.size() && edges.time(i) <= until; i++) {
            staged.add(edges.time(i) + offset, (edges.levels(i) ^ flipped) & ~edges.unknown(i), edges.unknown(i));
        }
        return staged;
    }
}
