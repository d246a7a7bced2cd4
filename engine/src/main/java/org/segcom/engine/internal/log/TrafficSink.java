package org.segcom.engine.internal.log;

import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.engine.internal.machine.PinConnection;

/** Takes a session's traffic, with times on the session's clock. The input log stores it, and the pipeline runs it. */
public interface TrafficSink {
    /** Says how the edges that follow are wired. */
    void connect(long time, PinConnection connection);

    /** Takes at least one edge. */
    void edges(EdgeBatch edges);

    /** Says that a host which drives the pins has looked at those in a mask. */
    void sampled(long time, int pins);

    /** Says that a live capture has had no edge for this long. It is not logged: the next edge shows it too. */
    default void idle(long duration) {}

    /** Ends a capture of edges, or has the decoder deliver what it holds of the {@link #transfers}. */
    void finish(long time);

    /** Takes cycles that name their selects. */
    void cycles(CycleBatch cycles);

    /** Takes the cycles of raw I2C transfers, and waits among them, on a connection that is from a trace. */
    void transfers(CycleBatch cycles);

    /** Takes a screenshot under a name that has been checked. */
    void screenshot(long time, String name, long line);
}
