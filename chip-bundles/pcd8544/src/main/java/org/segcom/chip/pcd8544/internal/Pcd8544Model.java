package org.segcom.chip.pcd8544.internal;

import static org.segcom.chip.pcd8544.internal.Registers.BANKS;
import static org.segcom.chip.pcd8544.internal.Registers.BIAS;
import static org.segcom.chip.pcd8544.internal.Registers.COEFFICIENT;
import static org.segcom.chip.pcd8544.internal.Registers.COLUMNS;
import static org.segcom.chip.pcd8544.internal.Registers.DDRAM;
import static org.segcom.chip.pcd8544.internal.Registers.DRAWN;
import static org.segcom.chip.pcd8544.internal.Registers.EXTENDED;
import static org.segcom.chip.pcd8544.internal.Registers.FUNCTION_SET;
import static org.segcom.chip.pcd8544.internal.Registers.INVERT;
import static org.segcom.chip.pcd8544.internal.Registers.LAYOUT;
import static org.segcom.chip.pcd8544.internal.Registers.POWER_DOWN;
import static org.segcom.chip.pcd8544.internal.Registers.ROWS;
import static org.segcom.chip.pcd8544.internal.Registers.SHOW_RAM;
import static org.segcom.chip.pcd8544.internal.Registers.VERTICAL;
import static org.segcom.chip.pcd8544.internal.Registers.VOP;
import static org.segcom.chip.pcd8544.internal.Registers.VOP_SET;
import static org.segcom.chip.pcd8544.internal.Registers.WAS_RESET;
import static org.segcom.chip.pcd8544.internal.Registers.X;
import static org.segcom.chip.pcd8544.internal.Registers.Y;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Register;

/** One PCD8544. */
final class Pcd8544Model extends Model<Pcd8544Model> {
    private static final double TYPICAL_CLOCK = 34_000;
    private static final int USUAL_VOP = 0x40;
    private static final int USUAL_BIAS = 3;

    Pcd8544Model(ControllerContext context) {
        super(Pcd8544.INFO, LAYOUT, context);
    }

    @Override
    protected InstructionTable<Pcd8544Model> instructions() {
        return isSet(EXTENDED) ? Instructions.EXTENDED_SET : Instructions.BASIC_SET;
    }

    @Override
    public void command(int unit, int value) {
        Instruction other = onlyInOtherSet(value);
        if (other != null) {
            report(
                    Pcd8544Rules.OTHER_SET,
                    value,
                    () -> "Command " + hex(value) + " is " + other.name() + " only while " + other.set());
        }
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        if (!isSet(DRAWN)) {
            assumeSetUpIfMissed();
            set(DRAWN, 1);
        }
        int cell = DDRAM.cell(get(Y), get(X));
        if (cell == Drive.NONE) {
            report(
                    CommonRules.WRITE_LOST,
                    () -> "Data was written to X " + get(X) + ", Y " + get(Y) + ", where there is no RAM cell");
        } else {
            store(cell, value, 0xFF);
        }
        if (isSet(VERTICAL)) {
            if (step(Y, BANKS)) {
                step(X, COLUMNS);
            }
        } else if (step(X, COLUMNS)) {
            step(Y, BANKS);
        }
    }

