package org.segcom.chip.ssd1331.internal;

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
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.SolomonBuses;
import org.segcom.chipkit.oled.WindowRules;

/** The Solomon Systech SSD1331: a colour OLED controller for 96 x 64 dots, which can draw shapes itself. */
@Component
@ProvidesChip(
        chip = "ssd1331",
        modules = {"ssd1331-96x64", "ssd1331-96x64-bgr"})
public final class Ssd1331 implements Chip {
    private static final String TABLE = "SSD1331 Table ";

    static final Rule MASTER_CONFIGURATION = CommonRules.warning(
                    "master-configuration-missing",
                    Rule.SUSPECT,
                    "The display is switched on while the master configuration has its reserved reset value.",
                    "Send AD 8E before AF.")
            .citing("SSD1331 section 9.1.12");

    static final ChipInfo INFO = ChipInfo.builder("ssd1331", "SSD1331", new ChipInfo.Supply(2.4, 3.3, 3.5, TABLE + 17))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(Interval.RESET_PULSE, "RES#", 3000, TABLE + 18),
                    Limit.ns(Interval.RESET_RECOVERY, "reset completion", 2000, TABLE + 18))
            .takesEarlyAccesses()
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 8, 18, TABLE + 17),
                    Rating.of(Rating.Quantity.TEMPERATURE, -40, 85, TABLE + 16),
                    Rating.any(Rating.Quantity.CLOCK))
            .instructions(Ssd1331Model.TABLE.instructions())
            .startUp(
                    0xAE, 0xA0, 0x72, 0xA1, 0x00, 0xA2, 0x00, 0xA4, 0xA8, 0x3F, 0xAD, 0x8E, 0xB0, 0x0B, 0xB1, 0x31,
                    0xB3, 0xF0, 0x8A, 0x64, 0x8B, 0x78, 0x8C, 0x64, 0xBB, 0x3A, 0xBE, 0x3E, 0x87, 0x06, 0x81, 0x91,
                    0x82, 0x50, 0x83, 0x7D, 0xAF)
            .rules(CommonRules.merge(
                    WindowRules.citing(Ssd1331Model.DESIGN, TABLE + 10, "SSD1331 section 8.1", "SSD1331 section 9.1.6"),
                    OledRules.ACCESS_WHILE_SCROLLING.citing("SSD1331 section 9.2.7"),
                    OledRules.SCROLL_NOT_REDRAWN.citing("SSD1331 section 9.2.8"),
                    OledRules.SCROLL_NOT_SET_UP.citing("SSD1331 section 9.2.9"),
                    MASTER_CONFIGURATION))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** On the 6800 bus, the 200 ns of a read cycle follow from its two pulse widths. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        AcTable intel = SolomonBuses.parallel(
                TABLE + 20, /* tcycle= */ 130, /* tAS= */ 10, /* tAH= */ 0, /* tDSW= */ 40, /* tDHW= */ 10);
        AcTable motorola = SolomonBuses.parallel(
                TABLE + 19, /* tcycle= */ 130, /* tAS= */ 0, /* tAH= */ 10, /* tDSW= */ 40, /* tDHW= */ 10);
        AcTable serial = SolomonBuses.serial(
                TABLE + 21,
                /* tcycle= */ 150,
                /* tCLKL= */ 75,
                /* tCLKH= */ 75,
                /* tCSS= */ 75,
                /* tCSH= */ 60,
                /* tDSW= */ 40,
                /* tDHW= */ 40);
        return List.of(
                SolomonBuses.withReads(140, SolomonBuses.intel(intel, /* tPWLR= */ 150))
                        .on("8080"),
                motorola.min("PWCSH (write)", 60, Interval.WRITE_PULSE)
                        .min("PWCSL (write)", 60, Interval.WRITE_IDLE)
                        .min("PWCSH (read)", 100, Interval.READ_PULSE)
                        .min("PWCSL (read)", 100, Interval.READ_IDLE)
                        .min("tACC", 140, Interval.READ_ACCESS)
                        .on("6800"),
                SolomonBuses.spi(serial, /* tAS= */ 40));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Ssd1331.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ssd1331Model(context);
    }
}
