package org.segcom.transport.tm1637.internal;

import static org.segcom.api.transport.Gauge.NEVER;
import static org.segcom.transport.tm1637.internal.Tm1637Transport.CLK;
import static org.segcom.transport.tm1637.internal.Tm1637Transport.DIO;

import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.BitOrder;
import org.segcom.transportkit.PinDecoder;

/**
 * Decodes CLK and DIO. A bit counts when its clock falls, since a rising clock may also be the way to a STOP. DIO
 * moving together with CLK counts as moving while CLK is low, except that both falling on an idle bus is a START.
 */
final class TwoWireDecoder extends PinDecoder {
    private static final int BOTH = CLK | DIO;

    private final boolean msbFirst;
    private final boolean showsAnswers;
    private final TransferHints hints = new TransferHints();
    private final Gauge clockPeriod;
    private final Gauge readPeriod;
    private final Gauge clockHigh;
    private final Gauge clockLow;
    private final Gauge dataSetup;
    private final Gauge dataHold;
    private final Gauge readWait;

    /** The levels with x and z as high, which the pull-ups make them. */
    private int lines;

    private boolean hasLevels;
    private boolean inTransfer;

    /** CLK has risen alone since the last STOP, as in a transfer whose START the capture missed. */
    private boolean clocked;

    private boolean hasCommand;
    private boolean reading;

    /** The clocks that have fallen in this byte. At 8, the next is the acknowledge. */
    private int bits;

    private int value;
    private boolean bitAtRise;
    private boolean lastBit;
    private boolean lowInAcknowledge;
    private boolean roseInAcknowledge;
    private boolean answering;

    private long rose = NEVER;
    private long roseBefore = NEVER;
    private long fell = NEVER;
    private long dataChanged = NEVER;
    private long dataSetUpFrom = NEVER;
    private long dataHeldFrom = NEVER;

    TwoWireDecoder(Link link, DecoderContext context) {
        super(Tm1637Transport.PINS, BOTH, link, context);
        msbFirst = BitOrder.isMsbFirst(link, false);
        showsAnswers = link.recorded();
        clockPeriod = context.gauge(Interval.CLOCK_PERIOD);
        readPeriod = context.gauge(Interval.CYCLE);
        clockHigh = context.gauge(Interval.CLOCK_HIGH);
        clockLow = context.gauge(Interval.CLOCK_LOW);
        dataSetup = context.gauge(Interval.DATA_SETUP);
        dataHold = context.gauge(Interval.DATA_HOLD);
        readWait = context.gauge(Interval.WRITE_IDLE);
    }

    @Override
    protected void changed(long time, int edges, int unknownChanged) {
        int now = (levels() | unknown()) & BOTH;
        int moved = hasLevels ? now ^ lines : 0;
        hasLevels = true;
        lines = now;
        if (moved == DIO && (now & CLK) != 0) {
            changedWhileHigh(time);
            return;
        }
        if (moved == BOTH && now == 0 && !inTransfer && !clocked) {
            start(time);
        }
        if ((moved & ~now & CLK) != 0) {
            clockFell(time);
        }
        if ((moved & DIO) != 0) {
            dataHold.measure(dataHeldFrom, time);
            dataHeldFrom = NEVER;
            dataChanged = time;
        }
        if ((moved & now & CLK) != 0) {
            clocked |= moved == CLK;
            clockRose(time);
        }
    }

    /**
     * Some hosts let go of DIO only once the ninth clock is high, so an edge there is the acknowledge. Only a rise and
     * then a fall are taken as a STOP and a START.
     */
    private void changedWhileHigh(long time) {
        boolean high = (lines & DIO) != 0;
        if (inTransfer && bits == Byte.SIZE && (high || !roseInAcknowledge)) {
            roseInAcknowledge |= high;
            lowInAcknowledge |= !high;
        } else if (high) {
            endTransfer(time);
        } else {
            start(time);
        }
    }

    private void start(long time) {
        endTransfer(time);
        inTransfer = true;
    }

    private void endTransfer(long time) {
        if (bits > 0 && bits < Byte.SIZE) {
            hints.cutShort(time, bits);
        }
        inTransfer = false;
        clocked = false;
        hasCommand = false;
        reading = false;
        answering = false;
        bits = 0;
        value = 0;
        rose = NEVER;
        fell = NEVER;
        dataHeldFrom = NEVER;
    }

    private void clockRose(long time) {
        hints.clocked(time, inTransfer);
        if (!inTransfer) {
            return;
        }
        clockLow.measure(fell, time);
        roseBefore = rose;
        rose = time;
        dataSetUpFrom = dataChanged;
        dataHeldFrom = NEVER;
        bitAtRise = (lines & DIO) != 0;
        lowInAcknowledge = !bitAtRise;
        roseInAcknowledge = false;
    }

    private void clockFell(long time) {
        if (!inTransfer) {
            return;
        }
        fell = time;
        if (rose == NEVER) {
            return;
        }
        clockHigh.measure(rose, time);
        (answering ? readPeriod : clockPeriod).measure(roseBefore, rose);
        if (bits == Byte.SIZE) {
            acknowledged(time);
            return;
        }
        if (!answering) {
            dataSetup.measure(dataSetUpFrom, rose);
            dataHeldFrom = rose;
        }
        lastBit = bitAtRise;
        value |= (bitAtRise ? 1 : 0) << (msbFirst ? Byte.SIZE - 1 - bits : bits);
        if (++bits == Byte.SIZE) {
            deliver(time);
        }
    }

    private void deliver(long time) {
        if (answering) {
            context.cycle(time, Cycle.of(Cycle.READ, 1, value) | Cycle.OBSERVED);
            return;
        }
        reading |= !hasCommand && Tm1637Transport.readsKeys(value);
        hints.byteTaken();
        context.cycle(time, Cycle.of(hasCommand ? Cycle.WRITE : Cycle.COMMAND, 1, value));
        hasCommand = true;
    }

    private void acknowledged(long time) {
        if (!answering && showsAnswers) {
            hints.acknowledged(time, lowInAcknowledge, lastBit);
        }
        if (reading && !answering) {
            readWait.measure(rose, time);
            answering = true;
            rose = NEVER;
        }
        bits = 0;
        value = 0;
    }

    /** The output is open drain. With no key down, the chip pulls it low only to acknowledge. */
    @Override
    public int drivenPins() {
        return inTransfer && bits == Byte.SIZE ? DIO : 0;
    }

    @Override
    public void review(DecoderReview review) {
        if ((everHigh() & BOTH) != BOTH && hints.hasBytes()) {
            review.assume("On CLK and DIO, z counts as high, as with a pull-up.");
        }
        if (!hints.hasBytes()) {
            reviewStuck(review, BOTH);
        }
        hints.review(review, (everHigh() & everLow() & DIO) != 0);
    }
}
