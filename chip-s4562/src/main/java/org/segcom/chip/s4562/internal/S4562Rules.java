package org.segcom.chip.s4562.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the S-4562A. */
final class S4562Rules {
    private static final String NORMAL = "S-4562A Normal Instructions";
    private static final String POWER = "S-4562A DC Characteristics, Table 4";
    private static final String EXPANDED = "S-4562A Expanded Instructions";

    static final Rule ACCESS_DURING_CLEAR = warning(
                    "access-during-clear",
                    Rule.CAUSE + 10,
                    "The chip is accessed while Display Clear is still running.",
                    "Poll the busy flag after Display Clear, or wait 67 clocks: 1.12 ms at 60 kHz, 2.17 ms at 31 kHz.")
            .citing(NORMAL);
    static final Rule MODE_MISMATCH = hint(
                    "mode-mismatch",
                    Rule.CAUSE,
                    "Function Set selects lines and columns that do not suit the glass.",
                    "Send 30 for 2 lines of 12, 20 for 4 lines of 12, or 28 for 24 columns, and keep those bits in"
                            + " every later Function Set.")
            .citing(NORMAL);
    static final Rule COMMONS_MISMATCH = hint(
                    "commons-mismatch",
                    Rule.CAUSE,
                    "Function Set selects an order of the commons, zig-zag or normal, that does not suit the glass.",
                    "Set TC, bit 0 of Function Set, only for a glass that is wired to both sides of the chip in turn, as s4562-12x4-zigzag is.")
            .citing(NORMAL);
    static final Rule BOOSTER_RANGE = warning(
                    "booster-out-of-range",
                    Rule.CAUSE,
                    "The booster triples a supply above 3.6 V, or gives less than the LCD supply that is set.",
                    "Triple up to 3.6 V and double above that, and keep V5 within what the booster gives.")
            .citing(POWER);
    static final Rule BIAS_NEEDS_MORE = warning(
                    "lcd-supply-low-for-bias",
                    Rule.CAUSE,
                    "The LCD supply is too low for the chip's own ladder at the bias that is selected.",
                    "Give 4 V for 1/4 bias, 4.5 V for 1/5 and 5.5 V for 1/6.7, or select an external ladder.")
            .citing(POWER);
    static final Rule ICONS_ONLY = hint(
                    "icons-only",
                    Rule.CAUSE,
                    "The display is left showing its icons only.",
                    "Clear MD with the expanded command 10. While MS is set, a shift command can set MD by mistake.")
            .citing(EXPANDED);
    static final Rule READ_AFTER_WRITE = CommonRules.READ_AFTER_WRITE.citing("S-4562A Function Explanation 1");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(EXPANDED),
            ACCESS_DURING_CLEAR,
            CommonRules.RELATED_CHIP,
            CommonRules.IGNORED_BITS,
            MODE_MISMATCH,
            COMMONS_MISMATCH,
            BOOSTER_RANGE,
            BIAS_NEEDS_MORE,
            ICONS_ONLY,
            READ_AFTER_WRITE);

    private S4562Rules() {}
}
