package org.segcom.chip.st7525.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.BUS_FREE;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.CYCLE;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.READ_IDLE;
import static org.segcom.api.bus.Interval.READ_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.api.bus.Interval.START_HOLD;
import static org.segcom.api.bus.Interval.START_SETUP;
import static org.segcom.api.bus.Interval.STOP_SETUP;
import static org.segcom.api.bus.Interval.WRITE_IDLE;
import static org.segcom.api.bus.Interval.WRITE_PULSE;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Probe;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.transport.Pin;
import org.segcom.chipkit.AcTable;

/** The Sitronix ST7525: 192 segments, 64 commons, an icon row and its own LCD supply. */
@Component
@ProvidesChip(
        chip = "st7525",
        modules = {"st7525-192x64", "st7525-192x65"})
public final class St7525 implements Chip {
    private static final String ID = "st7525";
    private static final String TIMING = "ST7525 section 14";
    private static final String DC = "ST7525 section 13";
    private static final String POWER_OFF = "ST7525 section 10";
    private static final Limit DISCHARGE = Limit.ns(Interval.DISCHARGE, "tPOFF", 250_000_000, POWER_OFF);

    /** Assumed: CS1 has the timing limits of CS0, and clears the bit count as it does. */
    private static final SecondSelect CS1 = new SecondSelect("CS1");

    static final ChipInfo INFO = ChipInfo.builder(ID, "ST7525", new ChipInfo.Supply(1.65, 3, 3.6, DC))
            .ratings(
                    Rating.of(Quantity.VDD2, St7525Model.LOWEST_VDD2, 3.6, DC),
                    Rating.of(Quantity.TEMPERATURE, -30, 85, "ST7525 section 12"))
            .probes(
                    Probe.of(Probe.Role.SUPPLY, Pin.of("VDD", "VDD1", "VDDI", "VCC"), POWER_OFF, DISCHARGE),
                    Probe.of(Probe.Role.DRIVE_SUPPLY, Pin.of("VDD2", "VDDA", "VDD3"), POWER_OFF, DISCHARGE))
            // Assumed: the chip takes the whole of its longest reset time.
            .reset(
                    ChipInfo.ResetPin.LEVEL,
                    Limit.ns(Interval.RESET_PULSE, "tRW", 1_000_000, TIMING),
                    Limit.ns(Interval.RESET_RECOVERY, "tR", 1_000_000, TIMING))
            .strap("SA0", "Adds 2 to the 7-bit I2C address.")
            .strap("SA1", "Adds 4 to the 7-bit I2C address.")
            .strap("ID0", "Shows as D7 of the first status byte.")
            .strap("ID1", "Shows as D0 of the second status byte.")
            .strap("ID2", "Shows as D1 of the second status byte.")
            .instructions(Instructions.TABLE.instructions())
            .startUp(0xE2, 0xA1, 0xEB, 0xC4, 0x81, 0x70, 0xB0, 0x10, 0x00, 0xAF)
            .rules(St7525Rules.ALL)
            .build();

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                AcTable.of(TIMING)
                        .min("tCYC8", 190, CYCLE)
                        .min("tCCLW", 80, WRITE_PULSE)
                        .min("tCCHW", 80, WRITE_IDLE)
                        .min("tCCLR", 100, READ_PULSE)
                        .min("tCCHR", 100, READ_IDLE)
                        .min("tAW8", 5, ADDRESS_SETUP)
                        .min("tAH8", 10, ADDRESS_HOLD)
                        .min("tDS8", 60, DATA_SETUP)
                        .min("tDH8", 5, DATA_HOLD)
                        .on("8080")
                        .withOption(CS1),
                AcTable.of(TIMING)
                        .min("tCYC6", 190, CYCLE)
                        .min("tEWHW", 80, WRITE_PULSE)
                        // Assumed: tEWL is E low, as the rows say; the table's note calls it E high.
                        .min("tEWLW", 100, WRITE_IDLE)
                        .min("tEWHR", 100, READ_PULSE)
                        .min("tEWLR", 100, READ_IDLE)
                        .min("tAW6", 5, ADDRESS_SETUP)
                        .min("tAH6", 10, ADDRESS_HOLD)
                        .min("tDS6", 60, DATA_SETUP)
                        .min("tDH6", 5, DATA_HOLD)
                        .on("6800")
                        .withOption(CS1),
                AcTable.of(TIMING)
                        .min("tSCYC", 110, CLOCK_PERIOD)
                        .min("tSHW", 40, CLOCK_HIGH)
                        .min("tSLW", 40, CLOCK_LOW)
                        .min("tSAS", 10, ADDRESS_SETUP)
                        .min("tSAH", 10, ADDRESS_HOLD)
                        .min("tSDS", 20, DATA_SETUP)
                        .min("tSDH", 10, DATA_HOLD)
                        .min("tCSS", 20, SELECT_SETUP)
                        .min("tCSH", 10, SELECT_HOLD)
                        .on("spi")
                        .withOption(CS1)
                        .with(St7525Model.serialReads(INFO)),
                AcTable.of(TIMING)
                        .min("fSCL", 2500, CLOCK_PERIOD)
                        .min("tLOW", 1300, CLOCK_LOW)
                        .min("tHIGH", 600, CLOCK_HIGH)
                        .min("tSU;Data", 100, DATA_SETUP)
                        .min("tHD;Data", 0, DATA_HOLD)
                        .min("tSU;STA", 600, START_SETUP)
                        .min("tHD;STA", 600, START_HOLD)
                        .min("tSU;STO", 600, STOP_SETUP)
                        .min("tBUF", 100, BUS_FREE)
                        .on("i2c")
                        .with(new BusProfile.Addressing(0x38, 1, Map.of("SA0", 2, "SA1", 4), 50 * Time.NS)));
    }

    @Override
    public List<LcdModule> modules() {
        return List.of(
                module(Glass.of(St7525Model.COLUMNS, 64), "One ST7525, 192 x 64 dots"),
                module(Glass.of(St7525Model.COLUMNS, 65).withIconRow(), "One ST7525, 192 x 64 dots and an icon row"));
    }

    @Override
    public Controller create(ControllerContext context) {
        return new St7525Model(context);
    }

    private static LcdModule module(Glass glass, String description) {
        return new LcdModule(
                "st7525-192x" + glass.height(),
                description,
                List.of(new LcdModule.Slot(ID, Map.of(), 0)),
                glass.withColours(0xC9D3CE, 0x1B2129),
                St7525Model.FULL_DUTY,
                0,
                List.of(new LcdModule.Bond(0, 0, glass.width(), glass.height(), 0, 0, 0, 0)));
    }
}
