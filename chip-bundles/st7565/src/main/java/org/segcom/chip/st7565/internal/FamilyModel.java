package org.segcom.chip.st7565.internal;

import static org.segcom.chip.st7565.internal.Registers.ALL_CIRCUITS;
import static org.segcom.chip.st7565.internal.Registers.ALL_ON;
import static org.segcom.chip.st7565.internal.Registers.BIAS;
import static org.segcom.chip.st7565.internal.Registers.COLUMNS;
import static org.segcom.chip.st7565.internal.Registers.COM_DIRECTION;
import static org.segcom.chip.st7565.internal.Registers.DRAWN;
import static org.segcom.chip.st7565.internal.Registers.ICON_PAGE;
import static org.segcom.chip.st7565.internal.Registers.INVERSE;
import static org.segcom.chip.st7565.internal.Registers.OVERRAN;
import static org.segcom.chip.st7565.internal.Registers.PAST_END;
import static org.segcom.chip.st7565.internal.Registers.POWER;
import static org.segcom.chip.st7565.internal.Registers.RAM;
import static org.segcom.chip.st7565.internal.Registers.RATIO;
import static org.segcom.chip.st7565.internal.Registers.RMW;
import static org.segcom.chip.st7565.internal.Registers.SCAN_SET;
import static org.segcom.chip.st7565.internal.Registers.SEG_DIRECTION;
import static org.segcom.chip.st7565.internal.Registers.VOLUME;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/**
 * What every chip of the family does: it scans 132 x 64 dots and a row of icons, from a supply that it makes itself.
 *
 * @param <M> the chip's model
 */
abstract class FamilyModel<M extends FamilyModel<M>> extends PagedModel<M> {
    static final int LINES = 64;

    private static final int LAST_COLUMN = COLUMNS - 1;

    private final Regulator regulator;
    private final boolean takesExternalV0;

    FamilyModel(ChipInfo info, Layout layout, Regulator regulator, ControllerContext context) {
        super(info, layout, context);
        this.regulator = regulator;
        takesExternalV0 = info.ratings().stream().anyMatch(rating -> rating.quantity() == Quantity.VLCD);
    }

    /** Returns how many commons the duty straps put to use, besides that of the icons. */
    abstract int strappedRows();

    abstract double frameRate();

    /** Returns how many commons are in use, besides that of the icons. The COM direction reverses these. */
    int commons() {
        return strappedRows();
    }

    /** Returns how many of the commons are scanned. */
    int rows() {
        return commons();
    }

    /** Returns the common that is scanned first, in the normal direction. */
    int firstCommon() {
        return 0;
    }

    /** Returns N, for the bias of 1/N. */
    int bias() {
        return strappedBias(isSet(BIAS));
    }

    /** Returns the change of V0 in percent a kelvin. */
    double temperatureCoefficient() {
        return -0.05;
    }

    /** Tells whether the column returns to 0 after the last, rather than stopping there. */
    boolean wraps() {
        return false;
    }

    /** Takes the step from the last column to the first. */
    void wrap() {
        set(COLUMN, 0);
    }

    Analogue levels(DriveVoltage drive, double contrast, List<String> notes) {
        return drive.aboveGround(frameRate(), OptionalDouble.of(temperatureCoefficient()), contrast, notes);
    }

    /** Assumed: data between a command and its parameter is written, and the parameter is still awaited. */
    @Override
    public final void write(int unit, int value) {
        if (!isSet(DRAWN)) {
            set(DRAWN, 1);
            assumeSetUpIfMissed();
        }
        int awaited = awaited(0);
        if (awaited >= 0) {
            report(
                    CommonRules.COMMAND_CUT_SHORT,
                    awaited,
                    () -> "Data was written while command " + hex(awaited) + " waited for its parameter");
        }
        int cell = addressedCell();
        int keptBits = get(PAGE) == ICON_PAGE ? 0x01 : 0xFF;
        if (isSet(PAST_END) && cell != Drive.NONE) {
            overrun(content(cell) != (value & keptBits));
        }
        writeCell(0, cell, value, keptBits);
        if (get(COLUMN) == LAST_COLUMN) {
            set(PAST_END, 1);
        }
        advance();
    }

    /** Writes a run of data within one page. The last column is left to {@link #write}, which wraps or stops. */
    @Override
    public final int writeRun(int unit, CycleBatch cycles, int from, int to) {
        int count = Math.min(to - from, LAST_COLUMN - get(COLUMN));
        boolean plain = count > 0 && isSet(DRAWN) && awaited(0) < 0 && !isSet(PAST_END) && get(PAGE) < ICON_PAGE;
        if (!plain || !writeCells(0, addressedCell(), isSet(SEG_DIRECTION) ? -1 : 1, cycles, from, count)) {
            return 0;
        }
        set(COLUMN, get(COLUMN) + count);
        return count;
    }

