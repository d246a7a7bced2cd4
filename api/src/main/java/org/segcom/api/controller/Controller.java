package org.segcom.api.controller;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.panel.Drive;

/**
 * The model of one chip. It is deterministic, knows only simulated time, and is called by one thread at a time. The
 * session drops accesses that arrive while the chip is busy, and calls once for each selected unit: an enable line,
 * counted from 0.
 *
 * <p>Misuse is reported through the context, never thrown. The bus methods must not allocate on legal traffic.
 */
@ConsumerType
public interface Controller {
    /** Shifts a mask into the part of a read's result that marks the bits on which a real chip may differ. */
    int UNCERTAIN_SHIFT = 8;

    /** Marks a whole byte as one that a real chip may give otherwise: a dummy read, or unwritten RAM. */
    int UNCERTAIN = 0xFF << UNCERTAIN_SHIFT;

    /** Whether the chip takes accesses. */
    enum Readiness {
        READY,
        /** Within a time given to {@link ControllerContext#busyFor}. */
        BUSY,
        RESETTING
    }

    /** Takes a write with A0 low. */
    void command(int unit, int value);

    /** Takes a write with A0 high. */
    void write(int unit, int value);

    /**
     * Offers several writes with A0 high at once. Taking them is only for speed, and must leave the state that {@link
     * #write} would. A model takes those at the start that just fill evenly spaced cells, with no finding and no busy
     * time, and names the cells through {@link ControllerContext#storedRun}.
     *
     * @return how many it took; the next then comes through {@link #write}
     */
    default int writeRun(int unit, CycleBatch cycles, int from, int to) {
        return 0;
    }

    /** Answers a read with A0 low: the byte, and above it any {@linkplain #UNCERTAIN_SHIFT uncertain bits}. */
    int status(int unit, Readiness readiness);

    /** Answers a read with A0 high: the byte, and above it any {@linkplain #UNCERTAIN_SHIFT uncertain bits}. */
    int read(int unit);

    /**
     * Returns what puts the model back as it is now, after one {@link #status} or {@link #read}. A host that drives the
     * pins sees an answer before the read is complete, so each is tried first. A large RAM need not be saved for that.
     */
    default Runnable undoOfRead() {
        ChipState before = state();
        return () -> restore(before);
    }

    /** Takes the end of a transfer, if the chip's profile has {@link TransferEnds}. */
    default void endTransfer(int unit) {}

    /** Takes the first level of a probe whose role is {@link Probe.Role#INPUT}, and then each change. */
    default void pinChanged(String pin, boolean high) {}

    /** Applies the reset pin, or the power-on reset of a chip that has none. */
    void reset();

    /** Switches the display on and nothing else, for a capture that began after initialisation. */
    void assumeDisplayOn();

    /** Returns what the outputs drive, in the steady or the other phase of blinking. Changes nothing. */
    Drive drive(boolean blinkPhase);

    /** Returns all state, for people to inspect and for {@link #restore}. Changes nothing. */
    ChipState state();

    /**
     * Takes over a state, perhaps from another version of the model.
     *
     * @throws IllegalArgumentException if it does not fit; the session then replays the traffic instead
     */
    void restore(ChipState state);

    /** Says what {@link #command} would do with a byte now, such as {@code Set Page Address 3}. Changes nothing. */
    String describe(int unit, int value);

    /** Says what {@link #write} would do with a byte now, if that is not to store it in RAM; or else an empty text. */
    default String describeWrite(int unit, int value) {
        return "";
    }

    /** Tells whether an instruction has begun, and parameters of it are still to come. */
    default boolean awaitsParameter(int unit) {
        return false;
    }

    /** Tells whether the {@link #drive} now changes with {@link ControllerContext#time()} alone, as in a scroll. */
    default boolean isMoving() {
        return false;
    }

    /** Returns the frame rate and drive voltages that the registers give. Changes nothing. */
    default Optional<Analogue> analogue() {
        return Optional.empty();
    }

    /** Reports hints that rest on the present state. It may be called at any time, and changes nothing. */
    default void review(Review review) {}
}
