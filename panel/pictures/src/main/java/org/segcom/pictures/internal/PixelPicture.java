package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;

/** A picture that gives the colour of each dot: a PPM, or a PNG with one pixel for each dot. */
record PixelPicture(String name, Pixels pixels, ScreenWriter format) implements ExpectedPicture {
    @Override
    public Optional<Mismatch> compare(Screen screen, Mask mask) {
        return screen.frame().format() == PixelFormat.MONO ? compareDots(screen, mask) : compareColours(screen, mask);
    }

    private Optional<Mismatch> compareColours(Screen screen, Mask mask) {
        Pixels shown = Pixels.of(screen);
        if (pixels.width() != shown.width() || pixels.height() != shown.height()) {
            return ColourComparison.compare(pixels.toFrame(PixelFormat.COLOUR), screen, mask);
        }
        // A pixel that no dot can match stands as the opposite of its dot.
        Frame colours = ColourComparison.frame(
                shown.width(),
                shown.height(),
                (x, y) -> Pixels.isExact(pixels.argb(x, y)) ? pixels.argb(x, y) : ~shown.argb(x, y));
        return ColourComparison.compare(colours, screen, mask)
                .map(mismatch -> blame(mismatch, Pixels::isExact, "a dot is opaque and has 8 bits of each colour"));
    }

    private Optional<Mismatch> compareDots(Screen screen, Mask mask) {
        Frame actual = screen.frame();
        int width = pixels.width();
        int height = pixels.height();
        if (width != actual.width() || height != actual.height()) {
            if (firstPixel((x, y) -> !Pixels.isBlackOrWhite(pixels.argb(x, y))).isPresent()) {
                throw notDots(name, width, height);
            }
            int on = Pixels.ink(screen.glass());
            Frame dots = FrameComparison.frame(width, height, (x, y) -> pixels.argb(x, y) == on);
            return new DotPicture(dots, format).compare(screen, mask);
        }
        // No colour is rounded to black or white: a pixel that is not the screen's is a dot that differs.
        Pixels shown = Pixels.of(screen);
        Frame dots = FrameComparison.frame(
                width, height, (x, y) -> actual.isDark(x, y) == (pixels.argb(x, y) == shown.argb(x, y)));
        return new DotPicture(dots, format)
                .compare(screen, mask)
                .map(mismatch ->
                        blame(mismatch, Pixels::isBlackOrWhite, "the dots of this glass are only black or white"));
    }

    @Override
    public void writeInSameFormat(Screen screen, OutputStream out) throws IOException {
        format.write(screen, out);
    }

    /** Returns the error for an image that is no picture of dots at all. */
    static InputException notDots(String name, int width, int height) {
        return new InputException(name + ": this image of " + width + " x " + height
                + " pixels does not carry a screen's dots, and has not one pixel for each dot. If segcom wrote it as a"
                + " screen, an editor or optimiser has dropped them; write it again, or use a PBM");
    }

    /** Names a pixel that no dot could match, if one was compared, since the fault is then the picture's. */
    private Mismatch blame(Mismatch mismatch, IntPredicate possible, String reason) {
        return firstPixel((x, y) -> !mismatch.ignored().isDark(x, y) && !possible.test(pixels.argb(x, y)))
                .map(dot -> "the picture's pixel " + dot.x() + "," + dot.y() + " is "
                        + Pixels.describe(pixels.argb(dot.x(), dot.y())) + ", but " + reason)
                .map(words -> new Mismatch(words, mismatch.expected(), mismatch.ignored()))
                .orElse(mismatch);
    }

    private Optional<Dot> firstPixel(Bounds.Filter chosen) {
        int width = pixels.width();
        return IntStream.range(0, width * pixels.height())
                .filter(dot -> chosen.accepts(dot % width, dot / width))
                .mapToObj(dot -> new Dot(dot % width, dot / width))
                .findFirst();
    }
}
