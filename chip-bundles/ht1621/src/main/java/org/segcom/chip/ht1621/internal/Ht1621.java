package org.segcom.chip.ht1621.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Holtek HT1621: a driver for segment glass of 32 segments and up to four commons, with a timer and a tone. */
@Component
@ProvidesChip(
        chip = Ht1621.ID,
        modules = {"ht1621-6x1", "ht1621-32x4"})
public final class Ht1621 implements Chip {
    static final String ID = "ht1621";

    private static final String AC = "HT1621 A.C. Characteristics";

    static final ChipInfo INFO = ChipInfo.builder(
                    ID, "HT1621", new ChipInfo.Supply(2.4, 5, 5.2, "HT1621 D.C. Characteristics"))
            .reset(ChipInfo.ResetPin.NONE)
            .ratings(
                    Rating.of(Rating.Quantity.TEMPERATURE, -25, 75, "HT1621 Absolute Maximum Ratings"),
                    Rating.any(Rating.Quantity.VLCD))
            .instructions(Ht1621Model.TABLE.instructions())
            .startUp(0x29, 0x18, 0x01, 0x03)
            .rules(Ht1621Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** The pulse widths imply the two highest clock rates. The times after them are given only as typical. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.bySupply(vdd, AC, AC)
                .min("tCLK", 1670, 3340, Interval.CLOCK_HIGH, Interval.CLOCK_LOW)
                .min("tCLK (RD)", 3340, 6670, Interval.READ_PULSE, Interval.READ_IDLE)
                .advisory()
                .min("tsu", 120, Interval.DATA_SETUP)
                .min("th", 120, Interval.DATA_HOLD)
                .min("tsu1", 100, Interval.SELECT_SETUP)
                .min("th1", 100, Interval.SELECT_HOLD)
                .min("tCS", 250, Interval.SELECT_IDLE)
                .on(ID));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Ht1621.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ht1621Model(context);
    }
}
