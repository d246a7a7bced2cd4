package org.segcom.pictures.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;

/** Frames and screens for tests. */
final class Screens {
    private Screens() {}

    /** Makes a frame from rows of {@code #} and {@code .} with a slash between them. */
    static Frame frame(String picture) {
        String dots = picture.replace("/", "");
        BitSet dark = new BitSet();
        for (int dot = 0; dot < dots.length(); dot++) {
            dark.set(dot, dots.charAt(dot) == '#');
        }
        int width = (picture + "/").indexOf('/');
        return new Frame(width, dots.length() / width, dark);
    }

    static Frame noise(int width, int height) {
        byte[] bits = new byte[width * height / 8 + 1];
        new Random(width).nextBytes(bits);
        return new Frame(width, height, BitSet.valueOf(bits));
    }

    static Screen of(Frame frame) {
        return of(frame, 0.5);
    }

    static Screen of(Frame frame, double contrast) {
        return new Screen(Glass.of(frame.width(), frame.height()), Mirror.NONE, frame, frame, 0, contrast, List.of());
    }

    /** Makes an emissive screen from the levels of its dots, row by row. */
    static Screen lit(PixelFormat format, int width, int... levels) {
        return lit(new Frame(width, levels.length / width, format, levels));
    }

    static Screen lit(Frame frame) {
        return new Screen(
                Glass.of(frame.width(), frame.height()).asOled(), Mirror.NONE, frame, frame, 0, 0.5, List.of());
    }

    static Source file(String name, byte[] bytes) {
        return Source.of(name, new ByteArrayInputStream(bytes));
    }

    static byte[] png(Screen screen) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new LcdPictures().writePng(screen, png);
        return png.toByteArray();
    }

    static BufferedImage decode(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file));
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
