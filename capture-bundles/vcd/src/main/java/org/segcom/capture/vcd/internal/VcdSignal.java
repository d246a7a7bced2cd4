package org.segcom.capture.vcd.internal;

import java.util.Arrays;

/** What one identifier code stands for. Several variables may share it. */
final class VcdSignal {
    /** Wider vectors are memories and the like, not pins, and give no channels. */
    static final int MAX_WIDTH = Long.SIZE;

    private static final int[] NO_PINS = new int[256];

    final byte[] code;
    final int width;

    /** The signal number of its least significant bit. */
    final int number;

    /** The pins that any of its bits serve. */
    int pins;

    /** The bits that no value may have. Only a signal that serves a pin is held to its width. */
    private long excessBits;

    /** For each byte of a value up to the highest that serves a pin, and each value of it: the pins that are high. */
    private int[] pinsOfByte = NO_PINS;

    VcdSignal(byte[] code, int width, int number) {
        this.code = code;
        this.width = width;
        this.number = number;
    }

    void serve(int bit, int morePins) {
        int table = (bit / Byte.SIZE) << 8;
        pinsOfByte = Arrays.copyOf(pinsOfByte, Math.max(pinsOfByte.length, table + 256));
        for (int value = 0; value < 256; value++) {
            pinsOfByte[table + value] |= (value >> (bit % Byte.SIZE) & 1) * morePins;
        }
        excessBits = -2L << (width - 1);
        pins |= morePins;
    }

    boolean holds(long value) {
        return (value & excessBits) == 0;
    }

    /** Returns the pins that the set bits of a value serve. */
    int pinsOf(long value) {
        int[] tables = pinsOfByte;
        int result = tables[(int) value & 0xFF];
        if (tables.length > 256) {
            for (int i = 1; i < tables.length >> 8; i++) {
                result |= tables[i << 8 | ((int) (value >>> (Byte.SIZE * i)) & 0xFF)];
            }
        }
        return result;
    }
}
