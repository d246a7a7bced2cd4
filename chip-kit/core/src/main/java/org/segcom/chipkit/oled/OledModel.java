package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.OledRegisters.ALL_ON;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.OledRegisters.CONFIGURED;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.DRAWN;
import static org.segcom.chipkit.oled.OledRegisters.INVERSE;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.OledRegisters.OFFSET;
import static org.segcom.chipkit.oled.OledRegisters.READ_MODIFY_WRITE;
import static org.segcom.chipkit.oled.OledRegisters.SAVED_PAGE;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/**
 * A monochrome OLED controller. This class scans the commons, supplies the panel and gives the hints about both. A
 * subclass steps the address, and says which bit of RAM each segment shows.
 *
 * @param <M> the subclass, on which the table's actions work
 */
@ConsumerType
public abstract class OledModel<M extends OledModel<M>> extends PagedModel<M> {
    /** The strap of a chip with a charge pump, for a panel that does not need it. A chip without it has no pump. */
    public static final String EXTERNAL_SUPPLY = "EXTVCC";

    /** The bit of the status that is set while the display is off. */
    protected static final int STATUS_OFF = 0x40;

    private static final ComWiring.Commands COMMANDS = new ComWiring.Commands(PinOrder::command, 0xA8, 0xD3);

    private final Outputs outputs;
    private final boolean hasPump;

    /** Makes a model, whose layout must come from {@link OledRegisters#layout}. */
    protected OledModel(ChipInfo info, Layout layout, Outputs outputs, ControllerContext context) {
        super(info, layout, context);
        this.outputs = outputs;
        hasPump = info.straps().containsKey(EXTERNAL_SUPPLY);
    }

    /** Returns the cell that the page and column point to, or {@link Drive#NONE}. */
    protected abstract int addressedCell();

    /** Moves the page or the column on, after an access. */
    protected abstract void advance();

    /** Sets every dot of a drive, and its settings. */
    protected abstract void draw(Drive.Builder drive);

    @Override
    public void write(int unit, int value) {
        if (!isSet(DRAWN)) {
            assumeSetUpIfMissed();
            set(DRAWN, 1);
        }
        writeCell(unit, addressedCell(), value, 0xFF);
        advance();
    }

    @Override
    public int read(int unit) {
        int result = readCell(unit, addressedCell());
        if (!READ_MODIFY_WRITE.isOn(this, unit)) {
            advance();
        }
        return result;
    }

    @Override
    public final Drive drive(boolean blinkPhase) {
        ComLayout layout = comLayout();
        Drive.Builder drive = Drive.builder(outputs.segments(), outputs.commons(), mode())
                .duty(layout.rows())
                .powered(hasSupply())
                .brightness(contrast() / (double) CONTRAST.maximum());
        for (int pin = 0; pin < outputs.commons(); pin++) {
            drive.common(pin, layout.rowOf(pin));
        }
        draw(drive);
        return drive.build();
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (!isSet(DISPLAY)) {
            return;
        }
        if (isSetUpKnown(review)) {
            if (!hasSupply()) {
                review.report(
                        declared(OledRules.CHARGE_PUMP_OFF),
                        () -> "The screen is blank: the display is on, but the charge pump is off");
                review.suggest(OledRules.CHARGE_PUMP_OFF, "strap", EXTERNAL_SUPPLY + "=1");
            }
            review.scansInReverse(isSet(SEGMENT_REMAP), isSet(COM_SCAN));
            if (review.module().glass().matrixHeight() > 0) {
                new ComWiring(review.module(), outputs, COMMANDS)
                        .mismatch(comLayout())
                        .ifPresent(misfit -> review.report(declared(OledRules.COM_LAYOUT), () -> misfit));
            }
        }
        if (isSet(ALL_ON)) {
            review.report(declared(OledRules.ENTIRE_DISPLAY_ON), () -> "A5 is still in force, so every dot is lit");
        }
    }

