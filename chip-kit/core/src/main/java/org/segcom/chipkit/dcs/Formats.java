package org.segcom.chipkit.dcs;

/**
 * The pixel formats. A cell of the frame memory holds 0xRRGGBB, in which the top six bits of each byte are the chip's.
 * The other two go on repeating the top bits of what was sent, so that a picture has just the levels of its source.
 */
final class Formats {
    static final int BITS_12 = 3;
    static final int BITS_16 = 5;
    static final int BITS_18 = 6;

    static final int TABLE_ENTRIES = 128;
    static final int FIRST_GREEN = 32;
    static final int FIRST_BLUE = 96;

    /** The bits of a cell that the chip has. */
    static final int STORED = 0xFCFCFC;

    private Formats() {}

    /** Returns how many bits of the bus a dot takes. Assumed: an undefined format is as that of 18 bits. */
    static int bitsOnBus(int format) {
        return switch (format) {
            case BITS_12 -> 12;
            case BITS_16 -> 16;
            default -> 24;
        };
    }

    static int from444(int dot) {
        return ((dot & 0xF00) << 8 | (dot & 0x0F0) << 4 | (dot & 0x00F)) * 0x11;
    }

    static int from565(int dot) {
        int redAndBlue = (dot & 0xF800) << 8 | (dot & 0x001F) << 3;
        int green = (dot & 0x07E0) << 5;
        return redAndBlue | (redAndBlue >> 5 & 0x070007) | green | (green >> 6 & 0x000300);
    }

    static int to565(int levels) {
        return (levels >> 8 & 0xF800) | (levels >> 5 & 0x07E0) | (levels >> 3 & 0x001F);
    }

    static int from666(int dot) {
        return (dot & STORED) | (dot >> 6 & 0x030303);
    }
}
