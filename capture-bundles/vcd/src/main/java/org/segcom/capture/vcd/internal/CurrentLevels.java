package org.segcom.capture.vcd.internal;

/** The pins at the time that is being read. Its fields are open so that {@link FastValueChangeParser} can keep them in registers. */
final class CurrentLevels {
    static final long NO_TIME = Long.MIN_VALUE;

    long time = NO_TIME;
    int levels;
    int unknown;

    /** The pins that have gone from one level to the other at this time. */
    int flipped;

    /** Changes some pins, and tells whether that takes back a change made at this same time. */
    boolean change(int pins, int high, int unsure) {
        int flips = (levels ^ high) & pins & ~(unknown | unsure);
        boolean takenBack = (flipped & flips) != 0;
        flipped |= flips;
        levels = (levels & ~pins) | high;
        unknown = (unknown & ~pins) | unsure;
        return takenBack;
    }
}
