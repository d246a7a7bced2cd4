package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bursts that have come and are not yet decided. It notes when somebody looks for one that is still to come. */
final class Lookahead {
    /** With this many bursts or cycles, a decision is made on what is there. That bounds the heap. */
    static final int MOST_BURSTS = 1 << 12;

    private static final int MOST_CYCLES = 1 << 20;

    private final List<Burst> bursts = new ArrayList<>();
    private int first;
    private long cycles;
    private boolean ended;
    private boolean ranOut;

    Lookahead copy() {
        Lookahead copy = new Lookahead();
        bursts.subList(first, bursts.size()).forEach(copy::add);
        return copy;
    }

    void add(Burst burst) {
        bursts.add(burst);
        cycles += burst.cycles.size();
    }

    Burst remove() {
        Burst burst = bursts.get(first++);
        cycles -= burst.cycles.size();
        if (2 * first >= bursts.size()) {
            bursts.subList(0, first).clear();
            first = 0;
        }
        return burst;
    }

    int size() {
        return bursts.size() - first;
    }

    /** Says that no more will come. */
    void end() {
        ended = true;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isFull() {
        return size() >= MOST_BURSTS || cycles >= MOST_CYCLES;
    }

    /** Returns a burst, counting from the oldest; or null if it has not come. */
    @Nullable
    Burst at(int index) {
        if (index < size()) {
            return bursts.get(first + index);
        }
        ranOut |= !ended && !isFull();
        return null;
    }

    /** Returns the writes of the bursts from one on, up to a number of them or to the first long enough pause. */
    List<RamWrites> writes(int from, int most, long untilPause) {
        List<RamWrites> writes = new ArrayList<>();
        for (int index = from; writes.size() < most; index++) {
            Burst burst = at(index);
            if (burst != null && burst.writes != null) {
                writes.add(burst.writes);
            }
            if (burst == null || burst.pause >= untilPause) {
                break;
            }
        }
        return writes;
    }

    /** Tells whether what was concluded since the last call could change with more traffic. */
    boolean ranOut() {
        boolean answer = ranOut;
        ranOut = false;
        return answer;
    }
}
