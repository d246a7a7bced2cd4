package org.segcom.pictures.internal;

import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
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
}
