package org.segcom.chip.ssd1306.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.oled.OledRules;

/** The rules that the family adds to {@link OledRules}. */
final class Ssd1306Rules {
    static final Rule CONTENT_SCROLL_TOO_SOON = warning(
            "content-scroll-too-soon",
            Rule.SUSPECT,
            "A content scroll (2C or 2D) comes within two frames of the last.",
            "Wait two frames between them: 20 ms at 100 frames a second.");

    static final Rule PAGE_OVERWRITTEN = OledRules.pageOverwritten(
            "End each page at the last column. To send several pages in one run, select horizontal addressing"
                    + " (20 00).");

    static final Rule SEG_LAYOUT = hint(
            "seg-layout-does-not-fit-glass",
            Rule.ROOT_CAUSE - 4,
            "The SEG pin configuration is not the one that the glass is wired for.",
            "Choose the driver's set-up for this chip and glass; DA deals out its segments, and not its commons.");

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
                OledRules.READ_ON_WRONG_BUS.citing(prefix + reads),
                PAGE_OVERWRITTEN.citing(prefix + addressing),
                OledRules.SCROLL_NOT_REDRAWN.citing(prefix + stop),
                OledRules.ACCESS_WHILE_SCROLLING.citing(prefix + start),
                OledRules.SCROLL_NOT_SET_UP.citing(prefix + start));
    }
}
