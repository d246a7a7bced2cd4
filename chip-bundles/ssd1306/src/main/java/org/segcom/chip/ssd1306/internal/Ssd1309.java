package org.segcom.chip.ssd1306.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.chip.ssd1306.internal.Registers.LOCKED;
import static org.segcom.chip.ssd1306.internal.Registers.PULSE_WIDTH;
import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.oled.OledRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.OledRegisters.VCOMH;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ProvidesChip;
import org.segcom.api.controller.Rating;
import org.segcom.api.controller.Rating.Quantity;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;
import org.segcom.chipkit.oled.SolomonBuses;

/** The Solomon Systech SSD1309: 128 segments, 64 commons and a command lock, and no charge pump. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ssd1309", modules = "ssd1309-128x64")
public final class Ssd1309 extends FamilyChip {
    private static final String TABLE = "SSD1309 Table ";

    private static final Layout LAYOUT = Registers.layoutWith(LOCKED)
            .resetting(OSCILLATOR, 7)
            .resetting(VCOMH, 13)
            .resetting(PULSE_WIDTH, 64);
    private static final Ram RAM = LAYOUT.ram("GDDRAM", 8, 128);
    private static final Register INTERVAL = LAYOUT.add(Registers.scrollInterval(5, 64, 128, 256, 2, 3, 4, 1));
    private static final Register GPIO =
            LAYOUT.add(choice("GPIO", "off", "input", "low", "high").resetTo(2));

    private static final InstructionTable<Ssd1306Model> INSTRUCTIONS = new Instructions(16, 64)
            .contrast(0)
            .columns("0001 cccc", "ssss ssss eeee eeee")
            .comPins()
            .scrollsOfColumns(INTERVAL, /* padded= */ true)
            .own()
            .row("1101 1011 00vv vv00", "Set VCOMH Deselect Level", "Selects from 0.64 (00) to 0.84 (3C) of VCC.")
            .loads(VCOMH)
            .row(
                    "1101 1100 0000 00gg",
                    "Set GPIO",
                    "Turns the GPIO pin off (0), makes it an input (1), or drives it low (2) or high (3).")
            .loads(GPIO)
            .row(
                    "1111 1101 0001 0l10",
                    "Set Command Lock",
                    "With 16, ignores all data and every other command; with 12, takes them again.")
            .loads(LOCKED)
            .build();

    private static final List<Rule> RULES = CommonRules.merge(
            Ssd1306Rules.citing(
                    "SSD1309",
                    "section 9",
                    "section 9.6",
                    "Table 10-3",
                    "section 10.3",
                    "section 10.25",
                    "section 10.26"),
            Ssd1306Rules.CONTENT_SCROLL_TOO_SOON.citing("SSD1309 section 10.28"),
            OledRules.ACCESS_WHILE_LOCKED.citing("SSD1309 section 10.22"));

    public Ssd1309() {
        super(declaration(), INSTRUCTIONS, LAYOUT, RAM, INTERVAL, new Outputs(128, 64, PinOrder.ALL), 450_000);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.withReads(
                                140,
                                SolomonBuses.intel(TABLE + "13-3", /* tAS= */ 20, /* tDHW= */ 15, /* tPWLR= */ 120))
                        .on("8080"),
                SolomonBuses.withReads(
                                140,
                                SolomonBuses.motorola(
                                        TABLE + "13-2", /* tAS= */ 20, /* tDHW= */ 20, /* readPulse= */ 120))
                        .on("6800"),
                SolomonBuses.spi(TABLE + "13-4", /* tCLKL= */ 50, /* tCLKH= */ 50, /* tCSH= */ 50, /* tDHW= */ 15),
                SolomonBuses.spi3(TABLE + "13-5", /* tCLKL= */ 50, /* tCLKH= */ 50, /* tCSH= */ 50, /* tDHW= */ 15),
                SolomonBuses.i2c(TABLE + "13-6"));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ssd1309", "SSD1309", new ChipInfo.Supply(1.65, 3.3, 3.3, TABLE + "12-1"))
                .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "13-1"))
                .ratings(
                        Rating.of(Quantity.VLCD, 7, 16, TABLE + "12-1"),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"),
                        Rating.any(Quantity.CLOCK))
                .startUp(
                        0xFD, 0x12, 0xAE, 0xD5, 0xA0, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x20, 0x02, 0xA1, 0xC8, 0xDA, 0x12,
                        0x81, 0x7F, 0xD9, 0x22, 0xDB, 0x34, 0x2E, 0xA4, 0xA6, 0xAF)
                .rules(RULES);
    }
}
