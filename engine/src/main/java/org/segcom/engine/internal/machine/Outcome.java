package org.segcom.engine.internal.machine;

import org.segcom.api.bus.Cycle;

/** What came of a cycle: the {@link Cycle} with a read's answer as its value, and the flags that the engine adds. */
public final class Outcome {
    /** A chip was busy or resetting, and did not take it. */
    public static final int DROPPED = 1 << 14;

    /** The value seen on the pins differs from the model's in a bit that the datasheet fixes. */
    public static final int CONTRADICTED = 1 << 15;

    /** It was decoded from pins, so it is one strobe and its time is the real one. */
    public static final int FROM_PINS = 1 << 27;

    /** It is the first nibble of a byte, which a chip in 4-bit mode only holds. */
    static final int FIRST_HALF = 1 << 28;

    /** It is a byte that was joined from two nibbles. */
    static final int JOINED = 1 << 29;

    private Outcome() {}

    /** Tells whether a cycle counts as a step of the history, rather than as bookkeeping. */
    public static boolean isStep(int cycle) {
        return Cycle.kind(cycle) <= Cycle.RESET_EDGE && (cycle & FIRST_HALF) == 0;
    }
}
