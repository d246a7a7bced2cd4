package org.segcom.engine.internal.log;

import java.util.ArrayList;
import java.util.List;
import org.segcom.engine.internal.machine.Checkpoint;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PackedCells;

/**
 * The checkpoints along a cycle log. Their cells go to disk, so they take little of the heap however large the RAM is.
 */
public final class Checkpoints implements AutoCloseable {
    /** With this many, every other one is dropped, which bounds the heap however long the session runs. */
    private static final int MOST = 256;

    private static final int FEWEST_STEPS_APART = 1 << 16;

    /** Saving a cell takes about as long as two or three steps, and as much disk. */
    private static final int STEPS_FOR_EACH_CELL = 8;

    private final SpillFile spill = new SpillFile();
    private List<Stored> list = List.of();
    private long spacing;
    private long due;

    /** A checkpoint of which only the small part is in memory. Thread-safe. */
    public static final class Stored {
        private final SpillFile spill;
        private final Checkpoint withoutCells;
        private final long records;
        private final long offset;
        private final int size;

        private Stored(SpillFile spill, Checkpoint checkpoint, long records) {
            this.spill = spill;
            this.records = records;
            PackedCells cells = new PackedCells();
            withoutCells = checkpoint.withoutCells(cells);
            byte[] bytes = cells.toBytes();
            size = bytes.length;
            offset = spill.append(bytes, size);
        }

        public long step() {
            return withoutCells.step();
        }

        /** Returns how many records of the log lie before it. */
        public long records() {
            return records;
        }

        public Checkpoint load() {
            byte[] bytes = new byte[size];
            spill.read(offset, bytes, size);
            return withoutCells.withCells(new PackedCells(bytes));
        }
    }

    Checkpoints(Machine machine) {
        spacing = Math.max(FEWEST_STEPS_APART, (long) STEPS_FOR_EACH_CELL * machine.cells());
        due = spacing;
    }

    /** Saves a machine that has had this many records, if it is time to. */
    void offer(Machine machine, long records) {
        if (machine.step() >= due) {
            add(new Stored(spill, machine.save(), records));
        }
    }

    /** Returns them, oldest first. */
    List<Stored> list() {
        return list;
    }

    @Override
    public void close() {
        spill.close();
    }

    private void add(Stored latest) {
        List<Stored> kept = new ArrayList<>();
        int stride = list.size() == MOST ? 2 : 1;
        for (int i = stride - 1; i < list.size(); i += stride) {
            kept.add(list.get(i));
        }
        kept.add(latest);
        list = List.copyOf(kept);
        spacing *= stride;
        due = latest.step() + spacing;
    }
}
