package org.segcom.capture.csv.internal;

/** What the first rows of one column hold. */
final class ColumnStatistics {
    private final Decimal number = new Decimal();
    private int filled;
    private int levels;
    private int fractions;
    private int prefixed;
    private int others;
    private int bits;
    private double last = Double.NEGATIVE_INFINITY;
    private int rises;
    private int falls;
    private boolean undecoded;

    void add(CellScanner cells, int column) {
        int level = cells.level(column);
        filled += cells.isEmpty(column) ? 0 : 1;
        if (level == CellScanner.UNKNOWN || cells.isEmpty(column)) {
            return;
        }
        undecoded |= cells.isUndecoded(column);
        boolean numeric = cells.number(column, number);
        if (numeric) {
            double value = number.approximately();
            rises += value > last ? 1 : 0;
            falls += value < last ? 1 : 0;
            last = value;
        }
        if (level != CellScanner.NO_LEVEL) {
            levels++;
        } else if (numeric && !number.isWhole()) {
            fractions++;
        } else if (cells.bitsInDigit(column) > 0 && cells.busValue(column, 10) >= 0) {
            prefixed++;
            bits = Math.max(bits, cells.bitsWritten(column));
        } else {
            others++;
        }
    }

    boolean isEmpty() {
        return filled == 0;
    }

    /** A few bad cells do not stop a column from being a pin, so that they are reported and not passed over. */
    boolean holdsLevels() {
        return filled > 0 && fractions < 2 && prefixed == 0 && levels >= others + fractions;
    }

    /** Returns the width of a bus whose values say that they are hex or binary; else 0. */
    int busWidth() {
        return prefixed > others + fractions ? Math.min(bits, Integer.SIZE) : 0;
    }

    boolean hasUndecoded() {
        return undecoded;
    }

    boolean neverFalls() {
        return falls == 0;
    }

    /** Tells whether its numbers rise like times or sample numbers. */
    boolean rises() {
        return rises > 2 && rises > 8 * falls;
    }
}
