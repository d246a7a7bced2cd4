package org.segcom.chip.t6963.internal;

import static org.segcom.chip.t6963.internal.Registers.AND;
import static org.segcom.chip.t6963.internal.Registers.ATTRIBUTES;
import static org.segcom.chip.t6963.internal.Registers.BLINK;
import static org.segcom.chip.t6963.internal.Registers.CURSOR;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_PATTERN;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_X;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_Y;
import static org.segcom.chip.t6963.internal.Registers.EXOR;
import static org.segcom.chip.t6963.internal.Registers.EXTERNAL;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_AREA;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_HOME;
import static org.segcom.chip.t6963.internal.Registers.LAST_ADDRESS;
import static org.segcom.chip.t6963.internal.Registers.MODE;
import static org.segcom.chip.t6963.internal.Registers.OFFSET;
import static org.segcom.chip.t6963.internal.Registers.TEXT;
import static org.segcom.chip.t6963.internal.Registers.TEXT_AREA;
import static org.segcom.chip.t6963.internal.Registers.TEXT_HOME;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.character.Font;

/** Works out the picture from a model's registers and RAM. A column is one byte wide, and a row one dot high. */
record Scan(
        Format format, Font font, ToIntFunction<Register> registers, IntUnaryOperator content, IntPredicate written) {
    /** The ROM is in the order of ASCII, but begins with the space. */
    private static final int ASCII_OFFSET = 0x20;

    private static final int FIRST_EXTERNAL_CODE = 0x80;
    private static final int ALL_DOTS = 0xFF;

    private static final int EFFECT = 0b0111;
    private static final int REVERSE = 0b0101;
    private static final int INHIBIT = 0b0011;
    private static final int BLINKING = 0b1000;

    boolean isOn() {
        return isSet(GRAPHIC) || isSet(TEXT) || isSet(CURSOR);
    }

    /** Returns a frame. Its segments are those of the widest font, so that one glass fits every font. */
    Drive drive(boolean otherPhase, String settings) {
        int columns = format.columnsFor(format.columns() * Byte.SIZE);
        Drive.Builder drive = Drive.builder(
                        columns * format.fontWidth(), format.rows(), isOn() ? Drive.Mode.ON : Drive.Mode.OFF)
                .duty(format.duty())
                .settings(settings);
        for (int row = 0; row < format.rows(); row++) {
            for (int column = 0; column < format.columns(); column++) {
                draw(drive, column, row, otherPhase);
            }
        }
        for (int row = 0; row < format.rows(); row += Format.FONT_HEIGHT) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < columns; column++) {
                line.appendCodePoint(isSet(TEXT) && column < format.columns() ? character(column, row) : ' ');
            }
            drive.characters(row, line.toString());
            if (isSet(TEXT)) {
                drive.text(row, line.toString());
            }
        }
        return drive.build();
    }

    /** Returns the dots of a column in a row, with the leftmost in the highest bit that the font has. */
    int dots(int column, int row, boolean otherPhase) {
        int text = isSet(TEXT) ? glyph(column, row) : 0;
        if (hasAttributes()) {
            int attribute = attribute(column, row);
            boolean hidden = (attribute & EFFECT) == INHIBIT || ((attribute & BLINKING) != 0 && otherPhase);
            text = hidden ? 0 : (attribute & EFFECT) == REVERSE ? ~text : text;
        }
        // Assumed: the cursor fills the bottom of its cell, and is part of the text layer.
        if (isSet(CURSOR)
                && !(isSet(BLINK) && otherPhase)
                && column == get(CURSOR_X)
                && row / Format.FONT_HEIGHT == cursorLine()
                && row % Format.FONT_HEIGHT >= Format.FONT_HEIGHT - 1 - get(CURSOR_PATTERN)) {
            text = ALL_DOTS;
        }
        return combine(text, column, row) & ALL_DOTS >> (Byte.SIZE - format.fontWidth());
    }

    /** Returns the address of a byte of graphics. */
    int graphicCell(int column, int row) {
        return format.inScreenOf(row, get(GRAPHIC_HOME) + format.rowInScreen(row) * get(GRAPHIC_AREA) + column);
    }

    /** Returns the address of a character code. */
    int textCell(int column, int row) {
        return lineCell(TEXT_HOME, TEXT_AREA, column, row);
    }

    /** Returns the row whose part of the graphic area holds an address, or {@link Drive#NONE}. */
    int rowAt(int address) {
        for (int row = 0; row < format.rows(); row++) {
            if (columnAt(address, row) < get(GRAPHIC_AREA)) {
                return row;
            }
        }
        return Drive.NONE;
    }

    int columnAt(int address, int row) {
        return (address - graphicCell(0, row)) & LAST_ADDRESS;
    }

    /** Tells whether all the RAM that decides some dots has been written. */
    boolean isKnown(int column, int row) {
        return !isUnwritten(textSource(column, row)) && !isUnwritten(graphicSource(column, row));
    }

    /** Tells whether a glyph of the ROM other than the space is shown at a place. */
    boolean showsRomGlyph(int column, int row) {
        int code = code(column, row);
        return isSet(TEXT) && code != 0 && !isExternal(code);
    }

    boolean showsUnlistedAttribute(int column, int row) {
        int effect = attribute(column, row) & EFFECT;
        return hasAttributes() && effect != 0 && effect != REVERSE && effect != INHIBIT;
    }

    /** Assumed: a layer that is on alone is shown as it is, in AND mode too. */
    private int combine(int text, int column, int row) {
        if (!hasGraphics()) {
            return text;
        }
        int graphic = content.applyAsInt(graphicCell(column, row));
        return switch (get(MODE)) {
            case EXOR -> text ^ graphic;
            case AND -> isSet(TEXT) ? text & graphic : text | graphic;
            default -> text | graphic;
        };
    }

    /** A dot is put down to unwritten RAM first, then to a set bit of graphics, and then to the text. */
    private void draw(Drive.Builder drive, int column, int row, boolean otherPhase) {
        int dots = dots(column, row, otherPhase);
        int text = textSource(column, row);
        int graphic = graphicSource(column, row);
        int byGraphic = hasGraphics() ? content.applyAsInt(graphic) : 0;
        if (text == Drive.NONE || isUnwritten(graphic)) {
            byGraphic = ALL_DOTS;
        } else if (isUnwritten(text)) {
            byGraphic = 0;
        }
        boolean textIsCode = text == textCell(column, row);
        for (int bit = 0; bit < format.fontWidth(); bit++) {
            int segment = (column + 1) * format.fontWidth() - 1 - bit;
            boolean isGraphic = (byGraphic >> bit & 1) != 0;
            boolean wholeCell = isGraphic ? hasAttributes() : textIsCode;
            drive.dot(segment, row, (dots >> bit & 1) != 0, isGraphic ? graphic : text, wholeCell ? 0 : bit);
            int other = isGraphic ? text : graphic;
            if (other == Drive.NONE && isSet(TEXT) && !textIsCode) {
                other = textCell(column, row);
            }
            if (other != Drive.NONE) {
                drive.companion(segment, row, other);
            }
        }
    }

    /** Returns the cell that gives the text layer its dots: that of the glyph if it is in RAM, or else of the code. */
    private int textSource(int column, int row) {
        if (!isSet(TEXT)) {
            return Drive.NONE;
        }
        int code = code(column, row);
        return isExternal(code) && written.test(textCell(column, row)) ? glyphCell(code, row) : textCell(column, row);
    }

    private int graphicSource(int column, int row) {
        if (hasAttributes()) {
            return lineCell(GRAPHIC_HOME, GRAPHIC_AREA, column, row);
        }
        return hasGraphics() ? graphicCell(column, row) : Drive.NONE;
    }

    private int character(int column, int row) {
        if (hasAttributes() && (attribute(column, row) & EFFECT) == INHIBIT) {
            return ' ';
        }
        int code = code(column, row);
        return isExternal(code) ? Font.userDefined(code) : font.character(code + ASCII_OFFSET);
    }

    /** Assumed: a glyph of the ROM lies in the low five bits, which every font shows. */
    private int glyph(int column, int row) {
        int code = code(column, row);
        return isExternal(code)
                ? content.applyAsInt(glyphCell(code, row))
                : font.row(code + ASCII_OFFSET, row % Format.FONT_HEIGHT);
    }

    private int glyphCell(int code, int row) {
        return format.inScreenOf(row, get(OFFSET) << 11 | code << 3 | row % Format.FONT_HEIGHT);
    }

    private int code(int column, int row) {
        return content.applyAsInt(textCell(column, row));
    }

    private int attribute(int column, int row) {
        return content.applyAsInt(lineCell(GRAPHIC_HOME, GRAPHIC_AREA, column, row));
    }

    private int lineCell(Register home, Register area, int column, int row) {
        return format.inScreenOf(row, get(home) + format.rowInScreen(row) / Format.FONT_HEIGHT * get(area) + column);
    }

    /** With dual scan, lines 10 to 1F are those of the lower screen (Set Cursor Pointer). */
    private int cursorLine() {
        int line = get(CURSOR_Y);
        int linesInScreen = format.duty() / Format.FONT_HEIGHT;
        if (format.screens() == 1 || format.contiguous()) {
            return line;
        }
        return line % 0x10 < linesInScreen ? line / 0x10 * linesInScreen + line % 0x10 : Drive.NONE;
    }

    private boolean isExternal(int code) {
        return code >= FIRST_EXTERNAL_CODE || isSet(EXTERNAL);
    }

    private boolean hasGraphics() {
        return isSet(GRAPHIC) && get(MODE) != ATTRIBUTES;
    }

    private boolean hasAttributes() {
        return isSet(GRAPHIC) && isSet(TEXT) && get(MODE) == ATTRIBUTES;
    }

    private boolean isUnwritten(int cell) {
        return cell != Drive.NONE && !written.test(cell);
    }

    int get(Register register) {
        return registers.applyAsInt(register);
    }

    boolean isSet(Register register) {
        return get(register) != 0;
    }
}
