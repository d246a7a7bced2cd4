package org.segcom.pictures.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Frame;

/** A colour display in a GIF. Each picture has its own palette, and there is no bezel to take colours from it. */
final class ColourGifPictures implements GifPictures {
    private final GifWriter gif;
    private final int pitch;
    private @Nullable Frame shown;

    /** True while the GIF shows a dot in a colour that is only near its own. */
    private boolean approximate;

    private int pictures;
    private int reduced;

    ColourGifPictures(GifWriter gif, int pitch) {
        this.gif = gif;
        this.pitch = pitch;
    }

    @Override
    public void add(Frame frame, double contrast, int centiseconds) throws IOException {
        Bounds bounds = new Bounds(0, 0, frame.width() - 1, frame.height() - 1);
        if (approximate && exact(part(frame, bounds)).isPresent()) {
            approximate = false;
        } else if (shown != null) {
            bounds = Bounds.around(frame.width(), frame.height(), frame.difference(shown)::isDark)
                    .orElse(new Bounds(0, 0, 0, 0));
        }
        Pixels part = part(frame, bounds);
        Optional<BufferedImage> exact = exact(part);
        BufferedImage dots = exact.isPresent() ? exact.get() : ImageFiles.reduceColours(part);
        gif.add(enlarged(dots), bounds.left() * pitch, bounds.top() * pitch, centiseconds);
        shown = frame;
        approximate |= exact.isEmpty();
        reduced += approximate ? 1 : 0;
        pictures++;
    }

    @Override
    public List<String> notes() {
        return reduced == 0
                ? List.of()
                : List.of((pictures == 1 ? "The picture" : reduced + " of " + pictures + " pictures")
                        + " had more than the " + Palette.SIZE
                        + " colours that a GIF can hold, so near ones are shown. A PNG or a PPM is exact.");
    }

    private static Pixels part(Frame frame, Bounds bounds) {
        return new Pixels(bounds.width(), bounds.height(), (x, y) -> frame.levels(bounds.left() + x, bounds.top() + y));
    }

    /** Returns the pixels with a palette of just their colours; empty if there are too many. */
    private static Optional<BufferedImage> exact(Pixels pixels) {
        Map<Integer, Integer> indices = new LinkedHashMap<>();
        byte[] samples = new byte[pixels.width() * pixels.height()];
        for (int at = 0; at < samples.length; at++) {
            int colour = pixels.argb(at % pixels.width(), at / pixels.width());
            samples[at] =
                    indices.computeIfAbsent(colour, added -> indices.size()).byteValue();
            if (indices.size() > Palette.SIZE) {
                return Optional.empty();
            }
        }
        int[] colours = indices.keySet().stream().mapToInt(Integer::intValue).toArray();
        IndexColorModel palette =
                new IndexColorModel(Byte.SIZE, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
        return Optional.of(ImageFiles.image(palette, pixels.width(), pixels.height(), samples));
    }

    private BufferedImage enlarged(BufferedImage dots) {
        int width = dots.getWidth() * pitch;
        byte[] samples = new byte[width * dots.getHeight() * pitch];
        int[] row = new int[dots.getWidth()];
        for (int y = 0; y < dots.getHeight() * pitch; y++) {
            dots.getRaster().getSamples(0, y / pitch, row.length, 1, 0, row);
            for (int x = 0; x < width; x++) {
                samples[y * width + x] = (byte) row[x / pitch];
            }
        }
        return ImageFiles.image((IndexColorModel) dots.getColorModel(), width, dots.getHeight() * pitch, samples);
    }
}