    @Override
    public int read(int unit) {
        int result = readCell(0, addressedCell());
        if (!RMW.isOn(this, 0)) {
            advance();
        }
        return result;
    }

    /** Gives the status as the SED1520 family does: busy, SEG direction normal, display off, and resetting. */
    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : 0x90)
                | (isSet(SEG_DIRECTION) ? 0 : 0x40)
                | (isSet(DISPLAY) ? 0 : 0x20);
    }

    @Override
    public final Drive drive(boolean blinkPhase) {
        int iconRow = rows();
        Drive.Builder drive = Drive.builder(COLUMNS, LINES + 1, mode())
                .duty(iconRow + 1)
                .powered(isPowered())
                .settings(settings(START_LINE, SEG_DIRECTION, COM_DIRECTION, INVERSE));
        for (int common = 0; common < LINES; common++) {
            drive.common(common, Drive.NONE);
        }
        for (int row = 0; row < iconRow; row++) {
            int position = (firstCommon() + row) % commons();
            drive.common(isSet(COM_DIRECTION) ? commons() - 1 - position : position, row);
            drawLine(drive, row, 0, COLUMNS, RAM, (get(START_LINE) + row) % LINES, isSet(INVERSE));
        }
        drawLine(drive, iconRow, 0, COLUMNS, RAM, ICON_PAGE * Byte.SIZE, isSet(INVERSE));
        return drive.common(LINES, iconRow).build();
    }

    @Override
    public final Optional<Analogue> analogue() {
        DriveVoltage drive = new DriveVoltage(externalV0().orElse(regulatedV0()), bias());
        double perVolt = new DriveVoltage(1, strappedBias(false)).rms(strappedRows() + 1);
        String source = externalV0().isPresent()
                ? "V0 is as given."
                : "V0 is what the regulator is set to, with its internal resistors.";
        return Optional.of(levels(
                drive, GlassResponse.contrast(drive.rms(rows() + 1) / perVolt), List.of(source, GlassResponse.NOTE)));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(SCAN_SET) || !review.beganLate()) {
            review.scansInReverse(isSet(SEG_DIRECTION), isSet(COM_DIRECTION));
        }
        if (isSet(DISPLAY) && !isPowered() && (isSet(DRAWN) || !review.beganLate())) {
            review.report(
                    declared(Rules.POWER_CIRCUITS_OFF),
                    () -> "The screen is blank: the display is on, but not the "
                            + (isSet(POWER) ? POWER.text(ALL_CIRCUITS - get(POWER)) : "booster, regulator or follower")
                            + (takesExternalV0 ? ". If the board supplies V0 or VOUT, give V0 with --vlcd" : ""));
        }
        if (mode() == Drive.Mode.ALL_LIT) {
            review.report(
                    declared(CommonRules.ALL_LIT), () -> "A5 is still in force, so every dot is dark; A4 ends it");
        }
    }

    /** Gives a hint if the regulator is set to more than a booster of this ratio makes. */
    final void reviewBooster(Review review, int ratio) {
        Conditions conditions = context().conditions();
        // Assumed: a logic supply that is too low for the booster means that VDD2 is a 3.3 V rail of its own.
        double vdd2 = conditions.vdd2().orElse(conditions.vdd() < 2.4 ? 3.3 : conditions.vdd());
        if (isRegulating() && regulatedV0() > ratio * vdd2) {
            review.report(
                    declared(Rules.BOOSTER_TOO_WEAK),
                    () -> describeV0() + ", but the booster makes at most " + ratio + " times " + volts(vdd2));
        }
    }

    final void displayEnabled() {
        displaySwitched();
        checkV0();
    }

    final void directionSet() {
        set(SCAN_SET, 1);
    }

    final void pageSet() {
        set(PAST_END, 0);
        if (get(PAGE) > ICON_PAGE) {
            report(CommonRules.PAGE_OUT_OF_RANGE, () -> "Page " + get(PAGE) + " is selected; the last is 8");
        }
    }

    void setColumn(int mask, int bits) {
        set(COLUMN, (get(COLUMN) & ~mask) | bits);
        set(PAST_END, 0);
    }

    final void endReadModifyWrite() {
        if (RMW.end(this, 0)) {
            set(PAST_END, 0);
        } else if (isSet(DISPLAY)) {
            report(FamilyRules.END_WITHOUT_RMW, () -> "End (EE) was sent outside Read-Modify-Write");
        }
    }

    /** Leaves the display, the power circuits, the bias and the SEG direction alone, unlike the reset pin. */
    void softwareReset() {
        context().resetByCommand();
        RMW.end(this, 0);
        set(START_LINE, 0);
        set(PAGE, 0);
        set(COLUMN, 0);
        set(PAST_END, 0);
        set(COM_DIRECTION, 0);
        set(RATIO, RATIO.initial());
        set(VOLUME, VOLUME.initial());
    }

    final void checkV0() {
        if (isRegulating() && regulatedV0() > regulator.highest()) {
            report(Rules.VOP_TOO_HIGH, () -> describeV0() + "; the limit is " + volts(regulator.highest()));
        } else if (isRegulating() && regulatedV0() < regulator.lowest()) {
            report(Rules.VOP_TOO_LOW, () -> describeV0() + "; the least is " + volts(regulator.lowest()));
        }
    }

    final void reportTest(int command) {
        report(Rules.TEST_COMMAND, command, () -> "Command " + hex(command) + " is reserved for tests");
    }

    /** Returns the rows that two straps choose, as most of the family codes them. */
    final int rowsByStraps(String high, String low) {
        if (context().strap(high)) {
            return context().strap(low) ? 54 : 32;
        }
        return context().strap(low) ? 48 : LINES;
    }

    private int strappedBias(boolean alternative) {
        return switch (strappedRows()) {
            case LINES -> alternative ? 7 : 9;
            case 32 -> alternative ? 5 : 6;
            default -> alternative ? 6 : 8;
        };
    }

    private int addressedCell() {
        return RAM.cell(get(PAGE), isSet(SEG_DIRECTION) ? LAST_COLUMN - get(COLUMN) : get(COLUMN));
    }

    /** Assumed: a column that was set beyond the last stands still. */
    private void advance() {
        if (get(COLUMN) < LAST_COLUMN) {
            set(COLUMN, get(COLUMN) + 1);
        } else if (get(COLUMN) == LAST_COLUMN && wraps()) {
            wrap();
        }
    }

    /** Drivers that clear a page often send a few bytes too many, which change nothing and need no hint. */
    private void overrun(boolean changesCell) {
        set(OVERRAN, 1);
        if (changesCell && wraps()) {
            report(Rules.PAGE_OVERWRITTEN, () -> "Data ran past column 131, and carried on from column 0");
        } else if (changesCell) {
            report(Rules.WRITES_PILE_UP, () -> "The counter has stopped at column 131, and data overwrites that cell");
        }
    }

    private void assumeSetUpIfMissed() {
        if (isPowered()) {
            return;
        }
        context()
                .assumeInitialised("The capture draws before any set-up, so the power circuits are taken to be on"
                        + (isSet(SCAN_SET) ? "." : ", and the scan to be set so that the picture is upright."))
                .ifPresent(module -> {
                    set(POWER, ALL_CIRCUITS);
                    if (!isSet(SCAN_SET)) {
                        scanUpright(module.areas().get(0));
                    }
                });
    }

    private void scanUpright(LcdModule.Area area) {
        set(SEG_DIRECTION, area.segments().step() * area.x().step() < 0 ? 1 : 0);
        set(COM_DIRECTION, area.commons().step() * area.y().step() < 0 ? 1 : 0);
        int common = area.commons().first();
        int row = isSet(COM_DIRECTION) ? commons() - 1 - common : common;
        if (!isSet(START_LINE) && common < commons()) {
            set(START_LINE, Math.floorMod(area.y().first() - row, LINES));
        }
    }

    private Drive.Mode mode() {
        if (isSet(DISPLAY)) {
            return isSet(ALL_ON) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
        }
        return isSet(ALL_ON) ? Drive.Mode.POWER_SAVE : Drive.Mode.OFF;
    }

    /** A slave takes its voltages from its master. */
    private boolean isPowered() {
        return get(POWER) == ALL_CIRCUITS
                || externalV0().isPresent()
                || context().masterDuty().isPresent();
    }

    private boolean isRegulating() {
        return isSet(DISPLAY) && get(POWER) == ALL_CIRCUITS && externalV0().isEmpty();
    }

    private OptionalDouble externalV0() {
        return takesExternalV0 ? context().conditions().vlcd() : OptionalDouble.empty();
    }

    private double regulatedV0() {
        double warming = context().conditions().celsius() - Conditions.ROOM_TEMPERATURE;
        return regulator.v0(get(RATIO), get(VOLUME)) * (1 + warming * temperatureCoefficient() / 100);
    }

    private String describeV0() {
        return settings(RATIO, VOLUME) + " gives a V0 of " + volts(regulatedV0());
    }

    private static String volts(double value) {
        return String.format(Locale.ROOT, "%.2f V", value);
    }
}
