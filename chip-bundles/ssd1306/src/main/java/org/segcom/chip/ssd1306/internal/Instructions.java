package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.ALL_ON;
import static org.segcom.chip.ssd1306.internal.Registers.AREA_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.CHARGE_PUMP;
import static org.segcom.chip.ssd1306.internal.Registers.COM_HALVES;
import static org.segcom.chip.ssd1306.internal.Registers.COM_PINS;
import static org.segcom.chip.ssd1306.internal.Registers.COM_SCAN;
import static org.segcom.chip.ssd1306.internal.Registers.CONTRAST;
import static org.segcom.chip.ssd1306.internal.Registers.DIVIDER;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.FIXED_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.INVERSE;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE;
import static org.segcom.chip.ssd1306.internal.Registers.MULTIPLEX;
import static org.segcom.chip.ssd1306.internal.Registers.OFFSET;
import static org.segcom.chip.ssd1306.internal.Registers.OSCILLATOR;
import static org.segcom.chip.ssd1306.internal.Registers.PHASE_1;
import static org.segcom.chip.ssd1306.internal.Registers.PHASE_2;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_INTERVAL;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.SEGMENT_REMAP;
import static org.segcom.chip.ssd1306.internal.Registers.VCOMH;
import static org.segcom.chipkit.PagedModel.DISPLAY;
import static org.segcom.chipkit.PagedModel.PAGE;

import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.PagedModel;

/** The SSD1306's Table 9-1, with the charge pump of its application note. */
final class Instructions {
    private static final String SIDEWAYS = " 00000000 -----sss -----iii -----eee 00000000 11111111";
    private static final String DIAGONAL = " 00000000 -----sss -----iii -----eee --rrrrrr";
    private static final String LATER = "Only on later revisions. The parameter is taken, and has no effect here.";

