package org.segcom.engine.internal.screens;

import java.util.Arrays;

/** Cycles that wait to be played again, with their times and lines. */
final class CycleList {
    private static final int FIRST_CAPACITY = 16;

    private long[] times = new long[FIRST_CAPACITY];
    private int[] cycles = new int[FIRST_CAPACITY];
    private long[] lines = new long[FIRST_CAPACITY];
    private int size;

    void add(long time, int cycle, long line) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            cycles = Arrays.copyOf(cycles, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        times[size] = time;
        cycles[size] = cycle;
        lines[size++] = line;
    }

    /** Moves the cycles from an index on to the end of another list. */
    void moveTo(CycleList other, int from) {
        copyTo(other, from);
        size = from;
    }

    void copyTo(CycleList other, int from) {
        for (int index = from; index < size; index++) {
            other.add(times[index], cycles[index], lines[index]);
        }
    }

    int size() {
        return size;
    }

    long time(int index) {
        return times[index];
    }

    int cycle(int index) {
        return cycles[index];
    }

    long line(int index) {
        return lines[index];
    }
}
