package org.segcom.transportkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.segcom.api.bus.ClockIdlingHigh;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/**
 * Finds where the words begin, in a serial capture whose first clocks follow no edge of a select. A pause of the clock,
 * a change of A0 and the end of the select each fall between two words, and the majority of those decides.
 */
final class ByteAligner extends LookAheadDecoder {
    private static final int ENOUGH_SIGNS = 4;
    private static final double PAUSE_FACTOR = 1.75;

    private final ShiftWiring wiring;
    private final PinDecoder inner;
    private final int reset;
    private final double samplePeriod;
    private final boolean mayIdleHigh;

    /** For each count of clocks within a word, how many signs fell there. */
    private final int[] signs;

    /** The times of the first word's clocks. */
    private final long[] firstRises;

    private int levels;
    private int unknown = ~0;
    private long clocks;
    private long lastRise;
    private long lastGap;
    private long gapBefore;
    private int signsWhileHigh;
    private boolean wasReset;
    private boolean released;
    private int extra;
    private boolean roseToIdle;

    ByteAligner(ShiftedWire wire, ShiftWiring wiring, Link link, PinDecoder inner) {
        this.wiring = wiring;
        this.inner = inner;
        reset = wire.pinout().mask(Pin.RESET) & link.connected();
        samplePeriod = link.resolution().period();
        mayIdleHigh = link.profile().option(ClockIdlingHigh.class).isPresent();
        signs = new int[wire.bits()];
        firstRises = new long[wire.bits()];
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        for (int index = 0; index < edges.size(); index++) {
            int moved = (edges.levels(index) ^ levels) & ~(edges.unknown(index) | unknown);
            levels = edges.levels(index);
            unknown = edges.unknown(index);
            if (take(edges.time(index), moved) || IntStream.of(signs).sum() >= ENOUGH_SIGNS) {
                return true;
            }
        }
        return false;
    }

    /** Follows one instant, and tells whether it settles the matter. */
    private boolean take(long time, int moved) {
        if ((moved & reset) != 0) {
            if (clocks >= signs.length) {
                return true;
            }
            wasReset = true;
            clocks = 0;
            Arrays.fill(signs, 0);
            return false;
        }
        released = wiring.selectsWithout((levels ^ wiring.activeHigh()) & ~unknown) == 0;
        if ((moved & wiring.a0()) != 0 && !released) {
            sign(clocks);
            signsWhileHigh += (levels & wiring.clock()) != 0 ? 1 : -1;
        }
        boolean endsWord = clocks % signs.length == signs.length - 1;
        if ((moved & levels & wiring.clock()) != 0 && (!released || endsWord)) {
            rose(time);
        }
        if (released) {
            sign(clocks);
        }
        return released;
    }

    private void rose(long time) {
        long gap = clocks == 0 ? 0 : time - lastRise;
        long usual = Math.max(gap, gapBefore);
        if (clocks > 1 && lastGap > PAUSE_FACTOR * usual && lastGap - usual > 1.5 * samplePeriod) {
            sign(clocks - 1);
        }
        if (clocks < firstRises.length) {
            firstRises[(int) clocks] = time;
        }
        gapBefore = lastGap;
        lastGap = gap;
        lastRise = time;
        clocks++;
    }

    private void sign(long after) {
        signs[(int) (after % signs.length)] += after > 0 ? 1 : 0;
    }

    @Override
    protected Decoder choose() {
        int all = IntStream.of(signs).sum();
        // Without the end of a select, one sign may be a pause for an interrupt, or A0 changing too soon.
        extra = IntStream.range(1, signs.length)
                .filter(count -> 3 * signs[count] > 2 * all && (released || all > 1))
                .findFirst()
                .orElse(0);
        roseToIdle = mayIdleHigh && extra == 1 && !released && signsWhileHigh > 0;
        if (roseToIdle || (extra > 0 && !wasReset)) {
            hide(wiring.clock(), firstRises[extra - 1] + 1);
            inner.movedUnseen(wiring.clock());
        }
        return inner;
    }

    @Override
    protected void explain(DecoderReview review) {
        String clocksText = extra == 1 ? "1 clock" : extra + " clocks";
        if (roseToIdle) {
            review.assume("The clock's first rise only takes it to its idle level, so it is not counted as a bit.");
        } else if (extra > 0 && !wasReset) {
            review.report(
                    firstRises[0],
                    BusRules.STARTS_IN_BYTE,
                    1,
                    "The capture starts in mid-byte. "
                            + (released ? "The end of the transfer shows" : "A0 and the pauses of the clock show")
                            + " where the bytes begin, so the " + clocksText + " before that "
                            + (extra == 1 ? "is" : "are") + " left out");
        } else if (extra > 0 && !released) {
            review.report(
                    firstRises[0],
                    BusRules.EXTRA_CLOCKS,
                    1,
                    "After the reset, " + clocksText
                            + " too many came before the first byte, and with no select to end the transfer every byte is shifted");
        }
    }
}
