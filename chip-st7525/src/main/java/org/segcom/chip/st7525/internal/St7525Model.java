package org.segcom.chip.st7525.internal;

import static org.segcom.chip.st7525.internal.Registers.ALL_ON;
import static org.segcom.chip.st7525.internal.Registers.BIAS;
import static org.segcom.chip.st7525.internal.Registers.COM_END;
import static org.segcom.chip.st7525.internal.Registers.CONTRAST;
import static org.segcom.chip.st7525.internal.Registers.FRAME_RATE;
import static org.segcom.chip.st7525.internal.Registers.INVERSE;
import static org.segcom.chip.st7525.internal.Registers.MX;
import static org.segcom.chip.st7525.internal.Registers.MY;
import static org.segcom.chip.st7525.internal.Registers.PARTIAL;
import static org.segcom.chip.st7525.internal.Registers.PARTIAL_END;
import static org.segcom.chip.st7525.internal.Registers.PARTIAL_START;
import static org.segcom.chip.st7525.internal.Registers.RAM;
import static org.segcom.chip.st7525.internal.Registers.STATUS_BYTE;
import static org.segcom.chip.st7525.internal.Registers.WRAP;

import java.util.Locale;
import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;

/** One ST7525. It adds the scan, partial display, drive voltage and status to the addressing. */
final class St7525Model extends St7525Addressing {
    static final int FULL_DUTY = 65;

    private static final int LINES = 64;
    private static final int LOWEST_COM_END = 8;
    private static final int LEAST_PARTIAL_SPAN = 9;
    private static final int LOWEST_BIAS = 6;
    private static final int[] FRAME_RATES = {76, 95, 132, 168};
    private static final double LOWEST_VG = 1.8;
    private static final double VG_HEADROOM = 0.4;

    St7525Model(ControllerContext context) {
        super(context);
    }

    @Override
    protected InstructionTable<St7525Model> instructions() {
        return Instructions.TABLE;
    }

    /** Assumed: successive reads alternate between the two bytes, and any other access returns to the first. */
    @Override
    public int status(int unit, Readiness readiness) {
        if (isOn("i2c")) {
            report(St7525Rules.READ_ON_WRONG_BUS, 1, () -> "The status is read on I2C, which has no status read");
        }
        boolean second = isSet(STATUS_BYTE);
        set(STATUS_BYTE, second ? 0 : 1);
        return second
                ? pin("ID2") << 1 | pin("ID1")
                : pin("ID0") << 7 | get(MX) << 6 | get(MY) << 5 | get(WRAP) << 4 | get(DISPLAY) << 3;
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        int end = get(COM_END);
        int iconRow = end + 1;
        Drive.Builder drive = Drive.builder(COLUMNS, FULL_DUTY, mode())
                .duty(iconRow + 1)
                .common(LINES, iconRow)
                .settings(settings(START_LINE, MX, MY, INVERSE, COM_END)
                        + (isSet(PARTIAL) ? ", " + settings(PARTIAL_START, PARTIAL_END) : ""));
        for (int row = 0; row < LINES; row++) {
            if (isDriven(row)) {
                // Assumed: MY reverses the rows up to COM End, as on the UC1609 (MY Implementation).
                int line = (get(START_LINE) + (isSet(MY) ? end - row : row)) % LINES;
                drawLine(drive, row, 0, COLUMNS, RAM, line, isSet(INVERSE));
            } else {
                drive.common(row, Drive.NONE);
            }
        }
        // Assumed: Inverse and All Pixel ON act on the icons too, and partial mode does not blank them.
        drawLine(drive, iconRow, 0, COLUMNS, RAM, ICON_PAGE * Byte.SIZE, isSet(INVERSE));
        return drive.build();
    }

    /** Assumed: the frame rates hold at every duty, and with an external clock. */
    @Override
    public Optional<Analogue> analogue() {
        return Optional.of(regulator()
                .analogue(FRAME_RATES[get(FRAME_RATE)], context().conditions().celsius()));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        review.scansInReverse(isSet(MX), isSet(MY));
        if (mode() == Drive.Mode.ALL_LIT) {
            review.report(declared(CommonRules.ALL_LIT), () -> "All Pixel ON (A5) is still in force; A4 ends it");
        }
        if (isSet(DISPLAY)) {
            reviewVg(review);
        }
        if (mode() == Drive.Mode.ON && isSet(MY) && get(COM_END) < LINES - 1) {
            review.assume("MY is taken to reverse rows 0 to " + get(COM_END)
                    + ", up to COM End, as on the UC1609. The ST7525's datasheet shows it only for all 64 rows.");
        }
    }

