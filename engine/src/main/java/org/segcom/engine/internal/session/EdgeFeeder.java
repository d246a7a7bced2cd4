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
    private long stepsDue;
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

    /**
     * Sets another limit, on the stream's own clock.
     *
     * @param steps how many come by then. A decoder that looks ahead gets the later edges that it needs to deliver them.
     */
    void stopAt(long time, long steps) {
        until = time;
        stepsDue = steps;
    }

    /** Feeds a batch, and tells whether more is wanted. */
    boolean accept(EdgeBatch edges) {
        int end = edges.size();
        while (end > 0 && edges.time(end - 1) > until) {
            end--;
        }
        if (edges.size() > 0) {
            feed(edges, 0, end);
        }
        for (; end < edges.size() && input.isTrueOfMachine(machine -> machine.step() < stepsDue); end++) {
            feed(edges, end, end + 1);
        }
        return end == edges.size();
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

    private void feed(EdgeBatch edges, int from, int to) {
        lock.change(supervisor -> {
            connectAt(edges.time(0));
            long offset = input.clock().now() - clock;
            EdgeBatch fed = to - from == edges.size() && offset == 0 && flipped == 0
                    ? edges
                    : adjusted(edges, from, to, offset);
            if (fed.size() > 0) {
                long end = edges.time(to - 1);
                input.feed(input.clock().after(end - clock), observer, sink -> sink.edges(fed));
                clock = end;
            }
        });
    }

    private EdgeBatch adjusted(EdgeBatch edges, int from, int to, long offset) {
        staged.clear();
        for (int i = from; i < to; i++) {
            staged.add(edges.time(i) + offset, (edges.levels(i) ^ flipped) & ~edges.unknown(i), edges.unknown(i));
        }
        return staged;
    }
}
