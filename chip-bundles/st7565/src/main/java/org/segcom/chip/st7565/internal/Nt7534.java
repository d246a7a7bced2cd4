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
import static org.segcom.chipkit.CommonRules.warning;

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
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The Novatek NT7534: an ST7565 with a partial display, and no command for the booster ratio. */
@Component
@ProvidesChip(chip = "nt7534", modules = "nt7534-128x64")
public final class Nt7534 implements Chip {
    private static final String DC = "NT7534 DC Characteristics";
    private static final String AC = "NT7534 AC Characteristics";
    private static final String COMMANDS = "NT7534 Table 14";
    private static final String COLUMNS = "NT7534 The Column Address";
    private static final SecondSelect CS2 = new SecondSelect("CS2");

    static final Regulator REGULATOR = new Regulator(2.1, List.of(3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.4), 4, 14.2);

    static final Rule INVALID_PARAMETER = warning(
                    "invalid-parameter",
                    Rule.CAUSE,
                    "The duty or bias of the partial display has a reserved code.",
                    "Use 30 to 34 for the duty, and 38 to 3D for the bias. The model keeps the setting that it had.")
            .citing("NT7534 command 25");

    static final ChipInfo INFO = ChipInfo.builder("nt7534", "NT7534", new ChipInfo.Supply(1.8, 3.3, 3.6, DC))
            .ratings(
                    Rating.of(Quantity.VDD2, 1.8, 3.6, DC),
                    Rating.of(Quantity.VLCD, REGULATOR.lowest(), REGULATOR.highest(), DC),
                    Rating.of(Quantity.TEMPERATURE, -40, 85, DC),
                    Rating.any(Quantity.CLOCK))
            .probes(Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VCC"), DC))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(RESET_PULSE, "tRW", 10_000, AC),
                    Limit.ns(RESET_RECOVERY, "tR", 1000, AC))
            .takesEarlyAccesses()
            .strap("DUTY0", "Makes the duty 1/49, and not 1/33.")
            .strap("DUTY1", "Makes the duty 1/65.")
            .instructions(Nt7534Model.TABLE.instructions())
            .startUp(0xA2, 0xA0, 0xC8, 0x25, 0x81, 0x20, 0x2F, 0x40, 0xB0, 0x10, 0x00, 0xAF)
            .rules(Rules.citing(
                    COMMANDS,
                    COLUMNS,
                    "NT7534 Figure 2",
                    "NT7534 Table 9",
                    DC,
                    Rules.TEST_COMMAND.citing(COMMANDS),
                    Rules.WRITES_PILE_UP.citing(COLUMNS),
                    FamilyRules.COLUMN_SET_IN_RMW.citing("NT7534 command 12"),
                    INVALID_PARAMETER))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Nt7534.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Nt7534Model(context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                parallel(vdd, "8")
                        .min("tCCLW", WRITE_PULSE, 90, 150)
                        .min("tCCHW", WRITE_IDLE, 100, 120)
                        .min("tCCLR", READ_PULSE, 120, 150)
                        .min("tCCHR", READ_IDLE, 60, 120)
                        .outputHold("tCH8", 5, 10)
                        .on("8080")
                        .withOption(CS2),
                parallel(vdd, "6")
                        .min("tEWHW", WRITE_PULSE, 90, 150)
                        .min("tEWLW", WRITE_IDLE, 100, 120)
                        .min("tEWHR", READ_PULSE, 120, 150)
                        .min("tEWLR", READ_IDLE, 60, 120)
                        .outputHold("tOH6", 5, 10)
                        .on("6800")
                        .withOption(CS2),
                table(vdd)
                        .min("tSCYC", CLOCK_PERIOD, 120, 200)
                        .min("tSHW", CLOCK_HIGH, 60, 80)
                        .min("tSLW", CLOCK_LOW, 60, 80)
                        .min("tSAS", ADDRESS_SETUP, 30, 60)
                        .min("tSAH", ADDRESS_HOLD, 20, 30)
                        .min("tSDS", DATA_SETUP, 30, 60)
                        .min("tSDH", DATA_HOLD, 20, 60)
                        .min("tCSS", SELECT_SETUP, 20, 40)
                        .min("tCSH", SELECT_HOLD, 40, 100)
                        .on("spi")
                        .writeOnly()
                        .withOption(CS2));
    }

    private static SupplyTable parallel(double vdd, String suffix) {
        return table(vdd)
                .min("tCYC" + suffix, CYCLE, 240, 400)
                .min("tAS" + suffix, ADDRESS_SETUP, 0, 0)
                .min("tAH" + suffix, ADDRESS_HOLD, 0, 0)
                .min("tDS" + suffix, DATA_SETUP, 40, 80)
                .min("tDH" + suffix, DATA_HOLD, 10, 30)
                .min("tACC" + suffix, READ_ACCESS, 140, 240);
    }

    private static SupplyTable table(double vdd) {
        return new SupplyTable(AC, vdd, 2.7);
    }
}
