package org.segcom.pictures.internal;

import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;

/**
 * A picture with one pixel for each dot, in exact colours.
 *
 * @param colours gives 0xAARRGGBB for an x and a y
 */
record Pixels(int width, int height, IntBinaryOperator colours) {
    static final int BLACK = 0xFF000000;
    static final int WHITE = 0xFFFFFFFF;

    /** Draws black on white for an LCD, and white on black for a glass that gives light. */
    static Pixels of(Frame frame, Glass glass) {
        return new Pixels(
                frame.width(), frame.height(), (x, y) -> frame.isDark(x, y) == glass.emissive() ? WHITE : BLACK);
    }

    int argb(int x, int y) {
        return colours.applyAsInt(x, y);
    }
}
