package org.segcom.chipkit.dcs;

/** A rectangle of dots, with all four edges inside it. */
record Area(int left, int top, int right, int bottom) {
    int width() {
        return right - left + 1;
    }

    int height() {
        return bottom - top + 1;
    }

    boolean hasSizeOf(Area other) {
        return width() == other.width() && height() == other.height();
    }

    boolean contains(Area other) {
        return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
    }

    Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    @Override
    public String toString() {
        return "columns " + left + "-" + right + " and rows " + top + "-" + bottom;
    }
}
