package org.segcom.engine.internal.screens;

import java.util.List;
import java.util.stream.IntStream;

/** Where a burst wrote RAM, and roughly what. */
final class RamWrites {

    /** The first cell and its select, as one number that rises down the glass. */
    final long start;

    int cells;

    /** How many bits were set in the bytes. */
    long ones;

    int checksum;

    /** The bytes of every cell, or -1 if they differ. */
    int fill;

    private final int blank;

    /** It was one command that stored all the cells. */
    boolean byCommand;

    /** The latest step whose write it replaced, or -1. */
    long replaced = -1;

    RamWrites(long start, int blank) {
        this.blank = blank;
        this.start = start;
    }

    /** Adds a store, given the bytes that it took with the first highest. */
    void add(int value, int stores, long replacedStep) {
        fill = cells == 0 || value == fill ? value : -1;
        cells += stores;
        ones += Integer.bitCount(value);
        checksum = 31 * checksum + value;
        replaced = Math.max(replaced, replacedStep);
    }

    boolean erases() {
        return byCommand || (fill == blank && cells > 1);
    }

    /** Tells whether other writes went to the same place. A number may gain or lose digits. */
    boolean isLike(RamWrites other) {
        return start == other.start && cells <= 2L * other.cells && other.cells <= 2L * cells;
    }

    /** As {@link #isLike}, and both erase or neither does. */
    boolean doesSameAs(RamWrites other) {
        return isLike(other) && erases() == other.erases();
    }

    static boolean areAlike(List<RamWrites> some, List<RamWrites> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i).isLike(others.get(i)));
    }

    static long cells(List<RamWrites> writes) {
        return writes.stream().mapToLong(write -> write.cells).sum();
    }
}
