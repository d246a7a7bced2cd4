package org.segcom.chip.pcd8544.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_IDLE;
import static org.segcom.api.bus.Interval.SELECT_SETUP;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Philips PCD8544: an LCD controller with 84 columns, 48 rows and a voltage generator. */
@Component
@ProvidesChip(chip = Pcd8544.ID, modules = "pcd8544-84x48")
public final class Pcd8544 implements Chip {
    static final String ID = "pcd8544";

    private static final String DC = "PCD8544 section 11";
    private static final String AC = "PCD8544 section 12";

    static final ChipInfo INFO = ChipInfo.builder(ID, "PCD8544", new ChipInfo.Supply(2.7, 3.3, 3.3, DC))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "tWL(RES)", 100, AC))
            .ratings(
                    Rating.of(Quantity.VLCD, 6, 9, DC),
                    Rating.of(Quantity.TEMPERATURE, -25, 70, "PCD8544 section 9"),
                    Rating.of(Quantity.CLOCK, 10_000, 100_000, AC))
            .instructions(Instructions.ALL)
            .startUp(0x21, 0x13, 0xC0, 0x06, 0x20, 0x0C, 0x40, 0x80)
            .rules(Pcd8544Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.of(AC)
                .min("Tcy", 250, CLOCK_PERIOD)
                .min("tWH1", 100, CLOCK_HIGH)
                .min("tWL1", 100, CLOCK_LOW)
                .min("tsu2", 60, SELECT_SETUP)
                .min("th2", 100, SELECT_HOLD)
                .min("tWH2", 100, SELECT_IDLE)
                .min("tsu3", 100, ADDRESS_SETUP)
                .min("th3", 100, ADDRESS_HOLD)
                .min("tsu4", 100, DATA_SETUP)
                .min("th4", 100, DATA_HOLD)
                .on("spi")
                .writeOnly());
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Pcd8544.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Pcd8544Model(context);
    }
}
