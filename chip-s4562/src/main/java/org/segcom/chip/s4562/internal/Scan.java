package org.segcom.chip.s4562.internal;

import static org.segcom.chip.s4562.internal.Registers.ADDRESS;
import static org.segcom.chip.s4562.internal.Registers.BLINK;
import static org.segcom.chip.s4562.internal.Registers.BLINK_STYLE;
import static org.segcom.chip.s4562.internal.Registers.CGRAM;
import static org.segcom.chip.s4562.internal.Registers.CURSOR;
import static org.segcom.chip.s4562.internal.Registers.DDRAM;
import static org.segcom.chip.s4562.internal.Registers.DISPLAY;
import static org.segcom.chip.s4562.internal.Registers.ICONS;
import static org.segcom.chip.s4562.internal.Registers.ICONS_ONLY;
import static org.segcom.chip.s4562.internal.Registers.ICON_BLINKS;
import static org.segcom.chip.s4562.internal.Registers.POWER_SAVE;
import static org.segcom.chip.s4562.internal.Registers.SCROLL_CHARACTERS;
import static org.segcom.chip.s4562.internal.Registers.SCROLL_DOTS;
import static org.segcom.chip.s4562.internal.Registers.SCROLL_LINES;
import static org.segcom.chip.s4562.internal.Registers.SELECTED_RAM;
import static org.segcom.chip.s4562.internal.Registers.SHIFT;
import static org.segcom.chip.s4562.internal.Registers.WIDE_FONT;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.character.Font;

/**
 * One frame of the S-4562A, drawn from a read-only view of its registers and RAM.
 *
 * @param otherPhase true for the phase of blinking that a still picture does not show
 */
