package org.segcom.transportkit;

import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/** A decoder's first stage: it tells true edges from changes to and from unknown, and delivers the reset pin. */
public abstract class PinDecoder implements Decoder {
    protected final DecoderContext context;

    private final Pinout pinout;
    private final int used;
    private final int tied;
    private final int resetPin;
    private final int resetIdle;
    private final boolean deliversEnds;
    private long firstTime = Gauge.NEVER;
    private long time;
    private int levels;
    private int unknown;
    private int levelsBefore;
    private int unknownBefore;
    private int everHigh;
    private int everLow;
    private int movedUnseen;
    private int resetLevel;

    /** Makes a decoder that looks only at the pins in {@code used}; all others read 0. */
    protected PinDecoder(Pinout pinout, int used, Link link, DecoderContext context) {
        this.context = context;
        this.pinout = pinout;
        this.used = used;
        tied = link.tied();
        resetPin = pinout.mask(Pin.RESET);
        resetIdle = link.profile().resetIdlesHigh() ? resetPin : 0;
        deliversEnds = link.profile().option(TransferEnds.class).isPresent();
        unknown = used;
    }

    /**
     * Takes one instant.
     *
     * @param edges the pins that went from one known level to the other
     * @param unknownChanged the pins that became known or unknown
     */
    protected abstract void changed(long time, int edges, int unknownChanged);

    /**
     * A short cut: a subclass may decode the instants from an index on in a faster loop, as long as no pin is unknown
     * and the reset pin does not change. It must then call {@link #tookRun}.
     *
     * @return the first index that it did not take
     */
    protected int takeRun(EdgeBatch batch, int from) {
        return from;
    }

    /** Records the last instant of a run, and the masks of the pins that were high and that were low during it. */
    protected final void tookRun(long lastTime, int lastLevels, int high, int low) {
        time = lastTime;
        levels = lastLevels;
        everHigh |= high;
        everLow |= low;
    }

    /** Is called before an edge of the reset pin is delivered. */
    protected void resetChanging(boolean asserted) {}

    @Override
    public final void accept(EdgeBatch batch) {
        if (firstTime == Gauge.NEVER && batch.size() > 0) {
            firstTime = batch.time(0);
        }
        for (int index = 0; index < batch.size(); index = takeRun(batch, index + 1)) {
            levelsBefore = levels;
            unknownBefore = unknown;
            time = batch.time(index);
            levels = batch.levels(index) & used;
            unknown = batch.unknown(index) & used;
            int unknownChanged = unknown ^ unknownBefore;
            int edges = (levels ^ levelsBefore) & ~(unknown | unknownBefore);
            if (((edges | unknownChanged) & resetPin & ~unknown) != 0) {
                deliverReset();
            }
            changed(time, edges, unknownChanged);
            everHigh |= levels;
            everLow |= ~(levels | unknown);
        }
    }

    // Reset acts by its level, so a change by way of x or z counts too.
    private void deliverReset() {
        int level = levels & resetPin;
        int value = level == 0 ? 0 : 1;
        if (((everHigh | everLow) & resetPin) == 0) {
            context.cycle(time, Cycle.of(Cycle.RESET_LEVEL, 0, value));
        } else if (level != resetLevel) {
            resetChanging(level != resetIdle);
            context.cycle(time, Cycle.of(Cycle.RESET_EDGE, 0, value));
        }
        resetLevel = level;
    }

    /** Returns the time of the latest instant. */
    protected final long time() {
        return time;
    }

    protected final int used() {
        return used;
    }

    protected final int levels() {
        return levels;
    }

    protected final int unknown() {
        return unknown;
    }

    protected final int levelsBefore() {
        return levelsBefore;
    }

    protected final int unknownBefore() {
        return unknownBefore;
    }

    /** Returns the pins that were high at some earlier instant. */
    protected final int everHigh() {
        return everHigh;
    }

    /** Returns the pins that were low at some earlier instant. */
    protected final int everLow() {
        return everLow;
    }

    /** Returns the pins that were active at some earlier instant, given those that are active high. */
    final int everActive(int activeHigh) {
        return (everHigh & activeHigh) | (everLow & ~activeHigh);
    }

    /** Delivers the end of a transfer, if the chip wants to know. */
    final void endTransfer(long now, int selects) {
        if (deliversEnds) {
            context.cycle(now, Cycle.of(Cycle.END, selects, 0));
        }
    }

    /** Returns the pins at which a set-up time starts now: those with an edge, and those driven again after x or z. */
    protected final int settled(int edges, int unknownChanged) {
        return edges | (unknownChanged & ~unknown & (everHigh | everLow));
    }

    /** Notes that some pins have edges which are kept from this decoder, so that they are not taken to be stuck. */
    final void movedUnseen(int pins) {
        movedUnseen |= pins;
    }

    /** Reports each of these pins that has a channel and has never changed. */
    protected final void reviewStuck(DecoderReview review, int pins) {
        if (firstTime == Gauge.NEVER || time == firstTime) {
            return;
        }
        int stuck = pins & used & ~tied & ~(everHigh & everLow) & ~movedUnseen;
        reportStuck(review, stuck & everHigh, "high");
        reportStuck(review, stuck & everLow, "low");
        reportStuck(review, stuck & ~(everHigh | everLow), "x or z");
    }

    private void reportStuck(DecoderReview review, int pins, String level) {
        if (pins != 0) {
            review.report(firstTime, BusRules.LINE_STUCK, 1, pinout.describeStuck(pins, level) + " throughout");
        }
    }
}
