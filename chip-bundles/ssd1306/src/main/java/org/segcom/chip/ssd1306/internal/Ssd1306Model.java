package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.DIMMED;
import static org.segcom.chip.ssd1306.internal.Registers.DIM_CONTRAST;
import static org.segcom.chip.ssd1306.internal.Registers.FADE;
import static org.segcom.chip.ssd1306.internal.Registers.HORIZONTAL;
import static org.segcom.chip.ssd1306.internal.Registers.LOCKED;
import static org.segcom.chip.ssd1306.internal.Registers.MODE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE_CHOSEN;
import static org.segcom.chip.ssd1306.internal.Registers.PAGE_WRAPPED;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLING;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_STOPPED;
import static org.segcom.chip.ssd1306.internal.Registers.SEG_HALVES;
import static org.segcom.chip.ssd1306.internal.Registers.SEG_PINS;
import static org.segcom.chip.ssd1306.internal.Registers.ZOOM;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.OledRegisters.CONFIGURED;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.DRAWN;
import static org.segcom.chipkit.oled.OledRegisters.INVERSE;
import static org.segcom.chipkit.oled.OledRegisters.OFFSET;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.PinOrder;

/** One chip of the SSD1306's family. The registers of a feature that it lacks stay at 0, where they have no effect. */
final class Ssd1306Model extends OledModel<Ssd1306Model> {
    private static final int LOCK_COMMAND = 0xFD;

    private final FamilyChip chip;
    private final Pointers pointers;
    private final Scroller scroller;

    Ssd1306Model(FamilyChip chip, ControllerContext context) {
        super(chip.info(), chip.layout, chip.outputs, context);
        this.chip = chip;
        pointers = new Pointers(this, chip.ram);
        scroller = new Scroller(this, chip.ram);
    }

    @Override
    protected InstructionTable<Ssd1306Model> instructions() {
        return chip.table;
    }

    @Override
    public void command(int unit, int value) {
        if (isLockedAgainst(unit, value)) {
            report(OledRules.ACCESS_WHILE_LOCKED, () -> "Command " + hex(value) + " came after FD 16, and was ignored");
            return;
        }
        scroller.catchUp();
        super.command(unit, value);
    }