    static final InstructionTable<Ssd1306Model> TABLE = InstructionTable.<Ssd1306Model>builder()
            .row("1000 0001 cccc cccc", "Set Contrast Control", "Sets the segment current, and so the brightness.")
            .loads(CONTRAST)
            .row("1010 010a", "Entire Display On", "Lights every dot, or shows the RAM again.")
            .loads(ALL_ON)
            .marks(Ssd1306Rules.ENTIRE_DISPLAY_ON)
            .row("1010 011i", "Set Normal/Inverse Display", "In inverse, a 0 in RAM is a lit dot.")
            .loads(INVERSE)
            .row("1010 111d", "Set Display On/Off", "Shows the RAM, or sleeps.")
            .loads(DISPLAY)
            .marks(Ssd1306Rules.CHARGE_PUMP_OFF)
            .then(Ssd1306Model::displaySwitched)
            .row(
                    "1000 1101 --01 0p00",
                    "Charge Pump Setting",
                    "With 14, makes VCC while the display is on; with 10, does not.")
            .setsUp()
            .loads(CHARGE_PUMP)
            .then(Ssd1306Model::configured)
            .row(
                    "0010 0110" + SIDEWAYS,
                    "Right Horizontal Scroll Setup",
                    "Takes 00, the first page, the interval, the last page, 00 and FF.")
            .loads(SCROLL_FIRST_PAGE, SCROLL_INTERVAL, SCROLL_LAST_PAGE)
            .then(model -> model.setUpScroll(Scroll.RIGHT, /* vertical= */ false))
            .row("0010 0111" + SIDEWAYS, "Left Horizontal Scroll Setup", "As 26, to the left.")
            .loads(SCROLL_FIRST_PAGE, SCROLL_INTERVAL, SCROLL_LAST_PAGE)
            .then(model -> model.setUpScroll(Scroll.LEFT, /* vertical= */ false))
            .row(
                    "0010 1001" + DIAGONAL,
                    "Vertical and Right Scroll Setup",
                    "Takes 00, the first page, the interval, the last page, and the rows to move up at each step.")
            .loads(SCROLL_FIRST_PAGE, SCROLL_INTERVAL, SCROLL_LAST_PAGE, SCROLL_ROWS)
            .then(model -> model.setUpScroll(Scroll.RIGHT, /* vertical= */ true))
            .row("0010 1010" + DIAGONAL, "Vertical and Left Scroll Setup", "As 29, to the left.")
            .loads(SCROLL_FIRST_PAGE, SCROLL_INTERVAL, SCROLL_LAST_PAGE, SCROLL_ROWS)
            .then(model -> model.setUpScroll(Scroll.LEFT, /* vertical= */ true))
            .row("0010 1110", "Deactivate Scroll", "Stops scrolling, and leaves the RAM where it has moved to.")
            .then(Ssd1306Model::stopScroll)
            .row("0010 1111", "Activate Scroll", "Starts the scroll that was last set up.")
            .then(Ssd1306Model::startScroll)
            .row(
                    "1010 0011 --ff ffff -rrr rrrr",
                    "Set Vertical Scroll Area",
                    "Takes the fixed rows at the top, and the rows below them that scroll.")
            .loads(FIXED_ROWS, AREA_ROWS)
            .row("0000 cccc", "Set Lower Column Start Address", "Sets the low four bits of the column.")
            .marks(CommonRules.COLUMNS_LOST)
            .does((model, unit, low) -> model.setColumnBits(0x0F, low))
            .row("0001 cccc", "Set Higher Column Start Address", "Sets the high bits of the column.")
            .does((model, unit, high) -> model.setColumnBits(0xF0, high << 4))
            .row("1011 0ppp", "Set Page Start Address", "Selects the page, from 0 to 7.")
            .loads(PAGE)
            .then(Ssd1306Model::addressed)
            .row(
                    "0010 0000 ---- --mm",
                    "Set Memory Addressing Mode",
                    "Selects horizontal (0), vertical (1) or page (2) addressing.")
            .loads(MODE)
            .then(Ssd1306Model::modeChosen)
            .row(
                    "0010 0001 -sss ssss -eee eeee",
                    "Set Column Address",
                    "Takes the first and last column of the window, and goes to the first.")
            .loads(FIRST_COLUMN, LAST_COLUMN)
            .marks(CommonRules.COLUMNS_LOST)
            .then(model -> model.openWindow(PagedModel.COLUMN, FIRST_COLUMN))
            .row(
                    "0010 0010 ---- -sss ---- -eee",
                    "Set Page Address",
                    "Takes the first and last page of the window, and goes to the first.")
            .loads(FIRST_PAGE, LAST_PAGE)
            .then(model -> model.openWindow(PAGE, FIRST_PAGE))
            .row("01ll llll", "Set Display Start Line", "Selects the RAM line that the first row shows.")
            .does((model, unit, line) -> model.scrollTo(line))
            .row("1010 000r", "Set Segment Re-map", "When remapped, later accesses to column n reach SEG 127 - n.")
            .setsUp()
            .loads(SEGMENT_REMAP)
            .then(Ssd1306Model::configured)
            .row("1010 1000 --mm mmmm", "Set Multiplex Ratio", "Scans one row more than the parameter, from 16 to 64.")
            .setsUp()
            .loads(MULTIPLEX)
            .marks(Ssd1306Rules.COM_LAYOUT)
            .then(Ssd1306Model::checkMultiplex)
            .row(
                    "1100 r000",
                    "Set COM Output Scan Direction",
                    "When remapped, turns the scanned rows upside down at once.")
            .loads(COM_SCAN)
            .then(Ssd1306Model::configured)
            .row("1101 0011 --oo oooo", "Set Display Offset", "Moves the scanned rows across the commons.")
            .setsUp()
            .loads(OFFSET)
            .row(
                    "1101 1010 00hp 0010",
                    "Set COM Pins Hardware Configuration",
                    "Deals the rows to the COM pins in order (02) or to each half in turn (12); 20 more exchanges the halves.")
            .setsUp()
            .loads(COM_HALVES, COM_PINS)
            .marks(Ssd1306Rules.COM_LAYOUT)
            .then(Ssd1306Model::configured)
            .row("1101 0101 ffff dddd", "Set Display Clock", "Sets the oscillator and the divider.")
            .setsUp()
            .loads(OSCILLATOR, DIVIDER)
            .row(
                    "1101 1001 bbbb aaaa",
                    "Set Pre-charge Period",
                    "Sets the clocks of phases 2 and 1, each from 1 to 15.")
            .loads(PHASE_2, PHASE_1)
            .then(Ssd1306Model::checkPrecharge)
            .row("1101 1011 0vvv 0000", "Set VCOMH Deselect Level", "Selects 0.65 (00), 0.77 (20) or 0.83 (30) of VCC.")
            .loads(VCOMH)
            .then(Ssd1306Model::checkVcomh)
            .row("1110 0011", "NOP", "Does nothing.")
            .row("1010 1101 pppp pppp", "Internal IREF Setting", LATER)
            .then(model -> model.reportLater(0xAD))
            .row("0010 0011 pppp pppp", "Set Fade Out and Blinking", LATER)
            .then(model -> model.reportLater(0x23))
            .row("1101 0110 pppp pppp", "Set Zoom In", LATER)
            .then(model -> model.reportLater(0xD6))
            .build();

    private Instructions() {}
}
