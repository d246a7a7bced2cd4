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

/** Streams pictures into a GIF that loops. Each is laid over those before it. */
final class GifWriter {
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private boolean first = true;

    GifWriter(OutputStream out) {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
    }

    void finish() throws IOException {
        writer.endWriteSequence();
        writer.dispose();
        stream.close();
    }

    /** Adds an image that has a palette. If that has a transparent colour, it must be {@link Palette#TRANSPARENT}. */
    void add(BufferedImage image, int left, int top, int centiseconds) throws IOException {
        if (first) {
            writer.prepareWriteSequence(null);
        }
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
                        image.getColorModel().hasAlpha(),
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
        stream.flush();
        first = false;
    }
}
