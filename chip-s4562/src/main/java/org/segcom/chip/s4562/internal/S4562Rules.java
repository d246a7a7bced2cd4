package org.segcom.chip.s4562.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the S-4562A. */
final class S4562Rules {
    private static final String NORMAL = "S-4562A Normal Instructions";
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
            ICONS_ONLY,
            READ_AFTER_WRITE);

    private S4562Rules() {}
}
