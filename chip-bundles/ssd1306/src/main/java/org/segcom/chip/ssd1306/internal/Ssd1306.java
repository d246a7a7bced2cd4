package org.segcom.chip.ssd1306.internal;

import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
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
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledModel;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;
import org.segcom.chipkit.oled.SolomonBuses;

/** The Solomon Systech SSD1306: an OLED controller with 128 segments, 64 commons and a charge pump. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "ssd1306",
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
public final class Ssd1306 extends FamilyChip {
    private static final String TABLE = "SSD1306 Table ";
    private static final String LATER = "Only on later revisions. The parameter is taken, and has no effect here.";

    private static final Layout LAYOUT = Registers.layoutWith(CHARGE_PUMP);
    private static final Ram RAM = LAYOUT.ram("GDDRAM", 8, 128);
    private static final Register INTERVAL = LAYOUT.add(Registers.scrollInterval(5, 64, 128, 256, 3, 4, 25, 2));

    private static final InstructionTable<Ssd1306Model> INSTRUCTIONS = new Instructions(16, 64)
            .contrast(0)
            .columns("0001 cccc", "-sss ssss -eee eeee")
            .comPins()
            .horizontalScroll(
                    "00000000" + Instructions.PAGES + " 00000000 11111111",
                    "00, the first page, the interval, the last page, 00 and FF",
                    SCROLL_FIRST_PAGE,
                    INTERVAL,
                    SCROLL_LAST_PAGE)
            .diagonalScroll(
                    "00000000" + Instructions.PAGES + " --rrrrrr",
                    "00, the first page, the interval, the last page, and the rows to move up at each step",
                    SCROLL_FIRST_PAGE,
                    INTERVAL,
                    SCROLL_LAST_PAGE,
                    SCROLL_ROWS)
            .own()
            .row(
                    "1000 1101 --01 0p00",
                    "Charge Pump Setting",
                    "With 14, makes VCC while the display is on; with 10, does not.")
            .setsUp()
            .loads(CHARGE_PUMP)
            .then(Ssd1306Model::configured)
            .row("1101 1011 0vvv 0000", "Set VCOMH Deselect Level", "Selects 0.65 (00), 0.77 (20) or 0.83 (30) of VCC.")
            .loads(VCOMH)
            .then(Ssd1306::checkVcomh)
            .row("1010 1101 pppp pppp", "Internal IREF Setting", LATER)
            .then(model -> reportLater(model, 0xAD))
            .row("0010 0011 pppp pppp", "Set Fade Out and Blinking", LATER)
            .then(model -> reportLater(model, 0x23))
            .row("1101 0110 pppp pppp", "Set Zoom In", LATER)
            .then(model -> reportLater(model, 0xD6))
            .build();

    private static final List<Rule> RULES = CommonRules.merge(
            Ssd1306Rules.citing(
                    "SSD1306",
                    "Table 9-1",
                    "section 9.1",
                    "Table 10-3",
                    "section 10.1.3",
                    "section 10.2.3",
                    "section 10.2.4"),
            OledRules.ENTIRE_DISPLAY_ON.citing("SSD1306 section 10.1.9"),
            OledRules.CHARGE_PUMP_OFF.citing("SSD1306 application note, section 2.1"),
            OledRules.BEYOND_DATASHEET.citing(TABLE + "9-1"));

    public Ssd1306() {
        super(declaration(), INSTRUCTIONS, LAYOUT, RAM, INTERVAL, new Outputs(128, 64, PinOrder.ALL), 370_000);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.intel(TABLE + "13-3", /* tAS= */ 10, /* tDHW= */ 7, /* tPWLR= */ 120)
                        .on("8080"),
                SolomonBuses.motorola(TABLE + "13-2", /* tAS= */ 0, /* tDHW= */ 7, /* readPulse= */ 120)
                        .on("6800"),
                SolomonBuses.spi(TABLE + "13-4", /* tCLKL= */ 20, /* tCLKH= */ 20, /* tCSH= */ 10, /* tDHW= */ 15),
                SolomonBuses.spi3(TABLE + "13-5", /* tCLKL= */ 20, /* tCLKH= */ 20, /* tCSH= */ 10, /* tDHW= */ 15),
                SolomonBuses.i2c(TABLE + "13-6"));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ssd1306", "SSD1306", new ChipInfo.Supply(1.65, 3.3, 3.3, TABLE + "12-1"))
                .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "13-1"))
                .ratings(
                        Rating.of(Quantity.VLCD, 7, 15, TABLE + "12-1"),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"),
                        Rating.any(Quantity.CLOCK))
                .strap(OledModel.EXTERNAL_SUPPLY, "VCC comes from outside, so the charge pump is not needed.")
                .startUp(
                        0xAE, 0xD5, 0x80, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x8D, 0x14, 0x20, 0x00, 0xA1, 0xC8, 0xDA, 0x12,
                        0x81, 0x7F, 0xD9, 0x22, 0xDB, 0x20, 0xA4, 0xA6, 0xAF)
                .rules(RULES);
    }

    private static void checkVcomh(Ssd1306Model model) {
        if (model.value(VCOMH) == 1 || model.value(VCOMH) > 3) {
            model.warn(
                    OledRules.BEYOND_DATASHEET,
                    0xDB,
                    () -> "VCOMH level " + Model.hex(model.parameter(0))
                            + " is not listed; the datasheet has 00, 20 and 30");
        }
    }

    private static void reportLater(Ssd1306Model model, int command) {
        model.warn(
                OledRules.BEYOND_DATASHEET,
                command,
                () -> "Command " + Model.hex(command) + " is only on later revisions of the chip");
    }
}
