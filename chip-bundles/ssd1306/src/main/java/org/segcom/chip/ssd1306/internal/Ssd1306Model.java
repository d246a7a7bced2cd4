package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.ALL_ON;
import static org.segcom.chip.ssd1306.internal.Registers.BY_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.CHARGE_PUMP;
import static org.segcom.chip.ssd1306.internal.Registers.COLUMNS;
import static org.segcom.chip.ssd1306.internal.Registers.COM_HALVES;
import static org.segcom.chip.ssd1306.internal.Registers.COM_PINS;
import static org.segcom.chip.ssd1306.internal.Registers.COM_SCAN;
import static org.segcom.chip.ssd1306.internal.Registers.CONFIGURED;
import static org.segcom.chip.ssd1306.internal.Registers.CONTRAST;
import static org.segcom.chip.ssd1306.internal.Registers.DRAWN;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.GDDRAM;
import static org.segcom.chip.ssd1306.internal.Registers.HORIZONTAL;
import static org.segcom.chip.ssd1306.internal.Registers.INVERSE;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.LAYOUT;
import static org.segcom.chip.ssd1306.internal.Registers.LINES;
import static org.segcom.chip.ssd1306.internal.Registers.MODE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE_CHOSEN;
import static org.segcom.chip.ssd1306.internal.Registers.MULTIPLEX;
import static org.segcom.chip.ssd1306.internal.Registers.OFFSET;
import static org.segcom.chip.ssd1306.internal.Registers.PAGES;
import static org.segcom.chip.ssd1306.internal.Registers.PAGE_WRAPPED;
import static org.segcom.chip.ssd1306.internal.Registers.PHASE_1;
import static org.segcom.chip.ssd1306.internal.Registers.PHASE_2;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLED_UP;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLING;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_DIRECTION;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_STOPPED;
import static org.segcom.chip.ssd1306.internal.Registers.SEGMENT_REMAP;
import static org.segcom.chip.ssd1306.internal.Registers.STEP_TIME_HIGH;
import static org.segcom.chip.ssd1306.internal.Registers.STEP_TIME_LOW;
import static org.segcom.chip.ssd1306.internal.Registers.VCOMH;
import static org.segcom.chip.ssd1306.internal.Registers.VERTICAL;

import java.util.Locale;
import java.util.function.Supplier;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Register;

/** One SSD1306. */
final class Ssd1306Model extends PagedModel<Ssd1306Model> {
    private static final int STATUS_OFF = 0x40;
    private static final int FEWEST_ROWS = 16;

    /** The datasheet gives this for the reset setting of the oscillator, and no figure for any other. */
    private static final double TYPICAL_CLOCK = 370_000;

    Ssd1306Model(ControllerContext context) {
        super(Ssd1306.INFO, LAYOUT, context);
    }

    @Override
    protected InstructionTable<Ssd1306Model> instructions() {
        return Instructions.TABLE;
    }

    @Override
    public void command(int unit, int value) {
        catchUpWithScroll();
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        if (!isSet(DRAWN)) {
            assumeSetUpIfMissed();
            set(DRAWN, 1);
        }
        if (isSet(PAGE_WRAPPED)) {
            report(
                    Ssd1306Rules.PAGE_OVERWRITTEN,
                    () -> "In page addressing mode, data ran past the last column and overwrote page " + get(PAGE));
        }
        writeCell(unit, nextCell(), value, 0xFF);
    }

    @Override
    public int writeRun(int unit, CycleBatch cycles, int from, int to) {
        int count = Math.min(to - from, get(LAST_COLUMN) - get(COLUMN));
        boolean plain = count > 0 && get(MODE) != VERTICAL && isSet(DRAWN) && !isSet(SCROLLING) && !isSet(PAGE_WRAPPED);
        if (!plain || !writeCells(unit, addressedCell(), isSet(SEGMENT_REMAP) ? -1 : 1, cycles, from, count)) {
            return 0;
        }
        set(COLUMN, get(COLUMN) + count);
        return count;
    }

    @Override
    public int read(int unit) {
        boolean onI2c = isOn("i2c");
        if (onI2c) {
            report(Ssd1306Rules.READ_ON_WRONG_BUS, () -> "The RAM is read on I2C, where only the status can be");
        }
        return readCell(unit, nextCell()) | (onI2c ? UNCERTAIN : 0);
    }

    /** Every bit but one is reserved, and real chips set some of them. */
    @Override
    public int status(int unit, Readiness readiness) {
        return (isSet(DISPLAY) ? 0 : STATUS_OFF) | (0xFF & ~STATUS_OFF) << UNCERTAIN_SHIFT;
    }

