package org.segcom.chip.st7565.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.SecondSelect;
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

/** The Sitronix ST7565R and ST7565P: 132 segments, 64 commons, an icon row and their own LCD supply. */
@Component
@ProvidesChip(
        chip = "st7565",
        modules = {
            "st7565-128x64",
            "st7565-128x64-erc12864",
            "st7565-128x32",
            "st7565-128x64-ea-dogm128",
            "st7565-128x64-lm6059",
            "st7565-128x64-ks0713",
            "st7565-128x64-zolen",
            "st7565-132x32"
        })
public final class St7565 implements Chip {
    private static final String DC = "ST7565R Table 18";
    private static final String COMMANDS = "ST7565R Table 16";
    private static final String COLUMNS = "ST7565R The Column Addresses";
    private static final String POWER = "ST7565R Table 19";
    private static final String RESET = "ST7565R Table 36";
    private static final SecondSelect CS2 = new SecondSelect("CS2");

    static final Regulator REGULATOR = new Regulator(2.1, Regulator.SITRONIX_RATIOS, 4, 13.5);

    static final ChipInfo INFO = ChipInfo.builder("st7565", "ST7565", new ChipInfo.Supply(1.8, 3.3, 3.3, DC))
            .ratings(
                    Rating.of(Quantity.VDD2, 2.4, 3.3, DC),
                    Rating.of(Quantity.VLCD, REGULATOR.lowest(), REGULATOR.highest(), POWER),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "ST7565R Table 17"),
                    Rating.of(Quantity.CLOCK, 17_000, 35_000, DC))
            .probes(Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VCC"), DC))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(RESET_PULSE, "tRW", 1000, RESET),
                    Limit.ns(RESET_RECOVERY, "tR", 1000, RESET))
            .takesEarlyAccesses()
            .strap("SEL1", "Makes the duty 1/49, or with SEL2 1/55, and not 1/65.")
            .strap("SEL2", "Makes the duty 1/33, or with SEL1 1/55.")
            .strap("SEL3", "Makes the duty 1/53.")
            .instructions(St7565Model.TABLE.instructions())
            .startUp(0xE2, 0xA2, 0xA1, 0xC0, 0x25, 0x81, 0x20, 0xF8, 0x00, 0x2F, 0x40, 0xB0, 0x10, 0x00, 0xAF)
            .rules(Rules.citing(
                    COMMANDS,
                    COLUMNS,
                    "ST7565R Figure 2",
                    "ST7565R Table 8",
                    POWER,
                    Rules.TEST_COMMAND.citing(COMMANDS),
                    Rules.WRITES_PILE_UP.citing(COLUMNS),
                    Rules.BOOSTER_TOO_WEAK.citing("ST7565R Figure 7")))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(St7565.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7565Model(context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        SitronixTiming timing = new SitronixTiming("ST7565R Timing Characteristics", vdd, 2.7);
        return List.of(
                timing.intel()
                        .min("tAH8", ADDRESS_HOLD, 0, 0, 0)
                        .min("tDH8", DATA_HOLD, 0, 0, 0)
                        .on("8080")
                        .withOption(CS2),
                timing.motorola()
                        .min("tAH6", ADDRESS_HOLD, 0, 0, 0)
                        .min("tDH6", DATA_HOLD, 0, 0, 0)
                        .on("6800")
                        .withOption(CS2),
                timing.fourLine().on("spi").writeOnly().withOption(CS2));
    }
}
