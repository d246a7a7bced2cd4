package org.segcom.chip.ili9341.internal;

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
import static org.segcom.api.bus.Interval.SELECT_IDLE;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.OftenOverclocked;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.dcs.DcsChip;
import org.segcom.chipkit.dcs.DcsReads;
import org.segcom.chipkit.dcs.DcsRules;
import org.segcom.chipkit.dcs.GateScan;

/** The Ilitek ILI9341. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ili9341", modules = "ili9341-240x320")
public final class Ili9341 extends DcsChip {
    static final Size SIZE = new Size(240, 320);

    private static final String SECTION = "ILI9341 section ";

    public Ili9341() {
        super(declaration(), new Waits(5, 5, 5, 120, SECTION + "8.2"));
    }

    @Override
    protected Size memorySize(Predicate<String> straps) {
        return SIZE;
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ili9341Model(this, context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                serial(
                        AcTable.of(SECTION + "18.3.4")
                                .min("tcss", 40, SELECT_SETUP)
                                .min("twc", 100, CLOCK_PERIOD)
                                .min("twrh", 40, CLOCK_HIGH)
                                .min("twrl", 40, CLOCK_LOW)
                                .min("tas", 10, ADDRESS_SETUP)
                                .min("tah", 10, ADDRESS_HOLD)
                                .min("tds", 30, DATA_SETUP)
                                .min("tdh", 30, DATA_HOLD)
                                .on("spi"),
                        DcsReads.clock("trc", "trdh", "trdl", SECTION + "18.3.4")),
                serial(
                        AcTable.of(SECTION + "18.3.3")
                                .min("tcss", 60, SELECT_SETUP)
                                .min("tcsh", 65, SELECT_HOLD)
                                .min("tchw", 40, SELECT_IDLE)
                                .min("tscycw", 100, CLOCK_PERIOD)
                                .min("tshw", 40, CLOCK_HIGH)
                                .min("tslw", 40, CLOCK_LOW)
                                .min("tsds", 30, DATA_SETUP)
                                .min("tsdh", 30, DATA_HOLD)
                                .on("spi3"),
                        DcsReads.clock("tscycr", "tshr", "tslr", SECTION + "18.3.3")),
                // The figures for reads are those for registers; the frame memory needs longer.
                AcTable.of(SECTION + "18.3.1")
                        .min("tast", 0, ADDRESS_SETUP)
                        .min("taht", 0, ADDRESS_HOLD)
                        .min("twc", 66, CYCLE)
                        .min("twrh", 15, WRITE_IDLE)
                        .min("twrl", 15, WRITE_PULSE)
                        .min("trdh", 90, READ_IDLE)
                        .min("trdl", 45, READ_PULSE)
                        .min("tdst", 10, DATA_SETUP)
                        .min("tdht", 10, DATA_HOLD)
                        .min("trat", 40, READ_ACCESS)
                        .outputHold("trod", 20, 20)
                        .on("8080")
                        .withOption(new OftenOverclocked()));
    }

    /** Assumed, as drivers have it: eight dummy clocks before a memory read, and none before a byte that D9 chose. */
    private BusProfile serial(BusProfile profile, List<Limit> readClock) {
        Map<Integer, SerialReads.Answer> own =
                Map.of(0xD2, new SerialReads.Answer(0, 2), 0xD3, new SerialReads.Answer(0, 3));
        return DcsReads.profile(profile, info(), Byte.SIZE, own, readClock);
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ili9341", "ILI9341", new ChipInfo.Supply(1.65, 3.3, 3.3, SECTION + "18.2.1"))
                .reset(
                        ChipInfo.ResetPin.LEVEL,
                        Limit.ns(RESET_PULSE, "tRW", 10_000, SECTION + "15.4"),
                        Limit.ns(RESET_RECOVERY, "tRT", 5_000_000, SECTION + "15.4"))
                .ratings(
                        Rating.of(Rating.Quantity.VDD2, 2.5, 3.3, SECTION + "18.2.1"),
                        Rating.of(Rating.Quantity.TEMPERATURE, -30, 70, SECTION + "18.2.1"))
                .instructions(Ili9341Model.INSTRUCTIONS.instructions())
                .startUp(
                        0x01, 0xEF, 0xCF, 0xED, 0xE8, 0xCB, 0xF7, 0xEA, 0xC0, 0xC1, 0xC5, 0xC7, 0x36, 0x3A, 0xB1, 0xB6,
                        0xF2, 0x26, 0xE0, 0xE1, 0x11, 0x29, 0x2A, 0x2B, 0x2C)
                .rules(CommonRules.merge(
                        DcsRules.citing(Ili9341::sectionOf),
                        GateScan.NOT_SCANNED.citing("ILI9341 sections 8.3.7 and 8.3.8")));
    }

    private static String sectionOf(int command) {
        return SECTION
                + switch (command) {
                    case 0x01 -> "8.2.2";
                    case 0x10 -> "8.2.11";
                    case 0x11 -> "8.2.12";
                    case 0x21 -> "8.2.16";
                    case 0x2A -> "8.2.20";
                    case 0x2C -> "8.2.22";
                    case 0x33 -> "9.2.2";
                    case 0x36 -> "8.2.29";
                    case 0x3A -> "8.2.33";
                    default -> "8";
                };
    }
}
