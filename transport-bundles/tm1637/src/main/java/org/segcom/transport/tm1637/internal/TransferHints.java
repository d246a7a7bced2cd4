package org.segcom.transport.tm1637.internal;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;

/** Hints from the acknowledges, and from clocks that made no byte. */
final class TransferHints {
    private static final String INTERFACE = "TM1637 Interface interpretation";

    private static final Rule NO_ACKNOWLEDGE = BusRules.hint(
                    "acknowledge-missing",
                    Rule.SUSPECT,
                    "DIO is not low at the ninth clock of a byte. The model takes the byte all the same.",
                    "Check the chip's supply and the wires of CLK and DIO. In a simulation with no chip, do nothing.")
            .citing(INTERFACE);
    private static final Rule DRIVEN_OVER = BusRules.hint(
                    "acknowledge-driven-over",
                    Rule.REMARK,
                    "The host keeps driving DIO during the acknowledge, against the chip.",
                    "Make DIO an input or an open drain for the ninth clock. Most modules work all the same.")
            .citing(INTERFACE);
    private static final Rule NO_START = BusRules.hint(
                    "start-missing",
                    Rule.ROOT_CAUSE,
                    "Both lines change, but no START is followed by a whole byte.",
                    "Check that CLK and DIO are not swapped, and that DIO falls while CLK is high before each command.")
            .citing(INTERFACE);

    static final List<Rule> RULES =
            List.of(NO_ACKNOWLEDGE, DRIVEN_OVER, NO_START, BusRules.BYTE_CUT_SHORT, BusRules.LINE_STUCK);

    /** Fewer clocks than two bytes have may be the tail of a transfer, or ports being set up. */
    private static final int ENOUGH_CLOCKS = 18;

    private final Tally clocks = new Tally();
    private final Tally cutShort = new Tally();
    private final Tally unacknowledged = new Tally();
    private int bitsCut;
    private long outside;
    private long bytes;
    private boolean anyAcknowledged;
    private boolean followsLastBit = true;

    void clocked(long time, boolean inTransfer) {
        clocks.add(time);
        outside += inTransfer ? 0 : 1;
    }

    /** Notes a START or a STOP within a byte. Many drivers make one clock too many on their way to either. */
    void cutShort(long time, int bits) {
        if (bits > 1) {
            bitsCut = cutShort.count() == 0 ? bits : bitsCut;
            cutShort.add(time);
        }
    }

    void byteTaken() {
        bytes++;
    }

    boolean hasBytes() {
        return bytes > 0;
    }

    /** Notes whether DIO was low in the ninth clock, and the level of the bit before. */
    void acknowledged(long time, boolean low, boolean lastBit) {
        anyAcknowledged |= low;
        followsLastBit &= low != lastBit;
        if (!low) {
            unacknowledged.add(time);
        }
    }

    void review(DecoderReview review, boolean dataMoves) {
        if (bytes == 0 && dataMoves && clocks.count() >= ENOUGH_CLOCKS) {
            clocks.conclude(review, NO_START, "CLK and DIO both change, but no START is followed by a whole byte");
            return;
        }
        if (outside > Byte.SIZE) {
            review.assume("The " + outside + " clocks that follow no START are left out.");
        }
        cutShort.report(
                review,
                BusRules.BYTE_CUT_SHORT,
                "DIO changed while CLK was high, after " + bitsCut + " of 8 bits, which were dropped");
        if (anyAcknowledged && followsLastBit) {
            unacknowledged.report(review, DRIVEN_OVER, "DIO keeps the level of the last bit during each acknowledge");
        } else {
            String message = !anyAcknowledged
                    ? "No byte is acknowledged: either no chip answers, or the host drives DIO high"
                    : "A byte was not acknowledged";
            unacknowledged.report(review, NO_ACKNOWLEDGE, message);
        }
    }
}
