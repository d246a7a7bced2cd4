package org.segcom.chip.ssd1306.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the SSD1306. */
final class Ssd1306Rules {
    private static final String COMMANDS = "SSD1306 Table 9-1";
    private static final String SECTION = "SSD1306 section ";

    static final Rule INVALID_PARAMETER = warning(
                    "invalid-parameter",
                    Rule.CAUSE,
                    "A parameter has a value that the datasheet calls invalid.",
                    "Keep the parameter within its range; what a real chip does otherwise is not specified.")
            .citing(COMMANDS);

    static final Rule ACCESS_WHILE_SCROLLING = warning(
                    "access-while-scrolling",
                    Rule.CAUSE + 8,
                    "The RAM is accessed, or a scroll is set up, while a scroll is running. That may corrupt the RAM.",
                    "Send Deactivate Scroll (2E) first.")
            .citing(SECTION + "10.2.4");

    static final Rule SCROLL_NOT_SET_UP = warning(
                    "scroll-not-set-up",
                    Rule.SUSPECT,
                    "A scroll is activated before any was set up.",
                    "Send 26, 27, 29 or 2A with its parameters before 2F.")
            .citing(SECTION + "10.2.4");

    static final Rule READ_ON_WRONG_BUS = warning(
                    "read-on-wrong-bus",
                    Rule.SUSPECT,
                    "The RAM is read on I2C, where it cannot be.",
                    "Keep a copy of the picture in the host, or use a parallel bus.")
            .citing(SECTION + "9.1");

    static final Rule CHARGE_PUMP_OFF = hint(
                    "charge-pump-off",
                    Rule.ROOT_CAUSE - 2,
                    "The display is on, but the charge pump is not, so the panel has no supply and stays black.",
                    "Send 8D 14 before AF. If the module has a VCC supply of its own, add --strap EXTVCC=1.")
            .citing("SSD1306 application note, section 2.1");

    static final Rule COM_LAYOUT = hint(
                    "com-layout-does-not-fit-glass",
                    Rule.ROOT_CAUSE - 4,
                    "The COM pin configuration or the multiplex ratio is not the one that the glass is wired for.",
                    "Choose the driver's set-up for this size of glass, or name the module that the firmware is for.")
            .citing("SSD1306 Table 10-3");

    static final Rule ENTIRE_DISPLAY_ON = hint(
                    CommonRules.ALL_LIT.id(),
                    Rule.CAUSE + 10,
                    "The display is left with every dot forced on.",
                    "Send A4 to show the RAM.")
            .citing(SECTION + "10.1.9");

    static final Rule PAGE_OVERWRITTEN = hint(
                    "page-overwritten",
                    Rule.CAUSE + 6,
                    "In page addressing mode, data runs past the last column and overwrites the start of the same page.",
                    "Select horizontal addressing (20 00) to send several pages in one run, or set the page for each.")
            .citing(SECTION + "10.1.3");

    static final Rule SCROLL_NOT_REDRAWN = hint(
                    "scroll-not-redrawn",
                    Rule.SUSPECT,
                    "A scroll was stopped and the RAM was not written again, so the picture stays where it had moved to.",
                    "Draw the whole picture again after Deactivate Scroll (2E).")
            .citing(SECTION + "10.2.3");

    static final Rule BEYOND_DATASHEET = hint(
                    "beyond-datasheet",
                    Rule.REMARK,
                    "A command or a setting is not in the datasheet's revision 1.1, though working drivers send it.",
                    "Nothing, if the module takes it. Its effect on the picture is not modelled.")
            .citing(COMMANDS);

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(COMMANDS),
            CommonRules.IGNORED_BITS.citing(COMMANDS),
            CommonRules.RESERVED_BITS.citing(COMMANDS),
            CommonRules.PARAMETER_MISSING,
            CommonRules.DUMMY_READ_MISSING.citing(SECTION + "9.1"),
            CommonRules.COLUMNS_LOST,
            CommonRules.START_LINE_SHIFT,
            CommonRules.POWER_UP_ORDER,
            INVALID_PARAMETER,
            ACCESS_WHILE_SCROLLING,
            SCROLL_NOT_SET_UP,
            READ_ON_WRONG_BUS,
            CHARGE_PUMP_OFF,
            COM_LAYOUT,
            ENTIRE_DISPLAY_ON,
            PAGE_OVERWRITTEN,
            SCROLL_NOT_REDRAWN,
            BEYOND_DATASHEET);

    private Ssd1306Rules() {}
}
