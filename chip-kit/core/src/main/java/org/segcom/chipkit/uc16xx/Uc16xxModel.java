package org.segcom.chipkit.uc16xx;

import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.ALL_ON;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.BIAS;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.INVERSE;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MY;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PAGE_FIRST;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_START;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.STATUS_BYTE;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.UPWARD;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.WRAP;

import java.util.Locale;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Instruction;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/**
 * A chip of the family: 64 commons and an icon row. It adds the scan, the partial display and the status to the
 * addressing.
 *
 * @param <M> the chip's model
 */
@ConsumerType
public abstract class Uc16xxModel<M extends Uc16xxModel<M>> extends Uc16xxAddressing<M> {
    /** How many rows are scanned at most, with that of the icons. */
    public static final int FULL_DUTY = 65;

    private static final int LINES = 64;
    private static final int LEAST_PARTIAL_SPAN = 9;
    private static final int LOWEST_BIAS = 6;
    private static final double MINIMUM_VOP = 4.8;
    private static final double MAXIMUM_VOP = 11.5;

    /** Makes a model, whose layout must come from {@link Uc16xxRegisters#layout} and hold the RAM. */
    protected Uc16xxModel(ChipInfo info, Layout layout, Ram ram, ControllerContext context) {
        super(info, layout, ram, context);
    }

    /** Starts a table with the instructions that every chip of the family has, under the same name. */
    public static <M extends Uc16xxModel<M>> InstructionTable.Builder<M> familyInstructions() {
        return InstructionTable.<M>builder()
                .row("0000 cccc", "Set Column Address LSB", "Loads the low four bits of the column.")
                .does((model, unit, nibble) -> model.setColumn(0x0F, nibble))
                .row("0001 cccc", "Set Column Address MSB", "Loads the high four bits of the column.")
                .does((model, unit, nibble) -> model.setColumn(0xF0, nibble << 4))
                .row("01ll llll", "Set Scroll Line", "Selects the RAM line that the first row shows.")
                .does((model, unit, line) -> model.scrollTo(line))
                .row("1011 pppp", "Set Page Address", "Selects the page, from 0 to 7, or 8 for the icons.")
                .loads(PAGE)
                .then(Uc16xxModel::pageSet)
                .row(
                        "1000 1uow",
                        "Set RAM Address Control",
                        "Sets the page direction, which counter steps first, and whether it wraps.")
                .setsUp()
                .loads(UPWARD, PAGE_FIRST, WRAP)
                .row("1010 010a", "Set All Pixel ON", "Darkens every driven dot.")
                .setsUp()
                .loads(ALL_ON)
                .marks(CommonRules.ALL_LIT)
                .row("1010 011i", "Set Inverse Display", "Inverts every driven dot.")
                .loads(INVERSE)
                .row("1010 111d", "Set Display Enable", "Shows the RAM, or powers the drive down.")
                .loads(DISPLAY)
                .then(Uc16xxModel::displayEnabled)
                .row("1110 0011", "NOP", "Does nothing.");
    }

    /** Returns how a chip that has the commands FE and FF answers on SPI. */
    public static BusProfile.Turnaround serialReads(ChipInfo info) {
        return new BusProfile.Turnaround(
                READ_STATUS,
                2,
                READ_DATA,
                info.instructions().stream()
                        .filter(instruction -> instruction.parameters() > 0)
                        .map(Instruction::code)
                        .collect(Collectors.toSet()));
    }

    /** Lets the chip check its supply, after Set Display Enable. */
    protected void enableSet() {}

    /** Tells whether the outputs have their supply, as by default they do. */
    protected boolean hasSupply() {
        return true;
    }

    @Override
    public final Drive drive(boolean blinkPhase) {
        int end = get(COM_END);
        int iconRow = end + 1;
        Drive.Builder drive = Drive.builder(ram.columns(), FULL_DUTY, mode())
                .duty(iconRow + 1)
                .powered(hasSupply())
                .common(LINES, iconRow)
                .settings(settings(START_LINE, MX, MY, INVERSE, COM_END)
                        + (isSet(PARTIAL) ? ", " + settings(PARTIAL_START, PARTIAL_END) : ""));
        for (int row = 0; row < LINES; row++) {
            if (isDriven(row)) {
                // Assumed: MY reverses the rows up to COM End (UC1609, MY Implementation).
                int line = (get(START_LINE) + (isSet(MY) ? end - row : row)) % LINES;
                drawLine(drive, row, 0, ram.columns(), ram, line, isSet(INVERSE));
            } else {
                drive.common(row, Drive.NONE);
            }
        }
        // Assumed: Inverse and All Pixel ON act on the icons too, and partial mode does not blank them.
        drawLine(drive, iconRow, 0, ram.columns(), ram, ICON_PAGE * Byte.SIZE, isSet(INVERSE));
        return drive.build();
    }

