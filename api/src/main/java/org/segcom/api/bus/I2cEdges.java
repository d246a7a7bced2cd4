package org.segcom.api.bus;

import java.util.function.Consumer;

/**
 * Turns {@link I2cCycles} into the edges of SCL and SDA, so that a decoder of pins can take them. Each byte is
 * acknowledged. A transfer with no byte is left out: it only asks who is there, and the answer is not known. Not
 * thread-safe.
 */
public final class I2cEdges {
    private static final long TENTH = I2cCycles.CLOCK / 10;
    private static final int NONE = -1;

    private final int scl;
    private final int sda;
    private final Consumer<EdgeBatch> sink;
    private final EdgeBatch edges = new EdgeBatch();
    private int heldAddress = NONE;
    private long heldTime;
    private int levels;

    /** Takes the mask of each pin. */
    public I2cEdges(int scl, int sda, Consumer<EdgeBatch> sink) {
        this.scl = scl;
        this.sda = sda;
        this.sink = sink;
        levels = scl | sda;
    }

    /** Adds a cycle that begins at a time. */
    public void add(long time, int cycle) {
        if (I2cCycles.isStart(cycle)) {
            heldAddress = Cycle.value(cycle);
            heldTime = time;
        } else if (cycle != I2cCycles.STOP) {
            if (heldAddress != NONE) {
                put(heldTime + 2 * TENTH, scl | sda);
                put(heldTime + 6 * TENTH, scl);
                put(heldTime + I2cCycles.CLOCK, 0);
                shift(heldTime + I2cCycles.CLOCK, heldAddress << 1);
                heldAddress = NONE;
            }
            shift(time, Cycle.value(cycle));
        } else if (heldAddress == NONE) {
            put(time + 3 * TENTH, scl);
            put(time + 7 * TENTH, scl | sda);
            idle(time + I2cCycles.CLOCK);
        }
    }

    /** Shows that time has passed with no change. */
    public void idle(long until) {
        put(until, levels);
    }

    /** Delivers the edges so far. */
    public void flush() {
        try {
            if (edges.size() > 0) {
                sink.accept(edges);
            }
        } finally {
            edges.clear();
        }
    }

    /** Clocks out eight bits and a low acknowledgement. */
    private void shift(long from, int value) {
        long time = from;
        for (int bit = Byte.SIZE; bit >= 0; bit--, time += I2cCycles.CLOCK) {
            int data = (value << 1 >> bit & 1) == 0 ? 0 : sda;
            if (data != levels) {
                put(time + 2 * TENTH, data);
            }
            put(time + 5 * TENTH, data | scl);
            put(time + I2cCycles.CLOCK, data);
        }
    }

    private void put(long time, int newLevels) {
        levels = newLevels;
        edges.add(time, levels, 0);
        if (edges.isFull()) {
            flush();
        }
    }
}
