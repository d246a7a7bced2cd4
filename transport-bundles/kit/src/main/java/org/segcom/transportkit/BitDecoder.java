package org.segcom.transportkit;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;

/**
 * Decodes a clocked serial wire with one active-low select into single bits, for a bus that a {@link Framing} cannot
 * describe. It measures the wire's intervals and gives its hints. Changes that share an instant are taken in the order
 * of legal traffic: data, the start of the select, the clock, the end of the select.
 */
@ConsumerType
public abstract class BitDecoder extends PinDecoder {
    /** The rules that every subclass may report. */
    public static final List<Rule> RULES = List.of(BusRules.LINE_STUCK, BusRules.LEVEL_UNKNOWN, BusRules.CLOCK_MODE);

    /** The rules of {@link #reviewSelect}. */
    public static final List<Rule> SELECT_RULES =
            List.of(BusRules.NOT_SELECTED, BusRules.SELECT_INVERTED, BusRules.SHARED);

    private final ShiftedWire wire;
    private final int clock;
    private final int data;
    private final int select;
    private final ShiftTiming timing;
    private final TrafficHints hints;
    private final ClockModeHints clockMode;
    private final Tally unknownBits = new Tally();

    private boolean selected;
    private long selectedClocks;
    private long unselectedClocks;

    /** Decodes the wire's clock, data and select, and follows the link's other pins for the subclass. */
    protected BitDecoder(ShiftedWire wire, Link link, DecoderContext context) {
        super(wire.pinout(), link.connected(), link, context);
        this.wire = wire;
        clock = wire.pinout().mask(wire.clock());
        data = wire.pinout().mask(wire.dataIn());
        select = wire.pinout().mask(wire.select());
        timing = new ShiftTiming(context);
        hints = new TrafficHints(wire.pinout(), link.profile(), new PinsBySelect(new int[] {select}, true));
        clockMode = new ClockModeHints(wire, link);
    }

    /** Takes the start of the select. It has no edge if it was active when the capture began. */
    protected abstract void selectBegan(long time, boolean byEdge);

    /** Takes the bit of a rising clock, whether or not the chip is selected. */
    protected abstract void shifted(long time, int bit);

    protected abstract void selectEnded(long time);

    /** Tells whether a clock that rises with the end of the select is a last bit, and not the line going to idle. */
    protected abstract boolean awaitsLastBit();

    /** Tells whether the words so far make so little sense that the clock mode is worth suspecting. */
    protected abstract boolean isGarbled();

    /** Takes the edges of the pins that are not the wire's. */
    protected void otherPinsChanged(long time, int edges) {}

    /** Tells whether the clocks that come now are meant for this chip, and so must meet its limits. */
    protected boolean isTimed() {
        return selected;
    }

    protected final boolean isSelected() {
        return selected;
    }

    /** Delivers an access with its selects. */
    protected final void deliver(long time, int cycle) {
        hints.accessed(time, cycle, 0);
        context.cycle(time, cycle);
    }

    @Override
    protected final void changed(long time, int edges, int unknownChanged) {
        if ((settled(edges, unknownChanged) & data) != 0) {
            timing.dataSettled(time, (edges & data) != 0);
            if (selected && selectedClocks % wire.bits() != 0) {
                clockMode.dataChanged(time, (levels() & clock) != 0, (edges & clock) != 0);
            }
        }
        if ((unknownChanged & clock) != 0) {
            timing.forgetClock();
        }
        // An x or z on the select leaves it as it was.
        boolean active = (unknown() & select) != 0 ? selected : (levels() & select) == 0;
        if (active && !selected) {
            begin(time, (edges & select) != 0);
        }
        boolean clockFirst = active || awaitsLastBit();
        if (clockFirst && (edges & clock) != 0) {
            clockChanged(time);
        }
        if ((edges & ~(clock | data | select)) != 0) {
            otherPinsChanged(time, edges);
        }
        if (selected && !active) {
            end(time);
        }
        if (!clockFirst && (edges & clock) != 0) {
            clockChanged(time);
        }
    }

    private void begin(long time, boolean byEdge) {
        selected = true;
        selectedClocks = 0;
        timing.selectFell(byEdge ? time : Gauge.NEVER, 1);
        selectBegan(time, byEdge);
    }

    private void end(long time) {
        selected = false;
        unselectedClocks = 0;
        timing.selectRose(time, 1);
        timing.forgetClock();
        selectEnded(time);
    }

    private void clockChanged(long time) {
        int bit = Integer.bitCount(levels() & data);
        if ((levels() & clock) == 0) {
            clockFell(time, bit);
            return;
        }
        if (isTimed()) {
            timing.clockRose(time, true);
            if ((unknown() & data) != 0) {
                unknownBits.add(time);
            }
        }
        if (selected) {
            selectedClocks++;
        } else if (++unselectedClocks % Byte.SIZE == 0) {
            hints.passedUnselected(time);
        }
        shifted(time, bit);
    }

    private void clockFell(long time, int bit) {
        if (isTimed()) {
            timing.clockFell(time);
        }
        if (selected && timing.lastRise() != Gauge.NEVER) {
            clockMode.clockFell(time, timing.lastRise(), timing.lastDataChange(), bit, false);
        }
    }

    @Override
    public void review(DecoderReview review) {
        unknownBits.report(review, BusRules.LEVEL_UNKNOWN, "A bit was taken with x or z on " + wire.dataIn());
        if (isGarbled()) {
            clockMode.review(review, 0);
        }
        reviewStuck(review, clock | data);
    }

    /** Reports traffic that passed while the select was inactive, for a chip that ignores such traffic. */
    protected final void reviewSelect(DecoderReview review) {
        hints.review(review, select, 0, 0, everLow());
    }
}
