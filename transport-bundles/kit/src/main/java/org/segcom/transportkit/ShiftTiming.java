package org.segcom.transportkit;

import static org.segcom.api.transport.Gauge.NEVER;

import org.segcom.api.bus.Interval;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;

/** Measures the intervals of a clocked serial bus. It is told only of the clock edges that a selected chip sees. */
final class ShiftTiming {
    final Gauge clockPeriod;
    final Gauge clockHigh;
    final Gauge clockLow;
    final Gauge dataSetup;
    final Gauge dataHold;
    private final Gauge addressSetup;
    private final Gauge addressHold;
    private final Gauge selectSetup;
    private final Gauge selectHold;
    private final Gauge selectIdle;
    private final Gauge readAccess;

    private long rose = NEVER;
    private long fell = NEVER;
    private long selected = NEVER;
    private long released = NEVER;
    private int releasedSelects;
    private long dataSettled = NEVER;
    private long dataHeldFrom = NEVER;
    private long addressSettled = NEVER;
    private long addressHeldFrom = NEVER;
    private long sampledAt = NEVER;

    /** When the bit that the chip is sending appeared; it is measured once the host can no longer look at it. */
    private long answeredFrom = NEVER;

    ShiftTiming(DecoderContext context) {
        clockPeriod = context.gauge(Interval.CLOCK_PERIOD);
        clockHigh = context.gauge(Interval.CLOCK_HIGH);
        clockLow = context.gauge(Interval.CLOCK_LOW);
        dataSetup = context.gauge(Interval.DATA_SETUP);
        dataHold = context.gauge(Interval.DATA_HOLD);
        addressSetup = context.gauge(Interval.ADDRESS_SETUP);
        addressHold = context.gauge(Interval.ADDRESS_HOLD);
        selectSetup = context.gauge(Interval.SELECT_SETUP);
        selectHold = context.gauge(Interval.SELECT_HOLD);
        selectIdle = context.gauge(Interval.SELECT_IDLE);
        readAccess = context.gauge(Interval.READ_ACCESS);
    }

    /** Notes a new level of the data line: after an edge, or else after x or z, which ends no hold time. */
    void dataSettled(long time, boolean edge) {
        if (edge) {
            dataHold.measure(dataHeldFrom, time);
        }
        dataHeldFrom = NEVER;
        dataSettled = time;
    }

    /** As {@link #dataSettled}, for A0 and RW. */
    void addressSettled(long time, boolean edge) {
        if (edge) {
            addressHold.measure(addressHeldFrom, time);
        }
        addressHeldFrom = NEVER;
        addressSettled = time;
    }

    void clockRose(long time, boolean hostSends) {
        clockPeriod.measure(rose, time);
        clockLow.measure(fell, time);
        rose = time;
        if (selected != NEVER) {
            selectSetup.measure(selected, time);
            selected = NEVER;
        }
        if (hostSends) {
            dataSetup.measure(dataSettled, time);
            dataHeldFrom = time;
        } else {
            answeredFrom = fell;
        }
    }

    /** Tells whether the last thing that it was told of is a rising clock that took a bit from the host at a time. */
    boolean tookBitAt(long time) {
        return rose == time && dataHeldFrom == time && answeredFrom == NEVER && selected == NEVER;
    }

    /** Passes over bits that would change no gauge, given when the data last changed and the clock last rose. */
    void skipTo(long dataChange, long rise) {
        dataSettled = dataChange;
        rose = rise;
        dataHeldFrom = rise;
    }

    /** Notes that a host which drives the pins has looked at the chip's output. */
    void sampled(long time) {
        sampledAt = time;
    }

    void clockFell(long time) {
        endAnswer();
        clockHigh.measure(rose, time);
        fell = time;
    }

    void lastClock(long time) {
        addressSetup.measure(addressSettled, time);
        addressHeldFrom = time;
    }

    void selectFell(long time, int selects) {
        if (time != NEVER && (selects & releasedSelects) != 0) {
            selectIdle.measure(released, time);
        }
        releasedSelects = 0;
        selected = time;
    }

    void selectRose(long time, int selects) {
        selectHold.measure(rose, time);
        // A select that framed no clocks is a pin being set up.
        released = rose == NEVER ? NEVER : time;
        releasedSelects = selects;
    }

    /** Measures no clock interval across this point. */
    void forgetClock() {
        endAnswer();
        rose = NEVER;
        fell = NEVER;
    }

    private void endAnswer() {
        if (answeredFrom != NEVER) {
            readAccess.measure(answeredFrom, sampledAt >= answeredFrom ? sampledAt : rose);
            answeredFrom = NEVER;
        }
    }

    /** Returns the time of the last rising clock of this burst, or {@link Gauge#NEVER}. */
    long lastRise() {
        return rose;
    }

    long lastDataChange() {
        return dataSettled;
    }
}
