package org.segcom.chip.st7565.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The rules of the family. Each chip cites its own datasheet for them. */
final class Rules {
    static final Rule TEST_COMMAND = warning(
            "test-command",
            Rule.SUSPECT + 10,
            "A command is sent that is reserved for the maker's tests.",
            "Remove it, or check that the driver is meant for this chip; what it does is not documented.");
    static final Rule VOP_TOO_HIGH = warning(
            "vop-too-high",
            Rule.CAUSE,
            "The regulator is set above the chip's highest V0 while the display is on.",
            "Lower the resistor ratio (20 to 27) or the electronic volume (81); V0 rises in the cold.");
    static final Rule VOP_TOO_LOW = warning(
            "vop-too-low",
            Rule.CAUSE,
            "The regulator is set below the chip's lowest V0 while the display is on.",
            "Raise the resistor ratio (20 to 27) or the electronic volume (81).");
    static final Rule POWER_CIRCUITS_OFF = hint(
            "power-circuits-off",
            Rule.ROOT_CAUSE - 2,
            "The display is on, but the booster, the regulator or the follower is not, so the glass stays blank.",
            "Send 2F, which switches all three on. A reset on the pin switches them off.");
    static final Rule BOOSTER_TOO_WEAK = hint(
            "booster-too-weak",
            Rule.REMARK,
            "The regulator is set to more than the booster can make, so the real V0 is lower.",
            "Choose a higher booster ratio (F8), if the module allows it, or a lower V0.");
    static final Rule WRITES_PILE_UP = hint(
            "writes-pile-up",
            Rule.SUSPECT + 10,
            "Data goes on arriving after the last column, where the counter stops, and overwrites that cell.",
            "Set the page and the column before each run of data, and end the run at column 131.");
    static final Rule PAGE_OVERWRITTEN = hint(
            "page-overwritten",
            Rule.CAUSE + 6,
            "Data runs past the last column and overwrites the start of the same page.",
            "Set the page and the column before each run of data, and end the run at column 131.");

    private Rules() {}

    /**
     * Returns the rules that {@link FamilyModel} reports, and a chip's own.
     *
     * @param commands the part number and section of the instruction table
     * @param addressing those of the address counters
     * @param bus those of the bus holder
     * @param power those of the power circuits
     * @param limits those of the range of V0
     */
    static List<Rule> citing(String commands, String addressing, String bus, String power, String limits, Rule... own) {
        List<Rule> shared = CommonRules.merge(
                PagedModel.RULES,
                CommonRules.UNLISTED_COMMAND.citing(commands),
                CommonRules.IGNORED_BITS.citing(commands),
                CommonRules.PARAMETER_MISSING.citing(commands),
                CommonRules.ALL_LIT.citing(commands),
                CommonRules.COMMAND_CUT_SHORT.citing(commands),
                FamilyRules.END_WITHOUT_RMW.citing(commands),
                CommonRules.WRITE_LOST.citing(addressing),
                CommonRules.PAGE_OUT_OF_RANGE.citing(addressing),
                CommonRules.DUMMY_READ_MISSING.citing(bus),
                POWER_CIRCUITS_OFF.citing(power),
                VOP_TOO_HIGH.citing(limits),
                VOP_TOO_LOW.citing(limits));
        return CommonRules.merge(shared, own);
    }
}
