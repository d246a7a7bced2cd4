package org.segcom.chip.st7525.internal;

import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.uc16xx.Regulator;
import org.segcom.chipkit.uc16xx.Uc16xxModel;
import org.segcom.chipkit.uc16xx.Uc16xxRegisters;
import org.segcom.chipkit.uc16xx.Uc16xxRules;

/** One ST7525. It adds its LCD supply (section 7) and its ID pins to the addressing and the scan of its family. */
final class St7525Model extends Uc16xxModel<St7525Model> {
    static final int COLUMNS = 192;
    static final double LOWEST_VDD2 = 2.4;

    private static final Layout LAYOUT = Uc16xxRegisters.layout(1);
    private static final Ram RAM = LAYOUT.ram("DDRAM", Uc16xxRegisters.PAGES, COLUMNS);
    static final Register CONTRAST =
            LAYOUT.add(Register.number("Contrast (EV)", 255).resetTo(0x49));
    static final Register FRAME_RATE = LAYOUT.add(
            Register.choice("Frame rate", "76 Hz", "95 Hz", "132 Hz", "168 Hz").resetTo(1));

    private static final int LOWEST_COM_END = 8;
    private static final int[] FRAME_RATES = {76, 95, 132, 168};
    private static final double PERCENT_PER_KELVIN = -0.06;
    private static final double LOWEST_VG = 1.8;
    private static final double VG_HEADROOM = 0.4;

    St7525Model(ControllerContext context) {
        super(St7525.INFO, LAYOUT, RAM, context);
    }

    @Override
    protected InstructionTable<St7525Model> instructions() {
        return Instructions.TABLE;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        if (isOn("i2c")) {
            report(Uc16xxRules.READ_ON_WRONG_BUS, 1, () -> "The status is read on I2C, which has no status read");
        }
        return nextStatus(pin("ID0") << 7, pin("ID2") << 1 | pin("ID1"));
    }

    /** Assumed: the frame rates hold at every duty, and with an external clock. */
    @Override
    public Optional<Analogue> analogue() {
        Regulator regulator = regulator();
        return Optional.of(regulator.analogue(
                FRAME_RATES[get(FRAME_RATE)],
                context().conditions().celsius(),
                regulator.contrast(FULL_DUTY),
                "The glass is taken to suit a Vop of 9.3 V at 1/9 bias, at any duty and temperature.",
                "V0 and XV0 are those of the negative frame. In the positive one, both are lower by Vop - VG.",
                "The frame rate is the datasheet's for 1/65 duty."));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(DISPLAY)) {
            reviewVg(review);
        }
        if (reversesSomeRows()) {
            review.assume("MY is taken to reverse rows 0 to " + get(COM_END)
                    + ", up to COM End, as on the UC1609. The ST7525's datasheet shows it only for all 64 rows.");
        }
    }

    @Override
    protected void enableSet() {
        checkSupply();
    }

    void checkSupply() {
        mark(St7525Rules.VG_RANGE);
        checkVop(nominalVop(), PERCENT_PER_KELVIN, CONTRAST);
    }

    void comEndSet() {
        if (get(COM_END) < LOWEST_COM_END) {
            report(St7525Rules.COM_END_RESERVED, () -> "COM End is " + get(COM_END) + "; the lowest is 8");
        }
        checkPartial();
    }

    void testControl() {
        report(St7525Rules.TEST_COMMAND, () -> "Test Control (F0) was sent");
    }

    private double nominalVop() {
        return bias() * (0.8 + 0.00204 * get(CONTRAST));
    }

    private Regulator regulator() {
        return new Regulator(bias(), nominalVop(), PERCENT_PER_KELVIN);
    }

    private double vg() {
        return 2 * regulator().vop(context().conditions().celsius()) / bias();
    }

    private void reviewVg(Review review) {
        Conditions conditions = context().conditions();
        boolean ownRail = conditions.vdd() < LOWEST_VDD2;
        double vdd2 = conditions.vdd2().orElse(ownRail ? St7525.INFO.supply().typical() : conditions.vdd());
        if (ownRail && conditions.vdd2().isEmpty()) {
            review.assume("The logic supply is too low for VDD2, so that is taken to be a rail of its own, of "
                    + volts(vdd2) + ".");
        }
        double vg = vg();
        if (vg < LOWEST_VG || vg >= vdd2 - VG_HEADROOM) {
            review.report(
                    St7525Rules.VG_RANGE,
                    () -> settings(CONTRAST) + " gives a VG of " + volts(vg) + "; the range is " + volts(LOWEST_VG)
                            + " to " + volts(vdd2 - VG_HEADROOM));
        }
    }
}
