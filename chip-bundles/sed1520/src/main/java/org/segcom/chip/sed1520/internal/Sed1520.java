package org.segcom.chip.sed1520.internal;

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
import org.segcom.chipkit.modulefile.ModuleFormat;
import org.segcom.chipkit.sed1520.CascadeModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The Epson SED1520: 61 segments and 16 commons. A strap makes it the 80-segment SED1521. */
@Component
@ProvidesChip(chip = "sed1520", modules = "sed1520-122x32")
public final class Sed1520 implements Chip {
    static final String EXTENSION_STRAP = "SED1521";

    private static final String SECTION = "SED1520 section ";
    private static final String DC = SECTION + "5.2";
    private static final Rule CONFLICT = CommonRules.SEVERAL_SELECTED.citing(SECTION + "2.3.1.1");

    static final ChipInfo INFO = ChipInfo.builder("sed1520", "SED1520", new ChipInfo.Supply(2.4, 5, 7, DC))
            .ratings(
                    Rating.of(Quantity.VLCD, 0, 13, DC),
                    Rating.of(Quantity.VLCD, 3.5, 13, DC).asAdvisory(),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, SECTION + "5.1"),
                    Rating.of(Quantity.TEMPERATURE, -20, 75, DC).asAdvisory(),
                    // Any stronger bias would put V2 below V3.
                    Rating.atLeast(Quantity.BIAS, 4, SECTION + "3.2.1"),
                    Rating.any(Quantity.CLOCK))
            .probes(CascadeModel.clockProbes(SECTION + "5.3.3", "tW", 35_000))
            // Assumed: of the reset time of 1 to 1000 us, the first is the shortest pulse and the second the wait.
            .reset(
                    ChipInfo.ResetPin.EITHER_EDGE,
                    Limit.ns(Interval.RESET_PULSE, "tR", 1000, DC),
                    Limit.ns(Interval.RESET_RECOVERY, "tR", 1_000_000, DC))
            .takesEarlyAccesses()
            .exclusive(CONFLICT, Cycle.STATUS, Cycle.READ)
            .strap(EXTENSION_STRAP, "High makes the chip an SED1521: a slave with 80 segments and no commons.")
            .instructions(Sed1520Model.TABLE.instructions())
            .startUp(0xE2, 0xAE, 0xA4, 0xA9, 0xA0, 0xEE, 0xC0, 0xB8, 0x00, 0xAF)
            .rules(CommonRules.merge(
                    FamilyRules.citing("SED1520 Table 3", SECTION + "2.3.4", SECTION + "4.11", SECTION + "2.3.1.3"),
                    CommonRules.COLUMNS_LOST.citing(SECTION + "4.8"),
                    CONFLICT))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** The notes to both tables say that each figure is about twice as large at 3 V. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.bySupply(vdd, SECTION + "5.3.1", SECTION + "5.3.1, note 1")
                        .min("tCYC8", 1000, 2000, CYCLE)
                        .min("tCC", 200, 400, WRITE_PULSE, READ_PULSE)
                        .min("tAW8", 20, 40, ADDRESS_SETUP)
                        .min("tAH8", 10, 20, ADDRESS_HOLD)
                        .min("tDS8", 80, 160, DATA_SETUP)
                        .min("tDH8", 10, 20, DATA_HOLD)
                        .min("tACC8", 90, 180, READ_ACCESS)
                        .outputHold("tOH8", 10, 20)
                        .on("8080")
                        .withResetIdlingLow(),
                AcTable.bySupply(vdd, SECTION + "5.3.2", SECTION + "5.3.2, note 2")
                        .min("tCYC6", 1000, 2000, CYCLE)
                        .min("tEW", 80, 160, WRITE_PULSE)
                        .min("tEW", 100, 200, READ_PULSE)
                        .min("tAW6", 20, 40, ADDRESS_SETUP)
                        .min("tAH6", 10, 20, ADDRESS_HOLD)
                        .min("tDS6", 80, 160, DATA_SETUP)
                        .min("tDH6", 10, 20, DATA_HOLD)
                        .min("tACC6", 90, 180, READ_ACCESS)
                        .outputHold("tOH6", 10, 20)
                        .on("6800"));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Sed1520.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Sed1520Model(context);
    }
}
