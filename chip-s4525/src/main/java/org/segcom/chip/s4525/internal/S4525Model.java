package org.segcom.chip.s4525.internal;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Ladder;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyModel;

/** Where the S-4525BA differs from its family: Reset clears the column too, and a frame takes 256 clocks. */
final class S4525Model extends CascadeModel {
    static final InstructionTable<FamilyModel> TABLE =
            cascadeInstructions("Display All-Lit", "Selects start line 0, page 3 and column 0.");

    private static final int CLOCKS_PER_FRAME = 256;

    S4525Model(ControllerContext context) {
        super(S4525.INFO, context, SEGMENTS);
    }

    @Override
    protected InstructionTable<FamilyModel> instructions() {
        return TABLE;
    }

    /** Command 13 leaves out the column, but Operation 2 lists it, as does SED1520 section 4.13. */
    @Override
    protected void resetByCommand() {
        super.resetByCommand();
        set(COLUMN, 0);
    }

    @Override
    public Optional<Analogue> analogue() {
        // Assumed: 1/4 bias and 5 V, unless they are given.
        return Optional.of(oscillatorAnalogue(new Ladder(4, 5), CLOCKS_PER_FRAME));
    }
}
