package org.segcom.engine.internal.machine;

import java.nio.ByteBuffer;

/** Numbers in as few bytes as they need: seven bits in each, with the sign in the lowest bit of the first. */
public final class Varints {
    public static final int LONGEST = 10;

    private Varints() {}

    public static void put(ByteBuffer bytes, long number) {
        long rest = number << 1 ^ number >> 63;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.put((byte) (rest | 0x80));
        }
        bytes.put((byte) rest);
    }

    public static long get(ByteBuffer bytes) {
        long folded = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes.get();
            folded |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return folded >>> 1 ^ -(folded & 1);
            }
        }
    }
}
