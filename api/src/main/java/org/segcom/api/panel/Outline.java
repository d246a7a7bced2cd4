package org.segcom.api.panel;

import java.util.List;

/**
 * The area that a shape fills.
 *
 * @param path as the data of an SVG path
 * @param polygons the same path in straight pieces, for drawing without an SVG library; each closes by itself
 * @param evenOdd true to fill by SVG's even-odd rule, and false by its nonzero rule
 */
public record Outline(String path, List<List<Point>> polygons, boolean evenOdd) {
    /** A corner, in the units of the {@link Artwork}. */
    public record Point(double x, double y) {}

    public Outline {
        polygons = polygons.stream().map(List::copyOf).toList();
    }

    /** Returns the smallest box around it. */
    public Box bounds() {
        return polygons.stream()
                .flatMap(List::stream)
                .map(corner -> new Box(corner.x(), corner.y(), 0, 0))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }
}
