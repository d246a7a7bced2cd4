package org.segcom.pictures.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Streams pictures into a GIF that loops. After the first, each holds only the pixels that changed. */
final class GifWriter {
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private @Nullable Canvas shown;

    GifWriter(OutputStream out) {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
    }

    void add(Canvas picture, int centiseconds) throws IOException {
        Canvas before = shown;
        if (before == null) {
            writer.prepareWriteSequence(null);
            write(ImageFiles.image(picture, false), 0, 0, centiseconds);
        } else {
            Bounds bounds = Bounds.around(
                            picture.width(), picture.height(), (x, y) -> picture.get(x, y) != before.get(x, y))
                    .orElse(new Bounds(0, 0, 0, 0));
            write(ImageFiles.image(changes(before, picture, bounds), true), bounds.left(), bounds.top(), centiseconds);
        }
        shown = picture;
        stream.flush();
    }

    void finish() throws IOException {
        writer.endWriteSequence();
        writer.dispose();
        stream.close();
    }

    private static Canvas changes(Canvas before, Canvas after, Bounds bounds) {
        Canvas changes = new Canvas(bounds.width(), bounds.height(), after.palette());
        for (int y = bounds.top(); y <= bounds.bottom(); y++) {
            for (int x = bounds.left(); x <= bounds.right(); x++) {
                int colour = after.get(x, y);
                changes.set(
                        x - bounds.left(), y - bounds.top(), colour == before.get(x, y) ? Palette.TRANSPARENT : colour);
            }
        }
        return changes;
    }

    private void write(BufferedImage image, int left, int top, int centiseconds) throws IOException {
        boolean first = shown == null;
        IIOMetadataNode place = ImageFiles.node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        left,
                        "imageTopPosition",
                        top,
                        "imageWidth",
                        image.getWidth(),
                        "imageHeight",
                        image.getHeight(),
                        "interlaceFlag",
                        false));
        IIOMetadataNode timing = ImageFiles.node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        false,
                        "transparentColorFlag",
                        !first,
                        "transparentColorIndex",
                        Palette.TRANSPARENT,
                        "delayTime",
                        centiseconds));
        IIOMetadataNode extensions = ImageFiles.node("ApplicationExtensions", Map.of());
        IIOMetadataNode loop = ImageFiles.node(
                "ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
        loop.setUserObject(LOOP_FOR_EVER);
        extensions.appendChild(loop);
        IIOMetadataNode[] nodes =
                first ? new IIOMetadataNode[] {place, timing, extensions} : new IIOMetadataNode[] {place, timing};
        writer.writeToSequence(new IIOImage(image, null, ImageFiles.metadata(writer, image, nodes)), null);
    }
}
