package org.segcom.pictures.internal;

import org.segcom.api.panel.Frame;

/** Shows brightness with dots that are only on or off. Even areas are dithered; edges are not, so that text stays legible. */
final class Halftone {
    /** Bayer's order of the dots in a square of four by four. */
    private static final int[] ORDER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private static final int REACH = 2;

    /** More than a step between 16 greys, and less than that from black to blue. */
    private static final int EDGE = 24;

    // A dark background is left blank, and the sixteen thresholds share the rest of the range.
    private static final int DARK = 40;
    private static final int STEP = 13;

    private Halftone() {}

    static Frame of(Frame frame) {
        return FrameComparison.frame(frame.width(), frame.height(), (x, y) -> {
            int darkest = Integer.MAX_VALUE;
            int lightest = 0;
            for (int row = Math.max(0, y - REACH); row <= Math.min(frame.height() - 1, y + REACH); row++) {
                for (int column = Math.max(0, x - REACH); column <= Math.min(frame.width() - 1, x + REACH); column++) {
                    int near = Palette.brightness(frame.levels(column, row));
                    darkest = Math.min(darkest, near);
                    lightest = Math.max(lightest, near);
                }
            }
            int threshold =
                    lightest - darkest > EDGE ? (darkest + lightest) / 2 : DARK + STEP * ORDER[y % 4 * 4 + x % 4];
            return Palette.brightness(frame.levels(x, y)) > threshold;
        });
    }
}
