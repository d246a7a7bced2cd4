package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.BY_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.HORIZONTAL;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE_CHOSEN;
import static org.segcom.chip.ssd1306.internal.Registers.PAGE_WRAPPED;
import static org.segcom.chip.ssd1306.internal.Registers.RUN_START;
import static org.segcom.chip.ssd1306.internal.Registers.RUN_WRAPS;
import static org.segcom.chip.ssd1306.internal.Registers.VERTICAL;
import static org.segcom.chipkit.PagedModel.COLUMN;
import static org.segcom.chipkit.PagedModel.PAGE;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import org.segcom.api.panel.Drive;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRules;

/** Moves a model's page and column pointers within their window (SSD1306 sections 10.1.1 to 10.1.5). */
final class Pointers {
    private final Ssd1306Model model;
    private final Ram ram;

    /** The bits that the column counter has. */
    private final int columnBits;

    Pointers(Ssd1306Model model, Ram ram) {
        this.model = model;
        this.ram = ram;
        columnBits = Integer.highestOneBit(ram.columns() - 1) * 2 - 1;
    }

    int cell() {
        int column = model.value(COLUMN);
        return ram.cell(model.value(PAGE), model.is(SEGMENT_REMAP) ? ram.columns() - 1 - column : column);
    }

    /** Returns for how many accesses only the column will step, from one cell to the next. */
    int plainSteps() {
        return model.value(MODE) == VERTICAL || model.is(PAGE_WRAPPED) || cell() == Drive.NONE
                ? 0
                : Math.min(model.value(LAST_COLUMN), ram.columns()) - model.value(COLUMN);
    }

    void advance() {
        if (model.value(MODE) == VERTICAL) {
            if (stepPage()) {
                stepColumn();
            }
        } else if (stepColumn()) {
            if (model.value(MODE) == HORIZONTAL) {
                stepPage();
                model.load(RUN_WRAPS, Math.min(model.value(RUN_WRAPS) + 1, RUN_WRAPS.maximum()));
            } else {
                model.load(PAGE_WRAPPED, 1);
            }
        }
    }

    /** The datasheets name these commands only for page addressing, but drivers rely on them in every mode. */
    void setColumnBits(int mask, int bits) {
        if (bits >= ram.columns()) {
            model.warn(
                    OledRules.INVALID_PARAMETER,
                    0x10,
                    () -> "Command " + Model.hex(0x10 | bits >> 4) + " selects a column above " + (ram.columns() - 1)
                            + (bits > columnBits ? "; its top bit is dropped" : ""));
        }
        moveTo(COLUMN, ((model.value(COLUMN) & ~mask) | bits) & columnBits);
        model.load(RUN_START, model.value(COLUMN));
    }

    void setPage(int page) {
        model.checkRange(0xB0, "A page", page, 0, ram.rows() - 1);
        moveTo(PAGE, page);
        model.load(RUN_START, model.value(COLUMN));
    }

    void modeChosen() {
        model.load(MODE_CHOSEN, 1);
        if (model.value(MODE) > BY_PAGE) {
            model.warn(
                    OledRules.INVALID_PARAMETER,
                    0x20,
                    () -> "Addressing mode 3 is invalid; it is taken as page addressing");
        }
    }

    void openColumns() {
        model.checkRange(
                0x21, "A column", Math.max(model.value(FIRST_COLUMN), model.value(LAST_COLUMN)), 0, ram.columns() - 1);
        model.load(FIRST_COLUMN, model.value(FIRST_COLUMN) & columnBits);
        model.load(LAST_COLUMN, model.value(LAST_COLUMN) & columnBits);
        model.assumeModeIfMissed();
        moveTo(COLUMN, model.value(FIRST_COLUMN));
    }

    void openPages() {
        model.checkRange(0x22, "A page", Math.max(model.value(FIRST_PAGE), model.value(LAST_PAGE)), 0, ram.rows() - 1);
        model.assumeModeIfMissed();
        moveTo(PAGE, model.value(FIRST_PAGE));
    }

    private void moveTo(Register pointer, int address) {
        checkRun();
        model.load(pointer, address);
        model.load(PAGE_WRAPPED, 0);
        model.load(RUN_START, 0);
        model.load(RUN_WRAPS, 0);
    }

    /** A run that would fit one page, but wrapped because it began too far right, is meant for a wider RAM. */
    private void checkRun() {
        int start = model.value(RUN_START);
        int end = model.value(COLUMN);
        int spilt = end - model.value(FIRST_COLUMN);
        if (model.value(RUN_WRAPS) == 1 && spilt > 0 && end <= start) {
            model.warn(
                    Ssd1306Rules.PAGE_OVERWRITTEN,
                    1,
                    () -> "Data that began at column " + start + " ran " + spilt + (spilt == 1 ? " column" : " columns")
                            + " past the last, into the start of the next page");
        }
    }

    private boolean stepColumn() {
        return step(COLUMN, FIRST_COLUMN, LAST_COLUMN, columnBits);
    }

    private boolean stepPage() {
        return step(PAGE, FIRST_PAGE, LAST_PAGE, LAST_PAGE.maximum());
    }

    /** Steps a pointer, and tells whether it wrapped to its first value. If past its last, it overflows to 0. */
    private boolean step(Register pointer, Register first, Register last, int bits) {
        boolean atEnd = model.value(pointer) == model.value(last);
        model.load(pointer, atEnd ? model.value(first) : (model.value(pointer) + 1) & bits);
        return atEnd;
    }
}
