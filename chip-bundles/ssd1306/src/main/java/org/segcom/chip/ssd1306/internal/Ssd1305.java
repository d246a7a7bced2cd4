package org.segcom.chip.ssd1306.internal;

import static org.segcom.api.bus.Interval.ADDRESS_HOLD;
import static org.segcom.api.bus.Interval.ADDRESS_SETUP;
import static org.segcom.api.bus.Interval.CLOCK_HIGH;
import static org.segcom.api.bus.Interval.CLOCK_LOW;
import static org.segcom.api.bus.Interval.CLOCK_PERIOD;
import static org.segcom.api.bus.Interval.DATA_HOLD;
import static org.segcom.api.bus.Interval.DATA_SETUP;
import static org.segcom.api.bus.Interval.RESET_PULSE;
import static org.segcom.api.bus.Interval.SELECT_HOLD;
import static org.segcom.api.bus.Interval.SELECT_SETUP;
import static org.segcom.chip.ssd1306.internal.Registers.DIMMED;
import static org.segcom.chip.ssd1306.internal.Registers.DIM_CONTRAST;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.PULSE_WIDTH;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_COLUMNS;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chipkit.Register.number;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.OledRegisters.READ_MODIFY_WRITE;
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
import org.segcom.chipkit.AcTable;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.Outputs;
import org.segcom.chipkit.oled.PinOrder;
import org.segcom.chipkit.oled.SolomonBuses;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The Solomon Systech SSD1305: 132 segments, 64 commons, area colour and a dim mode, and no charge pump. */
@Component(service = Chip.class)
@ProvidesChip(
        chip = "ssd1305",
        modules = {"ssd1305-128x64", "ssd1305-128x32", "ssd1305-128x64-raystar", "ssd1305-128x32-noname"})
public final class Ssd1305 extends FamilyChip {
    private static final String TABLE = "SSD1305 Table ";
    private static final String BANKS = " aaaa aaaa bbbb bbbb cccc cccc dddd dddd";

    private static final Layout LAYOUT = Registers.layoutWith(READ_MODIFY_WRITE.registers(), DIMMED, DIM_CONTRAST)
            .resetting(CONTRAST, 0x80)
            .resetting(LAST_COLUMN, 131)
            .resetting(SCROLL_LAST_COLUMN, 131)
            .resetting(OSCILLATOR, 7)
            .resetting(VCOMH, 13);
    private static final Ram RAM = LAYOUT.ram("GDDRAM", 8, 132);
    private static final Register INTERVAL = LAYOUT.add(Registers.scrollInterval(6, 32, 64, 128, 3, 4, 2, 0));
    private static final Register BANK_BRIGHTNESS =
            LAYOUT.add(number("Bank brightness", 0xFF).resetTo(0x80));
    private static final Register DIM_BRIGHTNESS =
            LAYOUT.add(number("Dim bank brightness", 0xFF).resetTo(0x80));

    private static final InstructionTable<Ssd1306Model> INSTRUCTIONS = new Instructions(16, 64)
            .contrast(0)
            .columns("0001 cccc", "ssss ssss eeee eeee")
            .comPins()
            .horizontalScroll(
                    "-----ccc" + Instructions.PAGES,
                    "the columns a step (0 to 4), the first page, the interval and the last page",
                    SCROLL_COLUMNS,
                    SCROLL_FIRST_PAGE,
                    INTERVAL,
                    SCROLL_LAST_PAGE)
            .diagonalScroll(
                    "-----ccc" + Instructions.PAGES + " --rrrrrr",
                    "the parameters of 26, and the rows to move up at each step",
                    SCROLL_COLUMNS,
                    SCROLL_FIRST_PAGE,
                    INTERVAL,
                    SCROLL_LAST_PAGE,
                    SCROLL_ROWS)
            .own()
            .row(
                    "1000 0010 bbbb bbbb",
                    "Set Brightness for Area Color Banks",
                    "Sets the current in pages 0 and 1, under area colour.")
            .loads(BANK_BRIGHTNESS)
            .row(
                    "1001 0001 --xx xxxx --aa aaaa --bb bbbb --cc cccc",
                    "Set Look Up Table",
                    "Sets the pulse widths of the background and of colours A to C, each from 1F to 3F.")
            .setsUp()
            .then(Ssd1305::setPulseWidths)
            .row("1001 0010" + BANKS, "Set Bank Color of Page 0", "Gives each of banks 1 to 16 one of four colours.")
            .row("1001 0011" + BANKS, "Set Bank Color of Page 1", "Does the same for banks 17 to 32.")
            .row(
                    "1010 1011 ---- 0000 cccc cccc bbbb bbbb",
                    "Dim Mode Setting",
                    "Takes 00, and the contrast and bank brightness of dim mode.")
            .loads(DIM_CONTRAST, DIM_BRIGHTNESS)
            .row("1010 1100", "Set Display On in Dim Mode", "Shows the RAM at the dim contrast, until AE or AF.")
            .then(Ssd1306Model::switchOnDimmed)
            .row(
                    "1010 1101 1000 1110",
                    "Master Configuration",
                    "With 8E, selects the external VCC, which is the only choice.")
            .setsUp()
            .row(
                    "1101 1000 00aa 0l0p",
                    "Set Area Color and Low Power Mode",
                    "Adds 30 for area colour, and 05 for low power.")
            .setsUp()
            .row("1101 1011 00vv vv00", "Set VCOMH Deselect Level", "Selects from 0.43 (00) to 0.83 (3C) of VCC.")
            .loads(VCOMH)
            .row("1110 0000", "Enter Read Modify Write", "Stops reads from moving the pointers.")
            .then(Ssd1306Model::startReadModifyWrite)
            .row("1110 1110", "Exit Read Modify Write", "Takes the pointers back to where they were at E0.")
            .then(Ssd1306Model::exitReadModifyWrite)
            .build();

