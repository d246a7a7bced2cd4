package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Animation;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Painting;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.TerminalColours;

/** The picture service. */
@Component
public final class LcdPictures implements Pictures {
    private static final int LIMIT_MIB = 16;

    @Override
    public void writePbm(Frame frame, OutputStream out) throws IOException {
        Netpbm.writeBitmap(frame, out);
    }

    @Override
    public void writePpm(Screen screen, OutputStream out) throws IOException {
        Netpbm.writePixmap(screen, out);
    }

    @Override
    public void writePng(Screen screen, OutputStream out) throws IOException {
        Png.write(screen, out);
    }

    @Override
    public void writeDifference(Frame expected, Screen actual, OutputStream out) throws IOException {
        writeDifference(new Mismatch("", expected, Mask.NONE.dots(actual)), actual, out);
    }

    @Override
    public void writeDifference(Mismatch mismatch, Screen actual, OutputStream out) throws IOException {
        Frame expected = mismatch.expected();
        if (expected.format() == PixelFormat.MONO) {
            ImageFiles.writePng(DifferencePicture.paint(expected, actual, mismatch.ignored()), Map.of(), out);
        } else {
            Frame wanted = ColourComparison.colours(actual, expected);
            Frame shown = ColourComparison.colours(actual, actual.frame());
            ImageFiles.writePng(ColourDifferencePicture.paint(wanted, shown, mismatch.ignored()), out);
        }
    }

    @Override
    public Animation animate(OutputStream out) {
        return new GifAnimation(new GifWriter(out));
    }

    @Override
    public String toText(Frame frame) {
        return TerminalText.draw(frame);
    }

    @Override
    public String toText(Screen screen, int columns, int lines) {
        return toText(screen, columns, lines, TerminalColours.NONE);
    }

    @Override
    public String toText(Screen screen, int columns, int lines, TerminalColours colours) {
        return TerminalText.draw(screen, columns, lines, colours);
    }

    @Override
    public Painting paint(Screen screen, Frame phase, int pitch) {
        return new GlassPainter(PictureGeometry.atMost(screen.glass(), screen.mirror(), pitch))
                .painting(phase, screen.contrast());
    }

    @Override
    public Frame read(Source source) {
        if (expectPicture(source) instanceof DotPicture picture) {
            return picture.dots();
        }
        throw new InputException(source.name() + ": this image does not carry a screen's dots, only colours");
    }

    @Override
    public ExpectedPicture expectPicture(Source source) {
        byte[] file = source.readAll("picture", LIMIT_MIB);
        return Png.recognises(file) ? Png.read(source.name(), file) : Netpbm.read(source.name(), file);
    }

    @Override
    public ExpectedPicture expectCharacters(List<String> rows) {
        return new TextPicture(rows);
    }

    @Override
    public Optional<String> compare(Frame expected, Frame actual) {
        return expected.format() == PixelFormat.MONO && actual.format() == PixelFormat.MONO
                ? FrameComparison.describe(expected, actual)
                : ColourComparison.describe(expected, actual, (x, y) -> false);
    }

    @Override
    public void writeCharacters(Screen screen, OutputStream out) throws IOException {
        CharacterFile.write(screen, out);
    }

    @Override
    public List<String> readCharacters(Source source) {
        return CharacterFile.read(source.name(), source.readAll("picture", LIMIT_MIB));
    }

    @Override
    public Optional<String> compareCharacters(List<String> expected, Screen actual) {
        return CharacterFile.compare(expected, actual);
    }
}
