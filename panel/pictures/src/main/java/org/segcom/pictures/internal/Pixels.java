package org.segcom.pictures.internal;

import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;

/**
 * A picture with one pixel for each dot, in exact colours.
 *
 * @param colours gives 0xAARRGGBB for an x and a y
 */
record Pixels(int width, int height, IntBinaryOperator colours) {
    static final int OPAQUE = 0xFF000000;

    private static final int BLACK = OPAQUE;
    private static final int WHITE = OPAQUE | 0xFFFFFF;

    /** Draws the steady phase: black on white for an LCD, and white on black for a glass that gives light. */
    static Pixels of(Screen screen) {
        Frame frame = screen.frame();
        int on = ink(screen.glass());
        int off = on == BLACK ? WHITE : BLACK;
        return new Pixels(frame.width(), frame.height(), (x, y) -> frame.isDark(x, y) ? on : off);
    }

    /** Returns the colour of a dot that is on. */
    static int ink(Glass glass) {
        return glass.emissive() ? WHITE : BLACK;
    }

    static boolean isBlackOrWhite(int argb) {
        return argb == BLACK || argb == WHITE;
    }

    int argb(int x, int y) {
        return colours.applyAsInt(x, y);
    }
}
