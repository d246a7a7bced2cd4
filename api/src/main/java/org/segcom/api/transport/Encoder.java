package org.segcom.api.transport;

import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;

/** Turns bus cycles into the edges that a host would make. */
@ConsumerType
public interface Encoder {
    /** Returns the mask of the pins that it uses. */
    int pins();

    /**
     * Encodes an access with its selects, or a {@link Cycle#RESET} as a legal pulse. A read carries the chip's answer.
     * A {@link Cycle#STATUS_SEEN} gives what the chip sends during the next write, and a {@link Cycle#I2C} is sent as
     * it is, with no framing.
     *
     * @throws InputException if the bus cannot carry the cycle
     */
    void cycle(int cycle);

    /** Leaves the bus idle for a time. */
    void idle(long duration);

    /** Returns the time that the edges have reached, from 0. */
    long time();

    /** Returns the bus to idle and delivers the last edges. */
    void finish();
}