    @Override
    public boolean isMoving() {
        return isSet(SCROLLING);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        ComLayout layout = comLayout();
        Scroll scroll = scroll();
        Drive.Builder drive = Drive.builder(COLUMNS, LINES, mode())
                .duty(layout.rows())
                .powered(hasVcc())
                .brightness(get(CONTRAST) / 255.0)
                .settings(settings(START_LINE, OFFSET, SEGMENT_REMAP, COM_SCAN, COM_PINS, INVERSE, SCROLLING)
                        + String.format(Locale.ROOT, ", %.1f frames a second", scroll.frameRate()));
        for (int row = 0; row < LINES; row++) {
            drive.common(row, layout.rowOf(row));
            int line = (scroll.source(row) + get(START_LINE)) % LINES;
            int page = line / Byte.SIZE;
            int bit = line % Byte.SIZE;
            int moved = scroll.distance(page);
            for (int segment = 0; segment < COLUMNS; segment++) {
                int cell = GDDRAM.cell(page, Math.floorMod(segment - moved, COLUMNS));
                drive.dot(segment, row, (content(cell) >> bit & 1) != get(INVERSE), cell, bit);
            }
        }
        return drive.build();
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (!isSet(DISPLAY)) {
            return;
        }
        // If a capture began late, the chip may have been configured before it.
        boolean setUpIsKnown = isSet(CONFIGURED) || !review.beganLate();
        if (setUpIsKnown && !hasVcc()) {
            review.report(
                    Ssd1306Rules.CHARGE_PUMP_OFF,
                    () -> "The screen is blank: the display is on, but the charge pump is off");
        }
        if (setUpIsKnown) {
            review.scansInReverse(isSet(SEGMENT_REMAP), isSet(COM_SCAN));
            comLayout()
                    .mismatch(review.module())
                    .ifPresent(misfit -> review.report(Ssd1306Rules.COM_LAYOUT, () -> misfit));
        }
        if (isSet(ALL_ON)) {
            review.report(Ssd1306Rules.ENTIRE_DISPLAY_ON, () -> "A5 is still in force, so every dot is lit");
        }
        if (isSet(SCROLL_STOPPED) && !isSet(DRAWN) && !isSet(SCROLLING)) {
            review.report(
                    Ssd1306Rules.SCROLL_NOT_REDRAWN, () -> "The scroll was stopped, and nothing was drawn after it");
        }
    }

    void configured() {
        set(CONFIGURED, 1);
    }

    void addressed() {
        set(PAGE_WRAPPED, 0);
    }

    /** The datasheet names these commands only for page addressing, but drivers rely on them in every mode. */
    void setColumnBits(int mask, int bits) {
        if (bits >= COLUMNS) {
            reportInvalid(
                    0x10,
                    () -> "Command " + hex(0x10 | bits >> 4) + " selects a column above 127; its top bit is dropped");
        }
        set(COLUMN, ((get(COLUMN) & ~mask) | bits) % COLUMNS);
        addressed();
    }

    void modeChosen() {
        set(MODE_CHOSEN, 1);
        if (get(MODE) > BY_PAGE) {
            reportInvalid(0x20, () -> "Addressing mode 3 is invalid; it is taken as page addressing");
        }
    }

    void openWindow(Register pointer, Register first) {
        if (!isSet(MODE_CHOSEN)
                && !isSet(CONFIGURED)
                && context()
                        .assumeInitialised(
                                "The capture sets a window and no addressing mode, so that is taken to be horizontal.")
                        .isPresent()) {
            set(MODE, HORIZONTAL);
        }
        set(pointer, get(first));
        addressed();
    }

    void checkMultiplex() {
        configured();
        if (get(MULTIPLEX) + 1 < FEWEST_ROWS) {
            reportInvalid(0xA8, () -> "A multiplex ratio of " + (get(MULTIPLEX) + 1) + " is invalid; the least is 16");
        }
    }

    void checkPrecharge() {
        if (!isSet(PHASE_1) || !isSet(PHASE_2)) {
            reportInvalid(
                    0xD9,
                    () -> "Pre-charge period " + hex(parameterByte(0)) + " has a phase of 0 clocks, which is invalid");
        }
    }

    void checkVcomh() {
        if (get(VCOMH) == 1 || get(VCOMH) > 3) {
            report(
                    Ssd1306Rules.BEYOND_DATASHEET,
                    0xDB,
                    () -> "VCOMH level " + hex(parameterByte(0)) + " is not listed; the datasheet has 00, 20 and 30");
        }
    }

    void reportLater(int command) {
        report(
                Ssd1306Rules.BEYOND_DATASHEET,
                command,
                () -> "Command " + hex(command) + " is only on later revisions of the chip");
    }

    void setUpScroll(int direction, boolean vertical) {
        if (isSet(SCROLLING)) {
            report(Ssd1306Rules.ACCESS_WHILE_SCROLLING, 1, () -> "A scroll is set up while another is running");
        }
        if (get(SCROLL_LAST_PAGE) < get(SCROLL_FIRST_PAGE)) {
            reportInvalid(
                    0x26,
                    () -> "The scroll ends at page " + get(SCROLL_LAST_PAGE) + ", before its first, "
                            + get(SCROLL_FIRST_PAGE));
        }
        set(SCROLL_DIRECTION, direction);
        set(SCROLL_ROWS, vertical ? get(SCROLL_ROWS) : 0);
    }

