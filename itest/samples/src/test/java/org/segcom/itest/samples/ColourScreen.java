package org.segcom.itest.samples;

import static org.segcom.itest.samples.GlyphSheet.ICONS;
import static org.segcom.itest.samples.GlyphSheet.LARGE;
import static org.segcom.itest.samples.GlyphSheet.SMALL;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A picture to draw on, in colours of 5, 6 and 5 bits. What falls outside it is clipped. */
final class ColourScreen {
    private static final int NAVY = 0x10C8;
    private static final int SLATE = 0x31ED;
    private static final int WHITE = 0xFFFF;
    private static final int ORANGE = 0xFC41;
    private static final int GREEN = 0x370C;
    private static final int RED = 0xE185;

    final int width;
    final int height;
    private final int[] dots;

    private ColourScreen(int width, int height) {
        this.width = width;
        this.height = height;
        dots = new int[width * height];
    }

    static ColourScreen charger(int percent) {
        ColourScreen screen = new ColourScreen(128, 160);
        screen.fill(0, 0, 128, 160, NAVY);
        screen.fill(0, 0, 128, 17, ORANGE);
        screen.draw(5, 5, LARGE.text("Charging"), NAVY);
        screen.draw(111, 5, ICONS.get("battery"), NAVY);
        Bitmap figures = new Bitmap(56, 42);
        SevenSegments.draw(figures, 0, 0, 24, 41, Integer.toString(percent));
        screen.draw(24, 26, figures, WHITE);
        screen.draw(82, 52, LARGE.text("%").scaled(2), WHITE);
        screen.fill(8, 76, 112, 10, SLATE);
        screen.fill(8, 76, 112 * percent / 100, 10, GREEN);
        screen.draw(8, 93, LARGE.text("4.08 V"), GREEN);
        screen.draw(86, 93, LARGE.text("1.25 A"), ORANGE);
        int[] current = {30, 30, 30, 30, 29, 30, 29, 27, 24, 21, 18, 16, 14, 12};
        for (int bar = 0; bar < current.length; bar++) {
            screen.fill(9 + 8 * bar, 138 - current[bar], 6, current[bar], ORANGE + bar * 0x40);
        }
        screen.draw(8, 147, SMALL.text("CELL 1"), WHITE);
        screen.fill(88, 143, 32, 13, RED);
        screen.draw(92, 146, LARGE.text("Stop"), WHITE);
        return screen;
    }

    private void fill(int left, int top, int w, int h, int colour) {
        Bitmap block = new Bitmap(w, h);
        block.fill(0, 0, w, h);
        draw(left, top, block, colour);
    }

    private void draw(int left, int top, Bitmap shape, int colour) {
        for (int dot = 0; dot < dots.length; dot++) {
            dots[dot] = shape.get(dot % width - left, dot / width - top) ? colour : dots[dot];
        }
    }

    /** Returns it moved left and up over black, with red and blue exchanged. */
    ColourScreen movedAndExchanged(int left, int up) {
        ColourScreen moved = new ColourScreen(width, height);
        for (int y = up; y < height; y++) {
            for (int x = left; x < width; x++) {
                int dot = dots[y * width + x];
                moved.dots[(y - up) * width + x - left] = (dot & 0x1F) << 11 | (dot & 0x07E0) | dot >> 11;
            }
        }
        return moved;
    }

    /** Returns the bytes of some whole rows, the high byte of each dot first. */
    int[] rows(int first, int last) {
        return IntStream.range(first * width, (last + 1) * width)
                .flatMap(dot -> IntStream.of(dots[dot] >> 8, dots[dot] & 0xFF))
                .toArray();
    }

    /** Returns a PNG file, in which each channel is widened by repeating its top bits. */
    byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int dot = 0; dot < dots.length; dot++) {
            int red = dots[dot] >> 11;
            int green = dots[dot] >> 5 & 0x3F;
            int blue = dots[dot] & 0x1F;
            image.setRGB(
                    dot % width,
                    dot / width,
                    (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, "png", file);
        return file.toByteArray();
    }
}
