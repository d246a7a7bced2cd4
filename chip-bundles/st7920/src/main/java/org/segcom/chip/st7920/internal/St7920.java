package org.segcom.chip.st7920.internal;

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
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.stream.Stream;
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
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.character.Font;
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Sitronix ST7920: text in three fonts, laid over a bitmap, with any ST7921 extension drivers. */
@Component
@ProvidesChip(
        chip = St7920.ID,
        modules = {"st7920-128x64", "st7920-192x32", "st7920-128x32", "st7920-144x32", "st7920-160x32", "st7920-256x32"
        })
public final class St7920 implements Chip {
    static final String ID = "st7920";
    static final String ROM_FILE = "rom";
    static final String BIG5 = "BIG5";

    /** The datasheet's times hold at this clock, and scale with it. */
    static final double TYPICAL_CLOCK = 540_000;

    static final long EXECUTION_TIME = 72 * Time.US;
    static final int BUSY_FLAG = 0x80;

    private static final String AC = "ST7920 AC Characteristics, ";

    static final ChipInfo INFO = ChipInfo.builder(
                    ID, "ST7920", new ChipInfo.Supply(2.7, 5, 5.5, "ST7920 DC Characteristics"))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "Trw", 10_000, "ST7920 External reset timing"))
            .ratings(
                    Rating.of(Rating.Quantity.VLCD, 3, 7, "ST7920 DC Characteristics"),
                    Rating.of(Rating.Quantity.TEMPERATURE, -30, 85, "ST7920 Absolute Maximum Ratings"),
                    Rating.any(Rating.Quantity.BIAS),
                    Rating.of(Rating.Quantity.CLOCK, 470_000, 600_000, "ST7920 AC Characteristics"))
            // Assumed: a reset clears the text, since drivers that only draw graphics never do.
            .resetFills(Registers.DDRAM.name(), ' ')
            .executionTime(EXECUTION_TIME)
            .busyFlag(BUSY_FLAG)
            .strap(BIG5, "The chip is the ST7920-0A, whose two-byte codes are BIG5 and not GB.")
            .file(ROM_FILE, "Glyphs of 16 x 16 dots for two-byte codes, and of 8 x 16 in place of the ROM's.")
            // Assumed: the datasheet gives no rate.
            .blinkInterval(500 * Time.MS)
            .instructions(Stream.of(Instructions.BASIC, Instructions.EXTENDED_SET)
                    .flatMap(table -> table.instructions().stream())
                    .toList())
            .startUp(0x30, 0x38, 0x08, 0x0C, 0x01, 0x06, 0x02, 0x34, 0x36, 0x3E, 0x80, 0x80)
            .rules(St7920Rules.ALL)
            .build();

    private final Font rom = Font.of(St7920.class, "half-width.rom", new Font.Shape(Byte.SIZE, 0x01, true));

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.bySupply(vdd, AC + "4.5 V, parallel", AC + "2.7 V, parallel")
                        .min("TC", 1200, 1800, CYCLE)
                        .min("TPW", 140, 160, WRITE_PULSE)
                        .min("TPW", 140, 320, READ_PULSE)
                        .min("TAS", 10, ADDRESS_SETUP)
                        .min("TAH", 20, ADDRESS_HOLD)
                        .min("TDSW", 40, DATA_SETUP)
                        .min("TH", 20, DATA_HOLD)
                        .min("TDDR", 100, 260, READ_ACCESS)
                        .outputHold("TH", 20, 20)
                        .on("6800")
                        .withOption(new FourBitMode(0x2, 0x3, /* lowerHalfMayFollow= */ true)),
                AcTable.bySupply(vdd, AC + "4.5 V, serial", AC + "2.7 V, serial")
                        .min("TSCYC", 400, 600, CLOCK_PERIOD)
                        .min("TSHW", 200, 300, CLOCK_HIGH)
                        .min("TSLW", 200, 300, CLOCK_LOW)
                        .min("TSDS", 40, DATA_SETUP)
                        .min("TSDH", 40, DATA_HOLD)
                        .min("TCSS", 60, SELECT_SETUP)
                        .min("TCSH", 60, SELECT_HOLD)
                        .on("st7920-serial")
                        .writeOnly());
    }

    @Override
    public List<LcdModule> modules() {
        return ModuleFormat.resourcesOf(St7920.class);
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7920Model(context, context.file(ROM_FILE).map(rom::with).orElse(rom));
    }
}
