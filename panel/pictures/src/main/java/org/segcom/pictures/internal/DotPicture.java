package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;

/** A picture that says how far each dot is on, whatever the glass: a PBM, or a PNG for people. */
record DotPicture(Frame dots, ScreenWriter format) implements ExpectedPicture {
    @Override
    public Optional<Mismatch> compare(Screen screen, Mask mask) {
        if (dots.format() != PixelFormat.MONO) {
            return ColourComparison.compare(dots, screen, mask);
        }
        Frame actual = FrameComparison.monochrome(screen.frame());
        Frame ignored = mask.dots(screen);
        if (!FrameComparison.haveOneSize(dots, actual)) {
            return FrameComparison.describe(dots, actual).map(words -> new Mismatch(words, dots, ignored));
        }
        Frame expected = FrameComparison.frame(
                dots.width(), dots.height(), (x, y) -> (ignored.isDark(x, y) ? actual : dots).isDark(x, y));
        return FrameComparison.describe(expected, actual)
                .map(words -> new Mismatch(words + FrameComparison.shapes(expected, screen), expected, ignored));
    }

    @Override
    public Optional<String> caveat(Screen screen) {
        PixelFormat shown = screen.frame().format();
        return dots.format() != PixelFormat.MONO || shown == PixelFormat.MONO
                ? Optional.empty()
                : Optional.of(
                        "it has no " + (shown == PixelFormat.GREY ? "greys" : "colours")
                                + ", so only which dots are on at all was compared; a .ppm or a new .png compares them exactly");
    }

    @Override
    public void writeInSameFormat(Screen screen, OutputStream out) throws IOException {
        format.write(screen, out);
    }
}
