package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.AREA_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.FADE;
import static org.segcom.chip.ssd1306.internal.Registers.FADE_INTERVAL;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.FIXED_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.MODE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_COLUMNS;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.ZOOM;
import static org.segcom.chipkit.PagedModel.DISPLAY;
import static org.segcom.chipkit.oled.OledRegisters.ALL_ON;
import static org.segcom.chipkit.oled.OledRegisters.COM_HALVES;
import static org.segcom.chipkit.oled.OledRegisters.COM_PINS;
import static org.segcom.chipkit.oled.OledRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.DIVIDER;
import static org.segcom.chipkit.oled.OledRegisters.INVERSE;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.OledRegisters.OFFSET;
import static org.segcom.chipkit.oled.OledRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRules;

/** Collects the rows that several datasheets of the family have alike. A chip takes only those that are in its own. */
final class Instructions {
    /** The first page, the interval and the last page of a scroll. */
    static final String PAGES = " -----sss -----iii -----eee";

    private static final String COLUMNS = " ffff ffff llll llll";

    private final InstructionTable.Builder<Ssd1306Model> rows = InstructionTable.builder();

    /** Starts with the rows that every chip has, given how many lines it can scan. */
    Instructions(int fewestLines, int mostLines) {
        rows.row("1010 010a", "Entire Display On", "Lights every dot, or shows the RAM again.")
                .loads(ALL_ON)
                .marks(OledRules.ENTIRE_DISPLAY_ON)
                .row("1010 011i", "Set Normal/Inverse Display", "In inverse, a 0 in RAM is a lit dot.")
                .loads(INVERSE)
                .row("1010 111d", "Set Display On/Off", "Shows the RAM, or sleeps.")
                .loads(DISPLAY)
                .then(Ssd1306Model::switched)
                .row("0010 1110", "Deactivate Scroll", "Stops scrolling, and leaves the RAM where it has moved to.")
                .then(model -> model.scroller().stop())
                .row("0010 1111", "Activate Scroll", "Starts the scroll that was last set up.")
                .then(model -> model.scroller().start())
                .row(
                        mostLines < 64 ? "1010 0011 --ff ffff --rr rrrr" : "1010 0011 --ff ffff -rrr rrrr",
                        "Set Vertical Scroll Area",
                        "Takes the fixed rows at the top, and the rows below them that scroll.")
                .loads(FIXED_ROWS, AREA_ROWS)
                .row("0000 cccc", "Set Lower Column Start Address", "Sets the low four bits of the column.")
                .marks(CommonRules.COLUMNS_LOST)
                .does((model, unit, low) -> model.pointers().setColumnBits(0x0F, low))
                .row(
                        "1011 0ppp",
                        "Set Page Start Address",
                        "Selects the page, from 0 to " + (mostLines - 1) / Byte.SIZE + ".")
                .does((model, unit, page) -> model.pointers().setPage(page))
                .row(
                        "0010 0000 ---- --mm",
                        "Set Memory Addressing Mode",
                        "Selects horizontal (0), vertical (1) or page (2) addressing.")
                .loads(MODE)
                .then(model -> model.pointers().modeChosen())
                .row(
                        "0010 0010 ---- -sss ---- -eee",
                        "Set Page Address",
                        "Takes the first and last page of the window, and goes to the first.")
                .loads(FIRST_PAGE, LAST_PAGE)
                .then(model -> model.pointers().openPages())
                .row("01ll llll", "Set Display Start Line", "Selects the RAM line that the first row shows.")
                .does((model, unit, line) -> {
                    model.scrollTo(line);
                    model.checkRange(0x40, "A start line", line, 0, mostLines - 1);
                })
                .row(
                        "1010 000r",
                        "Set Segment Re-map",
                        "When remapped, later accesses count the columns from the last segment.")
                .setsUp()
                .loads(SEGMENT_REMAP)
                .then(Ssd1306Model::configured)
                .row(
                        "1010 1000 --mm mmmm",
                        "Set Multiplex Ratio",
                        "Scans one row more than the parameter, from " + fewestLines + " to " + mostLines + ".")
                .setsUp()
                .loads(MULTIPLEX)
                .marks(OledRules.COM_LAYOUT)
                .does((model, unit, last) -> {
                    model.configured();
                    model.checkRange(0xA8, "A multiplex ratio", last + 1, fewestLines, mostLines);
                })
                .row(
                        "1100 r000",
                        "Set COM Output Scan Direction",
                        "When remapped, turns the scanned rows upside down at once.")
                .loads(COM_SCAN)
                .then(Ssd1306Model::configured)
                .row("1101 0011 --oo oooo", "Set Display Offset", "Moves the scanned rows across the commons.")
                .setsUp()
                .loads(OFFSET)
                .does((model, unit, offset) -> model.checkRange(0xD3, "An offset", offset, 0, mostLines - 1))
                .row("1101 0101 ffff dddd", "Set Display Clock", "Sets the oscillator and the divider.")
                .setsUp()
                .loads(OSCILLATOR, DIVIDER)
                .row(
                        "1101 1001 bbbb aaaa",
                        "Set Pre-charge Period",
                        "Sets the clocks of phases 2 and 1, each from 1 to 15.")
                .loads(PHASE_2, PHASE_1)
                .then(Ssd1306Model::checkPrecharge)
                .row("1110 0011", "NOP", "Does nothing.");
    }

