package org.segcom.pictures.internal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;

/**
 * A picture with one pixel for each dot, in exact colours.
 *
 * @param colours gives 0xAARRGGBB for an x and a y, where AA is {@link #OPAQUE}, {@link #TOO_FINE} or 0
 */
record Pixels(int width, int height, IntBinaryOperator colours) {
    static final int OPAQUE = 0xFF000000;

    /** Marks an opaque pixel of 16 bits that lies between two levels of 8. */
    static final int TOO_FINE = 0x01000000;

    private static final int BLACK = OPAQUE;
    private static final int WHITE = OPAQUE | 0xFFFFFF;

    /** Draws the steady phase. */
    static Pixels of(Screen screen) {
        Frame frame = screen.frame();
        return new Pixels(frame.width(), frame.height(), (x, y) -> OPAQUE | screen.colour(frame, x, y));
    }

    /** Reads three bytes for each pixel, red first, from some place on. */
    static Pixels ofBytes(int width, int height, byte[] bytes, int start) {
        return new Pixels(width, height, (x, y) -> {
            int red = start + 3 * (y * width + x);
            return OPAQUE | (bytes[red] & 0xFF) << 16 | (bytes[red + 1] & 0xFF) << 8 | (bytes[red + 2] & 0xFF);
        });
    }

    /** Returns the colour of a monochrome dot that is on. */
    static int ink(Glass glass) {
        return glass.emissive() ? WHITE : BLACK;
    }

    static boolean isBlackOrWhite(int argb) {
        return argb == BLACK || argb == WHITE;
    }

    static boolean isExact(int argb) {
        return (argb & OPAQUE) == OPAQUE;
    }

    static String describe(int argb) {
        return (argb & OPAQUE) == 0 ? "not opaque" : "#%06X".formatted(argb & 0xFFFFFF);
    }

    int argb(int x, int y) {
        return colours.applyAsInt(x, y);
    }

    /** Returns three bytes for each pixel, red first. */
    byte[] toBytes() {
        byte[] bytes = new byte[3 * width * height];
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int colour = argb(x, y);
                bytes[at++] = (byte) (colour >> 16);
                bytes[at++] = (byte) (colour >> 8);
                bytes[at++] = (byte) colour;
            }
        }
        return bytes;
    }

    Frame toFrame(PixelFormat format) {
        int[] levels = new int[width * height];
        Arrays.setAll(levels, dot -> argb(dot % width, dot / width) & PixelFormat.FULL);
        return new Frame(width, height, format, levels);
    }
}