    @Override
    public String describe(int unit, int value) {
        return isLockedAgainst(unit, value) ? "Ignored by the command lock" : super.describe(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        if (!admitAccess()) {
            return;
        }
        if (isSet(PAGE_WRAPPED)) {
            report(
                    Ssd1306Rules.PAGE_OVERWRITTEN,
                    () -> "In page addressing mode, data ran past the last column and overwrote page " + get(PAGE));
        }
        super.write(unit, value);
    }

    @Override
    public int writeRun(int unit, CycleBatch cycles, int from, int to) {
        int count = Math.min(to - from, pointers.plainSteps());
        boolean plain = count > 0 && isSet(DRAWN) && !isSet(SCROLLING) && !isSet(LOCKED);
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
            report(OledRules.READ_ON_WRONG_BUS, () -> "The RAM is read on I2C, where only the status can be");
        }
        return admitAccess() ? super.read(unit) | (onI2c ? UNCERTAIN : 0) : UNCERTAIN;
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
    public void review(Review review) {
        super.review(review);
        if (!isSet(DISPLAY)) {
            return;
        }
        if (dealsSegments() && isSetUpKnown(review)) {
            reviewSegmentOrder(review);
        }
        if (isSet(SCROLL_STOPPED) && !isSet(DRAWN) && !isSet(SCROLLING)) {
            review.report(
                    declared(OledRules.SCROLL_NOT_REDRAWN),
                    () -> "The scroll was stopped, and nothing was drawn after it");
        }
        if (isSet(FADE)) {
            review.assume("Command 23 has begun a fade. The datasheet does not say how long one takes, so the picture"
                    + " is drawn at its full brightness.");
        }
    }

    @Override
    protected int addressedCell() {
        return pointers.cell();
    }

    @Override
    protected void advance() {
        pointers.advance();
    }

    @Override
    protected int contrast() {
        return get(isSet(DIMMED) ? DIM_CONTRAST : CONTRAST);
    }

    @Override
    protected void draw(Drive.Builder drive) {
        Scroll scroll = scroll();
        ScrollArea area = scroll.area();
        int distance = scroll.distance();
        PinOrder order = segmentOrder();
        int lines = chip.outputs.commons();
        int segments = chip.outputs.segments();
        for (int row = 0; row < lines; row++) {
            int line = (scroll.source(row >> get(ZOOM)) + get(START_LINE)) % lines;
            Ram moving = area.cellsOf(line / Byte.SIZE);
            for (int pin = 0; pin < segments; pin++) {
                int cell = chip.ram.cell(line / Byte.SIZE, order.lineOf(pin, segments));
                int within = cell - moving.firstCell();
                if (within >= 0 && within < moving.size()) {
                    cell = moving.cell(0, Math.floorMod(within - distance, moving.size()));
                }
                drawDot(drive, pin, row, cell, line % Byte.SIZE);
            }
        }
        Register pins = dealsSegments() ? SEG_PINS : COM_PINS;
        drive.settings(settings(START_LINE, OFFSET, SEGMENT_REMAP, COM_SCAN, pins, INVERSE, SCROLLING)
                + String.format(Locale.ROOT, ", %.1f frames a second", scroll.frameRate()));
    }

    Pointers pointers() {
        return pointers;
    }

    Scroller scroller() {
        return scroller;
    }

    Scroll scroll() {
        return new Scroll(this::get, chip, clock(chip.typicalClock), context().time());
    }

    void switched() {
        set(DIMMED, 0);
        panelSwitched();
    }

    void switchOnDimmed() {
        set(DISPLAY, 1);
        set(DIMMED, 1);
        panelSwitched();
    }

    void exitReadModifyWrite() {
        endReadModifyWrite(/* restorePage= */ true);
        set(PAGE_WRAPPED, 0);
    }

    void awaitRedraw() {
        set(SCROLL_STOPPED, 1);
        set(DRAWN, 0);
        mark(OledRules.SCROLL_NOT_REDRAWN);
    }

    void assumeModeIfMissed() {
        if (!isSet(MODE_CHOSEN)
                && !isSet(CONFIGURED)
                && context()
                        .assumeInitialised(
                                "The capture sets a window and no addressing mode, so that is taken to be horizontal.")
                        .isPresent()) {
            set(MODE, HORIZONTAL);
        }
    }

    void checkRange(int command, String what, int value, int least, int most) {
        if (value < least || value > most) {
            reportInvalid(
                    command,
                    () -> what + " of " + value + " is invalid; the "
                            + (value < least ? "least is " + least : "most is " + most));
        }
    }

    void checkPrecharge() {
        if (!isSet(PHASE_1) || !isSet(PHASE_2)) {
            reportInvalid(
                    0xD9,
                    () -> "Pre-charge period " + hex(parameterByte(0)) + " has a phase of 0 clocks, which is invalid");
        }
    }

    void checkZoom() {
        if (isSet(ZOOM) && !isSet(COM_PINS) && !isSet(SEG_PINS)) {
            reportInvalid(0xD6, () -> "Zoom needs the alternative pin configuration, DA 12");
        }
    }

    // The rest of the package reaches the state through the next six, as the kit's methods are protected.

    int value(Register register) {
        return get(register);
    }

    boolean is(Register register) {
        return isSet(register);
    }

    void load(Register register, int value) {
        set(register, value);
    }

    int parameter(int index) {
        return parameterByte(index);
    }

    void rotate(Ram row, int distance) {
        rotateRamRow(row, 0, distance);
    }

    void warn(Rule rule, int subject, Supplier<String> message) {
        report(rule, subject, message);
    }

    private boolean isLockedAgainst(int unit, int command) {
        return isSet(LOCKED) && command != LOCK_COMMAND && !awaitsParameter(unit);
    }

    /** Reports an access to the RAM that is forbidden now, and tells whether the chip carries it out. */
    private boolean admitAccess() {
        if (isSet(LOCKED)) {
            report(OledRules.ACCESS_WHILE_LOCKED, 1, () -> "The RAM was accessed after FD 16, to no effect");
            return false;
        }
        if (isSet(SCROLLING)) {
            report(OledRules.ACCESS_WHILE_SCROLLING, () -> "The RAM is accessed while a scroll is running");
            scroller.catchUp();
        }
        return true;
    }

    /** Command DA deals out either the commons or the segments. */
    private boolean dealsSegments() {
        return chip.outputs.comOrders().size() == 1;
    }

    private PinOrder segmentOrder() {
        return new PinOrder(isSet(SEG_PINS), isSet(SEG_HALVES));
    }

    private void reviewSegmentOrder(Review review) {
        List<PinOrder> fitting = PinOrder.ALL.stream()
                .filter(order -> order.fitsSegmentsOf(review.module(), chip.outputs.segments()))
                .toList();
        if (!fitting.isEmpty() && !fitting.contains(segmentOrder())) {
            review.report(
                    declared(Ssd1306Rules.SEG_LAYOUT),
                    () -> "Columns of the picture are out of order: the SEG pins are set to "
                            + segmentOrder().command() + ", but this glass is wired for "
                            + fitting.get(0).command());
        }
    }
}
