package org.segcom.chip.sed1520.internal;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyModel;

/** Where the SED1520 differs from its descendants: both resets select page 0 and column 0 (section 2.3.12). */
final class Sed1520Model extends CascadeModel {
    static final InstructionTable<FamilyModel> TABLE =
            cascadeInstructions("Static Drive", "Selects start line 0, page 0 and column 0.");

    Sed1520Model(ControllerContext context) {
        super(Sed1520.INFO, context, context.strap(Sed1520.EXTENSION_STRAP) ? COLUMNS : SEGMENTS, 0);
    }

    @Override
    protected InstructionTable<FamilyModel> instructions() {
        return TABLE;
    }

    @Override
    protected void resetByCommand() {
        super.resetByCommand();
        set(PAGE, 0);
        set(COLUMN, 0);
    }

    @Override
    protected boolean ignoresDutySelect() {
        return context().strap(Sed1520.EXTENSION_STRAP);
    }

    @Override
    public Optional<Analogue> analogue() {
        return Optional.of(analogueOfEitherType(18, 16));
    }
}
