package org.segcom.chip.ssd1327.internal;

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

/** The Solomon Systech SSD1327: an OLED controller for 128 x 128 dots in 16 greys. */
@Component
@ProvidesChip(
        chip = "ssd1327",
        modules = {"ssd1327-128x128", "ssd1327-128x96", "ssd1327-96x96"})
public final class Ssd1327 implements Chip {
    private static final String TABLE = "SSD1327 Table ";

    /** Below this supply, the slower half of each AC table holds. */
    private static final double LOWEST_FAST_SUPPLY = 2.1;

    static final ChipInfo INFO = ChipInfo.builder(
                    "ssd1327", "SSD1327", new ChipInfo.Supply(1.65, 3.3, 3.5, TABLE + "11-1"))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(Interval.RESET_PULSE, "tRES", 2000, TABLE + "12-1"))
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 8, 18, TABLE + "11-1"),
                    Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, TABLE + "10-1"),
                    Rating.any(Rating.Quantity.CLOCK))
            .strap("SA0", "Makes the 7-bit I2C address 3D, and not 3C.")
            .instructions(Ssd1327Model.TABLE.instructions())
            .startUp(
                    0xFD, 0x12, 0xAE, 0xA8, 0x7F, 0xA1, 0x00, 0xA2, 0x00, 0xA0, 0x51, 0xAB, 0x01, 0x81, 0x7F, 0xB1,
                    0x51, 0xB3, 0x01, 0xB9, 0xBC, 0x08, 0xBE, 0x07, 0xB6, 0x01, 0xD5, 0x62, 0xA4, 0xAF)
            .rules(CommonRules.merge(
                    WindowRules.citing(
                            Ssd1327Model.DESIGN, TABLE + "8-1", "SSD1327 section 8.1", "SSD1327 section 9.1.5"),
                    OledRules.READ_ON_WRONG_BUS.citing("SSD1327 section 8.1"),
                    OledRules.SCROLL_NOT_REDRAWN.citing("SSD1327 section 9.2.2"),
                    OledRules.ACCESS_WHILE_SCROLLING.citing("SSD1327 section 9.2.3"),
                    OledRules.SCROLL_NOT_SET_UP.citing("SSD1327 section 9.2.3")))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        boolean slow = vdd < LOWEST_FAST_SUPPLY;
        AcTable intel = SolomonBuses.parallel(
                TABLE + "12-3",
                /* tcycle= */ 300,
                /* tAS= */ slow ? 30 : 18,
                /* tAH= */ 0,
                /* tDSW= */ slow ? 20 : 14,
                /* tDHW= */ slow ? 42 : 20);
        AcTable motorola =
                SolomonBuses.motorola(TABLE + "12-2", /* tAS= */ 10, /* tDHW= */ slow ? 44 : 20, /* readPulse= */ 120);
        AcTable fourWires = SolomonBuses.serial(
                TABLE + "12-4",
                /* tcycle= */ slow ? 220 : 160,
                /* tCLKL= */ slow ? 25 : 20,
                /* tCLKH= */ 20,
                /* tCSS= */ 20,
                /* tCSH= */ 10,
                /* tDSW= */ 15,
                /* tDHW= */ slow ? 30 : 15);
        return List.of(
                SolomonBuses.withReads(140, SolomonBuses.intel(intel, /* tPWLR= */ 150))
                        .on("8080"),
                SolomonBuses.withReads(slow ? 250 : 140, motorola).on("6800"),
                SolomonBuses.spi(fourWires, /* tAS= */ 15),
                SolomonBuses.spi3(
                        TABLE + "12-5",
                        /* tCLKL= */ slow ? 25 : 20,
                        /* tCLKH= */ slow ? 35 : 20,
                        /* tCSH= */ slow ? 30 : 19,
                        /* tDHW= */ slow ? 30 : 15),
                SolomonBuses.i2c(TABLE + "12-6"));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Ssd1327.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ssd1327Model(context);
    }
}
