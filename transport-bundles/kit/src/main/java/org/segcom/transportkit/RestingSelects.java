package org.segcom.transportkit;

import org.segcom.api.transport.DecoderReview;

/**
 * Tells whether the selects of several chips are inverted. Each access then still reaches a chip, though the wrong one,
 * and only the way in which they all rest active gives it away.
 */
final class RestingSelects {
    private final PinsBySelect lines;
    private final int all;
    private final Tally accesses = new Tally();
    private boolean allActive;
    private boolean rested;
    private boolean restedFirst;
    private boolean reachedAll;
    private int lastSelects;

    /** Rests between two accesses to one chip. One between two chips may be just the overlap of their selects. */
    private long rests;

    RestingSelects(PinsBySelect lines) {
        this.lines = lines;
        all = lines.distinct() && Integer.bitCount(lines.all()) > 1 ? lines.selects() : -1;
    }

    void selected(int selects) {
        allActive = selects == all;
        rested |= allActive;
    }

    void accessed(long time, int selects) {
        if (all >= 0) {
            restedFirst |= rested && accesses.count() == 0;
            rests += rested && selects == lastSelects ? 1 : 0;
            reachedAll |= selects == all;
            lastSelects = selects;
            rested = false;
            accesses.add(time);
        }
    }

    void review(DecoderReview review, Pinout pinout, int activeHigh) {
        if (!reachedAll
                && accesses.count() > TrafficHints.STRAY
                && (rests > TrafficHints.STRAY || (restedFirst && allActive))) {
            accesses.concludeInverted(
                    review,
                    BusRules.SELECT_INVERTED,
                    "The selects look inverted: " + pinout.describe(lines.all())
                            + (Integer.bitCount(all) == 2 ? " both" : " all") + " rest "
                            + ((activeHigh & lines.all()) == 0 ? "low" : "high")
                            + ", so each access reaches the wrong chip",
                    pinout.names(lines.all()));
        }
    }
}
