package org.segcom.transportkit;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.bus.SerialReads.Answer;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/**
 * Adds a profile's {@link SerialReads} to the framing of a shifted wire. From a read command until the host has sent a
 * word again, each bit is a word of its own. So a host may clock just the bits of an answer, or round them up to bytes.
 */
public final class AnswerFraming implements Framing {
    /** The chip's own output. Without it, the chip answers on the host's data line. */
    static final Pin SDO = Pin.of("SDO", "MISO", "SO", "DOUT", "SDOUT", "SOD", "CIPO", "POCI");

    private enum Phase {
        WRITING,
        ANSWERING,
        /** The answer is over, and the bits of the host's next word are being gathered. */
        RESUMING
    }

    private final Framing writes;
    private final int wordBits;
    private final boolean hasA0;
    private final boolean sharesLine;
    private final @Nullable Answer[] answers = new Answer[256];

    private Phase phase = Phase.WRITING;
    private int dummyClocks;
    private int bytesLeft;
    private boolean a0WasHigh;
    private int bits;
    private int shifted;
    private boolean dummyReadDue;

    /** True from a read command until the next command. */
    private boolean reading;

    private boolean sawFiller;
    private boolean sawLateClocks;

    private AnswerFraming(Framing writes, ShiftedWire wire, Link link, SerialReads reads) {
        this.writes = writes;
        wordBits = wire.bits();
        hasA0 = wire.hasAddressLine();
        sharesLine = (wire.pinout().mask(SDO.name()) & link.connected()) == 0;
        reads.answers().forEach((command, answer) -> answers[command & 0xFF] = answer);
    }

    /** Returns a framing of writes with the chip's reads added, if it declares any. */
    public static Framing around(Framing writes, ShiftedWire wire, Link link) {
        return link.profile()
                .option(SerialReads.class)
                .<Framing>map(reads -> new AnswerFraming(writes, wire, link, reads))
                .orElse(writes);
    }

    /** Adds the pin {@code SDO} to those of a bus. */
    public static Pinout withSdo(Pinout pinout) {
        return new Pinout(Stream.concat(pinout.pins().stream(), Stream.of(SDO)).toList());
    }

    @Override
    public int width(int usual) {
        return phase == Phase.WRITING ? usual : 1;
    }

    @Override
    public int nextRead(int lines) {
        if (phase != Phase.ANSWERING) {
            return NONE;
        }
        // Some hosts leave A0 low while they read. For the others, A0 falling begins a command, select or no select.
        boolean chipSends = hasA0 ? (lines & A0) != 0 || (!a0WasHigh && isCounted()) : bytesLeft > 0;
        return chipSends ? Cycle.READ : NONE;
    }

    private boolean isCounted() {
        return bytesLeft > 0 && bytesLeft != Answer.ENDLESS;
    }

    @Override
    public int decode(long time, int word, int lines) {
        if (phase == Phase.WRITING) {
            return written(writes.decode(time, word, lines));
        }
        if (nextRead(lines) != NONE) {
            a0WasHigh |= (lines & A0) != 0;
            return answered(word);
        }
        if (phase == Phase.ANSWERING) {
            begin(Phase.RESUMING);
        }
        shifted = shifted << 1 | word;
        if (++bits < wordBits) {
            return NONE;
        }
        phase = Phase.WRITING;
        return written(writes.decode(time, shifted, lines));
    }

    private int written(int cycle) {
        if (Cycle.kind(cycle) == Cycle.COMMAND) {
            follow(Cycle.value(cycle));
        } else if (reading) {
            sawLateClocks = true;
            return NONE;
        }
        return cycle;
    }

    private void follow(int command) {
        Answer answer = answers[command];
        reading = answer != null;
        dummyReadDue = reading;
        if (answer != null) {
            begin(Phase.ANSWERING);
            dummyClocks = answer.dummyClocks();
            bytesLeft = answer.bytes();
            a0WasHigh = false;
        }
    }

    private void begin(Phase next) {
        phase = next;
        bits = 0;
        shifted = 0;
    }

    private int answered(int bit) {
        if (dummyClocks > 0) {
            dummyClocks--;
            return NONE;
        }
        shifted = shifted << 1 | bit;
        bits = (bits + 1) % Byte.SIZE;
        if (bits != 0) {
            return NONE;
        }
        bytesLeft -= isCounted() ? 1 : 0;
        return Cycle.of(Cycle.READ, 0, shifted);
    }

    /** Tells, once after each read command, that its dummy read is to be delivered. */
    boolean takeDummyRead() {
        boolean due = dummyReadDue;
        dummyReadDue = false;
        return due;
    }

    /** Tells whether a read shows the chip's answer. A line that stays at one level may be the host's output alone. */
    boolean shows(int read) {
        boolean mayBeFiller = sharesLine && (Cycle.value(read) == 0 || Cycle.value(read) == 0xFF);
        sawFiller |= mayBeFiller;
        return !mayBeFiller;
    }

    /** Returns the bit that the chip sends next, given the byte that the next read gives. */
    int nextBit(int value) {
        return dummyClocks > 0 ? 0 : value >> (Byte.SIZE - 1 - bits) & 1;
    }

    @Override
    public void encode(int access, Words words) {
        if (Cycle.isRead(access)) {
            encodeRead(access, words);
            return;
        }
        if (phase != Phase.WRITING) {
            words.endTransfer();
        }
        writes.encode(access, words);
        if (Cycle.kind(access) == Cycle.COMMAND) {
            follow(Cycle.value(access));
        }
    }

    private void encodeRead(int access, Words words) {
        if (Cycle.kind(access) != Cycle.READ || nextRead(A0) == NONE) {
            throw new InputException("on this bus, the chip can be read only for the answer to a read command");
        }
        for (int clocks = takeDummyRead() ? dummyClocks : Byte.SIZE; clocks > 0; clocks--) {
            int bit = nextBit(Cycle.value(access));
            words.send(bit, A0 | READ);
            answered(bit);
        }
    }

    @Override
    public void endTransfer() {
        phase = Phase.WRITING;
    }

    @Override
    public void reset() {
        endTransfer();
        reading = false;
    }

    @Override
    public void review(DecoderReview review) {
        if (sawFiller) {
            review.assume("Without SDO, answers are read from the host's data line. There, 00 and FF may be the bytes"
                    + " that the host clocks out, so they are not checked.");
        }
        if (sawLateClocks) {
            review.assume("The end of the select ends a read, so the data bytes between there and the next command are"
                    + " taken as the host's dummy bytes, and left out.");
        }
    }
}
