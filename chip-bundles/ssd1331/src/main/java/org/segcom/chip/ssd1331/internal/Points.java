package org.segcom.chip.ssd1331.internal;

/** The ends of a line, or opposite corners of an area. Both belong to it. */
record Points(int x1, int y1, int x2, int y2) {
    interface Visitor {
        void visit(int x, int y);
    }

    /** Returns the same area, from its top left corner. */
    Points sorted() {
        return new Points(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    Points reversed() {
        return new Points(x2, y2, x1, y1);
    }

    /** Tells whether a line passes between dots. */
    boolean isSloped() {
        return width() != 0 && height() != 0 && width() != height();
    }

    boolean isOnOutline(int x, int y) {
        return x == x1 || x == x2 || y == y1 || y == y2;
    }

    boolean overlapsWhenMoved(int right, int down) {
        return Math.abs(right) <= width() && Math.abs(down) <= height();
    }

    /** Visits the area row by row, from the first corner to the second. */
    void forEach(Visitor visitor) {
        for (int row = 0; row <= height(); row++) {
            for (int column = 0; column <= width(); column++) {
                visitor.visit(x1 + column * Integer.signum(x2 - x1), y1 + row * Integer.signum(y2 - y1));
            }
        }
    }

    /** Visits the dot nearest to the line, at each step along its longer axis. */
    void alongLine(Visitor visitor) {
        int steps = Math.max(1, Math.max(width(), height()));
        for (int step = 0; step <= steps; step++) {
            visitor.visit(
                    x1 + Math.round((float) (x2 - x1) * step / steps),
                    y1 + Math.round((float) (y2 - y1) * step / steps));
        }
    }

    private int width() {
        return Math.abs(x2 - x1);
    }

    private int height() {
        return Math.abs(y2 - y1);
    }
}
