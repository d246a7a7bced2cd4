package org.segcom.transportkit.i2c;

import static org.segcom.api.transport.Gauge.NEVER;

import java.util.stream.Stream;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;

/**
 * Measures the intervals of the chip's own transfers. Another device on the bus may be faster, so measurements wait
 * until the address shows whose transfer it is.
 */
final class I2cTiming {
    /** Five measurements for each clock of an address and a byte, and those of the START. */
    private static final int MOST_WAITING = 5 * 18 + 4;

    private enum Owner {
        UNDECIDED,
        CHIP,
        OTHER
    }

    private final Gauge[] gauges;
    private final Interval[] waiting = new Interval[MOST_WAITING];
    private final long[] waitingStarts = new long[MOST_WAITING];
    private final long[] waitingEnds = new long[MOST_WAITING];
    private int waitingCount;
    private Owner owner = Owner.OTHER;

    private long rose = NEVER;
    private long roseBefore = NEVER;
    private long fell = NEVER;
    private long dataChanged = NEVER;
    private long dataHeldFrom = NEVER;
    private long started = NEVER;
    private long stopped = NEVER;

    I2cTiming(DecoderContext context) {
        gauges = Stream.of(Interval.values()).map(context::gauge).toArray(Gauge[]::new);
    }

    void start(long time, boolean repeated) {
        owner = Owner.UNDECIDED;
        waitingCount = 0;
        measure(Interval.START_SETUP, repeated ? rose : NEVER, time);
        measure(Interval.BUS_FREE, repeated ? NEVER : stopped, time);
        forget();
        started = time;
    }

    void stop(long time, boolean wasIdle) {
        measure(Interval.STOP_SETUP, rose, time);
        forget();
        // The pause after another device's transfer is at that device's pace too.
        stopped = owner == Owner.OTHER && !wasIdle ? NEVER : time;
        owner = Owner.OTHER;
    }

    void decide(boolean forChip) {
        owner = forChip ? Owner.CHIP : Owner.OTHER;
        for (int index = 0; index < waitingCount; index++) {
            measure(waiting[index], waitingStarts[index], waitingEnds[index]);
        }
        waitingCount = 0;
    }

    void dataChanged(long time, boolean byDevice) {
        measure(Interval.DATA_HOLD, byDevice ? NEVER : dataHeldFrom, time);
        dataHeldFrom = NEVER;
        dataChanged = time;
    }

    void clockRose(long time) {
        measure(Interval.CLOCK_LOW, fell, time);
        roseBefore = rose;
        rose = time;
        dataHeldFrom = NEVER;
    }

    /** Only now is the rising edge known to have been a bit's, and not the way to a START or a STOP. */
    void clockFell(long time, boolean hostSent) {
        measure(Interval.START_HOLD, started, time);
        started = NEVER;
        if (rose != NEVER) {
            measure(Interval.CLOCK_HIGH, rose, time);
            measure(Interval.CLOCK_PERIOD, roseBefore, rose);
            measure(Interval.DATA_SETUP, hostSent ? dataChanged : NEVER, rose);
        }
        dataChanged = NEVER;
        dataHeldFrom = hostSent ? time : NEVER;
        fell = time;
    }

    /** Measures nothing across this point. */
    void forget() {
        rose = NEVER;
        fell = NEVER;
        dataChanged = NEVER;
        dataHeldFrom = NEVER;
        started = NEVER;
        stopped = NEVER;
    }

    @SuppressWarnings("EnumOrdinal") // An array keeps the look-up off the profile of every edge.
    private void measure(Interval interval, long start, long end) {
        if (start == NEVER) {
            return;
        }
        if (owner == Owner.CHIP) {
            gauges[interval.ordinal()].measure(start, end);
        } else if (owner == Owner.UNDECIDED && waitingCount < MOST_WAITING) {
            waiting[waitingCount] = interval;
            waitingStarts[waitingCount] = start;
            waitingEnds[waitingCount++] = end;
        }
    }
}