    private static final List<Rule> RULES = CommonRules.merge(
            Ssd1306Rules.citing(
                    "SSD1305",
                    "Table 9-1",
                    "section 9.1",
                    "Table 10-3",
                    "section 10.1.3",
                    "section 10.2.3",
                    "section 10.2.4"),
            CommonRules.WRITE_LOST.citing("SSD1305 section 8.7"),
            FamilyRules.END_WITHOUT_RMW.citing("SSD1305 section 10.1.28"));

    public Ssd1305() {
        super(declaration(), INSTRUCTIONS, LAYOUT, RAM, INTERVAL, new Outputs(132, 64, PinOrder.ALL), 360_000);
    }

    @Override
    public List<BusProfile> profiles(double vdd) {
        return List.of(
                SolomonBuses.withReads(
                                140, SolomonBuses.intel(TABLE + "13-3", /* tAS= */ 10, /* tDHW= */ 7, /* tPWLR= */ 120))
                        .on("8080"),
                SolomonBuses.withReads(
                                140,
                                SolomonBuses.motorola(
                                        TABLE + "13-2", /* tAS= */ 0, /* tDHW= */ 7, /* readPulse= */ 120))
                        .on("6800"),
                AcTable.of(TABLE + "13-4")
                        .min("tcycle", 250, CLOCK_PERIOD)
                        .min("tCLKL", 100, CLOCK_LOW)
                        .min("tCLKH", 100, CLOCK_HIGH)
                        .min("tCSS", 120, SELECT_SETUP)
                        .min("tCSH", 60, SELECT_HOLD)
                        .min("tDSW", 50, DATA_SETUP)
                        .min("tDHW", 15, DATA_HOLD)
                        .min("tAS", 150, ADDRESS_SETUP)
                        .min("tAH", 150, ADDRESS_HOLD)
                        .on("spi")
                        .writeOnly(),
                SolomonBuses.i2c(TABLE + "13-5"));
    }

    private static ChipInfo.Builder declaration() {
        return ChipInfo.builder("ssd1305", "SSD1305", new ChipInfo.Supply(2.4, 3.3, 3.5, TABLE + "12-1"))
                .reset(ChipInfo.ResetPin.LEVEL, Limit.ns(RESET_PULSE, "RES#", 3000, TABLE + "13-1"))
                .ratings(
                        Rating.of(Quantity.VLCD, 7, 15, TABLE + "12-1"),
                        Rating.of(Quantity.TEMPERATURE, -40, 85, TABLE + "11-1"),
                        Rating.any(Quantity.CLOCK))
                .startUp(
                        0xAE, 0xD5, 0x70, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0xAD, 0x8E, 0xD8, 0x05, 0x20, 0x02, 0xA1, 0xC8,
                        0xDA, 0x12, 0x91, 0x3F, 0x3F, 0x3F, 0x3F, 0x81, 0x80, 0x82, 0x80, 0xD9, 0x22, 0xDB, 0x34, 0xA4,
                        0xA6, 0xAF)
                .rules(RULES);
    }

    /** Only the width of the background has an effect here, on the frame rate. */
    private static void setPulseWidths(Ssd1306Model model) {
        model.load(PULSE_WIDTH, model.parameter(0) & 0x3F);
        for (int colour = 0; colour < 4; colour++) {
            model.checkRange(0x91, "A pulse width", (model.parameter(colour) & 0x3F) + 1, 32, 64);
        }
    }
}
