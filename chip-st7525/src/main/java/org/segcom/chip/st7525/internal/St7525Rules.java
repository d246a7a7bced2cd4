package org.segcom.chip.st7525.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PagedModel;

/** The rules of the ST7525. */
final class St7525Rules {
    private static final String TABLE = "ST7525 section 9-1";
    private static final String COMMANDS = "ST7525 section 9-2";
    private static final String FUNCTIONS = "ST7525 section 7";

    static final Rule COMMAND_CUT_SHORT = warning(
                    "command-cut-short",
                    Rule.CAUSE + 10,
                    "Data is written while a two-byte command waits for its parameter.",
                    "Send the parameter with A0 low, straight after its command.")
            .citing(COMMANDS);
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
    static final Rule PARTIAL_RANGE = warning(
                    "partial-range",
                    Rule.CAUSE,
                    "The display is on in partial mode, with a window of fewer than 10 rows or one past COM End.",
                    "Keep COM end >= partial end >= partial start + 9, and set them before turning partial mode on.")
            .citing(FUNCTIONS);
    static final Rule VOP_TOO_HIGH = warning(
                    "vop-too-high",
                    Rule.CAUSE,
                    "Vop is above 11.5 V while the display is on.",
                    "At 1/9 bias, keep the contrast at or below 234 (EA), and lower in the cold.")
            .citing("ST7525 section 13");
    static final Rule VOP_TOO_LOW = warning(
                    "vop-too-low",
                    Rule.CAUSE,
                    "Vop is below 4.8 V while the display is on.",
                    "Raise the contrast or the bias setting; Vop falls as the chip warms.")
            .citing("ST7525 section 13");
    static final Rule READ_ON_WRONG_BUS = warning(
                    "read-on-wrong-bus",
                    Rule.SUSPECT,
                    "A way of reading is used that this bus does not have.",
                    "Send FE and FF on SPI only, and do not read the status on I2C.")
            .citing(TABLE);
    static final Rule WRITES_PILE_UP = hint(
                    "writes-pile-up",
                    Rule.SUSPECT + 10,
                    "With wrap-around off, data goes on arriving at the last column or page, and overwrites one cell.",
                    "Set the address before each run and start it at 0, or switch wrap-around on (89).")
            .citing(COMMANDS);
    static final Rule VG_RANGE = hint(
                    "vg-range",
                    Rule.REMARK,
                    "The contrast puts VG outside 1.8 V to VDD2 - 0.4 V.",
                    "Bring the contrast nearer to the middle of its range, and change the bias to keep Vop.")
            .citing("ST7525 section 6");

    static final List<Rule> ALL = CommonRules.merge(
            PagedModel.RULES,
            CommonRules.UNLISTED_COMMAND.citing(TABLE),
            CommonRules.IGNORED_BITS.citing(TABLE),
            CommonRules.WRITE_LOST.citing(COMMANDS),
            CommonRules.PAGE_OUT_OF_RANGE.citing(COMMANDS),
            CommonRules.PARAMETER_MISSING.citing(COMMANDS),
            CommonRules.ALL_LIT.citing(COMMANDS),
            CommonRules.DUMMY_READ_MISSING.citing(FUNCTIONS),
            CommonRules.POWER_UP_ORDER.citing("ST7525 section 8"),
            COMMAND_CUT_SHORT,
            TEST_COMMAND,
            COM_END_RESERVED,
            PARTIAL_RANGE,
            VOP_TOO_HIGH,
            VOP_TOO_LOW,
            READ_ON_WRONG_BUS,
            WRITES_PILE_UP,
            VG_RANGE);

    private St7525Rules() {}
}
