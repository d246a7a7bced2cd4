package org.segcom.pictures.internal;

import java.util.Optional;

/** A rectangle of dots or pixels, by its first and last column and row. */
record Bounds(int left, int top, int right, int bottom) {
    /** Picks points of a grid. */
    interface Filter {
        boolean accepts(int x, int y);
    }

    /** Returns the smallest rectangle around the chosen points of a grid; empty if there are none. */
    static Optional<Bounds> around(int width, int height, Filter chosen) {
        int left = width;
        int top = height;
        int right = -1;
        int bottom = -1;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (chosen.accepts(x, y)) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = Math.min(top, y);
                    bottom = y;
                }
            }
        }
        return right < 0 ? Optional.empty() : Optional.of(new Bounds(left, top, right, bottom));
    }

    int width() {
        return right - left + 1;
    }

    int height() {
        return bottom - top + 1;
    }

    Bounds grownBy(int margin) {
        return new Bounds(left - margin, top - margin, right + margin, bottom + margin);
    }
}
