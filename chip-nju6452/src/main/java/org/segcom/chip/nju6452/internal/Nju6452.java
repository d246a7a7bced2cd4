package org.segcom.chip.nju6452.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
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
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The JRC NJU6452A: 61 segments, 16 commons and an external clock. A strap makes it the 80-segment NJU6453A. */
@Component
@ProvidesChip(
        chip = "nju6452",
        modules = {"nju6452-61x16", "nju6452-122x32", "nju6452-141x16"})
public final class Nju6452 implements Chip {
    /** The typical frequency on CL, in hertz. */
    static final double CLOCK = 2000;

    static final String EXTENSION_STRAP = "NJU6453A";
    static final int EXTENSION_SEGMENTS = 80;

    /** In nanoseconds. */
    private static final long SHORTEST_CLOCK_PULSE = 35_000;

    private static final String ID = "nju6452";
    private static final String PART = "NJU6452A";
    private static final String ELECTRICAL = "NJU6452A Electrical Characteristics";
    private static final String DISPLAY_TIMING = "NJU6452A Display Control Timing";
    private static final Rule CONFLICT = CommonRules.SEVERAL_SELECTED.citing("NJU6452A (4-1)");

    static final ChipInfo INFO = ChipInfo.builder(ID, PART, new ChipInfo.Supply(2.4, 5, 6, ELECTRICAL))
            .ratings(
                    Rating.of(Quantity.VLCD, 3, 13.5, "NJU6452A Features"),
                    Rating.of(Quantity.VLCD, 3.5, 13.5, ELECTRICAL).asAdvisory(),
                    Rating.of(Quantity.TEMPERATURE, -30, 80, "NJU6452A Absolute Maximum Ratings"),
                    Rating.of(Quantity.TEMPERATURE, -20, 75, ELECTRICAL).asAdvisory(),
                    // Any stronger bias would put V2 below V3.
                    Rating.atLeast(Quantity.BIAS, 4, "NJU6452A Terminal Description"),
                    Rating.of(Quantity.CLOCK, 0, 1e9 / (2 * SHORTEST_CLOCK_PULSE), DISPLAY_TIMING))
            .probes(CascadeModel.clockProbes(DISPLAY_TIMING, "tW", SHORTEST_CLOCK_PULSE))
            // Assumed: of the reset time of 1 to 1000 us, the first is the shortest pulse and the second the wait.
            .reset(
                    ChipInfo.ResetPin.EITHER_EDGE,
                    Limit.ns(Interval.RESET_PULSE, "tR", 1000, ELECTRICAL),
                    Limit.ns(Interval.RESET_RECOVERY, "tR", 1_000_000, ELECTRICAL))
            .exclusive(CONFLICT, Cycle.STATUS, Cycle.READ)
            .strap(EXTENSION_STRAP, "High makes the chip an NJU6453A: a slave with 80 segments and no commons.")
            .instructions(Nju6452Model.TABLE.instructions())
            .startUp(0xE2, 0xAE, 0xA4, 0xA9, 0xA0, 0xEE, 0xC0, 0xB8, 0x00, 0xAF)
            .rules(CommonRules.merge(
                    FamilyRules.citing("NJU6452A Table 1", "NJU6452A (1-4)", "NJU6452A (3)(k)", "NJU6452A (4-3)"),
                    CommonRules.COLUMNS_LOST.citing("NJU6452A (3)(e)"),
                    CONFLICT))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** The datasheet has limits for 5 V only. Assumed: the chip is no faster on less, so they hold at every supply. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.of("NJU6452A Bus Timing, 80 type")
                        .min("tCYC8", 1000, CYCLE)
                        .min("tCC", 200, WRITE_PULSE, READ_PULSE)
                        .min("tAW8", 20, ADDRESS_SETUP)
                        .min("tAH8", 10, ADDRESS_HOLD)
                        .min("tDS8", 80, DATA_SETUP)
                        .min("tDH8", 10, DATA_HOLD)
                        .min("tACC8", 90, READ_ACCESS)
                        .outputHold("tOH8", 10, 10)
                        .on("8080")
                        .withResetIdlingLow(),
                AcTable.of("NJU6452A Bus Timing, 68 type")
                        .min("tCYC6", 1000, CYCLE)
                        .min("tEW", 80, WRITE_PULSE)
                        .min("tEW", 100, READ_PULSE)
                        .min("tAW6", 20, ADDRESS_SETUP)
                        .min("tAH6", 10, ADDRESS_HOLD)
                        .min("tDS6", 80, DATA_SETUP)
                        .min("tDH6", 10, DATA_HOLD)
                        .min("tACC6", 90, READ_ACCESS)
                        .outputHold("tOH6", 10, 10)
                        .on("6800"));
    }

    @Override
    public List<LcdModule> modules() {
        return List.of(CascadeModel.single(ID, PART, CLOCK), CascadeModel.pair(ID, PART, CLOCK), extended());
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Nju6452Model(context);
    }

    private static LcdModule extended() {
        int left = CascadeModel.SEGMENTS;
        int rows = CascadeModel.COMMONS;
        return new LcdModule(
                "nju6452-141x16",
                "An NJU6452A on the left and an NJU6453A, 141 x 16 dots",
                List.of(new LcdModule.Slot(ID, Map.of(), 0), new LcdModule.Slot(ID, Map.of(EXTENSION_STRAP, true), 0)),
                Glass.of(left + EXTENSION_SEGMENTS, rows),
                rows,
                CLOCK,
                List.of(
                        new LcdModule.Bond(0, 0, left, rows, 0, 0, 0, 0),
                        new LcdModule.Bond(left, 0, EXTENSION_SEGMENTS, rows, 1, 0, 0, 0)));
    }
}
