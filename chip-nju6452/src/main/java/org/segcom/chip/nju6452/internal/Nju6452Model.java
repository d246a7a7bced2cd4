package org.segcom.chip.nju6452.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyModel;

/** Where the NJU6452A differs from its family: a row takes one clock, and the bias follows the duty. */
final class Nju6452Model extends CascadeModel {
    static final InstructionTable<FamilyModel> TABLE =
            cascadeInstructions("Static Drive", "Selects start line 0 and page 3; the column stays.");

    Nju6452Model(ControllerContext context) {
        super(Nju6452.INFO, context, context.strap(Nju6452.EXTENSION_STRAP) ? Nju6452.EXTENSION_SEGMENTS : SEGMENTS);
    }

    @Override
    protected InstructionTable<FamilyModel> instructions() {
        return TABLE;
    }

    /** Assumed: the NJU6453A does as its like, the SED1521 (SED1520 section 4.10). */
    @Override
    protected boolean ignoresDutySelect() {
        return context().strap(Nju6452.EXTENSION_STRAP);
    }

    /** The line counter steps at each rise of CL (Terminal Description), so the frame rate doubles at 1/16 duty. */
    @Override
    public Optional<Analogue> analogue() {
        Conditions conditions = context().conditions();
        // Assumed: 5 V, and the bias of the datasheet's waveform for this duty, unless they are given.
        Ladder ladder = new Ladder(duty() == COMMONS ? 5 : 6, 5);
        return Optional.of(ladder.analogue(
                conditions, clock(Nju6452.CLOCK) / duty(), OptionalDouble.empty(), ladder.describeBias(conditions)));
    }
}
