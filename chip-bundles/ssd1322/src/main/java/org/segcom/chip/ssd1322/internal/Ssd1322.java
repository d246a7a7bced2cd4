package org.segcom.chip.ssd1322.internal;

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
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.oled.SolomonBuses;
import org.segcom.chipkit.oled.WindowModel;
import org.segcom.chipkit.oled.WindowRules;

/** The Solomon Systech SSD1322: an OLED controller for 480 x 128 dots in 16 greys. */
@Component
@ProvidesChip(chip = "ssd1322", modules = "ssd1322-256x64")
public final class Ssd1322 implements Chip {
    private static final String TABLE = "SSD1322 Table ";

    static final ChipInfo INFO = ChipInfo.builder(
                    "ssd1322", "SSD1322", new ChipInfo.Supply(2.4, 3.3, 3.5, TABLE + "12-1"))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(Interval.RESET_PULSE, "tRES", 3000, TABLE + "13-1"))
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 10, 20, TABLE + "12-1"),
                    Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"))
            .strap(WindowModel.DUAL_COM_GLASS, "Each line of the glass is bonded to two commons, 64 apart.")
            .instructions(Ssd1322Model.TABLE.instructions())
            .startUp(
                    0xFD, 0xAE, 0xB3, 0xCA, 0xA2, 0xA1, 0xA0, 0xB5, 0xAB, 0xB4, 0xC1, 0xC7, 0xB9, 0xB1, 0xD1, 0xBB,
                    0xB6, 0xBE, 0xA6, 0xA9, 0xAF)
            .rules(WindowRules.citing(
                    Ssd1322Model.DESIGN, TABLE + "9-1", "SSD1322 section 8.1", "SSD1322 section 10.1.6"))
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
                SolomonBuses.spi(TABLE + "13-4", /* tCLKL= */ 20, /* tCLKH= */ 20, /* tCSH= */ 10, /* tDHW= */ 15),
                SolomonBuses.spi3(TABLE + "13-5", /* tCLKL= */ 20, /* tCLKH= */ 20, /* tCSH= */ 10, /* tDHW= */ 15));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Ssd1322.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ssd1322Model(context);
    }
}