    /** The action of the instruction that loads {@link #DISPLAY}, in place of {@link #displaySwitched}. */
    public final void panelSwitched() {
        if (hasPump) {
            mark(OledRules.CHARGE_PUMP_OFF);
        }
        displaySwitched();
    }

    /** The action of an instruction that sets the chip up for its glass. */
    public final void configured() {
        set(CONFIGURED, 1);
    }

    /** The action of the instruction that stops reads from moving the address. */
    public final void startReadModifyWrite() {
        READ_MODIFY_WRITE.begin(this, 0);
        set(SAVED_PAGE, get(PAGE));
    }

    /**
     * Ends Read-Modify-Write, and takes the column back to where it began.
     *
     * @param restorePage whether the page goes back too
     */
    protected final void endReadModifyWrite(boolean restorePage) {
        if (READ_MODIFY_WRITE.end(this, 0)) {
            set(PAGE, get(restorePage ? SAVED_PAGE : PAGE));
        } else if (isSet(DISPLAY)) {
            report(FamilyRules.END_WITHOUT_RMW, () -> "End came outside Read-Modify-Write, and did nothing");
        }
    }

    /** Returns the contrast setting that is in force. */
    protected int contrast() {
        return get(CONTRAST);
    }

    /** Returns how many rows are scanned. */
    protected final int rows() {
        return Math.min(get(MULTIPLEX) + 1, outputs.commons());
    }

    /** Sets a dot from one bit of a cell, in the polarity that is selected. */
    protected final void drawDot(Drive.Builder drive, int segment, int row, int cell, int bit) {
        drive.dot(segment, row, (content(cell) >> bit & 1) != get(INVERSE), cell, bit);
    }

    /** Tells whether the registers can be trusted. If a capture began late, the chip may have been set up before it. */
    protected final boolean isSetUpKnown(Review review) {
        return isSet(CONFIGURED) || !review.beganLate();
    }

    /** Reports a parameter of a command that the datasheet does not allow. */
    protected final void reportInvalid(int command, Supplier<String> message) {
        report(OledRules.INVALID_PARAMETER, command, message);
    }

    private void assumeSetUpIfMissed() {
        if (isSet(CONFIGURED)) {
            return;
        }
        context()
                .assumeInitialised("The capture draws before any set-up, so the "
                        + (hasPump
                                ? "charge pump is taken to be on, and the segments and commons"
                                : "segments and commons are taken")
                        + " to be set so that the picture is upright.")
                .ifPresent(this::setUpFor);
    }

    private void setUpFor(LcdModule module) {
        set(CHARGE_PUMP, hasPump ? 1 : 0);
        if (module.glass().matrixHeight() == 0) {
            // Digits and shapes do not say which way up the RAM lies.
            return;
        }
        Area area = module.areas().get(0);
        ComWiring wiring = new ComWiring(module, outputs, COMMANDS);
        ComLayout layout = wiring.upright().orElse(comLayout());
        set(SEGMENT_REMAP, area.segments().step() * area.segmentPositions().step() < 0 ? 1 : 0);
        set(MULTIPLEX, Math.min(outputs.commons(), layout.rows()) - 1);
        set(COM_SCAN, layout.remapped() ? 1 : 0);
        set(COM_PINS, layout.order().alternative() ? 1 : 0);
        set(COM_HALVES, layout.order().exchanged() ? 1 : 0);
        if (layout.offset() != 0 && !wiring.takesEveryPin()) {
            set(OFFSET, layout.offset());
        }
    }

    private boolean hasSupply() {
        return !hasPump
                || isSet(CHARGE_PUMP)
                || context().strap(EXTERNAL_SUPPLY)
                || context().conditions().vlcd().isPresent();
    }

    private Drive.Mode mode() {
        if (!isSet(DISPLAY)) {
            return Drive.Mode.OFF;
        }
        return isSet(ALL_ON) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
    }

    private ComLayout comLayout() {
        PinOrder order = new PinOrder(isSet(COM_PINS), isSet(COM_HALVES));
        return new ComLayout(outputs.commons(), rows(), get(OFFSET), isSet(COM_SCAN), order);
    }
}
