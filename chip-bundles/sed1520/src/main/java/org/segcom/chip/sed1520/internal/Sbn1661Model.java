package org.segcom.chip.sed1520.internal;

import java.util.Optional;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.ControllerContext;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyModel;

/** Where the SBN1661G differs from its family: the column counter wraps, and the status shows ADC as it was set. */
final class Sbn1661Model extends CascadeModel {
    static final InstructionTable<FamilyModel> TABLE =
            cascadeInstructions("Static Drive", "Selects start line 0 and page 3; the column stays.");

    private static final int STATUS_MAPPING = 0x40;

    Sbn1661Model(ControllerContext context) {
        super(Sbn1661.INFO, context, context.strap(Sbn1661.EXTENSION_STRAP) ? COLUMNS : SEGMENTS);
    }

    @Override
    protected InstructionTable<FamilyModel> instructions() {
        return TABLE;
    }

    /** Section 7.5. */
    @Override
    protected boolean wrapsColumns() {
        return true;
    }

    /** Table 26. */
    @Override
    public int status(int unit, Readiness readiness) {
        return super.status(unit, readiness) ^ STATUS_MAPPING;
    }

    @Override
    protected boolean ignoresDutySelect() {
        return context().strap(Sbn1661.EXTENSION_STRAP);
    }

    @Override
    public Optional<Analogue> analogue() {
        return Optional.of(analogueOfEitherType(21.5, 19.1));
    }
}
