package org.segcom.chip.s4562.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_ACCESS;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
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

/** The Seiko S-4562A: a character controller with 60 segments, 32 commons and an icon row. */
@Component
@ProvidesChip(
        chip = S4562.ID,
        modules = {
            "s4562-12x2",
            "s4562-12x4",
            "s4562-24x1",
            "s4562-24x2",
            "s4562-12x2-com17",
            "s4562-12x2-alternate",
            "s4562-12x4-zigzag",
            "s4562-12x2-top",
            "s4562-12x4-top",
            "s4562-24x1-top",
            "s4562-24x2-top"
        })
public final class S4562 implements Chip {
    static final String ROM_FILE = "rom";

    static final String ID = "s4562";

    /** The chip's own table is not available, so these glyphs are segcom's. */
    static final Font FONT = Font.ascii();

    private static final String DC = "S-4562A DC Characteristics";
    private static final String BORROWED = "borrowed from S-4543A Table ";

    static final ChipInfo INFO = ChipInfo.builder(ID, "S-4562A", new ChipInfo.Supply(2.4, 5, 5.5, DC))
            .ratings(
                    Rating.of(Quantity.VLCD, 2.7, 11, DC),
                    Rating.of(Quantity.VLCD, 3.5, 11, DC).asAdvisory(),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, DC),
                    Rating.any(Quantity.BIAS),
                    Rating.any(Quantity.CLOCK))
            // Assumed: no wait is due after power-on, since the datasheet leaves its length open.
            .reset(ChipInfo.ResetPin.NONE)
            .strap(PowerSupply.DOUBLER, "The LCD supply comes from the booster, with its capacitors wired to double.")
            .strap(PowerSupply.TRIPLER, "The LCD supply comes from the booster, with its capacitors wired to triple.")
            .file(ROM_FILE, "Glyphs for the character codes 10 to FF, in place of segcom's own.")
            // Assumed: about as on the HD44780.
            .blinkInterval(400 * Time.MS)
            .instructions(Instructions.all())
            .startUp(0x24, 0x40, 0xE8, 0xC0, 0x20, 0x01, 0x06, 0x0C, 0x80)
            .rules(S4562Rules.ALL)
            .build();

    private final List<LcdModule> modules = ModuleFormat.resourcesOf(S4562.class);

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** The datasheet has no AC table, so these are assumed: the limits of its maker's closest chip, as hints. */
    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.bySupply(vdd, BORROWED + 6, BORROWED + 7)
                        .advisory()
                        .min("tCYC6", 1000, 2000, CYCLE)
                        .min("tEWH", 120, 240, WRITE_PULSE, READ_PULSE)
                        .min("tAW6", 60, 120, ADDRESS_SETUP)
                        .min("tAH6", 20, 40, ADDRESS_HOLD)
                        .min("tDS6", 100, 220, DATA_SETUP)
                        .min("tDH6", 20, 40, DATA_HOLD)
                        .min("tACC6", 110, 220, READ_ACCESS)
                        .on("6800"),
                // Assumed: bytes are framed as on the S-4543A.
                AcTable.bySupply(vdd, BORROWED + 8, BORROWED + 9)
                        .advisory()
                        .min("tCYCS", 500, 1000, CLOCK_PERIOD)
                        .min("tCLLS", 200, 400, CLOCK_LOW)
                        .min("tCLHS", 200, 400, CLOCK_HIGH)
                        .min("tESS", 100, 200, SELECT_SETUP)
                        .min("tEHS", 400, 800, SELECT_HOLD)
                        .min("tASS", 120, 240, ADDRESS_SETUP)
                        .min("tAHS", 200, 400, ADDRESS_HOLD)
                        .min("tDSS", 120, 240, DATA_SETUP)
                        .min("tDHS", 50, 100, DATA_HOLD)
                        .on("serial")
                        .writeOnly());
    }

    @Override
    public List<LcdModule> modules() {
        return modules;
    }

    @Override
    public Controller create(ControllerContext context) {
        return new S4562Model(context, context.file(ROM_FILE).map(FONT::with).orElse(FONT));
    }
}
