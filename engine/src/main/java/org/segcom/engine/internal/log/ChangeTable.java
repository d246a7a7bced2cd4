package org.segcom.engine.internal.log;

import java.util.Arrays;

/**
 * The first different changes from one record to the next within a block, numbered in the order in which they came.
 * Bus traffic has few, so most records are just such a number. The writer and the reader each build the same table.
 */
final class ChangeTable {
    /** The other values of a byte begin the records that are spelled out. */
    static final int CAPACITY = 240;

    private static final int SLOT_BITS = 10;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long[] gaps = new long[CAPACITY];
    private final long[] extraSteps = new long[CAPACITY];
    private final int[] flips = new int[CAPACITY];
    private final byte[] tags = new byte[CAPACITY];

    /** By hash, the number of a change plus one. A map would allocate a key for each record. */
    private final byte[] slots = new byte[1 << SLOT_BITS];

    private int size;

    /** Returns the number of a change. If it is new, returns -1, and numbers it while there is room. */
    int findOrAdd(int tag, long gap, int flipped, long extraStep) {
        int slot = (int) ((gap + ((long) flipped << 24) + (extraStep << 12) + tag) * GOLDEN_RATIO >>> -SLOT_BITS);
        for (int number; (number = (slots[slot] & 0xFF) - 1) >= 0; slot = (slot + 1) % slots.length) {
            if (gaps[number] == gap
                    && flips[number] == flipped
                    && extraSteps[number] == extraStep
                    && tags[number] == tag) {
                return number;
            }
        }
        if (size < CAPACITY) {
            gaps[size] = gap;
            flips[size] = flipped;
            extraSteps[size] = extraStep;
            tags[size] = (byte) tag;
            slots[slot] = (byte) ++size;
        }
        return -1;
    }

    int tag(int number) {
        return tags[number];
    }

    long gap(int number) {
        return gaps[number];
    }

    int flipped(int number) {
        return flips[number];
    }

    long extraStep(int number) {
        return extraSteps[number];
    }

    void clear() {
        Arrays.fill(slots, (byte) 0);
        size = 0;
    }
}
