package org.segcom.chip.uc1609.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.modulefile.ModuleFormat;

/**
 * The UltraChip UC1601 and UC1601S: 132 segments, 64 commons, an icon row and a charge pump. Its commands are those
 * that public drivers list, and every figure is borrowed from the UC1609.
 */
@Component
@ProvidesChip(
        chip = "uc1601",
        modules = {"uc1601-128x32", "uc1601-128x64"})
public final class Uc1601 implements Chip {
    private static final String DC = "UC1609 DC Characteristics, borrowed for the UC1601";
    private static final String RESET = "UC1609 Figure 20, borrowed for the UC1601";

    static final ChipInfo INFO = ChipInfo.builder("uc1601", "UC1601", new ChipInfo.Supply(1.7, 3, 3.6, DC))
            .ratings(Rating.any(Quantity.VLCD), Rating.any(Quantity.TEMPERATURE))
            .reset(ChipInfo.ResetPin.LEVEL, new Limit(Interval.RESET_PULSE, "tRW", 3 * Time.US, RESET, true))
            .strap("A2", "Adds 2 to the 7-bit I2C address, as on the UC1609.")
            .strap("A3", "Adds 4 to the 7-bit I2C address, as on the UC1609.")
            .instructions(Instructions.UC1601.instructions())
            .startUp(0xE2, 0xEB, 0x24, 0x89, 0xC4, 0xA0, 0x81, 0x78, 0x2E, 0x40, 0xA6, 0xAF)
            .rules(UltraChipRules.UC1601)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        Buses buses = new Buses(vdd, true);
        return List.of(
                buses.parallel("8080", 15),
                buses.parallel("6800", 16),
                buses.spi().writeOnly(),
                buses.spi3(),
                buses.i2c());
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Uc1601.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Uc1601Model(context);
    }
}
