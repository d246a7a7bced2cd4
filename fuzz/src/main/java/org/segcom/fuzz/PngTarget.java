package org.segcom.fuzz;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.imageio.ImageIO;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Pictures;
import org.segcom.pictures.internal.LcdPictures;

/** A PNG to compare with. */
final class PngTarget implements Target {
    private static final Frame DOTS = new Frame(3, 2, BitSet.valueOf(new long[] {0b011001}));
    static final Screen SCREEN = new Screen(Glass.of(3, 2), Mirror.NONE, DOTS, DOTS, 0, 0.5, List.of());

    private final Pictures pictures = new LcdPictures();

    @Override
    public void parse(byte[] input) {
        pictures.expectPicture(Reading.pipe(input)).compare(SCREEN, Mask.NONE);
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        ByteArrayOutputStream forPeople = new ByteArrayOutputStream();
        pictures.writePng(SCREEN, forPeople);
        List<byte[]> seeds = new ArrayList<>(List.of(forPeople.toByteArray()));
        for (int type :
                new int[] {BufferedImage.TYPE_BYTE_BINARY, BufferedImage.TYPE_USHORT_GRAY, BufferedImage.TYPE_INT_ARGB
                }) {
            ByteArrayOutputStream plain = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(3, 2, type), "png", plain);
            seeds.add(plain.toByteArray());
        }
        return seeds;
    }
}
