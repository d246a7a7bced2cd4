package org.segcom.chip.uc1609.internal;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.uc16xx.Regulator;

/** One UC1601. No datasheet was at hand, so it judges neither its status nor its supply. */
final class Uc1601Model extends UltraChipModel {
    private static final double[] PERCENT_PER_KELVIN = {-0.05, -0.10, -0.15, 0};
    private static final int[] FRAME_RATES = {80, 100};

    Uc1601Model(ControllerContext context) {
        super(Uc1601.INFO, Registers.UC1601, Registers.UC1601_RAM, context);
    }

    @Override
    protected InstructionTable<UltraChipModel> instructions() {
        return Instructions.UC1601;
    }

    /** Assumed: the bits are those of the UC1609. */
    @Override
    public int status(int unit, Readiness readiness) {
        return nextStatus(0, 0) | UNCERTAIN;
    }

    /** Assumed: it resets every register, since NxOS sends it to shut the drive down. */
    @Override
    void systemReset() {
        reset();
        softwareReset();
        displaySwitched();
    }

    @Override
    public Optional<Analogue> analogue() {
        double celsius = context().conditions().celsius();
        Regulator regulator = regulator(PERCENT_PER_KELVIN[get(Registers.UC1601_COMPENSATION)]);
        return Optional.of(regulator.analogue(
                FRAME_RATES[get(Registers.UC1601_FRAME_RATE)],
                celsius,
                Analogue.IDEAL_CONTRAST,
                "VLCD is by the UC1609's formula, since the UC1601's is not known. The glass is taken to suit it.",
                LEVELS_NOTE));
    }

    @Override
    public void review(Review review) {
        super.review(review);
        review.assume("The UC1601 is modelled without its datasheet, from public drivers and the UC1609's datasheet.");
        if (get(Registers.MULTIPLEX) != Registers.MULTIPLEX.initial()) {
            review.assume("The multiplex rate is not modelled: the rows up to COM End are taken to be scanned.");
        }
    }
}
