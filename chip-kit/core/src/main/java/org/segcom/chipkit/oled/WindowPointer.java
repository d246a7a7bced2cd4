package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Model.hex;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.ROW;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;
import static org.segcom.chipkit.oled.WindowRegisters.WINDOW_SET;

import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.Register;

/** Moves the address through the window. */
final class WindowPointer {
    private final WindowModel<?> model;
    private final WindowDesign design;

    WindowPointer(WindowModel<?> model, WindowDesign design) {
        this.model = model;
        this.design = design;
    }

    void columnsSet(int sentEnd) {
        model.load(COLUMN, model.value(FIRST_COLUMN));
        windowSet(WindowModel.SET_COLUMNS, LAST_COLUMN, design.columns(), sentEnd);
        if (model.value(LAST_COLUMN) >= design.columns()) {
            model.warn(
                    WindowRules.BEYOND_RAM,
                    0,
                    () -> "The window ends at column " + hex(model.value(LAST_COLUMN)) + ", but the last is "
                            + hex(design.columns() - 1));
        }
    }

    void rowsSet(int sentEnd) {
        model.load(ROW, model.value(FIRST_ROW));
        windowSet(WindowModel.SET_ROWS, LAST_ROW, design.ram().rows(), sentEnd);
    }

    /** Moves on by some addresses, which reach at most to the edge of the window. */
    void advance(int count) {
        if (model.is(VERTICAL)) {
            if (step(ROW, count, FIRST_ROW, lastRow())) {
                step(COLUMN, 1, FIRST_COLUMN, lastColumn());
            }
        } else if (step(COLUMN, count, FIRST_COLUMN, lastColumn())) {
            step(ROW, 1, FIRST_ROW, lastRow());
        }
    }

    int lastColumn() {
        return last(FIRST_COLUMN, LAST_COLUMN, design.columns());
    }

    int lastRow() {
        return last(FIRST_ROW, LAST_ROW, design.ram().rows());
    }

    /** Returns true if the pointer wrapped. */
    private boolean step(Register pointer, int count, Register first, int last) {
        boolean wraps = model.value(pointer) + count > last;
        model.load(pointer, wraps ? model.value(first) : model.value(pointer) + count);
        return wraps;
    }

    /** Assumed: a window whose end is past the RAM, or before its start, ends with the RAM. */
    private int last(Register first, Register last, int size) {
        return model.value(last) < model.value(first) ? size - 1 : Math.min(model.value(last), size - 1);
    }

    /** An end of 7F that becomes 3F is still the last address, as its sender meant. */
    private void windowSet(int command, Register last, int size, int sent) {
        model.load(WINDOW_SET, 1);
        model.markHere(PictureRules.WINDOW_OFFSET);
        if (sent != model.value(last) && model.value(last) < size - 1) {
            model.warn(
                    WindowRules.ADDRESS_WRAPS,
                    command,
                    () -> "Command " + hex(command) + " ends the window at " + hex(sent) + ", which the chip takes as "
                            + hex(model.value(last)) + "; the last address is " + hex(size - 1));
        }
    }
}
