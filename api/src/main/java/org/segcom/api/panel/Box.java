package org.segcom.api.panel;

/** A rectangle in the units of an {@link Artwork}, in which y runs downwards. */
public record Box(double left, double top, double width, double height) {
    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    /** Returns the smallest box around this one and another. */
    public Box union(Box other) {
        double x = Math.min(left, other.left);
        double y = Math.min(top, other.top);
        return new Box(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }
}
