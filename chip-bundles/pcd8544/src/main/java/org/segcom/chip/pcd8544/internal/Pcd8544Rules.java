package org.segcom.chip.pcd8544.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the PCD8544. */
final class Pcd8544Rules {
    private static final String SECTION = "PCD8544 section ";
    private static final String ADDRESSING = SECTION + "7.7";

    static final Rule COLUMN_OUT_OF_RANGE = warning(
                    "column-out-of-range",
                    Rule.CAUSE + 5,
                    "An X address above 83 is selected.",
                    "Keep X within 0 to 83. If the byte was meant as Set VOP, send 21 before it.")
            .citing(ADDRESSING);

    static final Rule VOP_TOO_HIGH = warning(
                    "vop-too-high",
                    Rule.CAUSE,
                    "The generator is running, and is set to more than 8.5 V.",
                    "Keep Set VOP at or below DA, and lower if the display will get cold.")
            .citing(SECTION + "8.9");

    /** Only a hint, since the datasheet's own programming example sets 4.02 V. */
    static final Rule VOP_TOO_LOW = hint(
                    "vop-too-low",
                    Rule.REMARK,
                    "The generator is set below the 6 V from which it is specified.",
                    "If the picture is faint, send Set VOP with B1 or more.")
            .citing(SECTION + "11");

    static final Rule GENERATOR_OFF = hint(
                    "charge-pump-off",
                    Rule.ROOT_CAUSE - 2,
                    "The display is on, but VOP is 0, which stops the generator and leaves the glass blank.",
                    "Send 21, a VOP such as C0, and 20. If the module has an LCD supply of its own, give it as --vlcd.")
            .citing(SECTION + "8.9");

    static final Rule OTHER_SET = hint(
                    "other-instruction-set",
                    Rule.CAUSE + 4,
                    "A command belongs to the instruction set that is not selected.",
                    "Send 21 before the bias, the temperature coefficient and VOP, and 20 before anything else.")
            .citing(SECTION + "8.3.3");

    static final Rule RESET_MISSING = hint(
                    "reset-missing",
                    Rule.REMARK + 5,
                    "The chip is initialised with no reset before. Until one, a real chip's registers are undefined.",
                    "Pull RES low within 30 ms of power-on; the chip has no reset of its own, and may be damaged.")
            .citing(SECTION + "8.1");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing("PCD8544 Table 1"),
            CommonRules.PAGE_OUT_OF_RANGE.citing(ADDRESSING),
            CommonRules.WRITE_LOST.citing(ADDRESSING),
            CommonRules.ALL_LIT.citing("PCD8544 Table 2"),
            COLUMN_OUT_OF_RANGE,
            VOP_TOO_HIGH,
            VOP_TOO_LOW,
            GENERATOR_OFF,
            OTHER_SET,
            RESET_MISSING);

    private Pcd8544Rules() {}
}
