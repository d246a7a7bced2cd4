package org.segcom.chip.st7565.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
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
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The UltraChip UC1701x: an ST7565 with a charge pump on the chip, and address counters that can wrap. */
@Component
@ProvidesChip(
        chip = "uc1701",
        modules = {"uc1701-128x64", "uc1701-102x64"})
public final class Uc1701 implements Chip {
    private static final String DC = "UC1701x DC Characteristics";
    private static final String AC = "UC1701x AC Characteristics";
    private static final String COMMANDS = "UC1701x Command Table";
    private static final String WRAP = "UC1701x command 25";

    static final Regulator REGULATOR =
            new Regulator(1.68, List.of(3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143), 3.9, 11.5);

    static final ChipInfo INFO = ChipInfo.builder("uc1701", "UC1701", new ChipInfo.Supply(1.65, 3.3, 3.6, DC))
            .ratings(
                    Rating.of(Quantity.VDD2, 2.4, 3.6, DC),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "UC1701x Absolute Maximum Ratings"))
            .probes(Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VCC"), DC))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(RESET_PULSE, "tRW", 3000, AC),
                    Limit.ns(RESET_RECOVERY, "tRD", 6_000_000, AC))
            .takesEarlyAccesses()
            .strap("DT1", "Makes the duty 1/49, or with DT2 1/55, and not 1/65.")
            .strap("DT2", "Makes the duty 1/33, or with DT1 1/55.")
            .instructions(Uc1701Model.TABLE.instructions())
            .startUp(0xE2, 0xFA, 0x93, 0xA0, 0xC8, 0xA2, 0x2F, 0x23, 0x81, 0x27, 0x40, 0xB0, 0x10, 0x00, 0xAF)
            .rules(Rules.citing(
                    COMMANDS,
                    "UC1701x Control Registers",
                    "UC1701x Figure 3",
                    "UC1701x command 5",
                    "UC1701x Feature Highlights",
                    Rules.TEST_COMMAND.citing(COMMANDS),
                    CommonRules.RESERVED_BITS.citing(WRAP),
                    Rules.WRITES_PILE_UP.citing(WRAP),
                    Rules.PAGE_OVERWRITTEN.citing(WRAP)))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Uc1701.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Uc1701Model(context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                parallel(vdd, "80")
                        .min("tAH80", ADDRESS_HOLD, 5, 0)
                        .outputHold("tOD80", 20, 50)
                        .on("8080"),
                parallel(vdd, "68")
                        .min("tAH68", ADDRESS_HOLD, 0, 0)
                        .outputHold("tOD68", 50, 100)
                        .on("6800"),
                table(vdd)
                        .min("tCYS8", CLOCK_PERIOD, 30, 60)
                        .min("tLPWS8", CLOCK_LOW, 15, 30)
                        .min("tHPWS8", CLOCK_HIGH, 15, 30)
                        .min("tASS8", ADDRESS_SETUP, 0, 0)
                        .min("tAHS8", ADDRESS_HOLD, 0, 0)
                        .min("tDSS8", DATA_SETUP, 12, 24)
                        .min("tDHS8", DATA_HOLD, 0, 0)
                        .min("tCSSAS8", SELECT_SETUP, 5, 10)
                        .min("tCSHS8", SELECT_HOLD, 5, 10)
                        .on("spi")
                        .writeOnly());
    }

    /** The cycle time is that of a write. A read's is the sum of its pulse and its pause, which are checked. */
    private static SupplyTable parallel(double vdd, String suffix) {
        return table(vdd)
                .min("tCY" + suffix, CYCLE, 80, 160)
                .min("tPWW" + suffix, WRITE_PULSE, 40, 80)
                .min("tPWR" + suffix, READ_PULSE, 60, 120)
                .min("tHPW" + suffix + " (write)", WRITE_IDLE, 40, 80)
                .min("tHPW" + suffix + " (read)", READ_IDLE, 60, 120)
                .min("tAS" + suffix, ADDRESS_SETUP, 0, 0)
                .min("tDS" + suffix, DATA_SETUP, 30, 60)
                .min("tDH" + suffix, DATA_HOLD, 0, 0)
                .min("tCSH" + suffix, SELECT_HOLD, 5, 5)
                .min("tACC" + suffix, READ_ACCESS, 60, 100);
    }

    private static SupplyTable table(double vdd) {
        return new SupplyTable(AC, vdd, 2.5);
    }
}
