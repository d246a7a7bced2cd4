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

/** The Avant SBN1661G, a second source of the SED1520. A strap makes it the 80-segment SBN0080G. */
@Component
@ProvidesChip(
        chip = "sbn1661",
        modules = {"sbn1661-122x32", "sbn1661-80x32"})
public final class Sbn1661 implements Chip {
    static final String EXTENSION_STRAP = "SBN0080";

    private static final String SECTION = "SBN1661 section ";
    private static final String TABLE = "SBN1661 Table ";
    private static final String DC = TABLE + "39";
    private static final Rule CONFLICT = CommonRules.SEVERAL_SELECTED.citing(SECTION + "5.2");

    static final ChipInfo INFO = ChipInfo.builder("sbn1661", "SBN1661", new ChipInfo.Supply(2.7, 5, 5.5, DC))
            .ratings(
                    Rating.of(Quantity.VLCD, 0, 13, DC),
                    Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "38"),
                    Rating.of(Quantity.TEMPERATURE, -20, 75, DC).asAdvisory(),
                    // Any stronger bias would put V2 below V3.
                    Rating.atLeast(Quantity.BIAS, 4, SECTION + "9"),
                    Rating.any(Quantity.CLOCK))
            .probes(CascadeModel.clockProbes(TABLE + "40", "TW", 33_000))
            .reset(ChipInfo.ResetPin.EITHER_EDGE, Limit.ns(Interval.RESET_RECOVERY, "tR", 1000, DC))
            .exclusive(CONFLICT, Cycle.STATUS, Cycle.READ)
            .strap(EXTENSION_STRAP, "High makes the chip an SBN0080G: a slave with 80 segments and no commons.")
            .instructions(Sbn1661Model.TABLE.instructions())
            .startUp(0xE2, 0xAE, 0xA4, 0xA9, 0xA0, 0xEE, 0xC0, 0xB8, 0x00, 0xAF)
            .rules(CommonRules.merge(
                    FamilyRules.citing("SBN1661 sections 7 and 8", SECTION + "7.5", SECTION + "8.3", SECTION + "8.2"),
                    CommonRules.COLUMNS_LOST.citing(SECTION + "7.6"),
                    CONFLICT))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.bySupply(vdd, TABLE + "42", TABLE + "43")
                        .min("tCYC", 1000, 2000, CYCLE)
                        .min("tRWPW", 200, 400, WRITE_PULSE, READ_PULSE)
                        .min("tAS", 20, 40, ADDRESS_SETUP)
                        .min("tAH", 10, 20, ADDRESS_HOLD)
                        .min("tDS", 80, 160, DATA_SETUP)
                        .min("tDH", 10, 20, DATA_HOLD)
                        .min("tACC", 90, 180, READ_ACCESS)
                        .outputHold("tOH", 10, 20)
                        .on("8080")
                        .withResetIdlingLow(),
                AcTable.bySupply(vdd, TABLE + "44", TABLE + "45")
                        .min("tCYC", 1000, 2000, CYCLE)
                        .min("tEWW", 80, 160, WRITE_PULSE)
                        .min("tEWR", 100, 200, READ_PULSE)
                        .min("tAS", 20, 40, ADDRESS_SETUP)
                        .min("tAH", 10, 20, ADDRESS_HOLD)
                        .min("tDS", 80, 160, DATA_SETUP)
                        .min("tDH", 10, 20, DATA_HOLD)
                        .min("tACC", 90, 180, READ_ACCESS)
                        .outputHold("tOH", 10, 20)
                        .on("6800"));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Sbn1661.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Sbn1661Model(context);
    }
}
