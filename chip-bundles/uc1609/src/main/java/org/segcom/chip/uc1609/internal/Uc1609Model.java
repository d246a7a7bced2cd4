package org.segcom.chip.uc1609.internal;

import static org.segcom.chip.uc1609.internal.Registers.KEPT;
import static org.segcom.chip.uc1609.internal.Registers.PUMP;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.ALL_ON;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.COM_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.INVERSE;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MY;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_END;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PARTIAL_START;

import java.util.Optional;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.uc16xx.Regulator;

/** One UC1609: its status, its MTP memory, and the limits of its supply. */
final class Uc1609Model extends UltraChipModel {
    private static final double[] PERCENT_PER_KELVIN = {0, -0.05, -0.10, -0.15};
    private static final int[] FRAME_RATES = {76, 95, 132, 168};
    private static final Limit MODE_CHANGE =
            Limit.ns(Interval.EXECUTION, "mode change", 10_000, UltraChipRules.MODE_CHANGING.source());

    private static final int MTP_USE = 0x10;
    private static final int MTP_ENABLE = 0x08;

    /** WS and MD set, and MS clear: a chip with MTP memory, whose last operation has succeeded. */
    private static final int MTP_STATUS = 0x06;

    /** WS, MD and MS; then VER and PMO. They depend on the part, and on how far an MTP operation has got. */
    private static final int OPEN_IN_FIRST = 0x07 << UNCERTAIN_SHIFT;

    private static final int OPEN_IN_SECOND = 0xBF << UNCERTAIN_SHIFT;

    /** The settings that shape the picture, and that the datasheet's two accounts of System Reset disagree on. */
    private static final Register[] DISPUTED = {DISPLAY, START_LINE, MX, MY, ALL_ON, INVERSE, COM_END, PARTIAL, PUMP};

    Uc1609Model(ControllerContext context) {
        super(Uc1609.INFO, Registers.UC1609, Registers.UC1609_RAM, context);
    }

    @Override
    protected InstructionTable<UltraChipModel> instructions() {
        return Instructions.UC1609;
    }

    @Override
    public int status(int unit, Readiness readiness) {
        return nextStatus(pin("ID") << 7 | MTP_STATUS | OPEN_IN_FIRST, pin("POR") << 6 | OPEN_IN_SECOND);
    }

    @Override
    public Optional<Analogue> analogue() {
        double celsius = context().conditions().celsius();
        Regulator regulator = regulator(percentPerKelvin());
        return Optional.of(regulator.analogue(
                frameRate(),
                celsius,
                regulator.contrast(muxRate() + 1),
                "The glass is taken to suit a VLCD of 9.3 V at 1/9 bias and 1/65 duty, at any temperature.",
                "The MTP memory is taken to hold no offset.",
                LEVELS_NOTE));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(KEPT)) {
            review.assume("System Reset (E2) is taken to reset only the addressing, as the datasheet's Types of Reset"
                    + " says. Its command 18 says that every register is reset.");
        }
    }

    /** Assumed: the table in Types of Reset holds, which is also how the ST7525 behaves. */
    @Override
    void systemReset() {
        softwareReset();
        for (Register register : DISPUTED) {
            if (get(register) != register.initial()) {
                set(KEPT, 1);
            }
        }
    }

    @Override
    protected void enableSet() {
        checkSupply();
        context().executes(MODE_CHANGE, UltraChipRules.MODE_CHANGING);
    }

    @Override
    void checkSupply() {
        if (isSet(PUMP)) {
            checkVop(pumpedVlcd(), percentPerKelvin(), Registers.CONTRAST);
        }
    }

    /** Assumed: an operation ends at once, and leaves the offset at 0. */
    void controlMtp(int control) {
        set(Registers.MTP_USED, (control & MTP_USE) == 0 ? 0 : 1);
        if ((control & MTP_ENABLE) != 0 && isSet(DISPLAY)) {
            report(
                    UltraChipRules.MTP_BLOCKED,
                    () -> "MTP operation " + hex(control) + " came while the display was on");
        }
    }

    private double percentPerKelvin() {
        return PERCENT_PER_KELVIN[get(Registers.UC1609_COMPENSATION)];
    }

    /** Returns how many rows are scanned, without the icons. */
    private int muxRate() {
        return isSet(PARTIAL) ? Math.max(1, get(PARTIAL_END) - get(PARTIAL_START) + 1) : get(COM_END) + 1;
    }

    /** The rate falls with the mux rate (LCD Display Controls). */
    private double frameRate() {
        int rows = muxRate();
        double divisor = rows <= 17 ? 4 : rows <= 22 ? 3 : rows <= 33 ? 2 : rows <= 44 ? 1.5 : 1;
        return FRAME_RATES[get(Registers.UC1609_FRAME_RATE)] / divisor;
    }
}
