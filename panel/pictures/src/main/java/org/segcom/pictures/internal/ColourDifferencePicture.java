package org.segcom.pictures.internal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;

/**
 * Three pictures: the expected one, the screen, and the screen in dim greys with the dots that differ marked. No mark
 * could stand out on the screen's own colours.
 */
final class ColourDifferencePicture {
    // In pixels.
    private static final int LONGEST_SIDE = 640;
    private static final int MARGIN = 16;
    private static final int LABEL_SCALE = 2;
    private static final int HEADING = (Label.ROWS + 4) * LABEL_SCALE;
    private static final int LEGEND_WIDTH = 200;
    private static final int BOX_GAP = 4;

    private static final int PANELS = 3;
    private static final int BACKGROUND = 0x33373D;

    private final int pitch;
    private final int across;
    private final int down;
    private final int width;
    private final int height;
    private final int[] pixels;

    private ColourDifferencePicture(int columns, int rows) {
        pitch = Math.max(1, LONGEST_SIDE / Math.max(columns, rows));
        int panelWidth = Math.max(LEGEND_WIDTH, columns * pitch) + MARGIN;
        int panelHeight = HEADING + rows * pitch + MARGIN;
        boolean stacked = columns >= 2 * rows;
        across = stacked ? 0 : panelWidth;
        down = stacked ? panelHeight : 0;
        width = MARGIN + panelWidth + (PANELS - 1) * across;
        height = MARGIN + panelHeight + (PANELS - 1) * down;
        pixels = new int[width * height];
        Arrays.fill(pixels, BACKGROUND);
    }

    /** Takes frames of colours. Those of different sizes are laid over each other from their top left corners. */
    static Pixels paint(Frame expected, Frame actual, Frame ignored) {
        int columns = Math.max(expected.width(), actual.width());
        int rows = Math.max(expected.height(), actual.height());
        Bounds.Filter masked = (x, y) -> has(ignored, x, y) && ignored.isDark(x, y);
        Bounds.Filter differs = (x, y) -> !masked.accepts(x, y) && colour(expected, x, y) != colour(actual, x, y);

        ColourDifferencePicture picture = new ColourDifferencePicture(columns, rows);
        picture.panel(0, Label.EXPECTED, expected);
        picture.panel(1, Label.SCREEN, actual);
        picture.dots(2, columns, rows, (x, y) -> {
            int grey = Palette.mix(0, 0xFFFFFF, Palette.brightness(colour(actual, x, y)) / 640f);
            if (masked.accepts(x, y)) {
                return Palette.mix(grey, Palette.IGNORED_RGB, 0.6f);
            }
            return differs.accepts(x, y) ? Palette.EXTRA_RGB : grey;
        });
        Bounds.around(columns, rows, differs).ifPresent(picture::box);
        int next = picture.legend(picture.left(2), Label.DIFFERS, Palette.EXTRA_RGB);
        if (ignored.darkDots() > 0) {
            picture.legend(next, Label.IGNORED, Palette.IGNORED_RGB);
        }
        return new Pixels(picture.width, picture.height, (x, y) -> picture.pixels[y * picture.width + x]);
    }

    private static boolean has(Frame frame, int x, int y) {
        return x < frame.width() && y < frame.height();
    }

    /** Beyond a frame's edge, this is a black that equals no colour. */
    private static int colour(Frame frame, int x, int y) {
        return has(frame, x, y) ? frame.levels(x, y) : Pixels.OPAQUE;
    }

    private void panel(int panel, Label label, Frame frame) {
        label.draw(left(panel), top(panel) - HEADING, LABEL_SCALE, square -> fill(square, Palette.LABEL_RGB));
        dots(panel, frame.width(), frame.height(), frame::levels);
    }

    private void dots(int panel, int columns, int rows, IntBinaryOperator colours) {
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                fill(Bounds.square(left(panel) + x * pitch, top(panel) + y * pitch, pitch), colours.applyAsInt(x, y));
            }
        }
    }

    private void box(Bounds dots) {
        new Bounds(
                        left(2) + dots.left() * pitch,
                        top(2) + dots.top() * pitch,
                        left(2) + (dots.right() + 1) * pitch - 1,
                        top(2) + (dots.bottom() + 1) * pitch - 1)
                .grownBy(BOX_GAP)
                .sides()
                .forEach(side -> fill(side, Palette.LABEL_RGB));
    }

    private int legend(int left, Label label, int colour) {
        return label.drawWithSwatch(
                left,
                top(2) - HEADING,
                LABEL_SCALE,
                swatch -> fill(swatch, colour),
                square -> fill(square, Palette.LABEL_RGB));
    }

    private int left(int panel) {
        return MARGIN + panel * across;
    }

    private int top(int panel) {
        return MARGIN + HEADING + panel * down;
    }

    private void fill(Bounds bounds, int colour) {
        for (int y = bounds.top(); y <= bounds.bottom(); y++) {
            Arrays.fill(pixels, y * width + bounds.left(), y * width + bounds.right() + 1, colour);
        }
    }
}
