package org.segcom.identify.internal.scoring;

import java.util.stream.IntStream;
import org.segcom.identify.internal.recording.BitMasks;

/**
 * An order of the data lines.
 *
 * @param packed in each hex digit {@code n}, the bit that the line now on data pin {@code n} really is
 */
public record LineOrder(int packed) {
    public static final LineOrder UNCHANGED = new LineOrder(0x76543210);

    static LineOrder of(int[] bits) {
        int packed = 0;
        for (int pin = 0; pin < Byte.SIZE; pin++) {
            packed |= bits[pin] << (4 * pin);
        }
        return new LineOrder(packed);
    }

    int bit(int pin) {
        return (packed >> (4 * pin)) & 7;
    }

    public int[] bits() {
        return IntStream.range(0, Byte.SIZE).map(this::bit).toArray();
    }

    int apply(int value) {
        int moved = 0;
        for (int rest = value; rest != 0; rest &= rest - 1) {
            moved |= 1 << bit(Integer.numberOfTrailingZeros(rest));
        }
        return moved;
    }

    /** Returns the mask of the bits that another order gives to other lines. */
    int difference(LineOrder other) {
        return apply(BitMasks.where(Byte.SIZE, pin -> bit(pin) != other.bit(pin)));
    }
}
