package org.segcom.transportkit;

import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;

/** Hints from the number of clocks in each burst. A burst lasts while a select is active. */
final class ClockCountHints {
    private final int width;

    /** The width that a driver may have been set to by mistake. */
    private final int otherWidth;

    private final Tally cutShort = new Tally();
    private final Tally a0InByte = new Tally();
    private final Tally startedInByte = new Tally();
    /** Bursts that are whole words of the other width, and not of the wire's. */
    private final Tally inOtherWidth = new Tally();

    private final Tally strayRelease = new Tally();
    private long notInOtherWidth;
    private long wordClocks;
    private long bitsCut;
    private int a0AfterBits;
    private long began;
    private long ended;
    private long lastClockPeriod;
    private int lastLeft;
    private boolean resumed;

    ClockCountHints(int width) {
        this.width = width;
        otherWidth = width == Byte.SIZE ? Byte.SIZE + 1 : Byte.SIZE;
    }

    static Rule wrongWidth(int width) {
        return width == Byte.SIZE ? BusRules.NINE_BIT_WORDS : BusRules.EIGHT_BIT_WORDS;
    }

    void burstBegan(long time) {
        resumed = lastLeft != 0 && 2 * (time - ended) <= lastClockPeriod;
        began = time;
    }

    void a0Changed(long time, int bits) {
        a0AfterBits = a0InByte.count() == 0 ? bits : a0AfterBits;
        a0InByte.add(time);
    }

    /**
     * Notes the end of a burst.
     *
     * @param left the clocks since its last whole word
     * @param whole false if it was under way when the capture began
     */
    void burstEnded(long time, long clocks, int left, boolean whole) {
        if (resumed && lastLeft + left == width) {
            strayRelease.add(ended);
        }
        ended = time;
        lastClockPeriod = (time - began) / Math.max(1, clocks);
        lastLeft = whole ? left : 0;
        if (clocks % otherWidth == 0 && left != 0) {
            inOtherWidth.add(time);
            wordClocks += clocks;
        } else if (clocks % otherWidth != 0 && whole) {
            notInOtherWidth++;
        }
        if (left == 0) {
            return;
        }
        if (whole) {
            bitsCut = cutShort.count() == 0 ? left : bitsCut;
            cutShort.add(time);
        } else {
            // The bits were counted from the wrong place, so A0 only seemed to move inside a byte.
            a0InByte.clear();
            startedInByte.add(time);
        }
    }

    /**
     * Reports on the bursts so far.
     *
     * @param openClocks the clocks of a burst that has not ended
     * @param widthShown whether A0 or a sync word speaks for the wire's width, so that one burst does not refute it
     */
    void review(
            DecoderReview review, String select, boolean activeHigh, long now, long openClocks, boolean widthShown) {
        boolean openInOtherWidth = openClocks % otherWidth == 0 && openClocks % width != 0;
        long bursts = inOtherWidth.count() + (openInOtherWidth ? 1 : 0);
        long words = (wordClocks + (openInOtherWidth ? openClocks : 0)) / otherWidth;
        if (bursts > 4 * notInOtherWidth && words >= 3 && (bursts >= 2 || !widthShown)) {
            String message =
                    "The clocks come in " + otherWidth + "-bit words, " + words + " of them, but the chip takes "
                            + width + (width == Byte.SIZE ? " bits and A0" : " bits on this bus");
            if (inOtherWidth.count() > 0) {
                inOtherWidth.conclude(review, wrongWidth(width), message);
            } else {
                review.report(now, wrongWidth(width), 1, message);
            }
            review.suggestBus(wrongWidth(width), width == Byte.SIZE ? "spi3" : "spi");
            return;
        }
        strayRelease.report(
                review,
                BusRules.STRAY_SELECT,
                "A stray pulse on " + select + " cuts a byte in two, and shifts the bits after it");
        cutShort.report(
                review,
                BusRules.BYTE_CUT_SHORT,
                select + (activeHigh ? " fell" : " rose") + " in mid-byte, after " + bitsCut + " of " + width
                        + " bits, which were dropped");
        a0InByte.report(
                review, BusRules.A0_IN_BYTE, "A0 changed in mid-byte, after " + a0AfterBits + " of " + width + " bits");
        startedInByte.report(
                review,
                BusRules.STARTS_IN_BYTE,
                select + " was already " + (activeHigh ? "high" : "low")
                        + " when the capture began, and that transfer ends in mid-byte");
    }
}
