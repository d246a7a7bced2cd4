package org.segcom.chipkit.oled;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PictureRules;

/** The rules that a {@link WindowModel} adds to {@link OledRules}. */
public final class WindowRules {
    public static final Rule SETTING_LOCKED = warning(
            "setting-locked",
            Rule.REMARK + 10,
            "A setting is ignored, as the second lock is closed after a reset. This one moves no dot.",
            "Send FD B1 first.");

    public static final Rule BEYOND_RAM = hint(
            "beyond-ram",
            Rule.REMARK,
            "A window or a shape ends past the last column. It is taken to end there.",
            "End it at the last column; what a real chip does past it is not specified.");

    static final Rule ADDRESS_WRAPS = warning(
            "window-end-wraps",
            Rule.CAUSE + 17,
            "The end of a window has more bits than the chip keeps, so the window is far smaller than was meant.",
            "Give the last column and row, which are the first plus the size, less one.");

    static final Rule RAM_NOT_OPENED = warning(
            "ram-not-opened",
            Rule.ROOT_CAUSE - 2,
            "The RAM is written without Write RAM (5C), or read without Read RAM (5D).",
            "Send 5C after setting the window and before its data, or 5D before reading.");

    static final Rule ENTIRE_DISPLAY_OFF = hint(
            "all-unlit",
            Rule.CAUSE + 12,
            "The display is on, but left with every dot forced off.",
            "Select the normal display mode: A4 on the SSD1331 and SSD1327, and A6 on the SSD1351 and SSD1322.");

    static final Rule NIBBLE_ORDER = hint(
            "nibble-order",
            Rule.CAUSE + 5,
            "The picture is much smoother if the dots within each column address are reversed.",
            "Change the nibble re-map bit of A0, or pack the dots into bytes the other way round.");

    private WindowRules() {}

    /**
     * Returns the rules that a design can break, but for those of scrolling.
     *
     * @param commands the part number and section of the chip's instruction table
     * @param reads those of its reads
     * @param remap those of command A0
     */
    public static List<Rule> citing(WindowDesign design, String commands, String reads, String remap) {
        List<Rule> rules = new ArrayList<>(List.of(
                CommonRules.UNLISTED_COMMAND.citing(commands),
                CommonRules.IGNORED_BITS.citing(commands),
                CommonRules.RESERVED_BITS.citing(commands),
                CommonRules.PARAMETER_MISSING,
                CommonRules.DUMMY_READ_MISSING.citing(reads),
                CommonRules.START_LINE_SHIFT,
                // Working drivers break the ranges of the panel's drive, and the picture stays what it is.
                CommonRules.INVALID_PARAMETER
                        .graded(Severity.WARNING, Rule.SUSPECT - 10)
                        .citing(commands),
                PictureRules.ASLEEP.citing(commands),
                PictureRules.NEGATIVE.citing(commands),
                PictureRules.LEFT_INVERTED.citing(commands),
                PictureRules.WINDOW_OFFSET,
                PictureRules.WINDOW_WIDTH.citing(commands),
                PictureRules.WINDOW_OVERRUN.citing(commands),
                PictureRules.WINDOW_REVERSED.citing(commands),
                ADDRESS_WRAPS.citing(commands),
                OledRules.COM_LAYOUT.citing(remap),
                OledRules.ACCESS_WHILE_LOCKED.citing(commands),
                hint(
                                CommonRules.ALL_LIT.id(),
                                OledRules.ENTIRE_DISPLAY_ON.weight(),
                                OledRules.ENTIRE_DISPLAY_ON.summary(),
                                ENTIRE_DISPLAY_OFF.advice())
                        .citing(commands),
                ENTIRE_DISPLAY_OFF.citing(commands)));
        if (design.takesParametersAsData()) {
            rules.add(CommonRules.PARAMETER_AS_COMMAND.citing(commands));
            rules.add(RAM_NOT_OPENED.citing(commands));
            // Where these spoil the picture, one of the two above says so.
            rules.add(CommonRules.PARAMETERS_SHORT.graded(Severity.WARNING, Rule.SUSPECT + 1));
            rules.add(CommonRules.DATA_UNEXPECTED.graded(Severity.WARNING, Rule.SUSPECT - 1));
            rules.add(CommonRules.PARAMETERS_LEFT_OUT);
        } else {
            rules.add(CommonRules.COMMAND_CUT_SHORT
                    .graded(Severity.WARNING, CommonRules.PARAMETER_AS_COMMAND.weight())
                    .citing(commands));
        }
        if (Integer.bitCount(design.columns()) > 1) {
            rules.add(BEYOND_RAM.citing(commands));
            rules.add(CommonRules.WRITE_LOST.citing(commands));
        }
        if (design.packings().get(0).format() == PixelFormat.GREY) {
            rules.add(NIBBLE_ORDER.citing(remap));
        } else {
            rules.add(PictureRules.RED_AND_BLUE.citing(remap));
            rules.add(PictureRules.PIXEL_FORMAT.citing(remap));
        }
        if (design.packings().stream().anyMatch(packing -> packing.bytes() > 1)) {
            rules.add(PictureRules.DOT_INCOMPLETE);
        }
        return List.copyOf(rules);
    }
}
