package org.segcom.chip.s4543.internal;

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
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Probe;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The Seiko S-4543A: 120 segments in two halves, each behind its own enable, 32 commons and an icon row. */
@Component
@ProvidesChip(
        chip = "s4543",
        modules = {"s4543-120x32", "s4543-120x33"})
public final class S4543 implements Chip {

    static final String ICON_STRAP = "C3/2X";
    static final Rule POWER_DOWN_ORDER = CommonRules.hint(
                    "power-down-order",
                    Rule.REMARK,
                    "Power is cycled while the display is on.",
                    "Send Display Off (AE) before removing power.")
            .citing("S-4543A Operation 1.2");

    private static final String ID = "s4543";
    private static final String DC = "S-4543A Table 5";
    /** ADC and display off. */
    private static final int STATUS_SETTINGS = 0x60;

    private static final Rule BOTH_HALVES = CommonRules.SEVERAL_SELECTED.citing("S-4543A Table 17");

    static final ChipInfo INFO = ChipInfo.builder(ID, "S-4543A", new ChipInfo.Supply(2.4, 5, 5.5, DC))
            .ratings(
                    Rating.of(Quantity.VLCD, 2.7, 11.5, DC),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "S-4543A Table 4"),
                    Rating.of(Quantity.TEMPERATURE, -20, 75, DC).asAdvisory(),
                    // Any stronger bias would put V2 below V3.
                    Rating.atLeast(Quantity.BIAS, 4, DC + ", Note 1"),
                    Rating.of(Quantity.CLOCK, 11_000, 21_000, DC).asAdvisory())
            .probes(Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VCC"), DC))
            .units(2)
            .reset(ChipInfo.ResetPin.NONE, Limit.ns(Interval.RESET_RECOVERY, "tw", 1_000_000, DC))
            .exclusive(BOTH_HALVES, Cycle.WRITE, Cycle.STATUS, Cycle.READ)
            .strap(ICON_STRAP, "High selects 1/33 duty, which scans the icon row; low selects 1/32.")
            .instructions(S4543Model.TABLE.instructions())
            .startUp(0xAE, 0xA4, 0xEE, 0xA0, 0xC0, 0xB8, 0x00, 0xAF)
            .rules(CommonRules.merge(
                    FamilyRules.citing(
                            "S-4543A Table 20", "S-4543A Operation 8", "S-4543A Command 10", "S-4543A Operation 7"),
                    CommonRules.PAGE_OUT_OF_RANGE.citing("S-4543A Table 22"),
                    CommonRules.POWER_UP_ORDER.citing("S-4543A Operation 1.1"),
                    CommonRules.COLUMNS_LOST.citing("S-4543A Command 8"),
                    POWER_DOWN_ORDER,
                    BOTH_HALVES))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                // Assumed: the enables pulse high, as in Command 8, and Table 1's "active L" means the serial bus.
                AcTable.bySupply(vdd, "S-4543A Table 6", "S-4543A Table 7")
                        .min("tCYC6", 1000, 2000, CYCLE)
                        .min("tEWH", 120, 240, WRITE_PULSE, READ_PULSE)
                        .min("tEWL", 120, 240, WRITE_IDLE, READ_IDLE)
                        .min("tAW6", 60, 120, ADDRESS_SETUP)
                        .min("tAH6", 20, 40, ADDRESS_HOLD)
                        .min("tDS6", 100, 220, DATA_SETUP)
                        .min("tDH6", 20, 40, DATA_HOLD)
                        .min("tACC6", 110, 220, READ_ACCESS)
                        .outputHold("tOH6", 10, 10)
                        .on("6800"),
                // Assumed: A0 and RW count at the eighth clock, and the enable may stay low between bytes.
                AcTable.bySupply(vdd, "S-4543A Table 8", "S-4543A Table 9")
                        .min("tCYCS", 500, 1000, CLOCK_PERIOD)
                        .min("tCLLS", 200, 400, CLOCK_LOW)
                        .min("tCLHS", 200, 400, CLOCK_HIGH)
                        .min("tESS", 100, 200, SELECT_SETUP)
                        .min("tEHS", 400, 800, SELECT_HOLD)
                        .min("tASS", 120, 240, ADDRESS_SETUP)
                        .min("tAHS", 200, 400, ADDRESS_HOLD)
                        .min("tDSS", 120, 240, DATA_SETUP)
                        .min("tDHS", 50, 100, DATA_HOLD)
                        .min("tDDS", 110, 220, READ_ACCESS)
                        .on("serial")
                        .withOption(new StatusDuringWrites(STATUS_SETTINGS)));
    }

    @Override
    public List<LcdModule> modules() {
        return List.of(
                module(Glass.of(S4543Model.SEGMENTS, 32), "One S-4543A, 120 x 32 dots"),
                module(Glass.of(S4543Model.SEGMENTS, 33).withIconRow(), "One S-4543A, 120 x 32 dots and an icon row"));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new S4543Model(context);
    }

    private static LcdModule module(Glass glass, String description) {
        return new LcdModule(
                "s4543-120x" + glass.height(),
                description,
                List.of(new LcdModule.Slot(ID, Map.of(ICON_STRAP, glass.iconRow()), 0)),
                glass,
                glass.height(),
                0,
                List.of(new LcdModule.Bond(0, 0, glass.width(), glass.height(), 0, 0, 0, 0)));
    }
}
