package org.segcom.engine.internal.log;

import java.util.Arrays;

/**
 * The first different changes from one record to the next within a block, numbered in the order in which they came. Bus
 * traffic has few, so most records are just such a number. The writer and the reader each build the same table.
 */
final class ChangeTable {
    /** The other values of a byte begin the records that are spelled out. */
    static final int CAPACITY = 240;

    private static final long TOO_LARGE = 0;
    private static final int GAP_BITS = 36;
    private static final int FLIP_BITS = 24;
    private static final int SLOT_BITS = 10;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long[] changes = new long[CAPACITY];

    /** By hash. A map would box a key for each record. */
    private final long[] slots = new long[1 << SLOT_BITS];

    private final byte[] numbers = new byte[slots.length];
    private int size;

    /** Packs a change into one number. One that does not fit is never in the table. */
    static long change(int tag, long gap, int flipped, long extraStep) {
        return (gap >>> GAP_BITS | flipped >>> FLIP_BITS | extraStep >>> 1) != 0
                ? TOO_LARGE
                : ((gap << FLIP_BITS | flipped) << 1 | extraStep) << 3 | tag;
    }

    /** Returns the number of a change. If it is new, returns -1, and numbers it while there is room. */
    int findOrAdd(long change) {
        int slot = (int) ((change * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
        return slots[slot] == change && change != TOO_LARGE ? numbers[slot] & 0xFF : probe(change, slot);
    }

    int tag(int number) {
        return (int) changes[number] & 7;
    }

    long extraStep(int number) {
        return changes[number] >>> 3 & 1;
    }

    int flipped(int number) {
        return (int) (changes[number] >>> 4) & ((1 << FLIP_BITS) - 1);
    }

    long gap(int number) {
        return changes[number] >>> (4 + FLIP_BITS);
    }

    void clear() {
        Arrays.fill(slots, TOO_LARGE);
        size = 0;
    }

    private int probe(long change, int firstSlot) {
        int slot = firstSlot;
        for (; slots[slot] != TOO_LARGE; slot = (slot + 1) % (1 << SLOT_BITS)) {
            if (slots[slot] == change) {
                return numbers[slot] & 0xFF;
            }
        }
        if (change != TOO_LARGE && size < CAPACITY) {
            slots[slot] = change;
            numbers[slot] = (byte) size;
            changes[size++] = change;
        }
        return -1;
    }
}
