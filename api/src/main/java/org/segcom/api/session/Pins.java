package org.segcom.api.session;

import org.osgi.annotation.versioning.ProviderType;

/** Drives a session by pin levels, as a CPU emulator does. Pins start unknown. For one thread at a time. */
@ProviderType
public interface Pins {
    /** Sets a pin. Changes made with no time between them happen at the same instant. */
    Pins set(String pin, boolean high);

    /** Sets D0 to D7. */
    Pins setData(int value);

    /** Applies the changes, then lets simulated time pass, in picoseconds. */
    Pins idle(long duration);

    /**
     * Applies the changes, and returns the level of a pin: the chip's where it drives it, or else the host's. Call it
     * when the CPU takes the value, since a read is timed by the last look at its data.
     */
    boolean get(String pin);

    /** As {@link #get}, for D0 to D7. */
    int getData();
}
