package org.segcom.api.panel;

/** What one dot can show. */
public enum PixelFormat {
    /** It is dark or clear. */
    MONO,
    /** It has levels between those. */
    GREY,
    /** It has levels of red, green and blue. */
    COLOUR;

    /** The {@linkplain Frame#levels levels} of a dot that is fully on. */
    public static final int FULL = 0xFFFFFF;

    /** Widens a level of 1 to 8 bits to 8, by repeating its top bits, so that the highest becomes 255. */
    public static int widen(int level, int bits) {
        int wide = level << (Byte.SIZE - bits);
        for (int shift = bits; shift < Byte.SIZE; shift *= 2) {
            wide |= wide >> shift;
        }
        return wide;
    }

    /** Returns the {@linkplain Frame#levels levels} of a grey of 1 to 8 bits. */
    public static int grey(int level, int bits) {
        return widen(level, bits) * 0x010101;
    }

    /** Returns levels with red and blue exchanged. */
    public static int exchangeRedAndBlue(int levels) {
        return Integer.reverseBytes(levels) >>> Byte.SIZE;
    }
}