record Scan(
        ToIntFunction<Register> registers,
        IntPredicate isWritten,
        IntUnaryOperator content,
        Font font,
        LineArrangement arrangement,
        boolean otherPhase) {
    static final int SEGMENTS = 60;
    static final int ICON_COMMON = 32;

    static final int CELL_HEIGHT = 8;
    static final int COMMONS_EACH_SIDE = 16;

    private static final int CURSOR_ROW = CELL_HEIGHT - 1;
    private static final int BLINK_BLACK = 0;
    private static final int BLINK_WHITE = 1;
    private static final int BLINK_CURSOR = 2;

    /** What stands in the text for any user-defined character. */
    private static final char USER_DEFINED = '▒';

    /** Stands for the code of a cell that was never written. */
    private static final int BLANK = 0x100;

    Drive drive(String settings) {
        int iconRow = arrangement.duty() - 1;
        Drive.Builder drive = Drive.builder(SEGMENTS, ICON_COMMON + 1, mode())
                .duty(arrangement.duty())
                .common(ICON_COMMON, iconRow)
                .settings(settings);
        for (int common = 0; common < ICON_COMMON; common++) {
            drive.common(common, rowOf(common));
        }
        for (int band = 0; band < arrangement.bands() && !isSet(ICONS_ONLY); band++) {
            drawBand(drive, band);
        }
        drawIcons(drive, iconRow);
        return drive.build();
    }

    /**
     * At 1/17 duty both sides of the chip are in phase (Figure 5, example 1), whatever TC says. Assumed: zig-zag
     * commons take the sides in turn, as COM1, COM17, COM2 and so on.
     */
    private int rowOf(int common) {
        if (arrangement == LineArrangement.TWO_BY_12) {
            return common % COMMONS_EACH_SIDE;
        }
        return isSet(Registers.ZIGZAG) ? common % COMMONS_EACH_SIDE * 2 + common / COMMONS_EACH_SIDE : common;
    }

    /** Assumed: display off and power save blank the icons too. */
    private Drive.Mode mode() {
        if (isSet(POWER_SAVE)) {
            return Drive.Mode.POWER_SAVE;
        }
        return isSet(DISPLAY) ? Drive.Mode.ON : Drive.Mode.OFF;
    }

    /**
     * A band shows 60 columns of its line, which wraps around. Shifts and scrolling move the first of them. Assumed:
     * the scroll amounts are positions, and the sixth dot of the wide font is blank.
     */
    private void drawBand(Drive.Builder drive, int band) {
        int pitch = isSet(WIDE_FONT) ? Font.WIDTH + 1 : Font.WIDTH;
        int line = band / arrangement.bandsPerLine();
        int start = band % arrangement.bandsPerLine() * SEGMENTS + get(SHIFT) * pitch;
        if ((get(SCROLL_LINES) >> line & 1) != 0) {
            start += get(SCROLL_CHARACTERS) * pitch + get(SCROLL_DOTS);
        }
        StringBuilder text = new StringBuilder();
        StringBuilder characters = new StringBuilder();
        for (int segment = 0; segment < SEGMENTS; segment++) {
            int dot = (start + segment) % (arrangement.lineLength() * pitch);
            int address = line * arrangement.lineLength() + dot / pitch;
            if (segment % pitch == 0) {
                int code = code(DDRAM.firstCell() + address);
                text.appendCodePoint(code < Font.FIRST_CODE ? USER_DEFINED : character(code));
                characters.appendCodePoint(character(code));
            }
            for (int row = 0; row < CELL_HEIGHT && dot % pitch < Font.WIDTH; row++) {
                drawDot(drive, segment, band * CELL_HEIGHT + row, address, Font.WIDTH - 1 - dot % pitch);
            }
        }
        drive.text(band * CELL_HEIGHT, text.toString()).characters(band * CELL_HEIGHT, characters.toString());
    }

    private void drawDot(Drive.Builder drive, int segment, int scanRow, int address, int bit) {
        int row = scanRow % CELL_HEIGHT;
        int codeCell = DDRAM.firstCell() + address;
        int code = code(codeCell);
        int glyphCell = code < Font.FIRST_CODE ? CGRAM.cell(code % CGRAM.rows(), row) : Drive.NONE;
        int pattern = glyphCell == Drive.NONE ? romRow(code, row) : content.applyAsInt(glyphCell);
        boolean atCursor = !isSet(SELECTED_RAM) && address == get(ADDRESS);
        boolean glyph = (pattern >> bit & 1) != 0;
        boolean underline = atCursor && isSet(CURSOR) && row == CURSOR_ROW;
        boolean blinks = atCursor && isSet(BLINK) && otherPhase;
        boolean dark = blinks ? blinked(glyph, underline) : glyph || underline;
        if (glyphCell == Drive.NONE) {
            drive.dot(segment, scanRow, dark, codeCell, 0);
        } else {
            drive.dot(segment, scanRow, dark, glyphCell, bit).companion(segment, scanRow, codeCell);
        }
    }

    /** Assumed: what each style does, from its name. */
    private boolean blinked(boolean glyph, boolean underline) {
        return switch (get(BLINK_STYLE)) {
            case BLINK_BLACK -> true;
            case BLINK_WHITE -> false;
            case BLINK_CURSOR -> glyph;
            default -> !(glyph || underline);
        };
    }

    /** Assumed: five icons to an address, bit 4 leftmost; those marked to blink go out. */
    private void drawIcons(Drive.Builder drive, int row) {
        for (int segment = 0; segment < SEGMENTS; segment++) {
            int cell = ICONS.cell(0, segment / Font.WIDTH);
            int blinkCell = ICON_BLINKS.cell(0, segment / Font.WIDTH);
            int bit = Font.WIDTH - 1 - segment % Font.WIDTH;
            int lit = content.applyAsInt(cell) & ~(otherPhase ? content.applyAsInt(blinkCell) : 0);
            drive.dot(segment, row, (lit >> bit & 1) != 0, cell, bit).companion(segment, row, blinkCell);
        }
    }

    /** Returns the code in a DDRAM cell. Assumed: one that was never written is blank. */
    private int code(int cell) {
        return isWritten.test(cell) ? content.applyAsInt(cell) : BLANK;
    }

    private int romRow(int code, int row) {
        return code == BLANK ? 0 : font.row(code, row);
    }

    private int character(int code) {
        if (code == BLANK) {
            return ' ';
        }
        return code < Font.FIRST_CODE ? Font.userDefined(code % CGRAM.rows()) : font.character(code);
    }

    private int get(Register register) {
        return registers.applyAsInt(register);
    }

    private boolean isSet(Register register) {
        return get(register) != 0;
    }
}
