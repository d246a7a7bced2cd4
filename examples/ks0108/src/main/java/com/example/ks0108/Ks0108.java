package com.example.ks0108;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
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
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PagedModel;

/** The service through which segcom finds the Samsung KS0108B, its buses and its modules. */
@Component
@ProvidesChip(
        chip = "ks0108",
        modules = {"ks0108-128x64", "ks0108-192x64"})
public final class Ks0108 implements Chip {
    /** The clock at which the datasheet gives its currents. */
    static final double TYPICAL_CLOCK = 250_000;

    static final int BUSY_FLAG = 0x80;

    private static final String DC = "KS0108B DC Characteristics";
    private static final String INSTRUCTIONS = "KS0108B Display Control Instruction";

    static final Rule WHILE_BUSY = CommonRules.warning(
                    "access-while-busy",
                    Rule.CAUSE,
                    "The chip is accessed within three clocks of the access before.",
                    "Poll the busy flag, or wait 12 µs after each byte at a clock of 250 kHz.")
            .citing("KS0108B Busy flag");

    static final ChipInfo INFO = ChipInfo.builder("ks0108", "KS0108B", new ChipInfo.Supply(4.5, 5, 5.5, DC))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(Interval.RESET_PULSE, "tRS", 1000, "KS0108B Table 1"))
            .resetKeeps(List.of(PagedModel.PAGE.name(), PagedModel.COLUMN.name()))
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 8, 17, DC),
                    Rating.of(Rating.Quantity.TEMPERATURE, -30, 85, DC),
                    Rating.of(Rating.Quantity.CLOCK, 50_000, 400_000, "KS0108B Clock Timing"))
            .executionTime(busyTime(TYPICAL_CLOCK))
            .busyFlag(BUSY_FLAG)
            .instructions(Ks0108Model.TABLE.instructions())
            .startUp(0x3F, 0xC0, 0xB8, 0x40)
            .exclusive(CommonRules.SEVERAL_SELECTED, Cycle.STATUS, Cycle.READ)
            .rules(CommonRules.merge(
                    PagedModel.RULES,
                    CommonRules.UNLISTED_COMMAND.citing(INSTRUCTIONS),
                    CommonRules.DUMMY_READ_MISSING.citing("KS0108B Output register"),
                    CommonRules.SEVERAL_SELECTED,
                    WHILE_BUSY))
            .build();

    /** Returns the longest that an access keeps the chip busy, in picoseconds: three clocks. */
    static long busyTime(double clock) {
        return Math.round(3e9 / clock) * Time.NS;
    }

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** On an 8080 bus a gate makes E from RD and WR, so the same limits hold for those strobes. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        AcTable limits = AcTable.of("KS0108B MPU Interface")
                .min("tC", 1000, Interval.CYCLE)
                .min("tWH", 450, Interval.WRITE_PULSE, Interval.READ_PULSE)
                .min("tWL", 450, Interval.WRITE_IDLE, Interval.READ_IDLE)
                .min("tASU", 140, Interval.ADDRESS_SETUP)
                .min("tAH", 10, Interval.ADDRESS_HOLD)
                .min("tSU", 200, Interval.DATA_SETUP)
                .min("tDHW", 10, Interval.DATA_HOLD)
                .min("tD", 320, Interval.READ_ACCESS)
                .outputHold("tDHR", 20, 20);
        return List.of(limits.on("6800"), limits.on("8080"));
    }

    @Override
    public List<LcdModule> modules() {
        return List.of(sideBySide(2), sideBySide(3));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ks0108Model(context);
    }

    /** Bonds each chip's 64 segments to its part of the glass. The commons follow the scan of the first chip. */
    private static LcdModule sideBySide(int chips) {
        int width = 64 * chips;
        return new LcdModule(
                "ks0108-" + width + "x64",
                chips + " KS0108s, chip 1 on the left, " + width + " x 64 dots",
                Collections.nCopies(chips, new LcdModule.Slot(INFO.id(), Map.of(), 0)),
                Glass.of(width, 64),
                64,
                0,
                IntStream.range(0, chips)
                        .mapToObj(chip -> new LcdModule.Bond(64 * chip, 0, 64, 64, chip, 0, 0, 0))
                        .toList());
    }
}
