package org.segcom.api.bus;

/**
 * A reusable run of instants at which pins changed, each with the levels of all pins from then on, one bit a pin.
 * Changes at one instant share an entry, and an entry may repeat the levels before it to show that time has passed. Not
 * thread-safe; a receiver must not keep it.
 */
public final class EdgeBatch {
    public static final int CAPACITY = 4096;
    public static final int MAX_PINS = Integer.SIZE;

    private final long[] times = new long[CAPACITY];
    private final int[] levels = new int[CAPACITY];
    private final int[] unknown = new int[CAPACITY];
    private int size;
    private int everUnknown;

    /**
     * Appends an instant. The batch must not be full.
     *
     * @param unknown the pins that are {@code x} or {@code z}, or have had no value yet; their bits in levels are 0
     */
    public void add(long time, int levels, int unknown) {
        this.times[size] = time;
        this.levels[size] = levels;
        this.unknown[size++] = unknown;
        everUnknown |= unknown;
    }

    public long time(int index) {
        return times[index];
    }

    public int levels(int index) {
        return levels[index];
    }

    public int unknown(int index) {
        return unknown[index];
    }

    /** Returns the pins that are unknown at any of its instants. */
    public int everUnknown() {
        return everUnknown;
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == CAPACITY;
    }

    public void clear() {
        size = 0;
        everUnknown = 0;
    }
}
