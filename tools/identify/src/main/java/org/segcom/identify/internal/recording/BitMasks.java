package org.segcom.identify.internal.recording;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Operations on words that hold one bit for each line. */
public final class BitMasks {
    private BitMasks() {}

    /** Returns the mask of the positions below a count that pass a test. */
    public static int where(int count, IntPredicate test) {
        return of(IntStream.range(0, count).filter(test));
    }

    public static int of(IntStream positions) {
        return positions.reduce(0, (mask, position) -> mask | 1 << position);
    }

    /** Adds 1 to the counter of each bit that is set. */
    public static void countEach(int[] counts, int lines) {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            counts[Integer.numberOfTrailingZeros(rest)]++;
        }
    }

    /** Returns the positions of the bits that are set. */
    public static int[] positions(int mask) {
        int[] positions = new int[Integer.bitCount(mask)];
        for (int rest = mask, next = 0; rest != 0; rest &= rest - 1) {
            positions[next++] = Integer.numberOfTrailingZeros(rest);
        }
        return positions;
    }

    /** Returns the table that takes bit {@code lines[n]} to bit {@code n}. A negative line gives 0. */
    public static int[] gatherTable(int[] lines) {
        int[] table = new int[Integer.BYTES * 256];
        for (int bit = 0; bit < lines.length; bit++) {
            for (int value = 0; lines[bit] >= 0 && value < 256; value++) {
                table[lines[bit] / Byte.SIZE * 256 + value] |= (value >> (lines[bit] % Byte.SIZE) & 1) << bit;
            }
        }
        return table;
    }

    /** Picks bits out of a word and packs them, as a {@link #gatherTable} says. */
    public static int gather(int[] table, int word) {
        return table[word & 0xFF]
                | table[256 + (word >> 8 & 0xFF)]
                | table[512 + (word >> 16 & 0xFF)]
                | table[768 + (word >>> 24)];
    }
}
