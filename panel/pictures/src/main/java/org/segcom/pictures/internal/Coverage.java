package org.segcom.pictures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.segcom.api.panel.Outline;
import org.segcom.api.panel.Outline.Point;

/**
 * How much of each pixel some shapes cover, from 0 to 1. It does without {@code Graphics2D}, which connects to the
 * window system unless the whole JVM is headless, and so fails on a stale {@code DISPLAY}.
 */
final class Coverage {
    /** Along each of these the cover is exact. */
    private static final int SCANS_PER_ROW = 8;

    private final int width;
    private final int height;
    private final float[] cover;

    Coverage(int width, int height) {
        this.width = width;
        this.height = height;
        cover = new float[width * height];
    }

    float at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : Math.min(1, cover[y * width + x]);
    }

    /** Adds an outline, whose points a function turns into pixels. */
    void add(Outline outline, UnaryOperator<Point> toPixels) {
        List<Edge> edges = outline.polygons().stream()
                .map(polygon -> polygon.stream().map(toPixels).toList())
                .<Edge>mapMulti((polygon, edge) -> {
                    for (int corner = 0; corner < polygon.size(); corner++) {
                        edge.accept(new Edge(polygon.get(corner), polygon.get((corner + 1) % polygon.size())));
                    }
                })
                .toList();
        double top = edges.stream().mapToDouble(edge -> edge.from().y()).min().orElse(0);
        double bottom =
                edges.stream().mapToDouble(edge -> edge.from().y()).max().orElse(0);
        for (int y = Math.max(0, (int) top); y < Math.min(height, bottom); y++) {
            int row = y;
            Edge[] inRow = edges.stream().filter(edge -> edge.touches(row)).toArray(Edge[]::new);
            for (int scan = 0; scan < SCANS_PER_ROW; scan++) {
                scan(inRow, y + (scan + 0.5) / SCANS_PER_ROW, outline.evenOdd());
            }
        }
    }

    private void scan(Edge[] edges, double y, boolean evenOdd) {
        double[] downwards = new double[edges.length];
        double[] upwards = new double[edges.length];
        int count = 0;
        int up = 0;
        for (Edge edge : edges) {
            if (edge.from().y() <= y && y < edge.to().y()) {
                downwards[count++] = edge.xAt(y);
            } else if (edge.to().y() <= y && y < edge.from().y()) {
                upwards[up++] = edge.xAt(y);
            }
        }
        // A closed polygon crosses as often one way as the other.
        Arrays.sort(downwards, 0, count);
        Arrays.sort(upwards, 0, count);
        double last = 0;
        for (int downs = 0, ups = 0; downs + ups < 2 * count; ) {
            boolean inside = evenOdd ? (downs + ups) % 2 == 1 : downs != ups;
            boolean isDown = ups == count || (downs < count && downwards[downs] < upwards[ups]);
            double x = isDown ? downwards[downs++] : upwards[ups++];
            if (inside) {
                span((int) y, Math.max(0, last), Math.min(width, x));
            }
            last = x;
        }
    }

    private void span(int y, double from, double to) {
        for (int x = (int) from; x < to; x++) {
            cover[y * width + x] += (float) (Math.min(to, x + 1) - Math.max(from, x)) / SCANS_PER_ROW;
        }
    }

    /** Returns this with edges that fade over twice the radius on either side. */
    Coverage blurred(int radius) {
        return averagedAndTurned(radius)
                .averagedAndTurned(radius)
                .averagedAndTurned(radius)
                .averagedAndTurned(radius);
    }

    /** Averages along the rows, which become columns so that the next pass goes the other way. */
    private Coverage averagedAndTurned(int radius) {
        Coverage turned = new Coverage(/* width= */ height, /* height= */ width);
        for (int y = 0; y < height; y++) {
            float sum = 0;
            for (int x = -radius; x < width; x++) {
                sum += at(x + radius, y) - at(x - radius - 1, y);
                if (x >= 0) {
                    turned.cover[x * height + y] = Math.max(0, sum) / (2 * radius + 1);
                }
            }
        }
        return turned;
    }

    private record Edge(Point from, Point to) {
        boolean touches(int row) {
            return Math.min(from.y(), to.y()) < row + 1 && Math.max(from.y(), to.y()) > row;
        }

        double xAt(double y) {
            return from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
        }
    }
}
