package org.segcom.pictures.internal;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.segcom.api.picture.Painting;

/** The way into ImageIO. It needs no display, and names its own streams so that ImageIO makes no temporary files. */
final class ImageFiles {
    private static final int MAX_WIDTH = 1 << 16;

    private ImageFiles() {}

    static void writePng(Painting painting, Map<String, String> texts, OutputStream out) throws IOException {
        writePng(
                painting instanceof Canvas canvas
                        ? image(canvas, false)
                        : image(new Pixels(painting.width(), painting.height(), painting::rgb)),
                texts,
                out);
    }

    static void writePng(Pixels pixels, OutputStream out) throws IOException {
        writePng(image(pixels), Map.of(), out);
    }

    private static void writePng(BufferedImage image, Map<String, String> texts, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        // Encoded in memory first, because ImageIO would hide why a stream failed behind a message of its own.
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            IIOMetadataNode chunks = node("tEXt", Map.of());
            texts.forEach((keyword, text) ->
                    chunks.appendChild(node("tEXtEntry", Map.of("keyword", keyword, "value", text))));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata(writer, image, chunks)));
        } finally {
            writer.dispose();
        }
        png.writeTo(out);
    }

    static Painting readPng(byte[] file) throws IOException {
        return new DecodedImage(decodePng(file));
    }

    /** Reads the samples as they are stored. Java's own conversion would make the lightest greys white. */
    static Pixels readPixels(byte[] file) throws IOException {
        BufferedImage image = decodePng(file);
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel) {
            return new Pixels(image.getWidth(), image.getHeight(), (x, y) -> {
                int argb = image.getRGB(x, y);
                return Pixels.isExact(argb) ? argb : 0;
            });
        }
        int colours = model.getNumColorComponents();
        int highest = (1 << model.getComponentSize(0)) - 1;
        Raster samples = image.getRaster();
        return new Pixels(image.getWidth(), image.getHeight(), (x, y) -> {
            if (model.hasAlpha() && samples.getSample(x, y, colours) != highest) {
                return 0;
            }
            int rgb = 0;
            boolean exact = true;
            for (int colour = 0; colour < 3; colour++) {
                int scaled = samples.getSample(x, y, colour % colours) * 0xFF;
                exact &= scaled % highest == 0;
                // Only the lowest sample gives 0, and only the highest 255.
                rgb = rgb << Byte.SIZE | (scaled == 0 ? 0 : Math.max(1, scaled / highest));
            }
            return (exact ? Pixels.OPAQUE : Pixels.TOO_FINE) | rgb;
        });
    }

    private static BufferedImage decodePng(byte[] file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(stream, true, true);
            long bits = reader.getImageTypes(0).next().getColorModel().getPixelSize();
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            if (reader.getWidth(0) > MAX_WIDTH
                    || pixels > PictureGeometry.MAX_PIXELS * (long) Integer.SIZE / Math.max(Integer.SIZE, bits)) {
                throw new IOException("it is larger than any that segcom writes");
            }
            return reader.read(0);
        } catch (RuntimeException e) {
            // Some kinds of damage escape ImageIO unchecked.
            throw new IOException("it is damaged", e);
        } finally {
            reader.dispose();
        }
    }

    static BufferedImage image(Canvas canvas, boolean withTransparency) {
        int[] colours =
                IntStream.range(0, Palette.SIZE).map(canvas.palette()::rgb).toArray();
        int transparent = withTransparency ? Palette.TRANSPARENT : -1;
        IndexColorModel model =
                new IndexColorModel(Byte.SIZE, Palette.SIZE, colours, 0, false, transparent, DataBuffer.TYPE_BYTE);
        return image(model, canvas.width(), canvas.height(), canvas.pixels());
    }

    static BufferedImage image(IndexColorModel palette, int width, int height, byte[] indices) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette);
        image.getRaster().setDataElements(0, 0, width, height, indices);
        return image;
    }

    private static BufferedImage image(Pixels pixels) {
        BufferedImage image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_3BYTE_BGR);
        image.getRaster().setDataElements(0, 0, pixels.width(), pixels.height(), pixels.toBytes());
        return image;
    }

    /** Chooses 256 colours for an image. The JDK's octree can be reached only by writing a GIF. */
    static BufferedImage reduceColours(Pixels pixels) throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(gif)) {
            ImageIO.write(image(pixels), "gif", stream);
        }
        return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
    }

    /** Returns a writer's default metadata for an image, with nodes of its native format merged in. */
    static IIOMetadata metadata(ImageWriter writer, BufferedImage image, IIOMetadataNode... nodes) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        Arrays.stream(nodes).forEach(root::appendChild);
        metadata.mergeTree(root.getNodeName(), root);
        return metadata;
    }

    static IIOMetadataNode node(String name, Map<String, ?> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        return node;
    }

    private record DecodedImage(BufferedImage image) implements Painting {
        @Override
        public int width() {
            return image.getWidth();
        }

        @Override
        public int height() {
            return image.getHeight();
        }

        @Override
        public int rgb(int x, int y) {
            return image.getRGB(x, y) & 0xFFFFFF;
        }
    }
}
