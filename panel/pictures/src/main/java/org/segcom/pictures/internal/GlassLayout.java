package org.segcom.pictures.internal;

import java.util.stream.Stream;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Outline.Point;

/** Where the dots and the shapes of a glass lie, in dot pitches from the top left of all that it can show. */
final class GlassLayout {
    private static final int ICON_GAP = 2;

    private final Mirror mirror;
    private final int[] lefts;
    private final int[] tops;
    private final int firstMatrixRow;
    private final Box extent;
    private final double scale;

    /** Glass without a dot matrix has no pitch of its own, and is scaled to fit a size. */
    GlassLayout(Glass glass, Mirror mirror, int fitWidth, int fitHeight) {
        this.mirror = mirror;
        int[] across = starts(glass.width(), glass.cellWidth(), false, false);
        int[] down = starts(glass.matrixHeight(), glass.cellHeight(), glass.iconRow(), glass.iconsOnTop());
        Stream<Box> matrix = down.length == 0
                ? Stream.empty()
                : Stream.of(new Box(0, 0, across[across.length - 1] + 1, down[down.length - 1] + 1));
        Stream<Box> shapes = glass.artwork().allShapes().stream()
                .map(shape -> shape.outline().bounds());
        Box all = Stream.concat(matrix, shapes).reduce(Box::union).orElseThrow();
        if (down.length == 0) {
            extent = all;
            scale = Math.min(fitWidth / all.width(), fitHeight / all.height());
        } else {
            double left = Math.floor(all.left());
            double top = Math.floor(all.top());
            extent = new Box(left, top, Math.ceil(all.right()) - left, Math.ceil(all.bottom()) - top);
            scale = 1;
        }
        lefts = shown(across, (int) extent.left(), width(), mirror.flipsX());
        tops = shown(down, (int) extent.top(), height(), mirror.flipsY());
        firstMatrixRow = mirror.flipsY() ? glass.artwork().rows() : 0;
    }

    private static int[] starts(int dots, int cell, boolean icons, boolean iconsFirst) {
        int[] starts = new int[dots];
        for (int dot = 1; dot < dots; dot++) {
            // Cells are counted from the end that has no icons.
            int afterGap = iconsFirst ? dots - dot : dot;
            int gap = cell > 0 && afterGap % cell == 0 ? 1 : 0;
            starts[dot] = starts[dot - 1] + 1 + (icons && afterGap == dots - 1 ? ICON_GAP : gap);
        }
        return starts;
    }

    /** The gaps belong to the glass, so they turn with it. */
    private static int[] shown(int[] starts, int edge, int size, boolean flipped) {
        int[] shown = new int[starts.length];
        for (int dot = 0; dot < starts.length; dot++) {
            shown[dot] = flipped ? size - 1 - (starts[starts.length - 1 - dot] - edge) : starts[dot] - edge;
        }
        return shown;
    }

    int width() {
        return (int) Math.max(1, Math.round(extent.width() * scale));
    }

    int height() {
        return (int) Math.max(1, Math.round(extent.height() * scale));
    }

    /** Tells whether a row of the frame is drawn as dots. The others hold the states of shapes. */
    boolean isMatrixRow(int y) {
        return y >= firstMatrixRow && y < firstMatrixRow + tops.length;
    }

    int left(int x) {
        return lefts[x];
    }

    int top(int y) {
        return tops[y - firstMatrixRow];
    }

    /** Returns where a point of the artwork lies. */
    Point place(Point point) {
        double x = (point.x() - extent.left()) * scale;
        double y = (point.y() - extent.top()) * scale;
        return new Point(mirror.flipsX() ? width() - x : x, mirror.flipsY() ? height() - y : y);
    }
}
