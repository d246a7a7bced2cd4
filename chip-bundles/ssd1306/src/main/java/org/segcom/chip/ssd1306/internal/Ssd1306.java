package org.segcom.chip.ssd1306.internal;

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
import static org.segcom.api.bus.Interval.RESET_PULSE;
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
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ControlBytes;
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
import org.segcom.chipkit.modulefile.ModuleFormat;

/** The Solomon Systech SSD1306: an OLED controller with 128 segments, 64 commons and a charge pump. */
@Component
@ProvidesChip(
        chip = Ssd1306.ID,
        modules = {
            "ssd1306-128x64",
            "ssd1306-128x32",
            "ssd1306-128x64-alt0",
            "ssd1306-102x64",
            "ssd1306-96x40",
            "ssd1306-96x39",
            "ssd1306-96x16",
            "ssd1306-72x40",
            "ssd1306-64x48",
            "ssd1306-64x32",
            "ssd1306-64x32-noname",
            "ssd1306-48x64"
        })
public final class Ssd1306 implements Chip {
    static final String ID = "ssd1306";
    static final String EXTERNAL_VCC = "EXTVCC";

    private static final String TABLE = "SSD1306 Table ";

    static final ChipInfo INFO = ChipInfo.builder(ID, "SSD1306", new ChipInfo.Supply(1.65, 3.3, 3.3, TABLE + "12-1"))
            .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "13-1"))
            .ratings(
                    Rating.of(Quantity.VLCD, 7, 15, TABLE + "12-1"),
                    Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"),
                    Rating.any(Quantity.CLOCK))
            .strap("SA0", "Makes the 7-bit I2C address 3D, and not 3C.")
            .strap(EXTERNAL_VCC, "VCC comes from outside, so the charge pump is not needed.")
            .instructions(Instructions.TABLE.instructions())
            .startUp(
                    0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x8D, 0x14, 0x20, 0x00, 0xA1, 0xC8, 0xDA, 0x12,
                    0x81, 0x7F, 0xD9, 0x22, 0xDB, 0x20, 0xA4, 0xA6, 0xAF)
            .rules(Ssd1306Rules.ALL)
            .build();

    private final List<LcdModule> modules = ModuleFormat.resourcesOf(Ssd1306.class);

    @Override
    public ChipInfo info() {
        return INFO;
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                parallel("13-3", 10)
                        .min("tPWLW", 60, WRITE_PULSE)
                        .min("tPWLR", 120, READ_PULSE)
                        .min("tPWHW", 60, WRITE_IDLE)
                        .min("tPWHR", 60, READ_IDLE)
                        .min("tCSF", 20, SELECT_HOLD)
                        .on("8080"),
                parallel("13-2", 0)
                        .min("PWCSL (write)", 60, WRITE_PULSE)
                        .min("PWCSL (read)", 120, READ_PULSE)
                        .min("PWCSH", 60, WRITE_IDLE, READ_IDLE)
                        .on("6800"),
                serial("13-4")
                        .min("tAS", 15, ADDRESS_SETUP)
                        .min("tAH", 15, ADDRESS_HOLD)
                        .on("spi")
                        .writeOnly(),
                serial("13-5").on("spi3").writeOnly(),
                AcTable.of(TABLE + "13-6")
                        .min("tcycle", 2500, CLOCK_PERIOD)
                        .min("tHSTART", 600, START_HOLD)
                        .min("tHD", 300, DATA_HOLD)
                        .min("tSD", 100, DATA_SETUP)
                        .min("tSSTART", 600, START_SETUP)
                        .min("tSSTOP", 600, STOP_SETUP)
                        .min("tIDLE", 1300, BUS_FREE)
                        .on("i2c")
                        .with(new BusProfile.Addressing(0x3C, 0, Map.of("SA0", 1), 0))
                        .withOption(ControlBytes.USUAL));
    }

    @Override
    public List<LcdModule> modules() {
        return modules;
    }

    @Override
    public Controller create(ControllerContext context) {
        return new Ssd1306Model(context);
    }

    private static AcTable parallel(String table, int addressSetup) {
        return AcTable.of(TABLE + table)
                .min("tcycle", 300, CYCLE)
                .min("tAS", addressSetup, ADDRESS_SETUP)
                .min("tAH", 0, ADDRESS_HOLD)
                .min("tDSW", 40, DATA_SETUP)
                .min("tDHW", 7, DATA_HOLD);
    }

    private static AcTable serial(String table) {
        return AcTable.of(TABLE + table)
                .min("tcycle", 100, CLOCK_PERIOD)
                .min("tCLKL", 20, CLOCK_LOW)
                .min("tCLKH", 20, CLOCK_HIGH)
                .min("tCSS", 20, SELECT_SETUP)
                .min("tCSH", 10, SELECT_HOLD)
                .min("tDSW", 15, DATA_SETUP)
                .min("tDHW", 15, DATA_HOLD);
    }
}