    @Override
    public void review(Review review) {
        super.review(review);
        review.scansInReverse(isSet(MX), isSet(MY));
        if (mode() == Drive.Mode.ALL_LIT) {
            review.report(declared(CommonRules.ALL_LIT), () -> "All Pixel ON (A5) is still in force; A4 ends it");
        }
    }

    /** The action of the instructions that change the partial display. */
    public final void checkPartial() {
        boolean legal = get(COM_END) >= get(PARTIAL_END) && get(PARTIAL_END) >= get(PARTIAL_START) + LEAST_PARTIAL_SPAN;
        if (!legal && isSet(PARTIAL) && isSet(DISPLAY)) {
            report(
                    Uc16xxRules.PARTIAL_RANGE,
                    () -> "The display is on in partial mode with " + settings(PARTIAL_START, PARTIAL_END, COM_END));
        }
    }

    /** The action of FE and FF. */
    public final void checkSerialRead() {
        if (context().bus().isPresent() && !isOn("spi") && !isOn("spi3")) {
            report(
                    Uc16xxRules.READ_ON_WRONG_BUS,
                    () -> "FE or FF was sent on " + context().bus().orElseThrow() + ", but only SPI has them");
        }
    }

    /** Reports a Vop outside 4.8 to 11.5 V while the display is on, given the chip's contrast register. */
    protected final void checkVop(double nominalVop, double percentPerKelvin, Register contrast) {
        double vop = Regulator.vop(
                nominalVop, percentPerKelvin, context().conditions().celsius());
        if (isSet(DISPLAY) && vop > MAXIMUM_VOP) {
            report(Uc16xxRules.VOP_TOO_HIGH, () -> describeVop(vop, contrast) + "; the limit is 11.5 V");
        } else if (isSet(DISPLAY) && vop < MINIMUM_VOP) {
            report(Uc16xxRules.VOP_TOO_LOW, () -> describeVop(vop, contrast) + "; the least is 4.8 V");
        }
    }

    /**
     * Answers a status read with one of two bytes, given the chip's own bits of each. The first also gets MX, MY, AC0
     * and the display's state. Assumed: successive reads alternate, and any other access returns to the first.
     */
    protected final int nextStatus(int first, int second) {
        boolean isSecond = isSet(STATUS_BYTE);
        set(STATUS_BYTE, isSecond ? 0 : 1);
        return isSecond ? second : first | get(MX) << 6 | get(MY) << 5 | get(WRAP) << 4 | get(DISPLAY) << 3;
    }

    /** Returns the level of a strap as a bit. */
    protected final int pin(String strap) {
        return context().strap(strap) ? 1 : 0;
    }

    /** Returns N, for the bias of 1/N. */
    protected final int bias() {
        return LOWEST_BIAS + get(BIAS);
    }

    /** Tells whether the picture rests on the guess that MY reverses the rows up to COM End, and not all 64. */
    protected final boolean reversesSomeRows() {
        return mode() == Drive.Mode.ON && isSet(MY) && get(COM_END) < LINES - 1;
    }

    protected static String volts(double value) {
        return String.format(Locale.ROOT, "%.2f V", value);
    }

    /** Assumed: the picture changes at once, though the LCD supply takes time to settle. */
    final void displayEnabled() {
        displaySwitched();
        checkPartial();
        enableSet();
    }

    /** Assumed: display off comes first, then undriven rows, All Pixel ON and Inverse (UC1609, Display Controls). */
    private Drive.Mode mode() {
        if (!isSet(DISPLAY)) {
            return Drive.Mode.POWER_SAVE;
        }
        return isSet(ALL_ON) ? Drive.Mode.ALL_LIT : Drive.Mode.ON;
    }

    private boolean isDriven(int row) {
        return row <= get(COM_END) && (!isSet(PARTIAL) || (row >= get(PARTIAL_START) && row <= get(PARTIAL_END)));
    }

    private String describeVop(double vop, Register contrast) {
        double celsius = context().conditions().celsius();
        return settings(BIAS, contrast) + " gives a Vop of " + volts(vop)
                + (celsius == Conditions.ROOM_TEMPERATURE ? "" : String.format(Locale.ROOT, " at %.0f °C", celsius));
    }
}
