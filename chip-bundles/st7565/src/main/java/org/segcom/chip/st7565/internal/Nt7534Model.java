package org.segcom.chip.st7565.internal;

import java.util.Arrays;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.sed1520.FamilyRules;

/** One NT7534. It adds the static indicator, a partial display and the settings of its clocks. */
final class Nt7534Model extends FamilyModel<Nt7534Model> {
    /** By the code of the partial duty: its rows, the code of the bias that comes with it, and Table 6's divisor. */
    private static final int[] ROWS = {8, 16, 32, 48, 64};

    private static final int[] BIAS_CODES = {0, 1, 2, 4, 5};
    private static final int[] DIVISORS = {44, 22, 12, 8, 6};
    private static final int LOWEST_BIAS = 4;

    private static final Layout LAYOUT = Registers.layout(1);
    private static final Register INDICATOR = LAYOUT.add(Registers.staticIndicator());
    private static final Register OSCILLATOR = LAYOUT.add(Register.choice("Oscillator", "31.4 kHz", "26.3 kHz"));
    private static final Register PARTIAL = LAYOUT.add(Register.flag("Partial display"));
    private static final Register PARTIAL_DUTY =
            LAYOUT.add(Register.choice("Partial duty", "1/9", "1/17", "1/33", "1/49", "1/65")
                    .resetTo(4));
    private static final Register PARTIAL_BIAS =
            LAYOUT.add(Register.choice("Partial bias", "1/4", "1/5", "1/6", "1/7", "1/8", "1/9")
                    .resetTo(5));
    private static final Register PARTIAL_START = LAYOUT.add(Register.number("Partial start line", 63));
    private static final Register N_LINE = LAYOUT.add(Register.flag("N-line inversion"));
    private static final Register N_LINES =
            LAYOUT.add(Register.number("N-line code", 31).resetTo(12));
    private static final Register PUMP_CLOCK =
            LAYOUT.add(Register.number("DC/DC clock code", 15).resetTo(3));

    static final InstructionTable<Nt7534Model> TABLE = Instructions.<Nt7534Model>shared()
            .row("1010 1100", "Static Indicator Off", "Switches the indicator off, which no glass here has.")
            .then(model -> model.set(INDICATOR, 0))
            .row("1010 1101 **** **mm", "Static Indicator On", "Makes the indicator steady or blinking.")
            .loads(INDICATOR)
            .row("1110 010f", "Oscillation Frequency Select", "Selects 31.4 kHz (E4) or 26.3 kHz (E5).")
            .loads(OSCILLATOR)
            .row("1000 001p", "Partial Display Mode Set", "Uses the partial duty, bias and start line, or not.")
            .loads(PARTIAL)
            .row("0011 0ddd", "Partial Display Duty Set", "Selects 1/9, 1/17, 1/33, 1/49 or 1/65, with a bias to suit.")
            .does((model, unit, code) -> model.setPartialDuty(code))
            .row("0011 1bbb", "Partial Display Bias Set", "Selects from 1/4 (38) to 1/9 (3D).")
            .does((model, unit, code) -> model.setUnlessReserved(PARTIAL_BIAS, code))
            .row(
                    "1101 0011 **ll llll",
                    "Partial Start Line Set",
                    "Selects the common at which the partial area begins.")
            .loads(PARTIAL_START)
            .row("1000 0101 ***n nnnn", "N-Line Inversion Set", "Reverses the drive after each 1 to 32 lines.")
            .loads(N_LINES)
            .then(model -> model.set(N_LINE, 1))
            .row("1000 0100", "N-Line Inversion Release", "Reverses the drive after each frame.")
            .then(model -> model.set(N_LINE, 0))
            .row("1110 0110 **** dddd", "DC/DC Clock Set", "Divides the oscillator for the booster.")
            .loads(PUMP_CLOCK)
            .row("1111 tttt", "Test", "F0 ends the test mode. The others must not be used.")
            .does((model, unit, bits) -> model.test(bits))
            .build();

    Nt7534Model(ControllerContext context) {
        super(Nt7534.INFO, LAYOUT, Nt7534.REGULATOR, context);
    }

    @Override
    protected InstructionTable<Nt7534Model> instructions() {
        return TABLE;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(DISPLAY) && (rows() < commons() || firstCommon() > 0)) {
            review.assume("The partial area is taken to show the RAM from the start line on, beginning at common "
                    + firstCommon() + " in the order of the scan. The NT7534's datasheet does not draw it.");
        }
    }

    @Override
    int strappedRows() {
        if (context().strap("DUTY1")) {
            return LINES;
        }
        return context().strap("DUTY0") ? 48 : 32;
    }

    @Override
    int rows() {
        return isSet(PARTIAL) ? Math.min(ROWS[get(PARTIAL_DUTY)], commons()) : commons();
    }

    @Override
    int firstCommon() {
        return isSet(PARTIAL) && get(PARTIAL_START) < commons() ? get(PARTIAL_START) : 0;
    }

    @Override
    int bias() {
        return isSet(PARTIAL) ? LOWEST_BIAS + get(PARTIAL_BIAS) : super.bias();
    }

    @Override
    double frameRate() {
        double oscillator = isSet(OSCILLATOR) ? 26_300 : 31_400;
        // Table 6 has half this rate, but the DC table confirms it: 80.5 Hz at 1/65 duty.
        return clock(oscillator / DIVISORS[Arrays.binarySearch(ROWS, rows())]) / (rows() + 1);
    }

    @Override
    void setColumn(int mask, int bits) {
        super.setColumn(mask, bits);
        if (Registers.RMW.isOn(this, 0)) {
            report(FamilyRules.COLUMN_SET_IN_RMW, () -> "The column is set during Read-Modify-Write");
        }
    }

    @Override
    void softwareReset() {
        super.softwareReset();
        set(INDICATOR, 0);
    }

    /** Assumed: the bias that comes with each duty, which the datasheet omits, is the nearest to the optimum. */
    private void setPartialDuty(int code) {
        if (setUnlessReserved(PARTIAL_DUTY, code)) {
            set(PARTIAL_BIAS, BIAS_CODES[code]);
        }
    }

    private boolean setUnlessReserved(Register register, int code) {
        if (code > register.maximum()) {
            report(Nt7534.INVALID_PARAMETER, register.slot(), () -> register.name() + " " + code + " is reserved");
            return false;
        }
        set(register, code);
        return true;
    }

    private void test(int bits) {
        if (bits != 0) {
            reportTest(0xF0 | bits);
        }
    }
}
