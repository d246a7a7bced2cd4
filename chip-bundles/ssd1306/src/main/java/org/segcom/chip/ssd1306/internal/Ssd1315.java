package org.segcom.chip.ssd1306.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.chip.ssd1306.internal.Registers.FADE;
import static org.segcom.chip.ssd1306.internal.Registers.FADE_INTERVAL;
import static org.segcom.chip.ssd1306.internal.Registers.PULSE_WIDTH;
import static org.segcom.chip.ssd1306.internal.Registers.ZOOM;
import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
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
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;
import org.segcom.chipkit.oled.SolomonBuses;

/** The Solomon Systech SSD1315: 128 segments, 64 commons, a charge pump with three voltages, fading and zoom. */
@Component(service = Chip.class)
@ProvidesChip(chip = "ssd1315", modules = "ssd1315-128x64")
public final class Ssd1315 extends FamilyChip {
    private static final String TABLE = "SSD1315 Table ";

    private static final Layout LAYOUT =
            Registers.layoutWith(CHARGE_PUMP, FADE, FADE_INTERVAL, ZOOM).resetting(PULSE_WIDTH, 98);
    private static final Ram RAM = LAYOUT.ram("GDDRAM", 8, 128);
    private static final Register INTERVAL = LAYOUT.add(Registers.scrollInterval(6, 32, 64, 128, 3, 4, 5, 2));
    private static final Register PUMP_HIGH = LAYOUT.add(flag("Pump above 7.5 V"));
    private static final Register PUMP_HIGHEST = LAYOUT.add(flag("Pump at 9 V"));
    private static final Register IREF = LAYOUT.add(choice("IREF", "external", "internal"));
    private static final Register IREF_CURRENT = LAYOUT.add(choice("Internal IREF", "19 uA", "30 uA"));

    private static final InstructionTable<Ssd1306Model> INSTRUCTIONS = new Instructions(16, 64)
            .contrast(1)
            .columns("0001 0ccc", "-sss ssss -eee eeee")
            .comPins()
            .scrollsOfColumns(INTERVAL, /* padded= */ false)
            .fadeAndZoom("no fade (00), a fade out (20) or blinking (30)")
            .own()
            .row(
                    "1000 1101 a001 0p0b",
                    "Charge Pump Setting",
                    "Makes a VCC of 7.5 V (14), 8.5 V (94) or 9 V (95) while the display is on; with 10, none.")
            .setsUp()
            .loads(PUMP_HIGH, CHARGE_PUMP, PUMP_HIGHEST)
            .then(Ssd1306Model::configured)
            .row(
                    "1010 1101 00ci 0000",
                    "Internal IREF Setting",
                    "Selects the external reference current (00), or the internal one at 19 µA (10) or 30 µA (30).")
            .setsUp()
            .loads(IREF_CURRENT, IREF)
            .row(
                    "1101 1011 00vv 0000",
                    "Set VCOMH Deselect Level",
                    "Selects 0.65 (00), 0.71 (10), 0.77 (20) or 0.83 (30) of VCC.")
            .loads(VCOMH)
            .build();

    private static final List<Rule> RULES = CommonRules.merge(
            Ssd1306Rules.citing(
                    "SSD1315",
                    "Table 1-1",
                    "section 1.1",
                    "Table 1-6",
                    "section 1.2.3",
                    "section 1.3.3",
                    "section 1.3.4"),
            OledRules.CHARGE_PUMP_OFF.citing("SSD1315 section 6.9.2"),
            Ssd1306Rules.CONTENT_SCROLL_TOO_SOON.citing("SSD1315 section 1.3.6"));

    public Ssd1315() {
        super(declaration(), INSTRUCTIONS, LAYOUT, RAM, INTERVAL, new Outputs(128, 64, PinOrder.ALL), 688_000);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.withReads(
                                180, SolomonBuses.intel(TABLE + "9-3", /* tAS= */ 10, /* tDHW= */ 20, /* tPWLR= */ 180))
                        .on("8080"),
                SolomonBuses.withReads(
                                180,
                                SolomonBuses.motorola(
                                        TABLE + "9-2", /* tAS= */ 5, /* tDHW= */ 20, /* readPulse= */ 180))
                        .on("6800"),
                SolomonBuses.spi(TABLE + "9-4", /* tCLKL= */ 30, /* tCLKH= */ 30, /* tCSH= */ 20, /* tDHW= */ 25),
                SolomonBuses.spi3(TABLE + "9-5", /* tCLKL= */ 30, /* tCLKH= */ 30, /* tCSH= */ 20, /* tDHW= */ 25),
                SolomonBuses.i2c(TABLE + "9-6"));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ssd1315", "SSD1315", new ChipInfo.Supply(1.65, 3.3, 3.5, TABLE + "8-1"))
                .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "9-1"))
                .ratings(
                        Rating.of(Quantity.VDD2, 3, 4.5, TABLE + "8-1"),
                        Rating.of(Quantity.VLCD, 7.5, 16.5, TABLE + "8-1"),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "7-1"),
                        Rating.any(Quantity.CLOCK))
                .strap(OledModel.EXTERNAL_SUPPLY, "VCC comes from outside, so the charge pump is not needed.")
                .startUp(
                        0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x20, 0x02, 0xA1, 0xC8, 0xDA, 0x12, 0x81, 0x7F,
                        0xD9, 0x22, 0xDB, 0x20, 0xA4, 0xA6, 0xAD, 0x10, 0x8D, 0x14, 0xAF)
                .rules(RULES);
    }
}
