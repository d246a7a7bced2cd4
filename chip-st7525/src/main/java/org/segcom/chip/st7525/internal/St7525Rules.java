package org.segcom.chip.st7525.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.uc16xx.Uc16xxRules;

/** The rules of the ST7525: those of its family, with their sources, and its own. */
final class St7525Rules {
    private static final String TABLE = "ST7525 section 9-1";
    private static final String COMMANDS = "ST7525 section 9-2";
    private static final String FUNCTIONS = "ST7525 section 7";

    static final Rule TEST_COMMAND = warning(
                    "test-command",
                    Rule.SUSPECT + 10,
                    "Test Control is sent.",
                    "Remove F0 and its parameter; the commands that it switches to are not documented.")
            .citing(COMMANDS);
    static final Rule COM_END_RESERVED = warning(
                    "com-end-reserved",
                    Rule.CAUSE,
                    "COM End is set below 8, which is reserved.",
                    "Give the number of the last row, such as 3F for 64 rows.")
            .citing(COMMANDS);
    static final Rule VG_RANGE = hint(
                    "vg-range",
                    Rule.REMARK,
                    "The contrast puts VG outside 1.8 V to VDD2 - 0.4 V.",
                    "Bring the contrast nearer to the middle of its range, and change the bias to keep Vop.")
            .citing("ST7525 section 6");

    static final List<Rule> ALL = CommonRules.merge(
            Uc16xxRules.citing(TABLE, COMMANDS, FUNCTIONS, FUNCTIONS),
            CommonRules.POWER_UP_ORDER.citing("ST7525 section 8"),
            Uc16xxRules.VOP_TOO_HIGH.citing("ST7525 section 13"),
            Uc16xxRules.VOP_TOO_LOW.citing("ST7525 section 13"),
            Uc16xxRules.READ_ON_WRONG_BUS.citing(TABLE),
            TEST_COMMAND,
            COM_END_RESERVED,
            VG_RANGE);

    private St7525Rules() {}
}
