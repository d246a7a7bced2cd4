package org.segcom.chip.tm1637.internal;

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

/** The Titan Micro TM1637: a driver for six digits of LEDs, which also scans 16 keys. */
@Component
@ProvidesChip(
        chip = Tm1637.ID,
        modules = {"tm1637-4x1", "tm1637-4x1-points", "tm1637-6x1"})
public final class Tm1637 implements Chip {
    static final String ID = "tm1637";

    static final ChipInfo INFO = ChipInfo.builder(
                    ID, "TM1637", new ChipInfo.Supply(4.5, 5, 5.5, "TM1637 Electrical character"))
            .reset(ChipInfo.ResetPin.NONE)
            .ratings(Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, "TM1637 Limit parameter"))
            .instructions(Tm1637Model.TABLE.instructions())
            .startUp(0x40, 0xC0, 0x8F)
            .rules(Tm1637Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.of("TM1637 Switching and Timing character")
                .min("1/Fmax", 2000, Interval.CLOCK_PERIOD)
                .min("PWCLK", 400, Interval.CLOCK_HIGH, Interval.CLOCK_LOW)
                .min("tSETUP", 100, Interval.DATA_SETUP)
                .min("tHOLD", 100, Interval.DATA_HOLD)
                // Assumed: the wait is the one before the key data, since no figure shows it.
                .min("tWAIT", 1000, Interval.WRITE_IDLE)
                .min("1/Fread", 4000, Interval.CYCLE)
                .on(ID));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Tm1637.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Tm1637Model(context);
    }
}
