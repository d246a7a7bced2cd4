package org.segcom.chipkit.sed1520;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.ReadModifyWrite;
import org.segcom.chipkit.Register;

/**
 * What every member of the family does: 32 lines in four pages, a column counter that stops, ADC, Read-Modify-Write,
 * all-lit and power save. Each unit has its own RAM, counters, ADC and Read-Modify-Write.
 */
@ConsumerType
public abstract class FamilyModel extends PagedModel<FamilyModel> {
    /** How many lines scroll. */
    protected static final int LINES = 32;

    /** How many column addresses there are, whether or not each has a cell. */
    protected static final int COLUMNS = 80;

    private static final int RESET_PAGE = 3;
    private static final int STATUS_RESETTING = 0x90;
    private static final int STATUS_FORWARD = 0x40;
    private static final int STATUS_OFF = 0x20;

    private static final Layout LAYOUT = PagedModel.layout(1).resetting(PAGE, RESET_PAGE);
    protected static final Register ADC =
            LAYOUT.add(Register.choice("ADC", "forward", "reverse").forEachUnit());
    private static final Register ALL_LIT = LAYOUT.add(Register.flag("All-lit"));
    private static final ReadModifyWrite RMW = new ReadModifyWrite(LAYOUT);

    /** Makes a model, whose layout must come from {@link #familyLayout}. */
    protected FamilyModel(ChipInfo info, Layout layout, ControllerContext context) {
        super(info, layout, context);
    }

    /** Starts a layout that has the family's registers. */
    protected static Layout familyLayout(int version) {
        return LAYOUT.extend(version);
    }

    /**
     * Starts a table with the instructions that every member has. The chip adds Page Address Set and any others.
     *
     * @param allLitName what the chip's datasheet calls A4 and A5
     * @param resetEffect what the chip's {@link #resetByCommand} does, as a sentence
     */
    protected static InstructionTable.Builder<FamilyModel> familyInstructions(String allLitName, String resetEffect) {
        return InstructionTable.<FamilyModel>builder()
                .row("1010 111d", "Display On/Off", "Shows the RAM, or blanks the segments.")
                .loads(DISPLAY)
                .then(FamilyModel::displaySwitched)
                .row("110l llll", "Display Start Line", "Selects the RAM line that the top row shows.")
                .setsUp()
                .does((model, unit, line) -> model.scrollTo(line))
                .row("0ccc cccc", "Column Address Set", "Selects the column, from 0 to 79.")
                .loads(COLUMN)
                .marks(CommonRules.COLUMNS_LOST)
                .does(FamilyModel::checkColumn)
                .row("1010 000r", "ADC Select", "In reverse, later accesses use the cell 79 - column.")
                .setsUp()
                .loads(ADC)
                .row("1010 010a", allLitName, "Darkens every dot; with the display off, enters power save.")
                .setsUp()
                .loads(ALL_LIT)
                .marks(CommonRules.ALL_LIT)
                .row("1110 0000", "Read Modify Write", "Saves the column, which from now on only writes advance.")
                .does((model, unit, none) -> RMW.begin(model, unit))
                .row("1110 1110", "End", "Ends Read-Modify-Write, and returns to the saved column.")
                .does((model, unit, none) -> model.endReadModifyWrite(unit))
                .row("1110 0010", "Reset", resetEffect)
                .then(FamilyModel::resetByCommand);
    }

    /** Returns the RAM of a unit. Cell n of a page drives the unit's segment n. */
    protected abstract Ram ram(int unit);

    /** Returns the bits that the cells of a page keep. */
    protected int keptBits(int page) {
        return 0xFF;
    }

    /** Tells whether the column counter goes from 79 to 0, where by default it stops. */
    protected boolean wrapsColumns() {
        return false;
    }

    /** Carries out the Reset command: start line 0, and page 3 in every unit. */
    protected void resetByCommand() {
        context().resetByCommand();
        set(START_LINE, 0);
        for (int unit = 0; unit < units(); unit++) {
            set(PAGE, unit, RESET_PAGE);
        }
    }

    @Override
    public final void write(int unit, int value) {
        writeCell(unit, addressedCell(unit), value, keptBits(get(PAGE, unit)));
        advance(unit);
    }

