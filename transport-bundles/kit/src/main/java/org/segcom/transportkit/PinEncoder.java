package org.segcom.transportkit;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/** An encoder's last stage: it keeps the time and the levels, batches the edges, and makes the reset pulse. */
public abstract class PinEncoder implements Encoder {
    /** Stands in for a limit that the chip does not set, so that no two steps fall on one instant. */
    private static final long LEAST = 5 * Time.NS;

    private final Link link;
    private final Consumer<EdgeBatch> sink;
    private final EdgeBatch batch = new EdgeBatch();
    private final int pins;
    private final int resetPin;
    private long time;
    private int levels;
    private long written = -1;

    /**
     * Starts at time 0.
     *
     * @param pins the pins that it uses, apart from reset
     * @param idleHigh those of them that start high
     */
    protected PinEncoder(Pinout pinout, int pins, int idleHigh, Link link, Consumer<EdgeBatch> sink) {
        this.link = link;
        this.sink = sink;
        resetPin = pinout.mask(Pin.RESET);
        this.pins = pins | resetPin;
        levels = idleHigh | (link.profile().resetIdlesHigh() ? resetPin : 0);
    }

    /** Encodes a read or a write, whose selects are never empty. */
    protected abstract void access(int cycle);

    /** Ends any transfer that is open. */
    protected abstract void release();

    /** Takes the status that the chip sends during the next write, on a bus that has a line for it. */
    protected void statusSeen(int status) {}

    /** Encodes a {@link Cycle#I2C}, on a bus that can. */
    protected void rawI2c(int cycle) {
        throw new InputException("the " + link.profile().bus() + " bus carries no I2C");
    }

    /** Returns how many selects the pins can tell apart. */
    protected int selects() {
        return 2;
    }

    /** Tells whether a transfer must stay open through a pause. */
    protected boolean mustStayOpen() {
        return false;
    }

    @Override
    public final int pins() {
        return pins;
    }

    @Override
    public final long time() {
        return time;
    }

    @Override
    public final void cycle(int cycle) {
        if (time == 0) {
            // The first levels are no edges, so they need a moment of their own.
            pass(Time.US);
        }
        if (Cycle.kind(cycle) == Cycle.RESET) {
            reset();
        } else if (Cycle.kind(cycle) == Cycle.END) {
            release();
        } else if (Cycle.kind(cycle) == Cycle.STATUS_SEEN) {
            statusSeen(Cycle.value(cycle));
        } else if (Cycle.kind(cycle) == Cycle.I2C) {
            rawI2c(cycle);
        } else if (Cycle.isAccess(cycle)) {
            access(checked(Cycle.selects(cycle) == 0 ? cycle | Cycle.of(0, 1, 0) : cycle));
        }
    }

    private int checked(int cycle) {
        String bus = link.profile().bus();
        int highest = Integer.SIZE - Integer.numberOfLeadingZeros(Cycle.selects(cycle));
        if (highest > Math.min(link.selects(), selects())) {
            throw new InputException("the " + bus + " bus of this module has no select " + highest);
        }
        if (Cycle.isRead(cycle) && !link.profile().readable()) {
            throw new InputException("this chip cannot be read on the " + bus + " bus");
        }
        return cycle;
    }

    /** Makes the reset pulse. */
    protected void reset() {
        release();
        levels ^= resetPin;
        pass(link.profile().limit(Interval.RESET_PULSE).map(Limit::minimum).orElse(Time.MS));
        levels ^= resetPin;
        pass(LEAST);
    }

    @Override
    public final void idle(long duration) {
        if (duration > 0
                && !mustStayOpen()
                && link.profile().option(TransferEnds.class).isEmpty()) {
            release();
        }
        pass(duration);
    }

    @Override
    public final void finish() {
        release();
        pass(Time.US);
        append();
        flush();
    }

    /** Gives the pins in a mask the levels of the same bits in another. */
    protected final void put(int mask, int newLevels) {
        levels = (levels & ~mask) | (newLevels & mask);
    }

    protected final void set(int mask, boolean high) {
        put(mask, high ? mask : 0);
    }

    /** Holds the levels for a time. */
    protected final void pass(long duration) {
        if (duration <= 0) {
            return;
        }
        if (duration > Time.MAX - time) {
            throw new InputException("the encoded traffic would last longer than " + Time.format(Time.MAX));
        }
        if (Integer.toUnsignedLong(levels) != written) {
            append();
        }
        time += duration;
    }

    private void append() {
        batch.add(time, levels, 0);
        written = Integer.toUnsignedLong(levels);
        if (batch.isFull()) {
            flush();
        }
    }

    private void flush() {
        if (batch.size() > 0) {
            sink.accept(batch);
            batch.clear();
        }
    }

    /** Returns the shortest time that meets the limits on all these intervals. */
    protected static long least(BusProfile profile, Interval... intervals) {
        return Stream.of(intervals)
                .flatMap(interval -> profile.limit(interval).stream())
                .mapToLong(Limit::minimum)
                .reduce(LEAST, Math::max);
    }

    /**
     * Returns the period to use: the one asked for, or else the shortest that holds the phases and meets the limit. A
     * chip with no limits at all gets the pace of a trace.
     */
    protected static long period(long asked, BusProfile profile, Interval interval, long phases) {
        if (asked != 0 && (asked < Time.NS || asked > Time.S)) {
            throw new InputException("the period must lie between 1 ns and 1 s, not " + Time.format(asked));
        }
        if (asked != 0) {
            return asked;
        }
        return profile.limits().isEmpty() ? Cycle.TRACE_STEP : Math.max(phases, least(profile, interval));
    }

    /** Stretches or shrinks a phase as the sum of the phases is fitted to a period, in whole nanoseconds if it can. */
    protected static long share(long period, long phase, long phases) {
        long share = Math.max(1, (long) ((double) phase * period / phases));
        long rounded = share - share % Time.NS;
        return rounded > 0 && (rounded >= phase || share < phase) ? rounded : share;
    }
}
