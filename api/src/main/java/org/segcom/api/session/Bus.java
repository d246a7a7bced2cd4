package org.segcom.api.session;

import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.I2cCycles;

/**
 * Drives a session as a trace does: each byte takes {@link Cycle#TRACE_STEP}. A read needs a model, so while the
 * session waits it blocks for a few seconds and then throws {@link IllegalStateException}, having done nothing.
 */
@ProviderType
public interface Bus {
    /** Chooses the chips or enable lines, from 1, that later calls address. */
    Bus select(int... selects);

    /** Writes bytes with A0 low. */
    Bus command(int... bytes);

    /** Writes bytes with A0 high. */
    Bus data(int... bytes);

    /**
     * Makes one raw I2C write transfer to a 7-bit address, control bytes and all, at the pace of {@link I2cCycles}.
     *
     * @throws InputException if the module cannot be on I2C, or the options name a bus that is not
     */
    Bus i2c(int address, int... bytes);

    /** Reads with A0 low. */
    int status();

    /** Reads with A0 high. */
    int read();

    /** Gives a complete reset pulse. The chip then needs its reset time. */
    Bus reset();

    /** Lets simulated time pass, in picoseconds. */
    Bus idle(long duration);

    /**
     * Adds the glass as it is now to {@link Snapshot#screenshots()}. It takes no time.
     *
     * @throws InputException if the name is {@linkplain Screenshot#problemWithName refused}, or this bus has used it
     */
    Bus screenshot(String name);
}
