package org.segcom.chip.uc1609.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.uc16xx.Uc16xxRules;

/** The rules of the two chips. */
final class UltraChipRules {
    private static final String TABLE = "UC1609 Command Table";
    private static final String COMMANDS = "UC1609 Command Description";
    private static final String DRIVERS = "UC1601 as u8g2, µGFX and NxOS drive it";
    private static final String BORROWED = COMMANDS + ", borrowed for the UC1601";

    static final Rule TEST_COMMAND = warning(
            "test-command",
            Rule.SUSPECT + 10,
            "A command is sent that only the chip's maker may use.",
            "Remove Set Advanced Program Control or Set Test Control, and its parameter.");
    static final Rule CHARGE_PUMP_OFF = hint(
            "charge-pump-off",
            Rule.CAUSE,
            "The display is on, but Power Control selects an external VLCD, so the glass has no supply and is blank.",
            "Send 2E. If the module has a VLCD supply of its own, give its voltage with --vlcd.");
    static final Rule MTP_BLOCKED = warning(
                    "mtp-blocked",
                    Rule.SUSPECT,
                    "An MTP operation is started while the display is on, and the chip ignores it.",
                    "Send AE first, and AF only when the operation has ended.")
            .citing("UC1609 command 25");

    /** Only a hint, since Power-Up Sequence says that no wait is needed. */
    static final Rule MODE_CHANGING = hint(
                    "access-while-busy",
                    Rule.REMARK,
                    "The chip is accessed within 10 µs of Set Display Enable, while it may be changing its mode.",
                    "Wait 10 µs after AE or AF.")
            .citing("UC1609 Changing Operation Mode");

    static final List<Rule> UC1609 = CommonRules.merge(
            Uc16xxRules.citing(TABLE, COMMANDS, "UC1609 Parallel Interface", "UC1609 command 24"),
            advising(
                            Uc16xxRules.VOP_TOO_HIGH,
                            "At 1/9 bias, keep the contrast at or below 233 (E9), and lower in the cold.")
                    .citing("UC1609 VLCD Quick Reference"),
            Uc16xxRules.VOP_TOO_LOW.citing("UC1609 DC Characteristics"),
            advising(Uc16xxRules.READ_ON_WRONG_BUS, "Send FE and FF on SPI only.")
                    .citing(TABLE),
            TEST_COMMAND.citing("UC1609 commands 7 and 20"),
            CHARGE_PUMP_OFF.citing("UC1609 command 6"),
            MTP_BLOCKED,
            MODE_CHANGING);

    /** What only the UC1609's datasheet forbids is a hint. */
    static final List<Rule> UC1601 = CommonRules.merge(
            Uc16xxRules.citing(DRIVERS, DRIVERS, DRIVERS, BORROWED),
            Uc16xxRules.PARTIAL_RANGE.graded(Severity.INFO, Rule.SUSPECT).citing(BORROWED),
            TEST_COMMAND.graded(Severity.INFO, Rule.SUSPECT).citing(BORROWED),
            CHARGE_PUMP_OFF.citing(DRIVERS));

    private UltraChipRules() {}

    private static Rule advising(Rule rule, String advice) {
        return new Rule(rule.id(), rule.severity(), rule.weight(), rule.summary(), advice, rule.source());
    }
}