    void startScroll() {
        if (!isSet(SCROLL_DIRECTION)) {
            report(
                    Ssd1306Rules.SCROLL_NOT_SET_UP,
                    () -> "Activate Scroll came before any scroll was set up, so nothing moves");
        } else if (!isSet(SCROLLING)) {
            set(SCROLLING, 1);
            noteStep(context().time());
            if (isSet(SCROLL_ROWS)) {
                scroll().areaFault().ifPresent(fault -> reportInvalid(0xA3, () -> fault));
            }
        }
    }

    /** The datasheet does not say what becomes of the vertical position. It is no part of the RAM, and is dropped. */
    void stopScroll() {
        if (isSet(SCROLLING)) {
            set(SCROLLING, 0);
            set(SCROLLED_UP, 0);
            set(SCROLL_STOPPED, 1);
            set(DRAWN, 0);
            mark(Ssd1306Rules.SCROLL_NOT_REDRAWN);
        }
    }

    /** Applies the scroll steps that are due. It must run before anything changes the RAM or the scroll rate. */
    private void catchUpWithScroll() {
        if (!isSet(SCROLLING)) {
            return;
        }
        Scroll scroll = scroll();
        if (scroll.steps() > 0) {
            for (int page = 0; page < PAGES; page++) {
                rotateRamRow(GDDRAM, page, scroll.distance(page));
            }
            set(SCROLLED_UP, scroll.rowsUp());
            noteStep(scroll.timeOfLastStep());
        }
    }

    private void noteStep(long time) {
        set(STEP_TIME_HIGH, Scroll.high(time));
        set(STEP_TIME_LOW, Scroll.low(time));
    }

    /** Returns the addressed cell, and moves the pointers on (section 10.1.3). */
    private int nextCell() {
        if (isSet(SCROLLING)) {
            report(Ssd1306Rules.ACCESS_WHILE_SCROLLING, () -> "The RAM is accessed while a scroll is running");
            catchUpWithScroll();
        }
        int cell = addressedCell();
        if (get(MODE) == VERTICAL) {
            if (step(PAGE, FIRST_PAGE, LAST_PAGE)) {
                step(COLUMN, FIRST_COLUMN, LAST_COLUMN);
            }
        } else if (step(COLUMN, FIRST_COLUMN, LAST_COLUMN)) {
            if (get(MODE) == HORIZONTAL) {
                step(PAGE, FIRST_PAGE, LAST_PAGE);
            } else {
                set(PAGE_WRAPPED, 1);
            }
        }
        return cell;
    }

    /** Steps a pointer, and tells whether it wrapped to its first value. If past its last, it overflows to 0. */
    private boolean step(Register pointer, Register first, Register last) {
        boolean atEnd = get(pointer) == get(last);
        set(pointer, atEnd ? get(first) : (get(pointer) + 1) & last.maximum());
        return atEnd;
    }

    private int addressedCell() {
        return GDDRAM.cell(get(PAGE), isSet(SEGMENT_REMAP) ? COLUMNS - 1 - get(COLUMN) : get(COLUMN));
    }

    private void assumeSetUpIfMissed() {
        if (isSet(CONFIGURED)) {
            return;
        }
        context()
                .assumeInitialised(
                        "The capture draws before any set-up, so the charge pump is taken to be on, and the segments and commons"
                                + " to be set so that the picture is upright.")
                .ifPresent(module -> {
                    LcdModule.Area area = module.areas().get(0);
                    ComLayout layout = ComLayout.forGlassOf(module).orElse(comLayout());
                    set(CHARGE_PUMP, 1);
                    set(SEGMENT_REMAP, area.segments().step() * area.x().step() < 0 ? 1 : 0);
                    set(MULTIPLEX, Math.min(LINES, layout.rows()) - 1);
                    set(COM_SCAN, layout.remapped() ? 1 : 0);
                    set(COM_PINS, layout.alternative() ? 1 : 0);
                    set(COM_HALVES, layout.exchanged() ? 1 : 0);
                });
    }

    private boolean hasVcc() {
        return isSet(CHARGE_PUMP)
                || context().strap(Ssd1306.EXTERNAL_VCC)
                || context().conditions().vlcd().isPresent();
    }

    private Drive.Mode mode() {
        if (!isSet(DISPLAY)) {
            return Drive.Mode.OFF;
        }
        return isSet(ALL_ON) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
    }

    private ComLayout comLayout() {
        return new ComLayout(get(MULTIPLEX) + 1, get(OFFSET), isSet(COM_SCAN), isSet(COM_PINS), isSet(COM_HALVES));
    }

    private Scroll scroll() {
        return new Scroll(this::get, clock(TYPICAL_CLOCK), context().time());
    }

    private void reportInvalid(int command, Supplier<String> message) {
        report(Ssd1306Rules.INVALID_PARAMETER, command, message);
    }
}
