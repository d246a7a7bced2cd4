package org.segcom.chip.sh1106.internal;

import java.util.List;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.Outputs;

/** What the SH1106 and the SH1107 declare alike. Both run on an {@link Sh1106Model}. */
abstract class FamilyChip implements Chip {
    final InstructionTable<Sh1106Model> table;
    final Layout layout;
    final Ram ram;
    final Outputs outputs;

    private final ChipInfo info;

    FamilyChip(ChipInfo.Builder info, InstructionTable<Sh1106Model> table, Layout layout, Ram ram, Outputs outputs) {
        this.info = info.takesEarlyAccesses()
                .strap("SA0", "Makes the 7-bit I2C address 3D, and not 3C.")
                .strap(OledModel.EXTERNAL_SUPPLY, "VPP comes from outside, so the DC-DC converter is not needed.")
                .instructions(table.instructions())
                .build();
        this.table = table;
        this.layout = layout;
        this.ram = ram;
        this.outputs = outputs;
    }

    /** Tells whether the pages and their bits drive the segments, and the columns the commons. */
    abstract boolean isTransposed();

    /** Returns the low six bits of the status, and above them any that are uncertain. */
    abstract int identity();

    @Override
    public final ChipInfo info() {
        return info;
    }

    @Override
    public final List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(getClass());
    }

    @Override
    public final Controller create(ControllerContext context) {
        return new Sh1106Model(this, context);
    }
}
