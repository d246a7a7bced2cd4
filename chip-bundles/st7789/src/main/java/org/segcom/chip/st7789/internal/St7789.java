package org.segcom.chip.st7789.internal;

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

/** The Sitronix ST7789, by the datasheet of the ST7789VW. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "st7789",
        modules = {
            "st7789-240x320",
            "st7789-240x240",
            "st7789-135x240",
            "st7789-240x280",
            "st7789-172x320",
            "st7789-170x320"
        })
public final class St7789 extends DcsChip {
    static final Size SIZE = new Size(240, 320);

    private static final String SECTION = "ST7789VW section ";

    public St7789() {
        super(declaration(), new Waits(5, 5, 5, 120, SECTION + "9.1"));
    }

    @Override
    protected Size memorySize(Predicate<String> straps) {
        return SIZE;
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7789Model(this, context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                serial(
                        "spi",
                        "7.4.3",
                        AcTable.of(SECTION + "7.4.3")
                                .min("TDCS", 10, ADDRESS_SETUP)
                                .min("TDCH", 10, ADDRESS_HOLD)),
                serial("spi3", "7.4.2", AcTable.of(SECTION + "7.4.2")),
                // The figures for reads are those for registers; the frame memory needs longer.
                AcTable.of(SECTION + "7.4.1")
                        .min("TAST", 0, ADDRESS_SETUP)
                        .min("TAHT", 10, ADDRESS_HOLD)
                        .min("TCSH", 10, SELECT_HOLD)
                        .min("TWC", 66, CYCLE)
                        .min("TWRH", 15, WRITE_IDLE)
                        .min("TWRL", 15, WRITE_PULSE)
                        .min("TRDH", 90, READ_IDLE)
                        .min("TRDL", 45, READ_PULSE)
                        .min("TDST", 10, DATA_SETUP)
                        .min("TDHT", 10, DATA_HOLD)
                        .min("TRAT", 40, READ_ACCESS)
                        .outputHold("TODH", 20, 20)
                        .on("8080")
                        .withOption(new OftenOverclocked()));
    }

    /** Assumed: a memory read begins with eight dummy clocks, as TFT_eSPI has it. */
    private BusProfile serial(String bus, String section, AcTable table) {
        BusProfile writes = table.min("TCSS", 15, SELECT_SETUP)
                .min("TCSH", 15, SELECT_HOLD)
                .min("TCHW", 40, SELECT_IDLE)
                .min("TSCYCW", 16, CLOCK_PERIOD)
                .min("TSHW", 7, CLOCK_HIGH)
                .min("TSLW", 7, CLOCK_LOW)
                .min("TSDS", 7, DATA_SETUP)
                .min("TSDH", 7, DATA_HOLD)
                .on(bus);
        List<Limit> readClock = DcsReads.clock("TSCYCR", "TSHR", "TSLR", SECTION + section);
        return DcsReads.profile(writes, info(), Byte.SIZE, Map.of(0x68, DcsReads.BYTE), readClock);
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("st7789", "ST7789", new ChipInfo.Supply(1.65, 3.3, 3.3, SECTION + "7.2"))
                .reset(
                        ChipInfo.ResetPin.LEVEL,
                        Limit.ns(RESET_PULSE, "TRW", 10_000, SECTION + "7.4.5"),
                        Limit.ns(RESET_RECOVERY, "TRT", 5_000_000, SECTION + "7.4.5"))
                .ratings(
                        Rating.of(Rating.Quantity.VDD2, 2.4, 3.3, SECTION + "7.2"),
                        Rating.of(Rating.Quantity.TEMPERATURE, -30, 85, SECTION + "7.1"))
                .instructions(St7789Model.INSTRUCTIONS.instructions())
                .startUp(
                        0x01, 0x11, 0x36, 0x3A, 0xB2, 0xB7, 0xBB, 0xC0, 0xC2, 0xC3, 0xC4, 0xC6, 0xD0, 0xE0, 0xE1, 0x21,
                        0x13, 0x29, 0x2A, 0x2B, 0x2C)
                .rules(CommonRules.merge(
                        DcsRules.citing(St7789::sectionOf), GateScan.NOT_SCANNED.citing(SECTION + "9.2.30")));
    }

    private static String sectionOf(int command) {
        return SECTION
                + switch (command) {
                    case 0x01 -> "9.1.2";
                    case 0x10 -> "9.1.11";
                    case 0x11 -> "9.1.12";
                    case 0x21 -> "9.1.16";
                    case 0x2A -> "9.1.20";
                    case 0x2C -> "9.1.22";
                    case 0x33 -> "9.1.25";
                    case 0x36 -> "9.1.28";
                    case 0x3A -> "9.1.32";
                    default -> "9";
                };
    }
}
