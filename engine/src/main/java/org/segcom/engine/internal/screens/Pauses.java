package org.segcom.engine.internal.screens;

import org.segcom.api.Time;
import org.segcom.engine.internal.machine.Outcome;

/**
 * The lengths of pause that say something about a picture. A pause runs from one write to the next, so each length grows
 * on a bus that is slow enough to reach it.
 */
final class Pauses {
    /** Firmware does not stop for this long between the rows of one picture. */
    static final long REST = 500 * Time.MS;

    /** A person sees what stands for this long. */
    static final long VISIBLE = 100 * Time.MS;

    /** A pause counts for nothing beside one that is this many times as long. */
    static final int OUTWEIGHED = 4;

    private static final long LONG = 10 * Time.MS;
    private static final long SHORTEST_ON_PINS = Time.MS;

    /** A trace has no pauses but those that somebody wrote into it. */
    private static final long SHORTEST_IN_A_TRACE = 100 * Time.US;

    private long byteTime;
    private boolean onPins;

    /** Learns from the time between two accesses, of which the second is given. */
    void measure(long gap, int access, long line) {
        byteTime = byteTime == 0 ? gap : Math.min(byteTime, Math.max(1, gap));
        onPins = line == 0 && (access & Outcome.FROM_PINS) != 0;
    }

    /** Returns the length below which no pause is noticeable. */
    long shortest() {
        return onPins ? SHORTEST_ON_PINS : SHORTEST_IN_A_TRACE;
    }

    boolean onPins() {
        return onPins;
    }

    /** Tells whether a pause is more than the time that firmware takes to get its next byte ready. */
    boolean isNoticeable(long pause) {
        return pause >= shortest() && exceedsBus(pause);
    }

    /** Tells whether a pause is about as long as a chip takes to scan its glass, or longer. */
    boolean isLong(long pause) {
        return pause >= LONG && exceedsBus(pause);
    }

    private boolean exceedsBus(long pause) {
        return pause >= VISIBLE || pause / OUTWEIGHED >= byteTime;
    }
}
