package org.segcom.transport.ht1621.internal;

import static org.segcom.transport.ht1621.internal.Ht1621Transport.ADDRESS_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.COMMAND_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.COMMAND_ID;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.CS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.DATA;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.ID_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.NIBBLE_BITS;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.RD;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.READ;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.WR;
import static org.segcom.transport.ht1621.internal.Ht1621Transport.WRITE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.BitDecoder;

/** Follows the mode of each transfer, and cuts its bits into words of the length that is due. */
final class ModeDecoder extends BitDecoder {
    /** What the next bits on WR are. */
    private enum Phase {
        ID(ID_BITS),
        COMMAND(COMMAND_BITS),
        ADDRESS(ADDRESS_BITS),
        NIBBLE(NIBBLE_BITS),
        IGNORED(Byte.SIZE);

        final int bits;

        Phase(int bits) {
            this.bits = bits;
        }
    }

    /** Enough for all of the RAM twice. */
    private static final int MOST_HELD = 512;

    private final ModeHints hints = new ModeHints();
    private final boolean recorded;
    private final Gauge readLow;
    private final Gauge readHigh;

    private Phase phase = Phase.IGNORED;

    /** {@link Ht1621Transport#WRITE} or {@link Ht1621Transport#READ}, in a data mode. */
    private int mode;

    /** The bits of a transfer that was open when the capture began, until its length shows whether it is whole. */
    private @Nullable BitSet held;

    private int heldBits;
    private int words;
    private int bits;
    private int word;
    private int readBits;
    private int readWord;
    private boolean readIsKnown;
    private int answer;
    private boolean answering;
    private long readFell = Gauge.NEVER;
    private long readRose = Gauge.NEVER;

    ModeDecoder(Link link, DecoderContext context) {
        super(Ht1621Transport.WIRE, link, context);
        recorded = link.recorded();
        readLow = context.gauge(Interval.READ_PULSE);
        readHigh = context.gauge(Interval.READ_IDLE);
    }

    @Override
    protected void selectBegan(long time, boolean byEdge) {
        phase = Phase.ID;
        held = byEdge || !recorded ? null : new BitSet();
        words = 0;
        bits = 0;
        word = 0;
        readBits = 0;
        readFell = Gauge.NEVER;
        readRose = Gauge.NEVER;
    }

    @Override
    protected boolean awaitsLastBit() {
        return isSelected() && phase != Phase.ID && bits == phase.bits - 1;
    }

    @Override
    protected boolean isGarbled() {
        return hints.isGarbled();
    }

    @Override
    protected void shifted(long time, int bit) {
        answering = false;
        if (held != null) {
            held.set(Math.min(heldBits, MOST_HELD), bit != 0);
            heldBits = Math.min(heldBits, MOST_HELD) + 1;
        } else if (isSelected()) {
            takeBit(time, bit);
        }
    }

    private void takeBit(long time, int bit) {
        word = word << 1 | bit;
        if (++bits == phase.bits) {
            take(time);
            bits = 0;
            word = 0;
        }
    }

    private void take(long time) {
        switch (phase) {
            case ID -> takeId(time);
            case COMMAND -> takeCommand(time, word >> 1);
            case ADDRESS -> {
                deliver(time, Cycle.of(Cycle.COMMAND, 1, mode));
                deliver(time, Cycle.of(Cycle.COMMAND, 1, word));
                phase = Phase.NIBBLE;
                hints.addressed(mode == READ && (used() & RD) == 0);
            }
            case NIBBLE -> {
                words++;
                deliver(time, Cycle.of(Cycle.WRITE, 1, Ht1621Transport.reversed(word)));
            }
            case IGNORED -> {}
        }
    }

    private void takeId(long time) {
        mode = (WRITE & 0xF0) | word;
        phase = word == COMMAND_ID ? Phase.COMMAND : mode == WRITE || mode == READ ? Phase.ADDRESS : Phase.IGNORED;
        hints.began(time, word, phase != Phase.IGNORED);
    }

    private void takeCommand(long time, int command) {
        words++;
        if (command == WRITE || command == READ) {
            hints.unlisted(time, command);
        } else {
            deliver(time, Cycle.of(Cycle.COMMAND, 1, command));
        }
    }

    /** A capture may be triggered by CS, and a host that makes its pins outputs leaves CS low until it first sends. */
    private void takeHeld(long time, BitSet first) {
        int id = (first.get(0) ? 4 : 0) | (first.get(1) ? 2 : 0) | (first.get(2) ? 1 : 0);
        int header = id == COMMAND_ID ? ID_BITS : ID_BITS + ADDRESS_BITS;
        int each = id == COMMAND_ID ? COMMAND_BITS : NIBBLE_BITS;
        boolean fits = heldBits >= header + each
                && heldBits <= MOST_HELD
                && ((heldBits - header) % each == 0 || (id == COMMAND_ID && heldBits == 2 * Byte.SIZE));
        if (fits && (id == COMMAND_ID || id == (WRITE & 0x0F))) {
            for (int bit = 0; bit < heldBits; bit++) {
                takeBit(time, first.get(bit) ? 1 : 0);
            }
        } else if (heldBits > ID_BITS) {
            hints.leftOutFirst();
        }
    }

    @Override
    protected void selectEnded(long time) {
        if (held != null) {
            takeHeld(time, held);
            held = null;
        }
        if (phase == Phase.COMMAND && words == 0) {
            hints.cutShort(time, bits, "the 9 bits of a command");
        } else if (phase == Phase.ADDRESS) {
            hints.cutShort(time, bits, "the 6 bits of an address");
        } else if (phase == Phase.NIBBLE && bits > 0 && words == 0) {
            hints.cutShort(time, bits, "the 4 bits of a nibble");
        } else if ((phase == Phase.COMMAND || phase == Phase.NIBBLE) && bits > 0 && words > 0) {
            hints.leftOver(time, bits);
        }
        phase = Phase.IGNORED;
        answering = false;
    }

    /** A bit appears when RD falls, and the host takes it when RD rises. */
    @Override
    protected void otherPinsChanged(long time, int edges) {
        if (phase != Phase.NIBBLE) {
            return;
        }
        if ((levels() & RD) == 0) {
            readHigh.measure(readRose, time);
            readFell = time;
            answering = true;
            if (readBits == 0 && !recorded) {
                answer = context.peek(time, Cycle.of(Cycle.READ, 1, 0));
            }
        } else if (readFell != Gauge.NEVER) {
            readLow.measure(readFell, time);
            readRose = time;
            takeReadBit(time);
        }
    }

    private void takeReadBit(long time) {
        readIsKnown = (readBits == 0 || readIsKnown) && (unknown() & DATA) == 0;
        readWord = (readBits == 0 ? 0 : readWord) | Integer.bitCount(levels() & DATA) << readBits;
        if (++readBits == NIBBLE_BITS) {
            readBits = 0;
            deliver(time, Cycle.of(Cycle.READ, 1, readWord) | (readIsKnown ? Cycle.OBSERVED : 0));
        }
    }

    @Override
    public int drivenPins() {
        return answering ? DATA : 0;
    }

    @Override
    public int drivenLevels() {
        int bit = (levels() & RD) == 0 ? readBits : Math.floorMod(readBits - 1, NIBBLE_BITS);
        return answering && (answer >> bit & 1) != 0 ? DATA : 0;
    }

    @Override
    public void review(DecoderReview review) {
        super.review(review);
        reviewSelect(review);
        hints.review(review);
        if ((everHigh() & CS) == 0 && (everHigh() & everLow() & WR) != 0) {
            reviewStuck(review, CS);
        }
    }
}
