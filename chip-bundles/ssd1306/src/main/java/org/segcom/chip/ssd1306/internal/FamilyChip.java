package org.segcom.chip.ssd1306.internal;

import java.util.List;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.oled.Outputs;

/** One chip of the family, which all run on an {@link Ssd1306Model}. A subclass declares how it differs. */
abstract class FamilyChip implements Chip {
    final InstructionTable<Ssd1306Model> table;
    final Layout layout;

    /** Cell n of a page drives segment line n. */
    final Ram ram;

    final Register scrollInterval;
    final Outputs outputs;

    /** In hertz. The datasheets give it for the reset setting of the oscillator, and no figure for any other. */
    final double typicalClock;

    private final ChipInfo info;

    FamilyChip(
            ChipInfo.Builder info,
            InstructionTable<Ssd1306Model> table,
            Layout layout,
            Ram ram,
            Register scrollInterval,
            Outputs outputs,
            double typicalClock) {
        this.info = info.strap("SA0", "Makes the 7-bit I2C address 3D, and not 3C.")
                .instructions(table.instructions())
                .build();
        this.table = table;
        this.layout = layout;
        this.ram = ram;
        this.scrollInterval = scrollInterval;
        this.outputs = outputs;
        this.typicalClock = typicalClock;
    }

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
        return new Ssd1306Model(this, context);
    }
}
