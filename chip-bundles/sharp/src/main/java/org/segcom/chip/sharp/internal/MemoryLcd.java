package org.segcom.chip.sharp.internal;

import java.util.List;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Probe;
import org.segcom.api.controller.Rating;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** A Sharp memory LCD. The panel is its own controller, so each size is a chip with one module. */
abstract class MemoryLcd implements Chip {
    private final List<LcdModule> modules = ModuleFormat.resourcesOf(getClass());
    private final Specification specification;
    private final ChipInfo info;
    private final Layout layout = Registers.LAYOUT.extend(1);
    private final Ram pixels;

    MemoryLcd(String partNumber, Specification specification) {
        this.specification = specification;
        Glass glass = modules.get(0).glass();
        pixels = layout.ram("Pixel memory", glass.height(), glass.width() / Byte.SIZE);
        String terminals = "LS027B7DH01 Table 4-1";
        info = ChipInfo.builder(modules.get(0).chips().get(0).chip(), partNumber, specification.supply())
                .reset(ChipInfo.ResetPin.NONE)
                .ratings(specification.ratings().toArray(Rating[]::new))
                .strap(
                        MemoryLcdModel.EXTMODE,
                        "VCOM is inverted by the pin EXTCOMIN, and not by the flag in each command.")
                .probes(
                        Probe.of(Probe.Role.INPUT, Pin.of(MemoryLcdModel.DISP, "DISPEN", "DON"), terminals),
                        Probe.of(Probe.Role.INPUT, Pin.of(MemoryLcdModel.EXTMODE, "EMD"), terminals),
                        Probe.of(
                                Probe.Role.INPUT,
                                Pin.of(MemoryLcdModel.EXTCOMIN, "EXTCOM", "EXTCOMM", "EIN"),
                                terminals,
                                specification.extcominLimits()))
                .instructions(MemoryLcdModel.TABLE.instructions())
                .startUp(0x04)
                .rules(MemoryLcdRules.ALL)
                .build();
    }

    @Override
    public final ChipInfo info() {
        return info;
    }

    @Override
    public final List<BusProfile> profiles(double vdd) {
        return List.of(specification.profile());
    }

    @Override
    public final List<LcdModule> modules() {
        return modules;
    }

    @Override
    public final Controller create(ControllerContext context) {
        return new MemoryLcdModel(info, layout, pixels, addressMask(), context);
    }

    /** Returns the bits of the address byte that are not dummies. */
    int addressMask() {
        return 0xFF;
    }
}
