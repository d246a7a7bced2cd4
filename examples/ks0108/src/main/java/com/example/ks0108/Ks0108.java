package com.example.ks0108;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PagedModel;

/** The service through which segcom finds the chip, its buses and its module. */
@Component
@ProvidesChip(chip = "ks0108", modules = "ks0108-128x64")
public final class Ks0108 implements Chip {
    static final ChipInfo INFO = ChipInfo.builder(
                    "ks0108", "KS0108", new ChipInfo.Supply(4.5, 5, 5.5, "5 V within 10%, assumed"))
            .instructions(Ks0108Model.TABLE.instructions())
            .startUp(0x3F, 0xC0, 0xB8, 0x40)
            .exclusive(CommonRules.SEVERAL_SELECTED, Cycle.STATUS, Cycle.READ)
            .rules(CommonRules.merge(PagedModel.RULES, CommonRules.SEVERAL_SELECTED))
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** On an 8080 bus a gate makes E from RD and WR, so the same limits hold for those strobes. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        AcTable limits = AcTable.of("KS0108 timing, as the openGLCD library quotes it")
                .min("tWH", 450, Interval.WRITE_PULSE, Interval.READ_PULSE)
                .min("tWL", 450, Interval.WRITE_IDLE, Interval.READ_IDLE)
                .min("tAS", 140, Interval.ADDRESS_SETUP)
                .min("tDSW", 200, Interval.DATA_SETUP);
        return List.of(limits.on("6800"), limits.on("8080"));
    }

    @Override
    public List<LcdModule> modules() {
        LcdModule.Slot chip = new LcdModule.Slot(INFO.id(), Map.of(), 0);
        return List.of(new LcdModule(
                "ks0108-128x64",
                "Two KS0108s, chip 1 on the left, 128 x 64 dots",
                List.of(chip, chip),
                Glass.of(128, 64),
                64,
                0,
                List.of(half(0), half(1))));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ks0108Model(context);
    }

    /** Bonds a chip's 64 segments to its half of the glass. The commons follow the scan of the first chip. */
    private static LcdModule.Bond half(int chip) {
        return new LcdModule.Bond(64 * chip, 0, 64, 64, chip, 0, 0, 0);
    }
}
