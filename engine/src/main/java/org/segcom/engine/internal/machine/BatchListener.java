package org.segcom.engine.internal.machine;

import org.segcom.api.bus.CycleBatch;

/** Follows a batch through a machine, which gives runs of data to a chip whole, and every other cycle to this. */
public interface BatchListener {
    BatchListener NONE = Machine::apply;

    /** Applies a cycle to the machine, exactly once, and returns its {@link Outcome}. */
    int apply(Machine machine, long time, int cycle, long line);

    /** Says that the machine has just applied some data writes, none of which was dropped or was a parameter. */
    default void appliedRun(Machine machine, CycleBatch cycles, int from, int to) {}
}
