package org.segcom.chip.hd44780.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.RESET_RECOVERY;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.character.Font;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Hitachi HD44780U: a character controller with 80 characters of RAM, and any extension drivers. */
@Component
@ProvidesChip(
        chip = Hd44780.ID,
        modules = {
            "hd44780-16x2",
            "hd44780-20x4",
            "hd44780-8x1",
            "hd44780-8x2",
            "hd44780-12x2",
            "hd44780-16x1",
            "hd44780-16x1-linear",
            "hd44780-16x4",
            "hd44780-20x2",
            "hd44780-24x2",
            "hd44780-40x2",
            "hd44780-40x4"
        })
public final class Hd44780 implements Chip {
    static final String ID = "hd44780";
    static final String EUROPEAN_ROM = "A02";
    static final String ROM_FILE = "rom";

    /** The datasheet's times hold at this clock, and scale with it. */
    static final double TYPICAL_CLOCK = 270_000;

    static final long EXECUTION_TIME = 37 * Time.US;
    static final int BUSY_FLAG = 0x80;

    private static final String AC = "HD44780U AC Characteristics, ";

    static final ChipInfo INFO = ChipInfo.builder(
                    ID, "HD44780U", new ChipInfo.Supply(2.7, 5, 5.5, "HD44780U DC Characteristics"))
            .reset(
                    ChipInfo.ResetPin.NONE,
                    Limit.ns(RESET_RECOVERY, "the internal reset", 10_000_000, "HD44780U Reset Function"))
            .ratings(
                    Rating.of(Quantity.VLCD, 3, 11, "HD44780U DC Characteristics"),
                    Rating.of(Quantity.TEMPERATURE, -30, 75, "HD44780U Absolute Maximum Ratings"),
                    Rating.of(Quantity.BIAS, 4, 5, "HD44780U DC Characteristics"),
                    Rating.of(Quantity.CLOCK, 125_000, 350_000, "HD44780U Clock Characteristics"))
            .takesEarlyAccesses()
            .resetFills(Registers.DDRAM.name(), ' ')
            .executionTime(EXECUTION_TIME)
            .busyFlag(BUSY_FLAG)
            .strap(EUROPEAN_ROM, "The chip has the European character ROM A02, and not the Japanese A00.")
            .file(ROM_FILE, "Glyphs for the character codes 10 to FF, in place of the ROM's.")
            .blinkInterval(379_200 * Time.US)
            .instructions(Instructions.TABLE.instructions())
            .startUp(0x30, 0x30, 0x30, 0x20, 0x28, 0x38, 0x08, 0x01, 0x06, 0x0C, 0x02, 0x80, 0xC0)
            .rules(Hd44780Rules.ALL)
            .build();

    private final Font japanese = Font.of(Hd44780.class, "a00.rom");
    private final Font european = Font.of(Hd44780.class, "a02.rom");

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.bySupply(vdd, AC + "4.5 to 5.5 V", AC + "2.7 to 4.5 V")
                .min("tcycE", 500, 1000, CYCLE)
                .min("PWEH", 230, 450, WRITE_PULSE, READ_PULSE)
                .min("tAS", 40, 60, ADDRESS_SETUP)
                .min("tAH", 10, 20, ADDRESS_HOLD)
                .min("tDSW", 80, 195, DATA_SETUP)
                .min("tH", 10, 10, DATA_HOLD)
                .on("6800")
                .withOption(new FourBitMode(0x2, 0x3)));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(Hd44780.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        Font rom = context.strap(EUROPEAN_ROM) ? european : japanese;
        return new Hd44780Model(context, context.file(ROM_FILE).map(rom::with).orElse(rom));
    }
}
