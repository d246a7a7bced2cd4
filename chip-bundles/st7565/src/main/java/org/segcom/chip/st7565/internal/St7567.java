package org.segcom.chip.st7565.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.DISCHARGE;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ControlBytes;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Probe;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Sitronix ST7567, with all that its revisions ST7567S and ST7567A add: two buses, and further instructions. */
@Component
@ProvidesChip(
        chip = "st7567",
        modules = {
            "st7567-128x64",
            "st7567-128x32",
            "st7567-128x64-enh-dg128064",
            "st7567-132x64",
            "st7567-132x32",
            "st7567-122x32",
            "st7567-96x65",
            "st7567-64x32",
            "st7567-64x32-hem6432"
        })
public final class St7567 implements Chip {
    private static final String SECTION = "ST7567A section ";
    private static final String DC = SECTION + "13";
    private static final String COMMANDS = SECTION + "9-1";
    private static final String POWER_OFF = SECTION + "10-5";
    private static final Limit DISCHARGE_TIME = Limit.ns(DISCHARGE, "tPOFF", 250_000_000, POWER_OFF);

    static final Regulator REGULATOR = new Regulator(2.1, Regulator.SITRONIX_RATIOS, 4, 13.65);

    static final Rule READ_ON_WRONG_BUS = warning(
                    "read-on-wrong-bus",
                    Rule.SUSPECT,
                    "A command that begins a read on SPI is sent on another bus.",
                    "Send FC and FD on SPI only.")
            .citing(COMMANDS);
    static final Rule WRONG_INSTRUCTION_SET = warning(
                    "wrong-instruction-set",
                    Rule.CAUSE,
                    "A command is sent while the mode that it belongs to is not in force.",
                    "End the extension set with FE before ordinary commands. Send FF 72 FE before a duty, bias or"
                            + " frame rate.")
            .citing(COMMANDS);
    static final Rule INVALID_PARAMETER = warning(
                    "invalid-parameter",
                    Rule.CAUSE,
                    "A duty, bias or frame rate has a code that the datasheet does not list.",
                    "Use a listed code. The model keeps the setting that it had.")
            .citing(SECTION + "9-2-29");

    static final ChipInfo INFO = ChipInfo.builder("st7567", "ST7567", new ChipInfo.Supply(1.7, 3.3, 3.6, DC))
            .ratings(Rating.of(Quantity.VDD2, 2, 3.6, DC), Rating.of(Quantity.TEMPERATURE, -30, 85, SECTION + "11"))
            .probes(
                    Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VDD1", "VDDI", "VCC"), POWER_OFF, DISCHARGE_TIME),
                    Probe.of(Probe.Role.DRIVE_SUPPLY, Pin.of("VDD2", "VDDA", "VDD3"), POWER_OFF, DISCHARGE_TIME))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(RESET_PULSE, "tRW", 1000, SECTION + "14-6"),
                    Limit.ns(RESET_RECOVERY, "tR", 1000, SECTION + "14-6"))
            .takesEarlyAccesses()
            .strap("SEL1", "Makes the duty 1/49, or with SEL2 1/55, and not 1/65.")
            .strap("SEL2", "Makes the duty 1/33, or with SEL1 1/55.")
            .strap("SA0", "Adds 1 to the 7-bit I2C address 3C.")
            .strap("SA1", "Adds 2 to the 7-bit I2C address 3C.")
            .instructions(Stream.of(St7567Model.BASIC, St7567Model.EXTENSION)
                    .flatMap(table -> table.instructions().stream())
                    .toList())
            .startUp(0xE2, 0xA2, 0xA1, 0xC0, 0x25, 0x81, 0x20, 0x2C, 0x2E, 0x2F, 0x40, 0xB0, 0x10, 0x00, 0xAF)
            .rules(Rules.citing(
                    COMMANDS,
                    SECTION + "7-1",
                    SECTION + "6-5",
                    SECTION + "9-2-16",
                    DC,
                    Rules.PAGE_OVERWRITTEN.citing(SECTION + "7-3"),
                    Rules.BOOSTER_TOO_WEAK.citing(DC),
                    READ_ON_WRONG_BUS,
                    WRONG_INSTRUCTION_SET,
                    INVALID_PARAMETER))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(St7567.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7567Model(context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        SitronixTiming timing = new SitronixTiming(SECTION + "14", vdd, 2.8);
        return List.of(
                timing.intel()
                        .min("tAH8", ADDRESS_HOLD, 10, 0, 0)
                        .min("tDH8", DATA_HOLD, 20, 20, 20)
                        .on("8080"),
                timing.motorola()
                        .min("tAH6", ADDRESS_HOLD, 10, 0, 0)
                        .min("tDH6", DATA_HOLD, 10, 20, 20)
                        .on("6800"),
                timing.fourLine().on("spi").with(new BusProfile.Turnaround(0xFC, 1, 0xFD, Set.of(0x81, 0x85, 0xF8))),
                timing.threeLine().on("spi3").writeOnly(),
                AcTable.of(SECTION + "14-5")
                        .min("fSCL", 2500, CLOCK_PERIOD)
                        .min("tLOW", 160, CLOCK_LOW)
                        .min("tHIGH", 60, CLOCK_HIGH)
                        .min("tSU;Data", 80, DATA_SETUP)
                        .min("tHD;Data", 40, DATA_HOLD)
                        .min("tSU;STA", 90, START_SETUP)
                        .min("tHD;STA", 220, START_HOLD)
                        .min("tSU;STO", 110, STOP_SETUP)
                        .min("tBUF", 150, BUS_FREE)
                        .on("i2c")
                        .with(new BusProfile.Addressing(0x3C, 0, Map.of("SA0", 1, "SA1", 2), 0))
                        .withOption(ControlBytes.USUAL));
    }
}
