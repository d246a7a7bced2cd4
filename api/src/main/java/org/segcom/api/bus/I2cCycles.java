package org.segcom.api.bus;

import org.segcom.api.Time;

/**
 * The cycles of kind {@link Cycle#I2C}, which make up a raw write transfer: {@link #start}, any number of
 * {@link #write}, and {@link #STOP}. They are clocked at 100 kHz, which every device takes.
 */
public final class I2cCycles {
    public static final int HIGHEST_ADDRESS = 0x7F;
    public static final int STOP = Cycle.of(Cycle.I2C, 0, 0) | 1 << 13;

    /** The period of SCL. A byte takes nine, and a START or a STOP one. */
    public static final long CLOCK = 10 * Time.US;

    private static final int START = 1 << 12;

    private I2cCycles() {}

    /** Returns a START with a 7-bit address, which is the cycle's value. */
    public static int start(int address) {
        return Cycle.of(Cycle.I2C, 0, address) | START;
    }

    public static int write(int value) {
        return Cycle.of(Cycle.I2C, 0, value);
    }

    public static boolean isStart(int cycle) {
        return (cycle & START) != 0;
    }

    public static long duration(int cycle) {
        return CLOCK * (cycle == STOP ? 1 : isStart(cycle) ? 10 : 9);
    }
}
