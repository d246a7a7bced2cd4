package org.segcom.engine.internal.pipeline;

import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;

/**
 * Applies each cycle for the pipeline, and so sees the machine before and after it. It holds what it learns until
 * {@link #deliver()}, so that a host's code never runs inside a plug-in's or under the session's lock.
 */
public interface CycleObserver {
    /** Applies a cycle to the machine, exactly once, and returns its {@link Outcome}. */
    int apply(Machine machine, long time, int cycle, long line);

    /** Sees the machine after the last cycle. */
    default void end(Machine machine) {}

    default void deliver() {}
}
