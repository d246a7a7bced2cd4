package org.segcom.transportkit;

import java.util.List;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;

/**
 * Hints that the host uses the wrong SPI mode, and changes data on the rising clock. Data that changes while the clock
 * is high may also be in time for the next edge. So the commands are read at the falling edge too, and the reading with
 * fewer unlisted ones decides.
 */
final class ClockModeHints {
    private static final int ENOUGH = 4;

    private final ShiftedWire wire;
    private final UnlistedCommands atFallingEdge;
    private final boolean finelySampled;
    private final Tally withRise = new Tally();
    private final Tally whileHigh = new Tally();
    private long soonAfterRise;
    private long whileLow;
    private int shifted;

    ClockModeHints(ShiftedWire wire, Link link) {
        this.wire = wire;
        atFallingEdge = new UnlistedCommands(link.profile());
        // In a coarse capture, data that is set up in time can share a sample with the clock.
        long setup =
                link.profile().limit(Interval.DATA_SETUP).map(Limit::minimum).orElse(0L);
        finelySampled = link.resolution().timed() && link.resolution().period() <= setup;
    }

    /** Notes a change of data between the first and the eighth clock of a byte. */
    void dataChanged(long time, boolean clockHigh, boolean clockMoved) {
        if (!clockHigh) {
            whileLow++;
        } else if (!clockMoved) {
            whileHigh.add(time);
        } else if (finelySampled) {
            withRise.add(time);
        }
    }

    void clockFell(long time, long rose, long dataChanged, int bit, boolean endsCommand) {
        if (dataChanged > rose && dataChanged - rose <= (time - rose) / 4) {
            soonAfterRise++;
        }
        shifted = shifted << 1 | bit;
        if (endsCommand) {
            atFallingEdge.add(time, wire.ordered(shifted, Byte.SIZE));
        }
    }

    /** Notes some {@link PlainBits}, and how many changes of data among them lay within a word. */
    void tookPlain(PlainBits plain, int changes) {
        whileLow += changes;
        shifted = shifted << plain.count() | plain.atFalls();
    }

    void review(DecoderReview review, long unlistedAtRisingEdge) {
        long gain = unlistedAtRisingEdge - atFallingEdge.unlisted().count();
        boolean late = gain > 0 || (gain == 0 && 2 * soonAfterRise > whileHigh.count());
        long wrong = withRise.count() + (late ? whileHigh.count() : 0);
        long right = whileLow + (late ? 0 : whileHigh.count());
        if (wrong >= ENOUGH && wrong > 8 * right) {
            String message = wire.dataIn() + " changes on the rising edge of " + wire.clock()
                    + ", as in SPI mode 1 or 2, but the chip samples it there";
            (withRise.count() > 0 ? withRise : whileHigh)
                    .concludeInverted(review, BusRules.CLOCK_MODE, message, List.of(wire.clock()));
        }
    }
}
