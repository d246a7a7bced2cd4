package org.segcom.api.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The dots of a glass. Each is dark or clear, and on a grey or colour display has levels too. */
public final class Frame {
    private final int width;
    private final int height;
    private final BitSet dark;
    private final PixelFormat format;

    /** Empty for {@link PixelFormat#MONO}. */
    private final int[] levels;

    /** Copies the dots, which run row by row from the top left. */
    public Frame(int width, int height, BitSet dark) {
        this.width = width;
        this.height = height;
        this.dark = dark.get(0, width * height);
        format = PixelFormat.MONO;
        levels = new int[0];
    }

    /** Copies the {@linkplain #levels levels} of the dots, which run row by row from the top left. */
    public Frame(int width, int height, PixelFormat format, int[] levels) {
        this.width = width;
        this.height = height;
        this.format = format;
        this.levels = Arrays.copyOf(levels, format == PixelFormat.MONO ? 0 : width * height);
        long[] words = new long[(width * height + Long.SIZE - 1) / Long.SIZE];
        for (int dot = 0; dot < width * height; dot++) {
            words[dot / Long.SIZE] |= (levels[dot] == 0 ? 0L : 1L) << dot;
        }
        dark = BitSet.valueOf(words);
    }

    public PixelFormat format() {
        return format;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Tells whether a dot is on at all: dark on an LCD, lit on emissive glass, and not black in colour. */
    public boolean isDark(int x, int y) {
        return dark.get(index(x, y));
    }

    /**
     * Returns how far the red, green and blue of a dot are on, as 0xRRGGBB. The three are equal unless the format is
     * {@link PixelFormat#COLOUR}. {@link Screen#colour} gives the colour that this makes on the glass.
     */
    public int levels(int x, int y) {
        if (format == PixelFormat.MONO) {
            return isDark(x, y) ? PixelFormat.FULL : 0;
        }
        return levels[index(x, y)];
    }

    private int index(int x, int y) {
        return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    }

    public int darkDots() {
        return dark.cardinality();
    }

    /** Returns a frame that is dark wherever this one and another of the same size differ. */
    public Frame difference(Frame other) {
        if (width != other.width || height != other.height) {
            throw new IllegalArgumentException("The frames differ in size");
        }
        BitSet differing = (BitSet) dark.clone();
        differing.xor(other.dark);
        if (format != PixelFormat.MONO || other.format != PixelFormat.MONO) {
            for (int dot = 0; dot < width * height; dot++) {
                differing.set(dot, levels(dot % width, dot / width) != other.levels(dot % width, dot / width));
            }
        }
        return new Frame(width, height, differing);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame that
                && width == that.width
                && height == that.height
                && format == that.format
                && dark.equals(that.dark)
                && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * width + dark.hashCode()) + Arrays.hashCode(levels);
    }

    /** Draws the frame with {@code #} and {@code .}, a line for each row. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                text.append(isDark(x, y) ? '#' : '.');
            }
            text.append('\n');
        }
        return text.toString();
    }
}
