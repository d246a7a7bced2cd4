package org.segcom.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;
import org.segcom.pictures.internal.LcdPictures;

/** A bitmap or a pixmap to compare with. A bitmap must come back the same once it has been written. */
final class PbmTarget implements Target {
    private final Pictures pictures = new LcdPictures();

    @Override
    public void parse(byte[] input) throws IOException {
        PngTarget.compareWithEachFormat(pictures.expectPicture(Reading.pipe(input)));
        Frame frame = pictures.read(Reading.pipe(input));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        pictures.writePbm(frame, written);
        Reading.require(
                pictures.read(Reading.pipe(written.toByteArray())).toString().equals(frame.toString()),
                "a bitmap reads back");
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "P1\n# c\n3 2\n0 1 1\n100\n",
                "P4 9 2\r\nabcd",
                "P6 3 2\n# c\n255\n" + "\0".repeat(18),
                "P6 2 3 255 " + "abc".repeat(6));
    }
}
