package org.segcom.transportkit.i2c;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.transport.DecoderReview;

/** What lies behind some I2C addresses. Addresses have seven bits. */
@ConsumerType
public interface I2cDevice {
    /** Tells whether an address is the device's, or may yet turn out to be. */
    boolean answersTo(int address);

    /** Tells whether its address is known. Until it is, a transfer's timing counts only once that carries a byte. */
    boolean isSettled();

    /** Names its addresses for a message, such as {@code 0x3C or 0x3D}. */
    String addresses();

    /** Says where else it could be, for when nothing acknowledges one of its addresses; empty if that is no help. */
    Optional<String> alternativeTo(int address);

    /** Returns the option that would put it at another address that got bytes, if only a guess put it where it is. */
    default Optional<String> optionFor(int address) {
        return Optional.empty();
    }

    /** Is told that one of its addresses was acknowledged. */
    default void acknowledged(int address) {}

    /**
     * Takes a byte at its eighth clock.
     *
     * @param defined false if a line was x or z during the byte
     */
    void take(long time, int address, boolean read, int value, boolean defined);

    /** Returns the byte that a read would give now, or -1 if it leaves the line alone. Changes nothing. */
    int answer(long time, int address);

    /** Is told of the START or STOP after a transfer to it. */
    default void endTransfer(long time) {}

    /** Is told of an edge of the reset pin. */
    default void reset() {}

    /** Is told that the capture has reached a time. */
    default void reached(long time) {}

    /** Is told that the capture has ended. */
    default void finish() {}

    /** Reports hints that rest on the traffic as a whole, and changes nothing. */
    void review(DecoderReview review);
}
