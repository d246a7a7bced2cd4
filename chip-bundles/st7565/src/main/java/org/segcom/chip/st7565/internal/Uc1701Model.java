package org.segcom.chip.st7565.internal;

import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/** One UC1701. It adds wrap-around and a choice of temperature curves, and ignores two of the ST7565's commands. */
final class Uc1701Model extends FamilyModel<Uc1701Model> {
    private static final Layout LAYOUT = Registers.layout(1);
    private static final Register CURVE = LAYOUT.add(
            Register.choice("Temperature curve", "-0.05%/K", "-0.11%/K").resetTo(1));
    private static final Register COLUMN_WRAP = LAYOUT.add(Register.flag("Column wrap"));
    private static final Register PAGE_WRAP = LAYOUT.add(Register.flag("Page wrap"));

    static final InstructionTable<Uc1701Model> TABLE = Instructions.<Uc1701Model>shared()
            .row("1010 1100", "Set Static Indicator Off", "Does nothing.")
            .row("1010 1101 **** ****", "Set Static Indicator On", "Does nothing.")
            .row("1111 1000 **** ****", "Set Booster Ratio", "Does nothing.")
            .setsUp()
            .row(
                    "1111 1010 t001 00cp",
                    "Set Advanced Program Control 0",
                    "Selects the temperature curve (80), and lets the column (2) and the page (1) wrap around.")
            .setsUp()
            .loads(CURVE, COLUMN_WRAP, PAGE_WRAP)
            .row("1111 1011 **** ****", "Set Advanced Program Control 1", "Must not be used.")
            .then(model -> model.reportTest(0xFB))
            .row("1111 11** **** ****", "Set Test Control", "Must not be used.")
            .then(model -> model.report(Rules.TEST_COMMAND, () -> "Set Test Control (FC to FF) was sent"))
            .build();

    Uc1701Model(ControllerContext context) {
        super(Uc1701.INFO, LAYOUT, Uc1701.REGULATOR, context);
    }

    @Override
    protected InstructionTable<Uc1701Model> instructions() {
        return TABLE;
    }

    /** The bits for the SEG direction and the display are the inverse of the ST7565's. */
    @Override
    public int status(int unit, Readiness readiness) {
        return super.status(unit, readiness) ^ 0x60;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(Registers.OVERRAN) && get(COLUMN_WRAP) != get(PAGE_WRAP)) {
            review.assume("Data past column 131 is taken to reach the next page only if both the column and the page"
                    + " may wrap. The UC1701's datasheet does not say.");
        }
    }

    @Override
    int strappedRows() {
        return rowsByStraps("DT2", "DT1");
    }

    @Override
    double frameRate() {
        return switch (rows() + 1) {
            case 33 -> 76;
            case 49 -> 153;
            case 55 -> 136;
            default -> 77;
        };
    }

    @Override
    double temperatureCoefficient() {
        return isSet(CURVE) ? -0.11 : -0.05;
    }

    @Override
    boolean wraps() {
        return isSet(COLUMN_WRAP) && !Registers.RMW.isOn(this, 0);
    }

    /** Assumed: the page steps only if it may wrap too, and goes from 7 or the icons to 0. */
    @Override
    void wrap() {
        super.wrap();
        if (isSet(PAGE_WRAP) && get(PAGE) <= Registers.ICON_PAGE) {
            set(PAGE, get(PAGE) < Registers.ICON_PAGE - 1 ? get(PAGE) + 1 : 0);
            pageSet();
        }
    }
}