    /** Assumed: the picture changes at once, though the LCD supply takes up to 250 ms to settle. */
    void displayEnabled() {
        displaySwitched();
        checkPartial();
        checkVop();
    }

    void comEndSet() {
        if (get(COM_END) < LOWEST_COM_END) {
            report(St7525Rules.COM_END_RESERVED, () -> "COM End is " + get(COM_END) + "; the lowest is 8");
        }
        checkPartial();
    }

    void checkPartial() {
        boolean legal = get(COM_END) >= get(PARTIAL_END) && get(PARTIAL_END) >= get(PARTIAL_START) + LEAST_PARTIAL_SPAN;
        if (!legal && isSet(PARTIAL) && isSet(DISPLAY)) {
            report(
                    St7525Rules.PARTIAL_RANGE,
                    () -> "The display is on in partial mode with " + settings(PARTIAL_START, PARTIAL_END, COM_END));
        }
    }

    void checkVop() {
        mark(St7525Rules.VG_RANGE);
        double vop = Regulator.vop(bias(), get(CONTRAST), context().conditions().celsius());
        if (isSet(DISPLAY) && vop > Regulator.MAXIMUM_VOP) {
            report(St7525Rules.VOP_TOO_HIGH, () -> describeVop(vop) + "; the limit is 11.5 V");
        } else if (isSet(DISPLAY) && vop < Regulator.MINIMUM_VOP) {
            report(St7525Rules.VOP_TOO_LOW, () -> describeVop(vop) + "; the least is 4.8 V");
        }
    }

    void testControl() {
        report(St7525Rules.TEST_COMMAND, () -> "Test Control (F0) was sent");
    }

    void checkSerialRead() {
        if (context().bus().isPresent() && !isOn("spi")) {
            report(
                    St7525Rules.READ_ON_WRONG_BUS,
                    () -> "FE or FF was sent on " + context().bus().orElseThrow() + ", but only SPI has them");
        }
    }

    private String describeVop(double vop) {
        double celsius = context().conditions().celsius();
        return settings(BIAS, CONTRAST) + " gives a Vop of " + volts(vop)
                + (celsius == Conditions.ROOM_TEMPERATURE ? "" : String.format(Locale.ROOT, " at %.0f °C", celsius));
    }

    private int pin(String strap) {
        return context().strap(strap) ? 1 : 0;
    }

    /** Assumed: display off comes first, then undriven rows, All Pixel ON and Inverse, as on the UC1609. */
    private Drive.Mode mode() {
        if (!isSet(DISPLAY)) {
            return Drive.Mode.POWER_SAVE;
        }
        return isSet(ALL_ON) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
    }

    private boolean isDriven(int row) {
        return row <= get(COM_END) && (!isSet(PARTIAL) || (row >= get(PARTIAL_START) && row <= get(PARTIAL_END)));
    }

    private int bias() {
        return LOWEST_BIAS + get(BIAS);
    }

    private Regulator regulator() {
        return new Regulator(bias(), get(CONTRAST));
    }

    private void reviewVg(Review review) {
        Conditions conditions = context().conditions();
        boolean ownRail = conditions.vdd() < Regulator.LOWEST_VDD2;
        double vdd2 = conditions.vdd2().orElse(ownRail ? St7525.INFO.supply().typical() : conditions.vdd());
        if (ownRail && conditions.vdd2().isEmpty()) {
            review.assume("The logic supply is too low for VDD2, so that is taken to be a rail of its own, of "
                    + volts(vdd2) + ".");
        }
        double vg = regulator().vg(conditions.celsius());
        if (vg < LOWEST_VG || vg >= vdd2 - VG_HEADROOM) {
            review.report(
                    St7525Rules.VG_RANGE,
                    () -> settings(CONTRAST) + " gives a VG of " + volts(vg) + "; the range is " + volts(LOWEST_VG)
                            + " to " + volts(vdd2 - VG_HEADROOM));
        }
    }

    private static String volts(double value) {
        return String.format(Locale.ROOT, "%.2f V", value);
    }
}
