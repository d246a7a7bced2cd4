package org.segcom.chip.max7219.internal;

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

/** The Maxim MAX7219: a driver for eight digits of LEDs or an 8 x 8 matrix, which can be chained. */
@Component
@ProvidesChip(
        chip = Max7219.ID,
        modules = {
            "max7219-8x8",
            "max7219-32x8",
            "max7219-32x8-fc16",
            "max7219-64x8-fc16",
            "max7219-8x1",
            "max7219-16x1"
        })
public final class Max7219 implements Chip {
    static final String ID = "max7219";

    private static final String CHARACTERISTICS = "MAX7219 Electrical Characteristics";

    static final ChipInfo INFO = ChipInfo.builder(ID, "MAX7219", new ChipInfo.Supply(4, 5, 5.5, CHARACTERISTICS))
            .reset(ChipInfo.ResetPin.NONE)
            .ratings(Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, "MAX7219 Absolute Maximum Ratings"))
            .instructions(Max7219Model.TABLE.instructions())
            .startUp(0x0F, 0x00, 0x0B, 0x07, 0x09, 0x00, 0x0A, 0x08, 0x0C, 0x01)
            .rules(Max7219Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.of(CHARACTERISTICS)
                .min("tCP", 100, Interval.CLOCK_PERIOD)
                .min("tCH", 50, Interval.CLOCK_HIGH)
                .min("tCL", 50, Interval.CLOCK_LOW)
                .min("tCSH", 0, Interval.SELECT_HOLD)
                .min("tDS", 25, Interval.DATA_SETUP)
                .min("tDH", 0, Interval.DATA_HOLD)
                .min("tLDCK", 50, Interval.WRITE_IDLE)
                .min("tCSW", 50, Interval.SELECT_IDLE)
                .on(ID)
                .writeOnly());
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Max7219.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Max7219Model(context);
    }
}
