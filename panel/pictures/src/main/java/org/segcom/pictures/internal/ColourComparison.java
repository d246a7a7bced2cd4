package org.segcom.pictures.internal;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;

/** Compares the exact colours of dots, and says in words how they differ. */
final class ColourComparison {
    private ColourComparison() {}

    /** Makes a frame from a function that gives 0xRRGGBB for an x and a y. */
    static Frame frame(int width, int height, IntBinaryOperator colours) {
        return new Pixels(width, height, colours).toFrame(PixelFormat.COLOUR);
    }

    /** Returns the colours that a frame makes on a screen's glass. */
    static Frame colours(Screen screen, Frame frame) {
        return frame.format() == PixelFormat.COLOUR
                ? frame
                : frame(frame.width(), frame.height(), (x, y) -> screen.colour(frame, x, y));
    }

    static Optional<Mismatch> compare(Frame picture, Screen screen, Mask mask) {
        Frame expected = colours(screen, picture);
        Frame ignored = mask.dots(screen);
        return describe(expected, colours(screen, screen.frame()), ignored::isDark)
                .map(words -> new Mismatch(words, expected, ignored));
    }

    static Optional<String> describe(Frame expected, Frame actual, Bounds.Filter ignored) {
        if (!FrameComparison.haveOneSize(expected, actual)) {
            return FrameComparison.describe(expected, actual)
                    .map(sizes -> sizes + Likeness.describe(expected, actual, ignored));
        }
        Frame difference = FrameComparison.frame(
                actual.width(),
                actual.height(),
                (x, y) -> expected.levels(x, y) != actual.levels(x, y) && !ignored.accepts(x, y));
        int first = FrameComparison.bits(difference).nextSetBit(0);
        if (first < 0) {
            return Optional.empty();
        }
        int x = first % actual.width();
        int y = first / actual.width();
        String dot = "%d,%d is #%06X, not #%06X".formatted(x, y, actual.levels(x, y), expected.levels(x, y));
        int count = difference.darkDots();
        if (count == 1) {
            return Optional.of("1 dot differs: " + dot);
        }
        return Optional.of(count + " dots differ " + FrameComparison.extent(difference) + ": " + dot
                + Likeness.describe(expected, actual, ignored));
    }
}
