package org.segcom.transportkit;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.DecoderReview;

/**
 * What the words on a {@link Wire} mean: the part of a bus that is its own. A decoder and an encoder each get one, so
 * it may keep state. It must not allocate for a word.
 *
 * <p>With each word come its <i>lines</i>: {@link #A0} and {@link #READ}, as far as the wire shows them.
 */
@ConsumerType
public interface Framing {
    /** In the lines: the address line is high, or the I2C address is the one for data. */
    int A0 = 1;

    /** In the lines: the chip sends the word. */
    int READ = 2;

    /** No cycle. */
    int NONE = -1;

    /** Takes the words that carry a cycle. */
    @ProviderType
    interface Words {
        /** Sends a word, beginning a transfer if none is open. */
        void send(int word, int lines);

        /** Ends the open transfer, if there is one. */
        void endTransfer();
    }

    /** Returns the {@link Cycle} that a word completes, with no selects; or {@link #NONE}. */
    int decode(long time, int word, int lines);

    /**
     * Sends an access as words. A read carries the chip's answer.
     *
     * @throws InputException if the bus cannot carry it
     */
    void encode(int access, Words words);

    /** Returns the kind of read that the next word is, with these lines; or {@link #NONE} if the host sends it. */
    default int nextRead(int lines) {
        return (lines & READ) == 0 ? NONE : Cycle.access(true, (lines & A0) != 0);
    }

    /**
     * Returns how many bits the next word has, given how many the wire's usually have. A shifted wire asks before each
     * word. A strobed one asks once, and uses that many data lines from D7 down.
     */
    default int width(int usual) {
        return usual;
    }

    /** Tells whether the words show where they begin, so that a shifted wire may do without its select. */
    default boolean synchronises() {
        return false;
    }

    /** Is told by a shifted wire that the first transfer was open when the edges began, and so may not be whole. */
    default void beganInTransfer() {}

    /** Is told that the select was released, or that a START or STOP came. */
    default void endTransfer() {}

    /** Is told of an edge of the reset pin. */
    default void reset() {}

    /** Reports hints that rest on the words so far, and changes nothing. */
    default void review(DecoderReview review) {}
}
