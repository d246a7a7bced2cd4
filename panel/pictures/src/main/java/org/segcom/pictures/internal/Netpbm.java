package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.text.TextFiles;

/** Netpbm's bitmaps and raw pixmaps. A bitmap is written in the plain form, which shows in a diff, and read in both. */
final class Netpbm {
    private static final int MAX_LINE = 70;
    private static final int END = -1;

    private final String name;
    private final byte[] file;
    private int form;
    private int position;
    private int line = 1;

    private Netpbm(String name, byte[] file) {
        this.name = name;
        this.file = file;
    }

    static void writeBitmap(Frame frame, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("P1\n");
        text.append(frame.width()).append(' ').append(frame.height()).append('\n');
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                text.append(frame.isDark(x, y) ? '1' : '0');
                if (x == frame.width() - 1 || x % MAX_LINE == MAX_LINE - 1) {
                    text.append('\n');
                }
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    static void writePixmap(Screen screen, OutputStream out) throws IOException {
        Pixels pixels = Pixels.of(screen);
        out.write(("P6\n" + pixels.width() + " " + pixels.height() + "\n255\n").getBytes(StandardCharsets.US_ASCII));
        out.write(pixels.toBytes());
    }

    static ExpectedPicture read(String name, byte[] file) {
        Netpbm reader = new Netpbm(name, file);
        if (!reader.readMagicNumber()) {
            // PowerShell's redirection turns a plain bitmap into UTF-16. A raw one is binary, and is never decoded.
            reader = new Netpbm(name, TextFiles.decode(file).getBytes(StandardCharsets.UTF_8));
            if (!reader.readMagicNumber()) {
                throw new InputException(name + ": this is neither a PBM (P1 or P4), a binary PPM (P6) nor a PNG");
            }
        }
        return reader.picture();
    }

    /** Passes over any bytes beyond ASCII that come first, such as a byte order mark. */
    private boolean readMagicNumber() {
        int first = nextVisible();
        while (first >= 0x80) {
            first = nextVisible();
        }
        form = Character.toUpperCase(first) == 'P' ? next() : END;
        return form == '1' || form == '4' || form == '6';
    }

    private ExpectedPicture picture() {
        int width = size("width");
        int height = size("height");
        if (form == '6') {
            return new PixelPicture(name, rawPixels(width, height), Netpbm::writePixmap);
        }
        Frame dots = form == '1' ? new Frame(width, height, plainDots(width, height)) : rawDots(width, height);
        return new DotPicture(dots, (screen, out) -> writeBitmap(screen.frame(), out));
    }

    private int size(String what) {
        int size = 0;
        int c = nextVisible();
        for (; c >= '0' && c <= '9'; c = nextOutsideComments()) {
            size = size * 10 + c - '0';
            if (size > Glass.MAX_SIZE) {
                throw error("the " + what + " is beyond the limit of " + Glass.MAX_SIZE + " dots");
            }
        }
        if (size == 0 || !Character.isWhitespace(c)) {
            throw error("expected the " + what + " in dots, from 1");
        }
        return size;
    }

    private BitSet plainDots(int width, int height) {
        BitSet dark = new BitSet();
        for (int dot = 0; dot < width * height; dot++) {
            int c = nextVisible();
            if (c == END) {
                throw error("the picture ends after " + dot + " of its " + width + " x " + height + " dots");
            }
            if (c != '0' && c != '1') {
                throw error("dot " + dot % width + "," + dot / width + " is neither 0 nor 1");
            }
            dark.set(dot, c == '1');
        }
        if (nextVisible() != END) {
            throw error("there is more than the " + width + " x " + height + " dots that the header gives");
        }
        return dark;
    }

    private Frame rawDots(int width, int height) {
        int stride = (width + 7) / 8;
        int start = raster(width, height, stride * height);
        return FrameComparison.frame(
                width, height, (x, y) -> (file[start + y * stride + x / 8] & (0x80 >> (x % 8))) != 0);
    }

    private Pixels rawPixels(int width, int height) {
        if (nextVisible() != '2' || next() != '5' || next() != '5' || !Character.isWhitespace(nextOutsideComments())) {
            throw error("the maximum of a colour must be 255");
        }
        return Pixels.ofBytes(width, height, file, raster(width, height, 3 * width * height));
    }

    /** Returns where the bytes of a raw picture start, and requires that the file ends with them. */
    private int raster(int width, int height, int length) {
        if (file[position - 1] == '\r' && file.length - position > length && file[position] == '\n') {
            position++;
        }
        int start = position;
        position += length;
        if (position > file.length || nextVisible() != END) {
            throw new InputException(
                    name,
                    "byte " + start,
                    width + " x " + height + " dots take " + length + " bytes, but " + (file.length - start)
                            + " follow");
        }
        return start;
    }

    private int nextVisible() {
        int c = nextOutsideComments();
        while (Character.isWhitespace(c)) {
            c = nextOutsideComments();
        }
        return c;
    }

    private int nextOutsideComments() {
        int c = next();
        if (c == '#') {
            while (c != '\n' && c != '\r' && c != END) {
                c = next();
            }
        }
        return c;
    }

    private int next() {
        if (position >= file.length) {
            return END;
        }
        if (position > 0 && file[position - 1] == '\n') {
            line++;
        }
        return file[position++] & 0xFF;
    }

    private InputException error(String cause) {
        return new InputException(name, "line " + line, cause);
    }
}
