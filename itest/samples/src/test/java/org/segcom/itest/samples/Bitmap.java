package org.segcom.itest.samples;

import java.util.stream.IntStream;

/** A monochrome picture to draw on. What falls outside it is clipped. */
final class Bitmap {
    final int width;
    final int height;
    private final boolean[][] dots;

    Bitmap(int width, int height) {
        this.width = width;
        this.height = height;
        dots = new boolean[height][width];
    }

    boolean get(int x, int y) {
        return contains(x, y) && dots[y][x];
    }

    void set(int x, int y, boolean on) {
        if (contains(x, y)) {
            dots[y][x] = on;
        }
    }

    private boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    void fill(int x, int y, int w, int h) {
        paint(x, y, w, h, true);
    }

    void clear(int x, int y, int w, int h) {
        paint(x, y, w, h, false);
    }

    private void paint(int x, int y, int w, int h, boolean on) {
        for (int i = 0; i < w * h; i++) {
            set(x + i % w, y + i / w, on);
        }
    }

    void outline(int x, int y, int w, int h) {
        fill(x, y, w, h);
        clear(x + 1, y + 1, w - 2, h - 2);
    }

    /** Draws a vertical line between two rows, in either order. */
    void vertical(int x, int y1, int y2) {
        fill(x, Math.min(y1, y2), 1, Math.abs(y1 - y2) + 1);
    }

    /** Draws a dotted line of {@code count} dots, each {@code (dx, dy)} from the last. */
    void dotted(int x, int y, int dx, int dy, int count) {
        for (int i = 0; i < count; i++) {
            set(x + i * dx, y + i * dy, true);
        }
    }

    /** Inverts the dots under an image, so that it shows on a filled background too. */
    void draw(int x, int y, Bitmap image) {
        for (int row = 0; row < image.height; row++) {
            for (int column = 0; column < image.width; column++) {
                set(x + column, y + row, get(x + column, y + row) ^ image.get(column, row));
            }
        }
    }

    Bitmap scaled(int factor) {
        Bitmap scaled = new Bitmap(width * factor, height * factor);
        for (int y = 0; y < scaled.height; y++) {
            for (int x = 0; x < scaled.width; x++) {
                scaled.set(x, y, get(x / factor, y / factor));
            }
        }
        return scaled;
    }

    /** Returns the bytes of a page of eight rows, from one column up to another. D0 is the top row. */
    int[] page(int page, int from, int to) {
        return IntStream.range(from, to)
                .map(x -> IntStream.range(0, 8)
                        .map(bit -> get(x, 8 * page + bit) ? 1 << bit : 0)
                        .sum())
                .toArray();
    }

    /** Returns five dots of a row as a character controller stores them. D4 is the leftmost. */
    int fiveDots(int x, int y) {
        return IntStream.range(0, 5).map(i -> get(x + i, y) ? 0x10 >> i : 0).sum();
    }

    /** Returns a plain PBM file, with each row broken into lines of at most {@code lineLength} dots. */
    String pbm(int lineLength) {
        StringBuilder text = new StringBuilder("P1\n" + width + " " + height + "\n");
        for (int y = 0; y < height; y++) {
            for (int x = 1; x <= width; x++) {
                text.append(get(x - 1, y) ? '1' : '0').append(x == width || x % lineLength == 0 ? "\n" : "");
            }
        }
        return text.toString();
    }
}
