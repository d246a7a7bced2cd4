package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;

/** A picture that gives the colour of each dot: a PPM, or a PNG with one pixel for each dot. */
record PixelPicture(String name, Pixels pixels, ScreenWriter format) implements ExpectedPicture {
    @Override
    public Optional<Mismatch> compare(Screen screen, Mask mask) {
        Frame actual = screen.frame();
        int width = pixels.width();
        int height = pixels.height();
        if (width != actual.width() || height != actual.height()) {
            if (firstOddColour((x, y) -> true).isPresent()) {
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
                .map(mismatch -> firstOddColour((x, y) -> !mismatch.ignored().isDark(x, y))
                        .map(words -> new Mismatch(words, mismatch.expected(), mismatch.ignored()))
                        .orElse(mismatch));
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

    private Optional<String> firstOddColour(Bounds.Filter among) {
        int width = pixels.width();
        return IntStream.range(0, width * pixels.height())
                .filter(dot -> among.accepts(dot % width, dot / width))
                .filter(dot -> !Pixels.isBlackOrWhite(pixels.argb(dot % width, dot / width)))
                .mapToObj(dot -> "the picture's pixel " + dot % width + "," + dot / width + " is "
                        + describe(pixels.argb(dot % width, dot / width))
                        + ", but the dots of this glass are only black or white")
                .findFirst();
    }

    private static String describe(int argb) {
        return argb >>> 24 == 0xFF ? "#%06X".formatted(argb & 0xFFFFFF) : "not opaque";
    }
}