    /** The chip has no output. */
    @Override
    public int read(int unit) {
        return UNCERTAIN;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    @Override
    public void reset() {
        super.reset();
        set(WAS_RESET, 1);
    }

    @Override
    public void assumeDisplayOn() {
        set(SHOW_RAM, 1);
        wakeUnlessTold();
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive =
                Drive.builder(COLUMNS, ROWS, mode()).powered(vlcd() > 0).settings(settings(VERTICAL, INVERT));
        for (int row = 0; row < ROWS; row++) {
            int bit = row % Byte.SIZE;
            for (int column = 0; column < COLUMNS; column++) {
                int cell = DDRAM.cell(row / Byte.SIZE, column);
                drive.dot(column, row, (content(cell) >> bit & 1) != get(INVERT), cell, bit);
            }
        }
        return drive.build();
    }

    @Override
    public Optional<Analogue> analogue() {
        return Optional.of(LcdSupply.analogue(
                get(VOP), get(COEFFICIENT), get(BIAS), context().conditions(), clock(TYPICAL_CLOCK)));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        // A trace with no bus starts from a reset by definition.
        if (isSet(VOP_SET)
                && !isSet(WAS_RESET)
                && !review.beganLate()
                && context().bus().isPresent()) {
            review.report(
                    Pcd8544Rules.RESET_MISSING,
                    () -> "No pulse on RES comes before the initialisation; the chip is taken to have had one earlier");
        }
        if (mode() == Drive.Mode.OFF || mode() == Drive.Mode.POWER_SAVE) {
            return;
        }
        if (vlcd() == 0) {
            review.report(
                    Pcd8544Rules.GENERATOR_OFF,
                    () -> "The screen is blank: the display is on, but VOP is 0, so there is no LCD supply");
        } else if (isSet(VOP) && vlcd() < LcdSupply.LOWEST) {
            review.report(Pcd8544Rules.VOP_TOO_LOW, () -> describeVlcd() + ", below the specified 6 V");
        }
        if (mode() == Drive.Mode.ALL_LIT) {
            review.report(declared(CommonRules.ALL_LIT), () -> "09 is still in force, so every dot is dark");
        }
    }

    void functionSet() {
        if (!isSet(FUNCTION_SET)) {
            set(FUNCTION_SET, 1);
            mark(Pcd8544Rules.RESET_MISSING);
        }
        checkVlcd();
    }

    void displayControlled() {
        context().switchedDisplay(isSet(SHOW_RAM) || isSet(INVERT));
    }

    void vopSet() {
        set(VOP_SET, 1);
        checkVlcd();
    }

    void checkVlcd() {
        if (isSet(VOP) && !isSet(POWER_DOWN) && vlcd() > LcdSupply.HIGHEST) {
            report(Pcd8544Rules.VOP_TOO_HIGH, () -> describeVlcd() + ", above the maximum of 8.5 V");
        }
    }

    void checkX() {
        if (get(X) >= COLUMNS) {
            report(Pcd8544Rules.COLUMN_OUT_OF_RANGE, () -> "X address " + get(X) + " is selected, but the last is 83");
        }
    }

    void checkY() {
        if (get(Y) >= BANKS) {
            report(CommonRules.PAGE_OUT_OF_RANGE, () -> "Y address " + get(Y) + " is selected, but the last is 5");
        }
    }

    /** Steps a counter, and tells whether it wrapped. Assumed: from beyond its range it runs on until it overflows. */
    private boolean step(Register counter, int size) {
        int next = (get(counter) + 1) & counter.maximum();
        set(counter, next == size ? 0 : next);
        return next == size;
    }

    private @Nullable Instruction onlyInOtherSet(int command) {
        Instruction other = null;
        for (int index = 0; index < Instructions.ALL.size(); index++) {
            Instruction row = Instructions.ALL.get(index);
            if (row.matches(command)) {
                if (row.set().equals(Instructions.H_1) == isSet(EXTENDED)) {
                    return null;
                }
                other = row;
            }
        }
        return other;
    }

    private void assumeSetUpIfMissed() {
        if (context()
                .assumeInitialised("The capture draws before any set-up, so the chip is taken to be active, with a"
                        + " usual VOP and bias unless it sets them.")
                .isPresent()) {
            wakeUnlessTold();
            set(VOP, isSet(VOP_SET) ? get(VOP) : USUAL_VOP);
            set(BIAS, isSet(BIAS) ? get(BIAS) : USUAL_BIAS);
        }
    }

    private void wakeUnlessTold() {
        if (!isSet(FUNCTION_SET)) {
            set(POWER_DOWN, 0);
        }
    }

    /** Table 2. A blank display counts as off even in power-down, since that is the first thing to put right. */
    private Drive.Mode mode() {
        if (!isSet(SHOW_RAM) && !isSet(INVERT)) {
            return Drive.Mode.OFF;
        }
        if (isSet(POWER_DOWN)) {
            return Drive.Mode.POWER_SAVE;
        }
        return isSet(SHOW_RAM) ? Drive.Mode.ON : Drive.Mode.ALL_LIT;
    }

    private double vlcd() {
        return LcdSupply.vlcd(get(VOP), get(COEFFICIENT), context().conditions());
    }

    private String describeVlcd() {
        return String.format(
                Locale.ROOT,
                "VOP %d gives %.2f V at %.0f °C",
                get(VOP),
                vlcd(),
                context().conditions().celsius());
    }
}