    Instructions contrast(int least) {
        rows.row("1000 0001 cccc cccc", "Set Contrast Control", "Sets the segment current, and so the brightness.")
                .loads(CONTRAST)
                .does((model, unit, contrast) -> model.checkRange(0x81, "A contrast", contrast, least, 0xFF));
        return this;
    }

    /** Adds the two commands that take a column, given the bits of the first and the parameters of the second. */
    Instructions columns(String higherBits, String window) {
        rows.row(higherBits, "Set Higher Column Start Address", "Sets the high bits of the column.")
                .does((model, unit, high) -> model.pointers().setColumnBits(0xF0, high << 4))
                .row(
                        "0010 0001 " + window,
                        "Set Column Address",
                        "Takes the first and last column of the window, and goes to the first.")
                .loads(FIRST_COLUMN, LAST_COLUMN)
                .marks(CommonRules.COLUMNS_LOST)
                .then(model -> model.pointers().openColumns());
        return this;
    }

    Instructions comPins() {
        rows.row(
                        "1101 1010 00hp 0010",
                        "Set COM Pins Hardware Configuration",
                        "Deals the rows to the COM pins in order (02) or to each half in turn (12); 20 more"
                                + " exchanges the halves.")
                .setsUp()
                .loads(COM_HALVES, COM_PINS)
                .marks(OledRules.COM_LAYOUT)
                .then(Ssd1306Model::configured);
        return this;
    }

    /** Adds 26 and 27, given the bits of their parameters, what those mean and where they go. */
    Instructions horizontalScroll(String parameters, String takes, Register... targets) {
        rows.row("0010 0110 " + parameters, "Right Horizontal Scroll Setup", "Takes " + takes + ".")
                .loads(targets)
                .then(model -> model.scroller().setUpHorizontal(Scroll.RIGHT, targets[0].equals(SCROLL_COLUMNS)))
                .row("0010 0111 " + parameters, "Left Horizontal Scroll Setup", "As 26, to the left.")
                .loads(targets)
                .then(model -> model.scroller().setUpHorizontal(Scroll.LEFT, targets[0].equals(SCROLL_COLUMNS)));
        return this;
    }

    /** Adds 29 and 2A in the same way. */
    Instructions diagonalScroll(String parameters, String takes, Register... targets) {
        rows.row("0010 1001 " + parameters, "Vertical and Right Scroll Setup", "Takes " + takes + ".")
                .loads(targets)
                .then(model -> model.scroller().setUp(Scroll.RIGHT))
                .row("0010 1010 " + parameters, "Vertical and Left Scroll Setup", "As 29, to the left.")
                .loads(targets)
                .then(model -> model.scroller().setUp(Scroll.LEFT));
        return this;
    }

    /**
     * Adds all the scrolls of the chips that scroll a range of columns.
     *
     * @param padded whether 26, 27, 2C and 2D have a byte of 00 before the columns
     */
    Instructions scrollsOfColumns(Register interval, boolean padded) {
        String columns = (padded ? " 00000000" : "") + COLUMNS;
        String lastPageAndColumns = "the last page, " + (padded ? "00, " : "") + "and the first and last column";
        String content = " 00000000 -----sss 00000001 -----eee" + columns;
        int firstColumnAt = padded ? 5 : 4;
        rows.row(
                        "0010 1100" + content,
                        "Right Content Scroll",
                        "Moves RAM by one column. Takes 00, the first page, 01, " + lastPageAndColumns + ".")
                .then(model -> model.scroller().scrollContent(Scroll.RIGHT, firstColumnAt))
                .row("0010 1101" + content, "Left Content Scroll", "As 2C, to the left.")
                .then(model -> model.scroller().scrollContent(Scroll.LEFT, firstColumnAt));
        return horizontalScroll(
                        "00000000" + PAGES + columns,
                        "00, the first page, the interval, " + lastPageAndColumns,
                        SCROLL_FIRST_PAGE,
                        interval,
                        SCROLL_LAST_PAGE,
                        SCROLL_FIRST_COLUMN,
                        SCROLL_LAST_COLUMN)
                .diagonalScroll(
                        "-------c" + PAGES + " --rrrrrr" + COLUMNS,
                        "the columns a step (0 or 1), the first page, the interval, the last page, the rows a"
                                + " step, and the"
                                + " first and last column",
                        SCROLL_COLUMNS,
                        SCROLL_FIRST_PAGE,
                        interval,
                        SCROLL_LAST_PAGE,
                        SCROLL_ROWS,
                        SCROLL_FIRST_COLUMN,
                        SCROLL_LAST_COLUMN);
    }

    /** Adds fading, given its modes in words, and zoom. */
    Instructions fadeAndZoom(String modes) {
        rows.row("0010 0011 --mm iiii", "Set Fade Out and Blinking", "Selects " + modes + ", and its speed.")
                .loads(FADE, FADE_INTERVAL)
                .row("1101 0110 ---- ---z", "Set Zoom In", "Shows each line of RAM in two rows.")
                .loads(ZOOM)
                .then(Ssd1306Model::checkZoom);
        return this;
    }

    /** Goes on to the rows that are one chip's alone. */
    InstructionTable.Builder<Ssd1306Model> own() {
        return rows;
    }
}
