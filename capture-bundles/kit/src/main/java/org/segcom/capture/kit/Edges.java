package org.segcom.capture.kit;

import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;

/** Collects the instants of a scan into batches. When the receiver stops, it unwinds the scan with an exception. */
public final class Edges {
    /** Takes a batch and returns an empty one, or null to stop. */
    interface BatchExchange {
        @Nullable
        EdgeBatch exchange(EdgeBatch full);
    }

    /** Ends a scan that is no longer wanted. */
    static final class Stopped extends RuntimeException {
        Stopped() {
            super(null, null, false, false);
        }
    }

    private static final int READS_BETWEEN_DELIVERIES = 64;

    private final String name;
    private final BatchExchange exchange;
    private final boolean timed;
    private final boolean live;
    private EdgeBatch batch = new EdgeBatch();
    private int levels = -1;
    private int unknown = -1; // An impossible state, so that the first instant always counts as a change.
    private long reached = Long.MIN_VALUE;
    private long recorded = Long.MIN_VALUE;
    private long untimedClock;
    private int quietReads;

    Edges(String name, BatchExchange exchange, boolean timed, boolean live) {
        this.name = name;
        this.exchange = exchange;
        this.timed = timed;
        this.live = live;
    }

    /** Takes the final state of the pins at an instant, changed or not. An untimed capture may give any time. */
    public void at(long time, int levels, int unknown) {
        reached = time;
        if (levels != this.levels || unknown != this.unknown) {
            this.levels = levels;
            this.unknown = unknown;
            recorded = time;
            batch.add(timed ? time : nextUntimed(), levels, unknown);
            if (batch.isFull()) {
                deliver();
            }
        }
    }

    /**
     * Takes many samples as {@link #at} would, but faster. Each must differ from the state before it, and has no
     * unknown pin.
     *
     * @param samples their numbers, counted from {@code first}
     */
    public void changes(SampleClock clock, long first, int[] samples, int[] newLevels, int count) {
        for (int next = 0; next < count; ) {
            EdgeBatch filling = batch;
            int last = timed ? Math.min(count, next + EdgeBatch.CAPACITY - filling.size()) - 1 : next;
            for (int i = next; i < last; i++) {
                filling.add(clock.time(first + samples[i]), newLevels[i], 0);
            }
            levels = ~newLevels[last]; // The last one brings the rest of the state up to date.
            at(clock.time(first + samples[last]), newLevels[last], 0);
            next = last + 1;
        }
    }

    /**
     * Call this before each read of the input. A pipe may block, so it delivers what there is; and in a long stretch
     * of a file with no change it lets the receiver show progress or stop.
     */
    public void beforeRead() {
        if (live || ++quietReads == READS_BETWEEN_DELIVERIES) {
            flush();
            quietReads = 0;
        }
    }

    void flush() {
        if (timed && reached > recorded) {
            recorded = reached;
            batch.add(reached, levels, unknown);
        }
        if (batch.size() > 0) {
            deliver();
        }
    }

    private long nextUntimed() {
        if (untimedClock > Time.MAX) {
            throw new InputException(name + ": has too many changes for a capture with no times or sample rate");
        }
        long time = untimedClock;
        untimedClock += Resolution.UNTIMED_STEP;
        return time;
    }

    private void deliver() {
        quietReads = 0;
        EdgeBatch empty;
        try {
            empty = exchange.exchange(batch);
        } catch (RuntimeException failure) {
            // If the receiver throws, it must not be given the same batch again.
            batch.clear();
            reached = recorded;
            throw failure;
        }
        if (empty == null) {
            throw new Stopped();
        }
        batch = empty;
    }
}
