package org.segcom.chip.s4562.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.character.Font;

/** The Seiko S-4562A: a character controller with 60 segments, 32 commons and an icon row. */
@Component
@ProvidesChip(
        chip = S4562.ID,
        modules = {"s4562-12x2", "s4562-12x4", "s4562-24x1", "s4562-24x2"})
public final class S4562 implements Chip {
    static final String ROM_FILE = "rom";

    static final String ID = "s4562";

    /** The chip's own table is not available, so these glyphs are segcom's. */
    static final Font FONT = Font.of(S4562.class, "ascii.rom");

    private static final String BORROWED = "borrowed from S-4543A Table ";

    static final ChipInfo INFO = ChipInfo.builder(
                    ID, "S-4562A", new ChipInfo.Supply(2.4, 5, 5.5, "S-4562A DC Characteristics"))
            .reset(ChipInfo.ResetPin.NONE)
            .file(ROM_FILE, "Glyphs for the character codes 10 to FF, in place of segcom's own.")
            .blinkInterval(400 * Time.MS)
            .instructions(Instructions.all())
            .startUp(0x24, 0x40, 0xE8, 0xC0, 0x20, 0x01, 0x06, 0x0C, 0x80)
            .rules(S4562Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    /** The datasheet has no AC table, so these are the limits of its maker's closest chip, as hints. */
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
                        .on("6800"),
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
        return List.of(
                module(LineArrangement.TWO_BY_12, 2),
                module(LineArrangement.FOUR_BY_12, 4),
                module(LineArrangement.TWO_BY_24, 1),
                module(LineArrangement.TWO_BY_24, 2));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new S4562Model(context, context.file(ROM_FILE).map(FONT::with).orElse(FONT));
    }

    /** Folded glass runs the 60 segments twice across, and gives each half of a line its own eight commons. */
    private static LcdModule module(LineArrangement arrangement, int lines) {
        int folds = arrangement.bandsPerLine();
        int iconY = lines * Scan.CELL_HEIGHT;
        List<LcdModule.Bond> bonds = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int x = fold * Scan.SEGMENTS;
            for (int line = 0; line < lines; line++) {
                int common = (line * folds + fold) * Scan.CELL_HEIGHT;
                bonds.add(new LcdModule.Bond(
                        x, line * Scan.CELL_HEIGHT, Scan.SEGMENTS, Scan.CELL_HEIGHT, 0, 0, 0, common));
            }
            bonds.add(new LcdModule.Bond(x, iconY, Scan.SEGMENTS, 1, 0, 0, 0, Scan.ICON_COMMON));
        }
        int columns = folds * Scan.SEGMENTS / Font.WIDTH;
        return new LcdModule(
                "s4562-" + columns + "x" + lines,
                "One S-4562A, " + columns + " x " + lines + " characters and an icon row",
                List.of(new LcdModule.Slot(ID, Map.of(), 0)),
                Glass.of(folds * Scan.SEGMENTS, iconY + 1)
                        .withCells(Font.WIDTH, Scan.CELL_HEIGHT)
                        .withIconRow(),
                arrangement.duty(),
                arrangement.clock(),
                bonds);
    }
}
