package org.segcom.chip.tm1637.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the TM1637. */
final class Tm1637Rules {
    private static final String DATA_COMMAND = "TM1637 Data command setting";

    static final Rule WRITE_LOST = warning(
                    CommonRules.WRITE_LOST.id(),
                    Rule.CAUSE,
                    "Data is written to an address above C5, which has no digit.",
                    "Send an address from C0 to C5 before each run of data, and at most six digits.")
            .citing("TM1637 Address command setting");
    static final Rule DATA_UNEXPECTED = warning(
                    CommonRules.DATA_UNEXPECTED.id(),
                    Rule.CAUSE + 11,
                    "A byte follows a command that is not an address, in the same transfer.",
                    "Send a STOP and a START before each command, and the address before the digits.")
            .citing("TM1637 Interface interpretation");
    static final Rule FIXED_ADDRESS = hint(
                    "fixed-address-run",
                    Rule.CAUSE + 9,
                    "Several bytes follow one address in the fixed address mode, so each replaces the one before.",
                    "Send 40 and not 44 before a run of digits, or an address before each.")
            .citing(DATA_COMMAND);
    static final Rule WRITE_IN_READ_MODE = hint(
                    "write-in-read-mode",
                    Rule.SUSPECT,
                    "Digits are written while the data command selects the keys. The model stores them.",
                    "Send 40 or 44 again after reading the keys.")
            .citing(DATA_COMMAND);
    static final Rule TEST_MODE = warning(
                    "test-mode",
                    Rule.CAUSE,
                    "A command selects the maker's test mode, which the model does not have.",
                    "Clear bit 3 of the data command.")
            .citing(DATA_COMMAND);
    static final Rule DISPLAY_OFF = hint(
                    "display-control-off",
                    Rule.CAUSE + 11,
                    "The LEDs are dark unless the last display control command has bit 3 set.",
                    "Send 88 plus the brightness, from 0 to 7.")
            .citing("TM1637 Display control");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing("TM1637 Data command"),
            CommonRules.IGNORED_BITS.citing("TM1637 Data command"),
            WRITE_LOST,
            DATA_UNEXPECTED,
            FIXED_ADDRESS,
            WRITE_IN_READ_MODE,
            TEST_MODE,
            DISPLAY_OFF);

    private Tm1637Rules() {}
}
