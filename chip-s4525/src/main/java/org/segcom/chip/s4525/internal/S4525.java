package org.segcom.chip.s4525.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The Seiko S-4525BA: 61 segments, 16 commons and its own oscillator. */
@Component
@ProvidesChip(
        chip = "s4525",
        modules = {"s4525-61x16", "s4525-122x32"})
public final class S4525 implements Chip {

    private static final String ID = "s4525";
    private static final String PART = "S-4525BA";
    private static final String DC = "S-4525BA Table 3";
    private static final Rule CONFLICT = CommonRules.SEVERAL_SELECTED.citing("S-4525BA Table 1");

    static final ChipInfo INFO = ChipInfo.builder(ID, PART, new ChipInfo.Supply(2.4, 5, 7, DC))
            .ratings(
                    Rating.of(Quantity.VLCD, 3.5, 13, DC),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "S-4525BA Table 2"),
                    Rating.of(Quantity.TEMPERATURE, -20, 75, DC).asAdvisory(),
                    Rating.of(Quantity.BIAS, 2, 4, "S-4525BA Features"),
                    Rating.of(Quantity.CLOCK, 11_000, 21_000, DC).asAdvisory())
            // Assumed: the chip takes the whole of its longest reset time.
            .reset(ChipInfo.ResetPin.EITHER_EDGE, Limit.ns(Interval.RESET_RECOVERY, "tR", 1_000_000, DC))
            .exclusive(CONFLICT, Cycle.STATUS, Cycle.READ)
            .instructions(S4525Model.TABLE.instructions())
            .startUp(0xE2, 0xAE, 0xA4, 0xA9, 0xA0, 0xEE, 0xC0, 0xB8, 0x00, 0xAF)
            .rules(CommonRules.merge(
                    FamilyRules.citing(
                            "S-4525BA Table 16", "S-4525BA Command 4", "S-4525BA Command 11", "S-4525BA Operation 8"),
                    CommonRules.POWER_UP_ORDER.citing("S-4525BA Operation 7"),
                    CommonRules.COLUMNS_LOST.citing("S-4525BA Command 8"),
                    CONFLICT))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.bySupply(vdd, "S-4525BA Table 4", "S-4525BA Table 5")
                        .min("tCYC8", 1000, 2000, CYCLE)
                        .min("tCC", 200, 400, WRITE_PULSE, READ_PULSE)
                        .min("tAW8", 20, 40, ADDRESS_SETUP)
                        .min("tAH8", 10, 20, ADDRESS_HOLD)
                        .min("tDS8", 100, 200, DATA_SETUP)
                        .min("tDH8", 10, 20, DATA_HOLD)
                        .min("tACC8", 110, 220, READ_ACCESS)
                        .outputHold("tOH8", 50, 25)
                        .on("8080")
                        .withResetIdlingLow(),
                AcTable.bySupply(vdd, "S-4525BA Table 6", "S-4525BA Table 7")
                        .min("tCYC6", 1000, 2000, CYCLE)
                        .min("tEW", 120, 240, WRITE_PULSE, READ_PULSE)
                        .min("tAW6", 60, 120, ADDRESS_SETUP)
                        .min("tAH6", 10, 20, ADDRESS_HOLD)
                        .min("tDS6", 100, 220, DATA_SETUP)
                        .min("tDH6", 10, 20, DATA_HOLD)
                        .min("tACC6", 110, 220, READ_ACCESS)
                        .outputHold("tOH6", 50, 25)
                        .on("6800"));
    }

    @Override
    public List<LcdModule> modules() {
        return List.of(CascadeModel.single(ID, PART, 0), CascadeModel.pair(ID, PART, 0));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new S4525Model(context);
    }
}
