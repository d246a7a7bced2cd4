package org.segcom.pictures.internal;

import java.util.List;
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

    static Bounds square(int left, int top, int size) {
        return new Bounds(left, top, left + size - 1, top + size - 1);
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

    /** Returns its outermost rows and columns. */
    List<Bounds> sides() {
        return List.of(
                new Bounds(left, top, right, top),
                new Bounds(left, bottom, right, bottom),
                new Bounds(left, top, left, bottom),
                new Bounds(right, top, right, bottom));
    }
}
