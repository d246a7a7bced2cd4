package org.segcom.engine.internal.screens;

import org.jspecify.annotations.Nullable;
import org.segcom.engine.internal.machine.Machine;

/** Some commands and the unbroken run of data that follows them, or either alone. A picture can end only between two. */
final class Burst {
    /** Whatever came in the pause before it, then its own cycles. */
    final CycleList cycles = new CycleList();

    /** The index after its last step and any end of transfer, or 0 if it has no step. */
    int end;

    long firstStep;

    /** The time from its last step to the next. It grows while no next one has come. */
    long pause;

    @Nullable
    RamWrites writes;

    boolean readsRam;

    /** The machine to play it on, if that is not the one which played the burst before. */
    @Nullable
    Machine machine;

    boolean beganLate;

    /** Returns a copy that may be closed, but not added to. */
    Burst copy() {
        Burst copy = new Burst();
        cycles.copyTo(copy.cycles, 0);
        copy.end = end;
        copy.firstStep = firstStep;
        copy.pause = pause;
        copy.writes = writes;
        copy.readsRam = readsRam;
        copy.machine = machine;
        return copy;
    }
}
