package org.segcom.chip.ssd1306.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.chip.ssd1306.internal.Registers.AREA_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.FADE;
import static org.segcom.chip.ssd1306.internal.Registers.FADE_INTERVAL;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SEG_HALVES;
import static org.segcom.chip.ssd1306.internal.Registers.SEG_PINS;
import static org.segcom.chip.ssd1306.internal.Registers.ZOOM;
import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.DIVIDER;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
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
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.OledRegisters;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;
import org.segcom.chipkit.oled.SolomonBuses;

/**
 * The Solomon Systech SSD1316: 128 segments on the two sides of the die, 39 commons between them, and a charge pump.
 */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "ssd1316",
        modules = {"ssd1316-128x32", "ssd1316-96x32"})
public final class Ssd1316 extends FamilyChip {
    private static final String TABLE = "SSD1316 Table ";

    private static final Layout LAYOUT = OledRegisters.without(
                    Registers.layoutWith(CHARGE_PUMP, FADE, FADE_INTERVAL, ZOOM, SEG_HALVES, SEG_PINS),
                    COM_HALVES,
                    COM_PINS)
            .resetting(MULTIPLEX, 38)
            .resetting(LAST_PAGE, 4)
            .resetting(AREA_ROWS, 39)
            .resetting(OSCILLATOR, 12)
            .resetting(DIVIDER, 1);
    private static final Ram RAM = LAYOUT.ram("GDDRAM", 5, 128);
    private static final Register INTERVAL = LAYOUT.add(Registers.scrollInterval(6, 32, 64, 128, 3, 4, 5, 2));
    private static final Register PUMP_VOLTAGE = LAYOUT.add(choice("Pump voltage", "9 V", "7.5 V"));
    private static final Register IREF = LAYOUT.add(choice("IREF", "external", "internal"));
    private static final Register VCOMH_SOURCE = LAYOUT.add(choice("VCOMH", "internal", "external"));

    private static final InstructionTable<Ssd1306Model> INSTRUCTIONS = new Instructions(8, 39)
            .contrast(1)
            .columns("0001 0ccc", "-sss ssss -eee eeee")
            .scrollsOfColumns(INTERVAL, /* padded= */ true)
            .fadeAndZoom("no fade (00), a fade in (10) or out (20), or blinking (30)")
            .own()
            .row(
                    "1000 1101 --01 0p0v",
                    "Charge Pump Setting",
                    "Makes a VCC of 9 V (14) or 7.5 V (15) while the display is on; with 10, none.")
            .setsUp()
            .loads(CHARGE_PUMP, PUMP_VOLTAGE)
            .then(Ssd1306Model::configured)
            .row(
                    "1010 1101 000i 00v0",
                    "Select IREF and VCOMH",
                    "Adds 10 for the internal reference current, and 02 for an external VCOMH.")
            .setsUp()
            .loads(IREF, VCOMH_SOURCE)
            .row(
                    "1101 1010 00hp 0010",
                    "Set SEG Pins Hardware Configuration",
                    "Deals the columns to the SEG pins in order (02) or to each half in turn (12); 20 more"
                            + " exchanges the halves.")
            .setsUp()
            .loads(SEG_HALVES, SEG_PINS)
            .marks(Ssd1306Rules.SEG_LAYOUT)
            .then(Ssd1306Model::configured)
            .row("1101 1011 0vvv 0000", "Set VCOMH Deselect Level", "Selects 0.65 (00), 0.77 (20) or 0.83 (30) of VCC.")
            .loads(VCOMH)
            .build();

    private static final List<Rule> RULES = CommonRules.merge(
            Ssd1306Rules.citing(
                    "SSD1316",
                    "Table 8-1",
                    "section 8.1",
                    "Table 9-1",
                    "section 9.1.3",
                    "section 9.2.3",
                    "section 9.2.4"),
            CommonRules.WRITE_LOST.citing("SSD1316 section 7.7"),
            OledRules.CHARGE_PUMP_OFF.citing("SSD1316 section 7.9.2"),
            Ssd1306Rules.CONTENT_SCROLL_TOO_SOON.citing("SSD1316 section 9.2.6"),
            Ssd1306Rules.SEG_LAYOUT.citing(TABLE + "8-2"));

    public Ssd1316() {
        super(
                declaration(),
                INSTRUCTIONS,
                LAYOUT,
                RAM,
                INTERVAL,
                new Outputs(128, 39, List.of(PinOrder.SEQUENTIAL)),
                425_000);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.withReads(
                                140, SolomonBuses.intel(TABLE + "12-3", /* tAS= */ 10, /* tDHW= */ 7, /* tPWLR= */ 120))
                        .on("8080"),
                SolomonBuses.withReads(
                                140,
                                SolomonBuses.motorola(
                                        TABLE + "12-2", /* tAS= */ 10, /* tDHW= */ 7, /* readPulse= */ 120))
                        .on("6800"),
                SolomonBuses.spi(TABLE + "12-4", /* tCLKL= */ 40, /* tCLKH= */ 60, /* tCSH= */ 60, /* tDHW= */ 15),
                SolomonBuses.spi3(TABLE + "12-5", /* tCLKL= */ 40, /* tCLKH= */ 40, /* tCSH= */ 10, /* tDHW= */ 15),
                SolomonBuses.i2c(TABLE + "12-6"));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ssd1316", "SSD1316", new ChipInfo.Supply(1.65, 3.3, 3.3, TABLE + "11-1"))
                .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "12-1"))
                .ratings(
                        Rating.of(Quantity.VDD2, 3, 4.2, TABLE + "11-1"),
                        Rating.of(Quantity.VLCD, 7, 15, TABLE + "11-1"),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "10-1"),
                        Rating.any(Quantity.CLOCK))
                .strap(OledModel.EXTERNAL_SUPPLY, "VCC comes from outside, so the charge pump is not needed.")
                .startUp(
                        0xAE, 0x40, 0x81, 0x7F, 0xA6, 0xA8, 0x1F, 0xA1, 0xC0, 0xD3, 0x00, 0xD5, 0xC1, 0xD9, 0x22, 0xDA,
                        0x12, 0xDB, 0x20, 0x8D, 0x15, 0xA4, 0xAF)
                .rules(RULES);
    }
}
