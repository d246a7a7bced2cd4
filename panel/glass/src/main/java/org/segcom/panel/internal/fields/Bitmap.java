package org.segcom.panel.internal.fields;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Run;

/**
 * Dots as columns, in which bit 0 is the top row of a field. So a shape's height on the line is part of it, which
 * tells a minus from an underscore.
 */
record Bitmap(List<BigInteger> columns) {
    Bitmap {
        columns = List.copyOf(columns);
    }

    /** Takes as ink whatever differs from the levels of a background. */
    static Bitmap of(Frame frame, Run xs, Run ys, int background) {
        return of(xs.count(), ys.count(), (x, y) -> frame.levels(xs.at(x), ys.at(y)) != background);
    }

    /** Reads rows of equal length, in which any character but a full stop is a dot that is on. */
    static Bitmap of(List<String> rows) {
        return of(rows.get(0).length(), rows.size(), (x, y) -> rows.get(y).charAt(x) != '.');
    }

    private interface DotTest {
        boolean isOn(int x, int y);
    }

    private static Bitmap of(int width, int height, DotTest dots) {
        List<BigInteger> columns = new ArrayList<>(width);
        for (int x = 0; x < width; x++) {
            byte[] bits = new byte[(height + 7) / 8];
            for (int y = 0; y < height; y++) {
                if (dots.isOn(x, y)) {
                    bits[bits.length - 1 - y / 8] |= (byte) (1 << (y % 8));
                }
            }
            columns.add(new BigInteger(1, bits));
        }
        return new Bitmap(columns);
    }

    int width() {
        return columns.size();
    }

    /** Returns a column, which is blank beyond either edge. */
    BigInteger column(int x) {
        return x >= 0 && x < width() ? columns.get(x) : ZERO;
    }

    boolean isBlank(int x) {
        return column(x).signum() == 0;
    }

    /** Returns the first column from this one on that has a dot, or the width. */
    int nextInk(int from) {
        int x = from;
        while (x < width() && isBlank(x)) {
            x++;
        }
        return x;
    }

    /** Returns a column that is on from the top dot's row to the bottom dot's. */
    BigInteger inkRows() {
        BigInteger any = columns.stream().reduce(ZERO, BigInteger::or);
        return any.signum() == 0 ? ZERO : ONE.shiftLeft(any.bitLength()).subtract(ONE.shiftLeft(any.getLowestSetBit()));
    }

    int inkHeight() {
        return inkRows().bitCount();
    }

    Bitmap part(int from, int to) {
        return new Bitmap(columns.subList(from, to));
    }

    /** Returns it without blank columns at either side. */
    Bitmap trimmed() {
        int from = nextInk(0);
        int to = width();
        while (to > from && isBlank(to - 1)) {
            to--;
        }
        return part(from, to);
    }

    Bitmap inverted(BigInteger rows) {
        return new Bitmap(columns.stream().map(rows::xor).toList());
    }

    Bitmap movedDown(int rows) {
        return new Bitmap(columns.stream().map(column -> column.shiftLeft(rows)).toList());
    }

    /** Returns it with another's columns in place of its own, from one on. */
    Bitmap with(int x, Bitmap part) {
        List<BigInteger> changed = new ArrayList<>(columns);
        for (int column = 0; column < part.width(); column++) {
            changed.set(x + column, part.column(column));
        }
        return new Bitmap(changed);
    }

    /** Draws it with {@code X} and {@code .}, a line for each row. */
    String draw(int height) {
        StringBuilder rows = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (BigInteger column : columns) {
                rows.append(column.testBit(y) ? 'X' : '.');
            }
            rows.append('\n');
        }
        return rows.toString();
    }
}