    @Override
    public final int read(int unit) {
        int result = readCell(unit, addressedCell(unit));
        if (!RMW.isOn(this, unit)) {
            advance(unit);
        }
        return result;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return (readiness == Readiness.READY ? 0 : STATUS_RESETTING)
                | (isSet(ADC, unit) ? 0 : STATUS_FORWARD)
                | (isSet(DISPLAY) ? 0 : STATUS_OFF);
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(ADC, 0) == isSet(ADC, units() - 1)) {
            review.scansInReverse(isSet(ADC, 0), false);
        }
        if (mode() == Drive.Mode.ALL_LIT) {
            review.report(
                    declared(CommonRules.ALL_LIT), () -> "A5 is still in force, so every dot is dark; A4 ends it");
        }
    }

    @Override
    protected final String address(int unit) {
        return super.address(unit) + (isSet(ADC, unit) ? " with ADC reverse" : "");
    }

    /**
     * Returns the drive of a chip with an external ladder, whose oscillator typically gives 18 kHz at 5 V and 16 kHz at
     * 3 V.
     */
    protected final Analogue oscillatorAnalogue(Ladder ladder, int clocksPerFrame) {
        return oscillatorAnalogue(ladder, clocksPerFrame, 18, 16);
    }

    /** Returns the drive of a chip with an external ladder, given its oscillator's typical rates in kilohertz. */
    protected final Analogue oscillatorAnalogue(Ladder ladder, int clocksPerFrame, double at5V, double at3V) {
        Conditions conditions = context().conditions();
        double typical = AcTable.isLowSupply(conditions.vdd()) ? at3V : at5V;
        return ladder.analogue(
                conditions,
                clock(typical * 1000) / clocksPerFrame,
                OptionalDouble.empty(),
                ladder.describeBias(conditions),
                context().clock() > 0
                        ? "The clock is as given."
                        : "The oscillator is taken to run at "
                                + BigDecimal.valueOf(typical)
                                        .stripTrailingZeros()
                                        .toPlainString() + " kHz, which is typical at this supply.");
    }

    /** Starts a drive in the present mode. All-lit selects every common, as well as darkening every segment. */
    protected final Drive.Builder startDrive(int segments, int rows) {
        return Drive.builder(segments, rows, mode()).staticDrive(mode() == Drive.Mode.ALL_LIT);
    }

    private Drive.Mode mode() {
        if (isSet(DISPLAY)) {
            return isSet(ALL_LIT) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
        }
        return isSet(ALL_LIT) ? Drive.Mode.POWER_SAVE : Drive.Mode.OFF;
    }

    /** Draws the 32 scrolling rows of a unit on its segments. */
    protected final void drawUnit(Drive.Builder drive, int unit, int firstSegment, int segments) {
        for (int row = 0; row < LINES; row++) {
            drawLine(drive, row, firstSegment, segments, ram(unit), (get(START_LINE) + row) % LINES, false);
        }
    }

    private int addressedCell(int unit) {
        int column = get(COLUMN, unit);
        return ram(unit).cell(get(PAGE, unit), isSet(ADC, unit) ? COLUMNS - 1 - column : column);
    }

    /** The counter stops one past the last column that has a cell, unless it wraps. */
    private void advance(int unit) {
        int column = get(COLUMN, unit);
        if (column == COLUMNS - 1 && wrapsColumns()) {
            set(COLUMN, unit, 0);
        } else if (column < (isSet(ADC, unit) ? COLUMNS : ram(unit).columns())) {
            set(COLUMN, unit, column + 1);
        }
    }

    /** Assumed: a column that is set during Read-Modify-Write leaves the saved one alone. */
    private void checkColumn(int unit, int column) {
        if (column >= COLUMNS) {
            report(
                    FamilyRules.COLUMN_OUT_OF_RANGE,
                    () -> "Command " + hex(column) + " selects column " + column + "; the last is 79");
        }
        if (RMW.isOn(this, unit)) {
            report(FamilyRules.COLUMN_SET_IN_RMW, () -> "Column " + column + " is set during Read-Modify-Write");
        }
    }

    private void endReadModifyWrite(int unit) {
        if (!RMW.end(this, unit) && isSet(DISPLAY)) {
            // While the display is off, a lone End is the usual precaution of a start-up sequence.
            report(FamilyRules.END_WITHOUT_RMW, () -> "End (EE) was sent outside Read-Modify-Write");
        }
    }
}
