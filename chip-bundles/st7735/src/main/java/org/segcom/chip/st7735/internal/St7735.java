package org.segcom.chip.st7735.internal;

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
import org.segcom.chipkit.dcs.DcsChip;
import org.segcom.chipkit.dcs.DcsReads;
import org.segcom.chipkit.dcs.DcsRules;

/** The Sitronix ST7735, with what modules that have its successors, the ST7735R and ST7735S, are known to take. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "st7735",
        modules = {
            "st7735-128x160",
            "st7735-128x160-bgr",
            "st7735-128x160-green",
            "st7735-128x128",
            "st7735-80x160",
            "st7735-80x160-ips"
        })
public final class St7735 extends DcsChip {
    private static final String SECTION = "ST7735 section ";
    private static final String TABLE = "ST7735 Table ";

    public St7735() {
        super(declaration(), new Waits(120, 120, 120, 120, SECTION + "10.1"));
    }

    /** Assumed: GM1 alone, which no datasheet at hand describes, gives the size of 011. */
    @Override
    protected Size memorySize(Predicate<String> straps) {
        return straps.test("GM1") ? new Size(128, 160) : new Size(132, straps.test("GM0") ? 132 : 162);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7735Model(this, context);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                serial(
                        "spi",
                        "8.3.1",
                        AcTable.of(TABLE + "8.3.1")
                                .min("TDCS", 0, ADDRESS_SETUP)
                                .min("TDCH", 10, ADDRESS_HOLD)),
                serial("spi3", "8.2.1", AcTable.of(TABLE + "8.2.1")),
                // The figures for reads are those for registers; the frame memory needs longer.
                AcTable.of(TABLE + "8.1.1")
                        .min("TAST", 10, ADDRESS_SETUP)
                        .min("TAHT", 10, ADDRESS_HOLD)
                        .min("TCSH", 10, SELECT_HOLD)
                        .min("TWC", 100, CYCLE)
                        .min("TWRH", 30, WRITE_IDLE)
                        .min("TWRL", 30, WRITE_PULSE)
                        .min("TRDH", 90, READ_IDLE)
                        .min("TRDL", 45, READ_PULSE)
                        .min("TDST", 10, DATA_SETUP)
                        .min("TDHT", 10, DATA_HOLD)
                        .min("TRAT", 40, READ_ACCESS)
                        .on("8080")
                        .withOption(new OftenOverclocked()));
    }

    /** Assumed: a memory read begins with nine dummy clocks, as TFT_eSPI has it. */
    private BusProfile serial(String bus, String table, AcTable limits) {
        BusProfile writes = limits.min("TCSS", 15, SELECT_SETUP)
                .min("TCSH", 15, SELECT_HOLD)
                .min("TCHW", 40, SELECT_IDLE)
                .min("TSCYCW", 66, CLOCK_PERIOD)
                .min("TSHW", 30, CLOCK_HIGH)
                .min("TSLW", 30, CLOCK_LOW)
                .min("TSDS", 10, DATA_SETUP)
                .min("TSDH", 10, DATA_HOLD)
                .on(bus);
        return DcsReads.profile(writes, info(), 9, Map.of(), DcsReads.clock("TSCYCR", "TSHR", "TSLR", TABLE + table));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("st7735", "ST7735", new ChipInfo.Supply(1.65, 3.3, 3.3, SECTION + "7.2"))
                .reset(
                        ChipInfo.ResetPin.LEVEL,
                        Limit.ns(RESET_PULSE, "tRESW", 10_000, TABLE + "9.16.1"),
                        Limit.ns(RESET_RECOVERY, "tREST", 5_000_000, TABLE + "9.16.1"))
                .ratings(
                        Rating.of(Rating.Quantity.VDD2, 2.6, 3.3, SECTION + "7.2"),
                        Rating.of(Rating.Quantity.TEMPERATURE, -30, 85, SECTION + "7.1"))
                .strap("GM0", "Alone, makes the RAM 132 x 132 dots, and not 132 x 162 (ST7735R and ST7735S).")
                .strap("GM1", "With GM0, makes the RAM 128 x 160 dots.")
                .instructions(St7735Model.INSTRUCTIONS.instructions())
                .startUp(
                        0x01, 0x11, 0xB1, 0xB2, 0xB3, 0xB4, 0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0x20, 0x36, 0x3A, 0xE0,
                        0xE1, 0x13, 0x29, 0x2A, 0x2B, 0x2C)
                .rules(DcsRules.citing(St7735::sectionOf));
    }

    private static String sectionOf(int command) {
        return SECTION
                + switch (command) {
                    case 0x01 -> "10.1.2";
                    case 0x10 -> "10.1.10";
                    case 0x11 -> "10.1.11";
                    case 0x21 -> "10.1.15";
                    case 0x2A -> "10.1.19";
                    case 0x2C -> "10.1.21";
                    case 0x36 -> "10.1.26";
                    case 0x3A -> "10.1.29";
                    default -> "10";
                };
    }
}
