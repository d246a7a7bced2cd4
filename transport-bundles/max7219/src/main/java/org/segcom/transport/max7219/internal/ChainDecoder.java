package org.segcom.transport.max7219.internal;

import static org.segcom.transport.max7219.internal.Max7219Transport.WORD;

import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.BitDecoder;

/** Follows the shift register of the whole chain. It takes every clock, even while LOAD is high, as a MAX7219 does. */
final class ChainDecoder extends BitDecoder {
    private static final int NO_OP = 0;
    private static final int LAST_DIGIT = 8;
    private static final int KEPT_BITS = Chain.LONGEST * WORD;

    private final Chain chain;
    private final LoadHints hints;
    private final Gauge loadToClock;

    /** The latest bits, in a ring. */
    private final byte[] bits = new byte[KEPT_BITS];

    /** What each chip of the module latches. */
    private final int[] words;

    private long clocks;
    private long clocksAtFall;
    private long clocksAtLoad;
    private long loadedAt = Gauge.NEVER;
    private boolean clocksWhileHigh;
    private boolean mayBeCut;
    private long latched;
    private long senseless;

    ChainDecoder(Link link, DecoderContext context) {
        super(Max7219Transport.WIRE, link, context);
        chain = Chain.of(link);
        hints = new LoadHints(chain);
        loadToClock = context.gauge(Interval.WRITE_IDLE);
        words = new int[chain.chips()];
    }

    @Override
    protected void selectBegan(long time, boolean byEdge) {
        clocksAtFall = clocks;
        mayBeCut = !byEdge;
    }

    @Override
    protected void shifted(long time, int bit) {
        loadToClock.measure(isTimed() ? loadedAt : Gauge.NEVER, time);
        loadedAt = Gauge.NEVER;
        bits[(int) (clocks++ % KEPT_BITS)] = (byte) bit;
    }

    @Override
    protected boolean awaitsLastBit() {
        return isSelected() && (clocks - clocksAtFall) % WORD == WORD - 1;
    }

    /** Clocks while LOAD is high are another device's, unless the last load had no others. */
    @Override
    protected boolean isTimed() {
        return isSelected() || clocksWhileHigh;
    }

    @Override
    protected boolean isGarbled() {
        return Byte.SIZE * senseless > latched;
    }

    @Override
    protected void selectEnded(long time) {
        long whileLow = clocks - clocksAtFall;
        long all = clocks - clocksAtLoad;
        // A driver may lower LOAD late, or only after the last bit.
        long length = whileLow == 0 || (whileLow < all && all == (long) chain.words() * WORD) ? all : whileLow;
        clocksWhileHigh = length > whileLow;
        // Anything less at the start is a host setting up its pins.
        if (clocks >= Byte.SIZE) {
            loadedAt = length > 0 ? time : Gauge.NEVER;
            if (!isBroadcast(length)) {
                hints.loaded(time, length, clocksWhileHigh, mayBeCut, drawsBeyond(length));
            }
            latch(time);
        }
        clocksAtLoad = clocks;
    }

    /** Tells whether a load repeats one setting for more chips than there are, as a start-up for any chain does. */
    private boolean isBroadcast(long length) {
        int word = wordAt(0);
        boolean repeats = length % WORD == 0 && length > (long) chain.words() * WORD && address(word) > LAST_DIGIT;
        for (int place = 1; repeats && place < Math.min(length / WORD, Chain.LONGEST); place++) {
            repeats = wordAt(place) == word;
        }
        return repeats;
    }

    /** Tells whether a load lights something on a chip beyond the module. */
    private boolean drawsBeyond(long length) {
        for (int place = chain.words(); place < Math.min(length / WORD, Chain.LONGEST); place++) {
            int word = wordAt(place);
            if (isDigit(word) && (word & 0xFF) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Delivers the words from the far end, as they were sent. Chips with the same control word share its cycles. */
    private void latch(long time) {
        for (int chip = 0; chip < words.length; chip++) {
            words[chip] = wordAt(chain.before() + chip);
        }
        for (int chip = words.length - 1; chip >= 0; chip--) {
            int word = words[chip];
            if (address(word) == NO_OP) {
                continue;
            }
            int selects = 1 << chip;
            for (int other = 0; other < chip && !isDigit(word); other++) {
                if (words[other] == word) {
                    selects |= 1 << other;
                    words[other] = NO_OP;
                }
            }
            latched++;
            senseless += word >> Byte.SIZE != address(word) ? 1 : 0;
            deliver(time, Cycle.of(Cycle.COMMAND, selects, word >> Byte.SIZE));
            deliver(time, Cycle.of(isDigit(word) ? Cycle.WRITE : Cycle.COMMAND, selects, word));
        }
    }

    /** Returns the word in a chip, from 0 at the input. Assumed: one that the capture has not filled holds a no-op. */
    private int wordAt(int place) {
        long first = clocks - (long) (place + 1) * WORD;
        int word = 0;
        for (int bit = 0; bit < WORD && first >= 0; bit++) {
            word = word << 1 | bits[(int) ((first + bit) % KEPT_BITS)];
        }
        return chain.msbFirst() ? word : Integer.reverseBytes(Integer.reverse(word));
    }

    private static int address(int word) {
        return word >> Byte.SIZE & 0x0F;
    }

    private static boolean isDigit(int word) {
        return address(word) != NO_OP && address(word) <= LAST_DIGIT;
    }

    @Override
    public void review(DecoderReview review) {
        super.review(review);
        if (clocks >= WORD) {
            reviewStuck(review, Max7219Transport.WIRE.pinout().mask(Max7219Transport.CS));
        }
        hints.review(review, time(), clocks - (isTimed() || clocksAtLoad == 0 ? clocksAtLoad : clocks), isSelected());
    }
}
