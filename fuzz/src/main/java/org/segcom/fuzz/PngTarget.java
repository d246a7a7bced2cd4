package org.segcom.fuzz;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Pictures;
import org.segcom.pictures.internal.LcdPictures;

/** A PNG to compare with. */
final class PngTarget implements Target {
    private static final Frame DOTS = new Frame(3, 2, BitSet.valueOf(new long[] {0b011001}));
    private static final int[] LEVELS = {0, 0x111111, 0xFFFFFF, 0, 0x111111, 0x888888};
    private static final List<Screen> SCREENS = Stream.of(
                    new Frame(3, 2, PixelFormat.GREY, LEVELS), new Frame(3, 2, PixelFormat.COLOUR, LEVELS), DOTS)
            .map(frame -> new Screen(Glass.of(3, 2), Mirror.NONE, frame, frame, 0, 0.5, List.of()))
            .toList();

    private final Pictures pictures = new LcdPictures();

    @Override
    public void parse(byte[] input) {
        compareWithEachFormat(pictures.expectPicture(Reading.pipe(input)));
    }

    /** The monochrome screen is last, since it refuses some pictures that the others take. */
    static void compareWithEachFormat(ExpectedPicture picture) {
        SCREENS.forEach(screen -> picture.compare(screen, Mask.NONE));
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Screen screen : SCREENS) {
            ByteArrayOutputStream forPeople = new ByteArrayOutputStream();
            pictures.writePng(screen, forPeople);
            seeds.add(forPeople.toByteArray());
        }
        for (int type : List.of(
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB)) {
            ByteArrayOutputStream plain = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(3, 2, type), "png", plain);
            seeds.add(plain.toByteArray());
        }
        return seeds;
    }
}
