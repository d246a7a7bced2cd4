package org.segcom.pictures.internal;

import java.util.Objects;
import org.segcom.api.picture.Painting;

/** Pixels as indices into a palette. Nothing draws on one after it has left this package. */
final class Canvas implements Painting {
    private final int width;
    private final int height;
    private final Palette palette;
    private final byte[] pixels;

    Canvas(int width, int height, Palette palette) {
        this.width = width;
        this.height = height;
        this.palette = palette;
        pixels = new byte[width * height];
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int rgb(int x, int y) {
        return palette.rgb(get(Objects.checkIndex(x, width), y));
    }

    Palette palette() {
        return palette;
    }

    /** Returns the pixels themselves, row by row. */
    byte[] pixels() {
        return pixels;
    }

    int get(int x, int y) {
        return pixels[y * width + x] & 0xFF;
    }

    void set(int x, int y, int colour) {
        pixels[y * width + x] = (byte) colour;
    }

    /** Fills as much of a rectangle as lies on the canvas. */
    void fill(Bounds bounds, int colour) {
        for (int y = Math.max(0, bounds.top()); y <= Math.min(height - 1, bounds.bottom()); y++) {
            for (int x = Math.max(0, bounds.left()); x <= Math.min(width - 1, bounds.right()); x++) {
                set(x, y, colour);
            }
        }
    }

    Canvas copy() {
        Canvas copy = new Canvas(width, height, palette);
        System.arraycopy(pixels, 0, copy.pixels, 0, pixels.length);
        return copy;
    }
}
