package org.segcom.chip.ssd1351.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.SolomonBuses;
import org.segcom.chipkit.oled.WindowRules;

/** The Solomon Systech SSD1351: a colour OLED controller for 128 x 128 dots. */
@Component
@ProvidesChip(
        chip = "ssd1351",
        modules = {"ssd1351-128x128", "ssd1351-128x128-rgb", "ssd1351-128x96"})
public final class Ssd1351 implements Chip {
    private static final String TABLE = "SSD1351 Table ";

    static final ChipInfo INFO = ChipInfo.builder(
                    "ssd1351", "SSD1351", new ChipInfo.Supply(2.4, 3.3, 3.5, TABLE + "12-1"))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(Interval.RESET_PULSE, "tRES", 2000, TABLE + "13-1"))
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 10, 20, TABLE + "12-1"),
                    Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"))
            .instructions(Ssd1351Model.TABLE.instructions())
            .startUp(
                    0xFD, 0xFD, 0xAE, 0xB3, 0xCA, 0xA0, 0xA1, 0xA2, 0xB5, 0xAB, 0xB1, 0xBE, 0xA6, 0xC1, 0xC7, 0xB4,
                    0xB6, 0xAF)
            .rules(CommonRules.merge(
                    WindowRules.citing(
                            Ssd1351Model.DESIGN, TABLE + "9-1", "SSD1351 section 8.1", "SSD1351 section 10.1.5"),
                    OledRules.BEYOND_DATASHEET.citing(TABLE + "9-1"),
                    WindowRules.SETTING_LOCKED.citing(TABLE + "9-1"),
                    OledRules.ACCESS_WHILE_SCROLLING,
                    OledRules.SCROLL_NOT_REDRAWN.citing(TABLE + "9-2"),
                    OledRules.SCROLL_NOT_SET_UP.citing(TABLE + "9-2")))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.withReads(
                                140, SolomonBuses.intel(TABLE + "13-3", /* tAS= */ 10, /* tDHW= */ 7, /* tPWLR= */ 150))
                        .on("8080"),
                SolomonBuses.withReads(
                                140,
                                SolomonBuses.motorola(
                                        TABLE + "13-2", /* tAS= */ 10, /* tDHW= */ 7, /* readPulse= */ 120))
                        .on("6800"),
                SolomonBuses.spi(serial("13-4"), /* tAS= */ 15),
                SolomonBuses.spi3(serial("13-5")));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Ssd1351.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ssd1351Model(context);
    }

    private static AcTable serial(String table) {
        return SolomonBuses.serial(
                TABLE + table,
                /* tcycle= */ 50,
                /* tCLKL= */ 20,
                /* tCLKH= */ 20,
                /* tCSS= */ 20,
                /* tCSH= */ 10,
                /* tDSW= */ 15,
                /* tDHW= */ 15);
    }
}
