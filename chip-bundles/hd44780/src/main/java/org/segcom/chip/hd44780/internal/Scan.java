package org.segcom.chip.hd44780.internal;

import static org.segcom.chip.hd44780.internal.Registers.ADDRESS;
import static org.segcom.chip.hd44780.internal.Registers.BLINK;
import static org.segcom.chip.hd44780.internal.Registers.CGRAM;
import static org.segcom.chip.hd44780.internal.Registers.CHARACTERS;
import static org.segcom.chip.hd44780.internal.Registers.CURSOR;
import static org.segcom.chip.hd44780.internal.Registers.DDRAM;
import static org.segcom.chip.hd44780.internal.Registers.DISPLAY;
import static org.segcom.chip.hd44780.internal.Registers.SHIFT;

import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.character.Font;

/**
 * One frame of an HD44780 with the most extension drivers that it can have.
 *
 * @param otherPhase true for the phase of blinking that a still picture does not show
 */
record Scan(
        ToIntFunction<Register> registers, IntUnaryOperator content, Font font, LineMode lineMode, boolean otherPhase) {
    private static final int COMMONS = 16;
    private static final int ALL_DOTS = 0x1F;

    Drive drive(String settings) {
        Drive.Builder drive = Drive.builder(
                        CHARACTERS * Font.WIDTH, COMMONS, isSet(DISPLAY) ? Drive.Mode.ON : Drive.Mode.OFF)
                .duty(lineMode.duty())
                .settings(settings);
        for (int common = lineMode.duty(); common < COMMONS; common++) {
            drive.common(common, Drive.NONE);
        }
        for (int line = 0; line < lineMode.count(); line++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < CHARACTERS; column++) {
                int index = line * lineMode.length() + (column + registers.applyAsInt(SHIFT)) % lineMode.length();
                int code = content.applyAsInt(DDRAM.firstCell() + index);
                text.appendCodePoint(
                        code < Font.FIRST_CODE ? Font.userDefined(code % CGRAM.rows()) : font.character(code));
                draw(drive, column * Font.WIDTH, line * lineMode.height(), index, code);
            }
            drive.text(line * lineMode.height(), text.toString());
        }
        return drive.build();
    }

    private void draw(Drive.Builder drive, int left, int top, int index, int code) {
        int codeCell = DDRAM.firstCell() + index;
        // The cursor follows the counter even while that addresses the CGRAM.
        boolean atCursor = index == lineMode.index(registers.applyAsInt(ADDRESS));
        for (int row = 0; row < lineMode.height(); row++) {
            int glyphCell = code < Font.FIRST_CODE ? glyphCell(code, row) : Drive.NONE;
            int dots = glyphCell == Drive.NONE ? font.row(code, row) : content.applyAsInt(glyphCell);
            if (atCursor && ((isSet(CURSOR) && row == lineMode.height() - 1) || (isSet(BLINK) && otherPhase))) {
                dots = ALL_DOTS;
            }
            for (int across = 0; across < Font.WIDTH; across++) {
                int bit = Font.WIDTH - 1 - across;
                boolean dark = (dots >> bit & 1) != 0;
                if (glyphCell == Drive.NONE) {
                    drive.dot(left + across, top + row, dark, codeCell, 0);
                } else {
                    drive.dot(left + across, top + row, dark, glyphCell, bit)
                            .companion(left + across, top + row, codeCell);
                }
            }
        }
    }

    /** A tall glyph takes the bytes of two, so bit 0 of its code has no effect (Table 5). */
    private int glyphCell(int code, int row) {
        return CGRAM.cell(code & (lineMode == LineMode.ONE_TALL ? 6 : 7), 0) + row;
    }

    private boolean isSet(Register register) {
        return registers.applyAsInt(register) != 0;
    }
}
