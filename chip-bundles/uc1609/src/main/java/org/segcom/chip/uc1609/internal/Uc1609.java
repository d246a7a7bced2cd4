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
import org.segcom.api.controller.Probe;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The UltraChip UC1609C: 192 segments, 64 commons, an icon row and a charge pump. */
@Component
@ProvidesChip(chip = "uc1609", modules = "uc1609-192x64")
public final class Uc1609 implements Chip {
    private static final String DC = "UC1609 DC Characteristics";
    private static final String POWER_DOWN = "UC1609 Sample Command Sequences, Power-Down";
    private static final Limit DISCHARGE = Limit.ns(Interval.DISCHARGE, "draining time", 3_000_000, POWER_DOWN);

    static final ChipInfo INFO = ChipInfo.builder("uc1609", "UC1609", new ChipInfo.Supply(1.7, 3, 3.6, DC))
            .ratings(
                    Rating.of(Quantity.VDD2, 2.6, 3.6, DC),
                    Rating.of(Quantity.VLCD, 4.8, 11.5, DC),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "UC1609 Absolute Maximum Ratings"))
            .probes(
                    Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VCC"), POWER_DOWN, DISCHARGE),
                    Probe.of(Probe.Role.DRIVE_SUPPLY, Pin.of("VDD2", "VDD3"), POWER_DOWN, DISCHARGE))
            // Figure 20 gives tR as 6 ms, but every sample sequence waits 5, which Figure 11 says is enough.
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(Interval.RESET_PULSE, "tRW", 3_000, "UC1609 Figure 20"),
                    Limit.ns(Interval.RESET_RECOVERY, "tR", 5_000_000, "UC1609 Figure 11"))
            // The ERM19264 library works only because its commands in the first millisecond are lost.
            .takesEarlyAccessesAfter(Time.MS)
            .strap("A2", "The level of CS0 on I2C; adds 2 to the 7-bit address.")
            .strap("A3", "The level of CS1 on I2C; adds 4 to the 7-bit address.")
            .strap("ID", "Shows as D7 of the first status byte.")
            .strap("POR", "Shows as D6 of the second status byte.")
            .instructions(Instructions.UC1609.instructions())
            .startUp(0x24, 0xC4, 0xA1, 0xEB, 0x2E, 0x81, 0x49, 0xB0, 0x10, 0x00, 0xAF)
            .rules(UltraChipRules.UC1609)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        Buses buses = new Buses(vdd, false);
        return List.of(
                buses.parallel("8080", 15),
                buses.parallel("6800", 16),
                buses.spi().with(Uc1609Model.serialReads(INFO)),
                buses.spi3(),
                buses.i2c());
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Uc1609.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Uc1609Model(context);
    }
}
