package org.segcom.transportkit.i2c;

import static org.segcom.api.transport.Gauge.NEVER;
import static org.segcom.transportkit.i2c.I2cWire.SCL;
import static org.segcom.transportkit.i2c.I2cWire.SDA;

import org.segcom.api.bus.BusProfile;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.PinDecoder;
import org.segcom.transportkit.Tally;

/**
 * Filters spikes and unknown levels from SCL and SDA, and passes the clean edges to an {@link I2cTarget}. An edge is
 * held back until it has lasted longer than a spike.
 */
final class I2cDecoder extends PinDecoder {
    private static final int BOTH = SCL | SDA;
    /** Fewer clocks than two bytes have may be the tail of a transfer, or ports being set up. */
    private static final int ENOUGH_CLOCKS = 18;

    private final I2cTarget target;
    private final I2cDevice device;
    private final long spike;
    private final Tally clocks = new Tally();

    /** The levels with the held edges, and without them. */
    private int raw;

    private int clean;
    private int undefined = BOTH;
    private int pulledUp;
    private long clockMoved = NEVER;
    private long dataMoved = NEVER;

    I2cDecoder(int used, Link link, I2cDevice device, DecoderContext context) {
        super(I2cWire.PINS, used, link, context);
        this.device = device;
        spike = link.profile().addressing().map(BusProfile.Addressing::spike).orElse(0L);
        target = new I2cTarget(device, context);
    }

    @Override
    protected void changed(long time, int edges, int unknownChanged) {
        releaseBefore(time - spike);
        device.reached(time);
        // A simulation with no pull-up writes z for high. So z counts as high on a line that has never been 1.
        int open = unknown() & BOTH & ~everHigh();
        pulledUp |= open & everLow();
        int now = (levels() & BOTH) | open;
        int nowUndefined = unknown() & BOTH & ~open;
        int firstHigh = unknownChanged & levels() & BOTH & ~everHigh();
        int unsure = undefined | nowUndefined | firstHigh;
        if (unsure != 0) {
            releaseBefore(Long.MAX_VALUE);
            target.levelUnknown();
            // An undefined line keeps its level, and comes back with no edge.
            int known = unsure & ~nowUndefined;
            raw = (raw & ~known) | (now & known);
            clean = raw;
            undefined = nowUndefined;
        }
        int moved = (now ^ raw) & ~unsure;
        raw ^= moved;
        clockMoved = (moved & SCL) != 0 ? time : clockMoved;
        dataMoved = (moved & SDA) != 0 ? time : dataMoved;
        if (spike == 0) {
            releaseBefore(Long.MAX_VALUE);
        }
    }

    /** Passes on the held edges that came before a time, in order. */
    private void releaseBefore(long limit) {
        while (raw != clean) {
            long clockTime = ((raw ^ clean) & SCL) != 0 ? clockMoved : Long.MAX_VALUE;
            long dataTime = ((raw ^ clean) & SDA) != 0 ? dataMoved : Long.MAX_VALUE;
            long time = Math.min(clockTime, dataTime);
            if (time >= limit) {
                return;
            }
            apply(time, (clockTime == time ? SCL : 0) | (dataTime == time ? SDA : 0));
        }
    }

    /** SDA moving together with SCL is neither START nor STOP: it counts as moving while the clock is low. */
    private void apply(long time, int moved) {
        clean ^= moved;
        boolean clockHigh = (clean & SCL) != 0;
        boolean dataHigh = (clean & SDA) != 0;
        if (moved == SDA && clockHigh && (undefined & SCL) == 0) {
            if (dataHigh) {
                target.stop(time);
            } else {
                target.start(time);
            }
            return;
        }
        if ((moved & SCL) != 0 && !clockHigh) {
            target.clockFell(time);
        }
        if ((moved & SDA) != 0) {
            target.dataChanged(time, dataHigh);
        }
        if ((moved & SCL) != 0 && clockHigh) {
            clocks.add(time);
            // With nobody driving it, the pull-up takes SDA high.
            target.clockRose(time, dataHigh || (undefined & SDA) != 0);
        }
    }

    @Override
    protected void resetChanging(boolean asserted) {
        releaseBefore(Long.MAX_VALUE);
        target.finishByte();
        device.reset();
        if (asserted) {
            target.abandon();
        }
    }

    @Override
    public void idle(long duration) {
        releaseBefore(time() + duration - spike);
        device.reached(time() + duration);
    }

    @Override
    public void finish() {
        releaseBefore(Long.MAX_VALUE);
        target.finishByte();
        device.finish();
    }

    /** The output is open drain, so the chip drives SDA only when it pulls it low. */
    @Override
    public int drivenPins() {
        return target.pullsDataLow(time()) ? SDA : 0;
    }

    @Override
    public void review(DecoderReview review) {
        target.review(review);
        if (pulledUp != 0) {
            review.assume("On " + I2cWire.PINS.describe(pulledUp) + ", z counts as high, as with a pull-up.");
        }
        if (target.isSilent()) {
            reviewStuck(review, BOTH & ~pulledUp);
            if (clocks.count() >= ENOUGH_CLOCKS && (everHigh() & everLow() & SDA) != 0) {
                clocks.conclude(
                        review,
                        AddressHints.NO_TRANSFER,
                        "SCL has " + clocks.count() + " clocks, but no START is followed by an address");
            }
        }
    }
}
