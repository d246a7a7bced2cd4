package org.segcom.transport.st7920serial.internal;

import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Tally;

/**
 * {@code 1 1 1 1 1 RW RS 0}, then {@code D7 D6 D5 D4 0 0 0 0} and {@code D3 D2 D1 D0 0 0 0 0} for each byte. Five ones
 * restart the count wherever they come, so the words are followed bit by bit.
 */
final class SyncFraming implements Framing {
    private static final String SOURCE = "ST7920 Serial interface";

    static final Rule SYNC_MISSING = new Rule(
            "serial-sync-missing",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "Bytes come with no sync byte since the select rose, so the chip ignores them.",
            "Begin each transfer with F8 for commands or FA for data, MSB first, and keep CS high to its end.",
            SOURCE);
    static final Rule PADDING = new Rule(
            "serial-padding",
            Severity.WARNING,
            Rule.CAUSE + 10,
            "A bit that must be 0 is set, or a sync byte or the select cuts a pair of nibbles in two.",
            "Send each byte as two: value & F0, then value << 4.",
            SOURCE);

    private static final int SYNC_BITS = 5;
    private static final int SYNC = 0xF8;
    private static final int SYNC_READ = 0x04;
    private static final int SYNC_DATA = 0x02;
    private static final int NIBBLE = 0xF0;

    /** What the eight bits that are being shifted in stand for. */
    private enum Part {
        NOTHING,
        SYNC,
        UPPER,
        LOWER
    }

    private final Tally unsynchronised = new Tally();
    private final Tally badPadding = new Tally();
    private final Tally halves = new Tally();
    private Part part = Part.NOTHING;
    private int kind;
    private int ones;
    private int count;
    private int shifted;
    private int upper;
    private long upperTime;
    private boolean everSynchronised;

    /** Bytes before a sync are no fault if theirs came before the capture, or asked for a read. */
    private boolean excused;

    @Override
    public int decode(long time, int word, int lines) {
        int cycle = NONE;
        for (int bit = width(Byte.SIZE) - 1; bit >= 0; bit--) {
            int completed = shift(time, word >> bit & 1);
            cycle = completed == NONE ? cycle : completed;
        }
        return cycle;
    }

    private int shift(long time, int bit) {
        shifted = (shifted << 1 | bit) & 0xFF;
        ones = bit == 0 || part == Part.SYNC ? 0 : ones + 1;
        count++;
        if (ones == SYNC_BITS) {
            dropHalf();
            part = Part.SYNC;
            count = SYNC_BITS;
        }
        if (count < Byte.SIZE) {
            return NONE;
        }
        count = 0;
        return take(time);
    }

    private int take(long time) {
        if (part != Part.NOTHING && (shifted & (part == Part.SYNC ? 1 : ~NIBBLE)) != 0) {
            badPadding.add(time);
        }
        switch (part) {
            case NOTHING -> {
                if (!excused || !everSynchronised) {
                    unsynchronised.add(time);
                }
            }
            case SYNC -> {
                return synchronise();
            }
            case UPPER -> {
                upper = shifted & NIBBLE;
                upperTime = time;
                part = Part.LOWER;
            }
            case LOWER -> {
                part = Part.UPPER;
                return Cycle.of(kind, 0, upper | shifted >> 4);
            }
        }
        return NONE;
    }

    /** The chip cannot answer, so a read is passed on only for the session to report. */
    private int synchronise() {
        if (excused && !everSynchronised) {
            unsynchronised.clear();
        }
        everSynchronised = true;
        excused = (shifted & SYNC_READ) != 0;
        kind = Cycle.access(excused, (shifted & SYNC_DATA) != 0);
        part = excused ? Part.NOTHING : Part.UPPER;
        return excused ? Cycle.of(kind, 0, 0) : NONE;
    }

    private void dropHalf() {
        if (part == Part.LOWER) {
            halves.add(upperTime);
        }
    }

    @Override
    public void encode(int access, Words words) {
        if (Cycle.isRead(access)) {
            throw new InputException("the st7920-serial bus carries no reads");
        }
        words.send(SYNC | (Cycle.kind(access) == Cycle.WRITE ? SYNC_DATA : 0), 0);
        words.send(Cycle.value(access) & NIBBLE, 0);
        words.send(Cycle.value(access) << 4 & NIBBLE, 0);
    }

    /** After a sync in mid-word, one short word brings the wire back into step. */
    @Override
    public int width(int usual) {
        return usual - count;
    }

    @Override
    public boolean synchronises() {
        return true;
    }

    @Override
    public void beganInTransfer() {
        excused = true;
    }

    @Override
    public void endTransfer() {
        dropHalf();
        if (excused && !everSynchronised) {
            unsynchronised.clear();
        }
        excused = false;
        reset();
    }

    @Override
    public void reset() {
        part = Part.NOTHING;
        ones = 0;
        count = 0;
    }

    @Override
    public void review(DecoderReview review) {
        unsynchronised.report(review, SYNC_MISSING, "A byte came with no sync byte before it, and was ignored");
        badPadding.report(review, PADDING, "A byte has a 1 where the format has a 0; that bit was ignored");
        halves.report(review, PADDING, "The upper half of a byte came without its lower half, and was dropped");
    }
}
