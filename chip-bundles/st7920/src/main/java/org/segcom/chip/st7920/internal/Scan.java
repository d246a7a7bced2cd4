package org.segcom.chip.st7920.internal;

import static org.segcom.chip.st7920.internal.Registers.ADDRESS;
import static org.segcom.chip.st7920.internal.Registers.BLINK;
import static org.segcom.chip.st7920.internal.Registers.CURSOR;
import static org.segcom.chip.st7920.internal.Registers.DDRAM;
import static org.segcom.chip.st7920.internal.Registers.DISPLAY;
import static org.segcom.chip.st7920.internal.Registers.GDRAM;
import static org.segcom.chip.st7920.internal.Registers.GRAPHICS;
import static org.segcom.chip.st7920.internal.Registers.REVERSE;
import static org.segcom.chip.st7920.internal.Registers.REVERSED_LINE;
import static org.segcom.chip.st7920.internal.Registers.SCROLL;
import static org.segcom.chip.st7920.internal.Registers.SHIFT;
import static org.segcom.chip.st7920.internal.Registers.STANDBY;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Register;

/**
 * One frame of an ST7920 with all 256 segments. The datasheet does not say how text and graphics combine; drivers rely
 * on exclusive OR.
 *
 * @param otherPhase true for the phase of blinking that a still picture does not show
 */
record Scan(ToIntFunction<Register> registers, IntUnaryOperator content, Glyphs glyphs, boolean otherPhase) {
    /** The last common is scanned, but has no use. */
    static final int DUTY = 33;

    private static final int ROWS = 32;

    Drive drive(String settings) {
        Drive.Mode mode = isSet(DISPLAY) ? Drive.Mode.ON : Drive.Mode.OFF;
        Drive.Builder drive = Drive.builder(
                        DDRAM.columns() * Byte.SIZE, DUTY, isSet(STANDBY) ? Drive.Mode.POWER_SAVE : mode)
                .settings(settings);
        for (int row = 0; row < ROWS; row++) {
            int ramRow = (row + get(SCROLL)) % GDRAM.rows();
            for (int column = 0; column < DDRAM.columns(); column++) {
                draw(drive, column, row, ramRow);
            }
        }
        List<String> lines = List.of(text(0), text(Glyphs.HEIGHT));
        for (int line = 0; line < lines.size(); line++) {
            drive.characters(line * Glyphs.HEIGHT, lines.get(line));
            // A picture of graphics alone needs no empty lines of text under it.
            if (!String.join("", lines).isBlank()) {
                drive.text(line * Glyphs.HEIGHT, lines.get(line));
            }
        }
        return drive.build();
    }

    /** After a scroll by part of a line, this is the line of which most is on show. */
    private String text(int top) {
        int ramRow = (top + get(SCROLL) + Glyphs.HEIGHT / 2) % GDRAM.rows();
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < DDRAM.columns(); column++) {
            text.appendCodePoint(glyphs.character(codeCell(column, ramRow)));
        }
        return text.toString();
    }

    private void draw(Drive.Builder drive, int column, int row, int ramRow) {
        int codeCell = codeCell(column, ramRow);
        int glyphRow = ramRow % Glyphs.HEIGHT;
        int patternCell = glyphs.patternCell(codeCell, glyphRow);
        int graphicCell = isSet(GRAPHICS) ? GDRAM.cell(ramRow, column) : Drive.NONE;
        int text = withCursor(glyphs.dots(codeCell, glyphRow), codeCell, glyphRow);
        int graphic = content.applyAsInt(graphicCell);
        boolean reversed = isSet(REVERSE) && ramRow / Glyphs.HEIGHT == get(REVERSED_LINE);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int segment = (column + 1) * Byte.SIZE - 1 - bit;
            boolean dark = (((text ^ graphic) >> bit & 1) != 0) != reversed;
            boolean byText = graphicCell == Drive.NONE || ((text & ~graphic) >> bit & 1) != 0;
            int source = byText ? patternCell : graphicCell;
            drive.dot(segment, row, dark, source == Drive.NONE ? codeCell : source, source == Drive.NONE ? 0 : bit);
            // One dot is enough to put the code of a blank on the glass.
            if (source != Drive.NONE && (byText || (text >> bit & 1) != 0 || (bit == 0 && glyphRow == 0))) {
                drive.companion(segment, row, codeCell);
            }
        }
    }

    /** Assumed: blinking reverses the word at the cursor. */
    private int withCursor(int dots, int codeCell, int glyphRow) {
        if ((codeCell - DDRAM.firstCell()) / 2 != get(ADDRESS)) {
            return dots;
        }
        int underlined = isSet(CURSOR) && glyphRow == Glyphs.HEIGHT - 1 ? 0xFF : dots;
        return isSet(BLINK) && otherPhase ? underlined ^ 0xFF : underlined;
    }

    private int codeCell(int column, int ramRow) {
        return DDRAM.cell(ramRow / Glyphs.HEIGHT, (column + 2 * get(SHIFT)) % DDRAM.columns());
    }

    private int get(Register register) {
        return registers.applyAsInt(register);
    }

    private boolean isSet(Register register) {
        return get(register) != 0;
    }
}
