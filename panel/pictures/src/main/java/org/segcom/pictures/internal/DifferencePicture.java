package org.segcom.pictures.internal;

import java.util.List;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;

/** The screen, faded, with missing, extra and ignored dots in colour, a box around the wrong ones, and a legend. */
final class DifferencePicture {
    private static final double FADED_CONTRAST = 0.2;

    private final PictureGeometry geometry;
    private final Canvas canvas;

    private DifferencePicture(PictureGeometry geometry, Frame agreed) {
        this.geometry = geometry;
        canvas = new GlassPainter(geometry).paint(agreed, FADED_CONTRAST);
    }

    /** Frames of different sizes are laid over each other from their top left corners. */
    static Canvas paint(Frame expected, Screen screen, Frame ignored) {
        Frame actual = screen.frame();
        int width = Math.max(expected.width(), actual.width());
        int height = Math.max(expected.height(), actual.height());
        Glass glass = width == actual.width() && height == actual.height() ? screen.glass() : Glass.of(width, height);
        Frame wanted = padded(expected, width, height);
        Frame shown = padded(actual, width, height);
        // A neutral glass, against which both marks stand out.
        PictureGeometry geometry =
                PictureGeometry.forFile(glass.withColours(0xE4E6E1, 0x202422), screen.mirror(), PixelFormat.MONO);

        DifferencePicture picture = new DifferencePicture(geometry, shown);
        Frame tinted = padded(ignored, width, height);
        // The dots that are on stay to be seen within the tint.
        picture.fill(
                (x, y) -> tinted.isDark(x, y) && !(geometry.isMatrixRow(y) && shown.isDark(x, y)), Palette.IGNORED);
        picture.mark(wanted.difference(shown), wanted);
        int next = picture.legend(2 * geometry.bezel(), Palette.MISSING, Label.MISSING);
        next = picture.legend(next, Palette.EXTRA, Label.EXTRA);
        if (ignored.darkDots() > 0) {
            picture.legend(next, Palette.IGNORED, Label.IGNORED);
        }
        return picture.canvas;
    }

    private static Frame padded(Frame frame, int width, int height) {
        return FrameComparison.frame(
                width, height, (x, y) -> x < frame.width() && y < frame.height() && frame.isDark(x, y));
    }

    private void mark(Frame difference, Frame expected) {
        Bounds.around(
                        difference.width(),
                        difference.height(),
                        (x, y) -> geometry.isMatrixRow(y) && difference.isDark(x, y))
                .ifPresent(dots -> outline(geometry.pixels(dots).grownBy(geometry.pitch())));
        fill((x, y) -> difference.isDark(x, y) && expected.isDark(x, y), Palette.MISSING);
        fill((x, y) -> difference.isDark(x, y) && !expected.isDark(x, y), Palette.EXTRA);
    }

    /** Colours some dots of the frame, or the shapes that they stand for. */
    private void fill(Bounds.Filter dots, int colour) {
        Glass glass = geometry.glass();
        for (int y = 0; y < glass.height(); y++) {
            for (int x = 0; geometry.isMatrixRow(y) && x < glass.width(); x++) {
                if (dots.accepts(x, y)) {
                    canvas.fill(
                            Bounds.square(geometry.left(x), geometry.top(y), Math.max(1, geometry.pitch() - 1)),
                            colour);
                }
            }
        }
        List<Shape> shapes = glass.artwork().allShapes().stream()
                .filter(shape -> {
                    Dot dot = shape.dot().mirrored(glass, geometry.mirror());
                    return dots.accepts(dot.x(), dot.y());
                })
                .toList();
        if (!shapes.isEmpty()) {
            fill(geometry.cover(shapes), colour);
        }
    }

    /** The palette has no shades of the marks' colours, so their edges are hard. */
    private void fill(Coverage shapes, int colour) {
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                if (shapes.at(x, y) > 0.25f) {
                    canvas.set(x, y, colour);
                }
            }
        }
    }

    private void outline(Bounds bounds) {
        bounds.sides().forEach(side -> canvas.fill(side, Palette.bezel(0)));
    }

    /** Writes a swatch and a word on the lower bezel, and returns where the next may start. */
    private int legend(int left, int colour, Label word) {
        int scale = Math.max(1, geometry.pitch() / 3);
        int top = canvas.height() - (geometry.bezel() - geometry.pitch() / 2 + Label.ROWS * scale) / 2;
        return word.drawWithSwatch(
                left, top, scale, swatch -> canvas.fill(swatch, colour), square -> canvas.fill(square, Palette.LABEL));
    }
}
