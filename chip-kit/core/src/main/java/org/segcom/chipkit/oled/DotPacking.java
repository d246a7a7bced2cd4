package org.segcom.chipkit.oled;

import static org.segcom.api.panel.PixelFormat.widen;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.segcom.api.panel.PixelFormat;

/**
 * How the bytes of one RAM address hold its dots. A word is those bytes, the first highest. The cell of a grey dot
 * holds its four bits, and that of a colour dot its levels, with the datasheets' colour C as red.
 */
public final class DotPacking {
    /** Two grey dots, the first in the low nibble. */
    public static final DotPacking TWO_GREYS = greys(1);

    /** Four grey dots, the first in the low nibble of the second byte. */
    public static final DotPacking FOUR_GREYS = greys(2);

    /** The missing bits of each colour repeat its top one (SSD1331 Figure 11). */
    public static final DotPacking RGB_332 = new DotPacking(
            1,
            word -> rgb565(fill(word >> 5, 3, 5), fill(word >> 2 & 7, 3, 6), fill(word & 3, 2, 5)),
            cell -> (cell >> 16 & 0xE0) | (cell >> 11 & 0x1C) | (cell >> 6 & 3));

    public static final DotPacking RGB_565 = new DotPacking(
            2,
            word -> rgb565(word >> 11, word >> 5 & 0x3F, word & 0x1F),
            cell -> (cell >> 8 & 0xF800) | (cell >> 5 & 0x7E0) | (cell >> 3 & 0x1F));

    /** Six bits in each of three bytes, of which red and blue lose the lowest. */
    public static final DotPacking RGB_565_IN_THREE = new DotPacking(
            3, word -> rgb565(word >> 17 & 0x1F, word >> 8 & 0x3F, word >> 1 & 0x1F), cell -> cell >> 2 & 0x3E3F3E);

    public static final DotPacking RGB_666 = new DotPacking(
            3,
            word -> widen(word >> 16 & 0x3F, 6) << 16 | widen(word >> 8 & 0x3F, 6) << 8 | widen(word & 0x3F, 6),
            cell -> cell >> 2 & 0x3F3F3F);

    static final int GREY_BITS = 4;

    private final int bytes;
    private final List<IntUnaryOperator> toCells;
    private final IntUnaryOperator toWord;

    private DotPacking(int bytes, IntUnaryOperator toCell, IntUnaryOperator toWord) {
        this(bytes, List.of(toCell), toWord);
    }

    private DotPacking(int bytes, List<IntUnaryOperator> toCells, IntUnaryOperator toWord) {
        this.bytes = bytes;
        this.toCells = toCells;
        this.toWord = toWord;
    }

    /** Returns the cell of a colour dot, given three bytes or two joined. */
    public int cellOf(int word) {
        return toCell(0).applyAsInt(word);
    }

    /** Returns the bits that one dot has in a word. */
    public int wordOf(int dot, int cell) {
        return toWord.applyAsInt(cell) << (GREY_BITS * dot);
    }

    int bytes() {
        return bytes;
    }

    int dots() {
        return toCells.size();
    }

    PixelFormat format() {
        return dots() > 1 ? PixelFormat.GREY : PixelFormat.COLOUR;
    }

    IntUnaryOperator toCell(int dot) {
        return toCells.get(dot);
    }

    private static DotPacking greys(int bytes) {
        return new DotPacking(
                bytes,
                IntStream.range(0, 2 * bytes)
                        .<IntUnaryOperator>mapToObj(dot -> word -> word >> (GREY_BITS * dot) & 0xF)
                        .toList(),
                IntUnaryOperator.identity());
    }

    private static int rgb565(int red, int green, int blue) {
        return widen(red, 5) << 16 | widen(green, 6) << 8 | widen(blue, 5);
    }

    private static int fill(int level, int bits, int wider) {
        int missing = wider - bits;
        return level << missing | (level >> (bits - 1)) * ((1 << missing) - 1);
    }
}
