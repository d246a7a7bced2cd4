package org.segcom.chip.st7920.internal;

import static org.segcom.chip.st7920.internal.Registers.CGRAM;
import static org.segcom.chip.st7920.internal.Registers.DDRAM;

import java.nio.charset.Charset;
import java.util.function.IntUnaryOperator;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.character.Font;

/**
 * What the codes in the DDRAM stand for. A word is one user-defined or Chinese character, or two of half the width.
 * Each method takes the cell of a code, and answers for the eight columns that the cell decides.
 *
 * @param charset the name of the encoding of two-byte codes
 */
record Glyphs(IntUnaryOperator content, Font font, String charset) {
    static final int HEIGHT = 16;

    private static final int FIRST_LEAD_BYTE = 0x80;
    private static final int UNKNOWN = '□';

    /** Returns the CGRAM cell that holds a row, or {@link Drive#NONE} if the glyph is in a ROM (Table 5). */
    int patternCell(int cell, int row) {
        return isUserDefined(cell) ? CGRAM.cell(userDefined(cell), 2 * row + half(cell)) : Drive.NONE;
    }

    /** Returns eight dots of a row, with bit 7 leftmost. */
    int dots(int cell, int row) {
        if (isUserDefined(cell)) {
            return content.applyAsInt(patternCell(cell, row));
        }
        int code = code(cell);
        int width = code > 0xFF ? 2 * Byte.SIZE : Byte.SIZE;
        int dots = font.has(code) ? font.row(code, row) : code == 0 ? 0 : dottedBox(width, row);
        return (code > 0xFF && half(cell) == 0 ? dots >> Byte.SIZE : dots) & 0xFF;
    }

    /** Returns the code point for a text, which is 0 for the right half of a wide character. */
    int character(int cell) {
        int code = code(cell);
        if (isUserDefined(cell) || code > 0xFF) {
            return half(cell) == 1 ? 0 : isUserDefined(cell) ? Font.userDefined(userDefined(cell)) : chinese(code);
        }
        return code == 0 ? ' ' : font.character(code);
    }

    /** Reports the codes on the glass that have no glyph. */
    void review(Review review) {
        for (int cell = DDRAM.firstCell(); cell < DDRAM.firstCell() + DDRAM.size(); cell++) {
            int code = code(cell);
            if (code < FIRST_LEAD_BYTE || font.has(code) || !review.isShown(cell)) {
                continue;
            }
            String where = "DDRAM address " + Model.hex((cell - DDRAM.firstCell()) / 2);
            if (code <= 0xFF) {
                review.report(
                        St7920Rules.MISALIGNED,
                        () -> where + " has " + Model.hex(code) + " in its second byte, where no character can begin");
            } else if (half(cell) == 0) {
                review.report(
                        St7920Rules.GLYPH_MISSING,
                        () -> where + " holds " + Model.hex(code >> Byte.SIZE) + Model.hex(code)
                                + ", whose glyph is not in the datasheet: a dotted box stands for it");
            }
        }
    }

    private int chinese(int code) {
        if (font.character(code) != UNKNOWN || !Charset.isSupported(charset)) {
            return font.character(code);
        }
        String text = new String(new byte[] {(byte) (code >> Byte.SIZE), (byte) code}, Charset.forName(charset));
        return text.length() == 1 && text.charAt(0) != '\uFFFD' ? text.charAt(0) : UNKNOWN;
    }

    private static int dottedBox(int width, int row) {
        int inside = (1 << (width - 1)) - 2;
        if (row == 1 || row == HEIGHT - 3) {
            return inside & 0x5555;
        }
        return row > 1 && row < HEIGHT - 3 && row % 2 == 1 ? Integer.highestOneBit(inside) | 0x04 : 0;
    }

    private int code(int cell) {
        return word(cell) >> Byte.SIZE >= FIRST_LEAD_BYTE ? word(cell) : content.applyAsInt(cell);
    }

    private boolean isUserDefined(int cell) {
        return word(cell) < 0x10;
    }

    private int userDefined(int cell) {
        return word(cell) >> 1 & 3;
    }

    private int word(int cell) {
        int first = cell - half(cell);
        return content.applyAsInt(first) << Byte.SIZE | content.applyAsInt(first + 1);
    }

    private static int half(int cell) {
        return (cell - DDRAM.firstCell()) % 2;
    }
}
