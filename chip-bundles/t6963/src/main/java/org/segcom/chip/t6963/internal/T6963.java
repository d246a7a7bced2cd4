package org.segcom.chip.t6963.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.CommandsWithA0High;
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
import org.segcom.chipkit.Register;
import org.segcom.chipkit.character.Font;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Toshiba T6963C: a controller for text and graphics, with its external RAM and its row and column drivers. */
@Component
@ProvidesChip(
        chip = T6963.ID,
        modules = {
            "t6963-240x128",
            "t6963-240x64",
            "t6963-128x128",
            "t6963-128x64",
            "t6963-160x80",
            "t6963-256x64",
            "t6963-128x160"
        })
public final class T6963 implements Chip {
    static final String ID = "t6963";
    static final String ROM_FILE = "rom";

    /** A module's crystal is not known. What is too quick for the fastest one is too quick for any. */
    static final double FASTEST_CLOCK = 5_500_000;

    private static final String DC = "T6963C DC Characteristics";

    static final ChipInfo INFO = ChipInfo.builder(ID, "T6963C", new ChipInfo.Supply(4.5, 5, 5.5, DC))
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(RESET_PULSE, "5 clocks", (long) (5e9 / FASTEST_CLOCK), T6963Rules.FUNCTIONS))
            .resetKeeps(Registers.KEPT_BY_RESET.stream().map(Register::name).toList())
            .ratings(
                    Rating.of(Quantity.TEMPERATURE, -20, 70, "T6963C Absolute Maximum Ratings"),
                    Rating.of(Quantity.CLOCK, 400_000, FASTEST_CLOCK, DC))
            .executionTime(machineCycle(FASTEST_CLOCK))
            .strap("FS0", "Takes 1 dot off the font's width of 8, and so off each byte of graphics.")
            .strap("FS1", "Takes 2 dots off the font's width of 8. A module's FS pin is usually this one.")
            .strap("MDS", "Adds 64 rows to the 64 that are scanned.")
            .strap("MD0", "Takes 16 rows off those that are scanned.")
            .strap("MD1", "Takes 32 rows off those that are scanned.")
            .strap("MD2", "Makes 64 columns of 80, or 32 of 40.")
            .strap("MD3", "Makes 40 columns of 80, or 32 of 64.")
            .strap("DUALSCAN", "The DUAL pin is low: a second screen lies below the first, and shows RAM from 8000.")
            .strap("CONTIGUOUS", "The second screen's RAM follows on from the first's. This is not in the datasheet.")
            .file(ROM_FILE, "Glyphs in place of the ROM's, each under its character code plus 20, as in ASCII.")
            // Assumed: the datasheet gives no figure.
            .blinkInterval(500 * Time.MS)
            .instructions(Instructions.TABLE.instructions())
            .startUp(0x40, 0x41, 0x42, 0x43, 0x22, 0x21, 0x80, 0xA0, 0x90, 0x98, 0x9C, 0x24, 0xC0, 0xB0, 0xB2)
            .rules(T6963Rules.ALL)
            .build();

    private final Font ascii = Font.ascii();

    /** Returns the time of 16 clocks in picoseconds, within which the chip takes one byte. */
    static long machineCycle(double clock) {
        return Math.round(16e9 / clock) * Time.NS;
    }

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(AcTable.of("T6963C Switching Characteristics (2)")
                .min("tCDS", 100, ADDRESS_SETUP)
                .min("tCDH", 10, ADDRESS_HOLD)
                .min("tWR", 80, WRITE_PULSE)
                .min("tRD", 80, READ_PULSE)
                .min("tDS", 80, DATA_SETUP)
                .min("tDH", 40, DATA_HOLD)
                .min("tACC", 150, READ_ACCESS)
                .outputHold("tOH", 10, 10)
                .on("8080")
                .withOption(new CommandsWithA0High()));
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(T6963.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new T6963Model(context, context.file(ROM_FILE).map(ascii::with).orElse(ascii));
    }
}
