package org.segcom.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Memory;

/** A machine at one moment. It holds no class of any plug-in, and is never changed. */
public final class Checkpoint {
    final MachineState state;
    final List<Slot> slots;

    record Slot(ChipState state, BusyTimer timer, Provenance provenance) {
        Slot with(List<Memory> memories, Provenance other) {
            return new Slot(new ChipState(state.version(), state.registers(), memories), timer, other);
        }
    }

    Checkpoint(MachineState state, List<Slot> slots) {
        this.state = state;
        this.slots = slots;
    }

    public long step() {
        return state.step;
    }

    /** Writes out the content and the last write of each cell, and returns the rest, which is small for any chip. */
    public Checkpoint withoutCells(PackedCells out) {
        List<Slot> rest = new ArrayList<>();
        for (Slot slot : slots) {
            List<Memory> memories = new ArrayList<>();
            for (Memory memory : slot.state().memories()) {
                out.put(memory.size());
                out.putSeries(memory.size(), memory::get);
                memories.add(holding(memory, new int[0]));
            }
            slot.provenance().writes.pack(out);
            rest.add(slot.with(memories, slot.provenance().withoutWrites()));
        }
        return new Checkpoint(state, rest);
    }

    /** Undoes {@link #withoutCells}. */
    public Checkpoint withCells(PackedCells in) {
        List<Slot> whole = new ArrayList<>();
        for (Slot slot : slots) {
            List<Memory> memories = new ArrayList<>();
            for (Memory memory : slot.state().memories()) {
                int[] cells = new int[(int) in.get()];
                in.getSeries(cells.length, (cell, content) -> cells[cell] = (int) content);
                memories.add(holding(memory, cells));
            }
            Provenance rest = slot.provenance();
            whole.add(slot.with(memories, rest.with(LastWrites.unpack(rest.cells(), in))));
        }
        return new Checkpoint(state, whole);
    }

    private static Memory holding(Memory memory, int[] cells) {
        return new Memory(memory.name(), memory.firstCell(), memory.columns(), memory.bits(), cells);
    }
}
