package org.segcom.engine.internal.session;

import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.pipeline.Watcher;

/** Feeds a session one stream of edges, which has its own clock. For one thread. */
final class EdgeFeeder {
    private final Intake intake;
    private final Connection connection;
    private final int flipped;
    private final long until;
    private final @Nullable Watcher watcher;
    private final EdgeBatch staged = new EdgeBatch();
    private boolean connected;
    private long clock;

    EdgeFeeder(Intake intake, Connection connection, int flipped, long until, @Nullable Watcher watcher) {
        this.intake = intake;
        this.connection = connection;
        this.flipped = flipped;
        this.until = until;
        this.watcher = watcher;
    }

    /** Feeds a batch, and tells whether more is wanted. */
    boolean accept(EdgeBatch edges) {
        if (edges.size() == 0) {
            return true;
        }
        boolean whole = edges.time(edges.size() - 1) <= until;
        intake.change(runner -> {
            connectAt(edges.time(0));
            long offset = intake.now() - clock;
            EdgeBatch fed = whole && offset == 0 && flipped == 0 ? edges : adjusted(edges, offset);
            if (fed.size() > 0) {
                long end = fed.time(fed.size() - 1) - offset;
                intake.after(end - clock);
                intake.edges(connection, fed, watcher);
                clock = end;
            }
        });
        return whole;
    }

    /** Ends the stream, at the limit if it was reached. */
    void finish(boolean reachedLimit) {
        intake.change(runner -> {
            connectAt(0);
            intake.finish(connection, intake.after(reachedLimit ? Math.max(0, until - clock) : 0), watcher);
        });
    }

    /** A session's first traffic keeps its own times, so that findings can be looked up in the user's viewer. */
    private void connectAt(long firstTime) {
        if (!connected) {
            connected = true;
            clock = firstTime;
            intake.connect(connection, intake.hasStarted() ? intake.now() : firstTime);
        }
    }

    private EdgeBatch adjusted(EdgeBatch edges, long offset) {
        staged.clear();
        for (int i = 0; i < edges.size() && edges.time(i) <= until; i++) {
            staged.add(edges.time(i) + offset, (edges.levels(i) ^ flipped) & ~edges.unknown(i), edges.unknown(i));
        }
        return staged;
    }
}
