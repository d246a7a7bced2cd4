package org.segcom.chip.ssd1306.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.oled.OledRules;

/** The rules that the family adds to {@link OledRules}. */
final class Ssd1306Rules {
    static final Rule ACCESS_WHILE_SCROLLING = warning(
            "access-while-scrolling",
            Rule.CAUSE + 8,
            "The RAM is accessed, or a scroll is set up, while a scroll is running. That may corrupt the RAM.",
            "Send Deactivate Scroll (2E) first.");

    static final Rule SCROLL_NOT_SET_UP = warning(
            "scroll-not-set-up",
            Rule.SUSPECT,
            "A scroll is activated before any was set up.",
            "Send 26, 27, 29 or 2A with its parameters before 2F.");

    static final Rule CONTENT_SCROLL_TOO_SOON = warning(
            "content-scroll-too-soon",
            Rule.SUSPECT,
            "A content scroll (2C or 2D) comes within two frames of the last.",
            "Wait two frames between them: 20 ms at 100 frames a second.");

    static final Rule READ_ON_WRONG_BUS = warning(
            "read-on-wrong-bus",
            Rule.SUSPECT,
            "The RAM is read on I2C, where it cannot be.",
            "Keep a copy of the picture in the host, or use a parallel bus.");

    static final Rule ACCESS_WHILE_LOCKED = warning(
            "access-while-locked",
            Rule.ROOT_CAUSE - 1,
            "A command or data is sent while the command lock is on, and is ignored.",
            "Unlock the chip with FD 12 first.");

    static final Rule PAGE_OVERWRITTEN = OledRules.pageOverwritten(
            "End each page at the last column. To send several pages in one run, select horizontal addressing"
                    + " (20 00).");

    static final Rule SCROLL_NOT_REDRAWN = hint(
            "scroll-not-redrawn",
            Rule.SUSPECT,
            "A scroll was stopped and the RAM was not written again, so the picture stays where it had moved to.",
            "Draw the whole picture again after Deactivate Scroll (2E).");

    static final Rule SEG_LAYOUT = hint(
            "seg-layout-does-not-fit-glass",
            Rule.ROOT_CAUSE - 4,
            "The SEG pin configuration is not the one that the glass is wired for.",
            "Choose the driver's set-up for this chip and glass; DA deals out its segments, and not its commons.");

    static final Rule BEYOND_DATASHEET = hint(
            "beyond-datasheet",
            Rule.REMARK,
            "A command or a setting is not in the datasheet's revision 1.1, though working drivers send it.",
            "Nothing, if the module takes it. Its effect on the picture is not modelled.");

    private Ssd1306Rules() {}

    /** Returns the rules of the whole family, given the table or section of one chip's datasheet on each subject. */
    static List<Rule> citing(
            String part,
            String commands,
            String reads,
            String comLayout,
            String addressing,
            String stop,
            String start) {
        String prefix = part + " ";
        return CommonRules.merge(
                OledRules.citing(prefix + commands, prefix + reads, prefix + comLayout),
                READ_ON_WRONG_BUS.citing(prefix + reads),
                PAGE_OVERWRITTEN.citing(prefix + addressing),
                SCROLL_NOT_REDRAWN.citing(prefix + stop),
                ACCESS_WHILE_SCROLLING.citing(prefix + start),
                SCROLL_NOT_SET_UP.citing(prefix + start));
    }
}
