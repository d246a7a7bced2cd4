package org.segcom.chipkit;

/**
 * The data that went into a window, from its first dot on. Its length tells what the firmware took the window and the
 * pixel format to be.
 *
 * @param columns of the window, in the direction in which it fills first
 * @param bitsPerDot on the bus, in the chip's present format, with any padding
 */
public record WindowWrite(int columns, int rows, long bytes, int bitsPerDot) {
    /** Below this many columns, too many lengths fit by chance. */
    private static final int NARROWEST = 3;

    /** Returns how many whole dots were sent. */
    public long dots() {
        return bytes * Byte.SIZE / bitsPerDot;
    }

    /** Returns how many dots the window holds. */
    public long capacity() {
        return (long) columns * rows;
    }

    /** Tells whether the data fills the window just once, in a format that may be another than the chip's. */
    public boolean fillsAt(int bits) {
        return bytes == (capacity() * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Tells whether there is more data than fits. Whole frames in a row, with no command between, are legal. */
    public boolean overruns() {
        return dots() > capacity() && dots() % capacity() != 0;
    }

    /**
     * Returns the width that the data was made for, if that is one more or less than the window's; or else the
     * window's. The height is often wrong in the same way.
     */
    public int widthMeant() {
        if (columns >= NARROWEST && dots() % columns != 0) {
            for (int error = -1; error <= 1; error += 2) {
                long lines = dots() / (columns + error);
                if (dots() % (columns + error) == 0 && lines > 1 && (lines == rows || lines == rows + error)) {
                    return columns + error;
                }
            }
        }
        return columns;
    }
}
