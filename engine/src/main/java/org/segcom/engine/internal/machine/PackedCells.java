package org.segcom.engine.internal.machine;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Series of numbers, one for each RAM cell, in few bytes. Neighbouring cells mostly hold the same, and were written at
 * a steady pace, so only each change of the difference is stored, and how long a difference lasts.
 */
public final class PackedCells {
    private ByteBuffer bytes;

    /** Takes the number of one cell. */
    interface Receiver {
        void accept(int cell, long number);
    }

    /** Makes one to write to. */
    public PackedCells() {
        this(new byte[1 << 12]);
    }

    /** Makes one to read from. */
    public PackedCells(byte[] packed) {
        bytes = ByteBuffer.wrap(packed);
    }

    /** Returns what has been written. */
    public byte[] toBytes() {
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    void put(long number) {
        if (bytes.remaining() < Varints.LONGEST) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity()).put(bytes.flip());
        }
        Varints.put(bytes, number);
    }

    long get() {
        return Varints.get(bytes);
    }

    void putSeries(int cells, IntToLongFunction numbers) {
        long last = 0;
        long difference = 0;
        for (int cell = 0; cell < cells; ) {
            int first = cell;
            for (; cell < cells && numbers.applyAsLong(cell) == last + difference; cell++) {
                last += difference;
            }
            if (cell > first) {
                put(0);
                put(cell - first);
            } else {
                long change = numbers.applyAsLong(cell++) - last - difference;
                put(change);
                difference += change;
                last += difference;
            }
        }
    }

    void getSeries(int cells, Receiver receiver) {
        long last = 0;
        long difference = 0;
        for (int cell = 0; cell < cells; ) {
            long change = get();
            difference += change;
            for (long left = change == 0 ? get() : 1; left > 0; left--) {
                last += difference;
                receiver.accept(cell++, last);
            }
        }
    }
}
