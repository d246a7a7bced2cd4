package org.segcom.engine.internal.machine;

import java.util.List;

/** A machine at one moment. It holds no class of any plug-in, and is never changed. */
public final class Checkpoint {
    final MachineState state;
    final List<ChipSlot.Saved> slots;

    Checkpoint(MachineState state, List<ChipSlot.Saved> slots) {
        this.state = state;
        this.slots = slots;
    }

    public long step() {
        return state.step;
    }
}
