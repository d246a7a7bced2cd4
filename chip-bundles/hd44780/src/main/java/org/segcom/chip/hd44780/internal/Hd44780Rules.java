package org.segcom.chip.hd44780.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the HD44780. */
final class Hd44780Rules {
    static final String INSTRUCTIONS = "HD44780U Table 6";

    static final Rule ACCESS_DURING_CLEAR = warning(
                    "access-during-clear",
                    Rule.ROOT_CAUSE + 2,
                    "The chip is accessed while Clear Display or Return Home is still running.",
                    "Poll the busy flag after 01 and 02, or wait 1.52 ms; 2.2 ms suits the slowest oscillator.")
            .citing(INSTRUCTIONS);

    static final Rule ACCESS_WHILE_BUSY = warning(
                    "access-while-busy",
                    Rule.CAUSE,
                    "The chip is accessed within the execution time of the access before.",
                    "Poll the busy flag, or wait 37 µs after each byte; 53 µs suits the slowest oscillator.")
            .citing(INSTRUCTIONS);

    static final Rule ADDRESS_OUT_OF_RANGE = warning(
                    "address-out-of-range",
                    Rule.SUSPECT,
                    "Data goes to a DDRAM address that the chip does not have.",
                    "Keep to 00-27 and 40-67 with two lines, or 00-4F with one.")
            .citing("HD44780U Set DDRAM Address");

    static final Rule MODE_MISMATCH = hint(
                    "mode-mismatch",
                    Rule.CAUSE + 2,
                    "Function Set selects lines or a font that do not suit the glass.",
                    "Send 28 on 4 bits, or 38 on 8, for two lines. Glasses of 4 rows, and most of 16 x 1, are wired as two lines too.")
            .citing("HD44780U Table 8");

    static final Rule START_UP_WAIT = hint(
                    "start-up-wait",
                    Rule.REMARK + 10,
                    "The three Function Sets that reset the chip come too quickly. That matters if its own reset failed.",
                    "Wait 4.1 ms after the first, and 100 µs after the second.")
            .citing("HD44780U Figures 23 and 24");

    static final Rule READ_WITHOUT_ADDRESS = hint(
                    CommonRules.READ_AFTER_WRITE.id(),
                    Rule.SUSPECT,
                    "A data read follows no address set, cursor shift or other read, so it does not return RAM.",
                    "Set the address before reading.")
            .citing("HD44780U Read Data from CG or DDRAM");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(INSTRUCTIONS),
            CommonRules.IGNORED_BITS.citing(INSTRUCTIONS),
            ACCESS_DURING_CLEAR,
            ACCESS_WHILE_BUSY,
            ADDRESS_OUT_OF_RANGE,
            MODE_MISMATCH,
            START_UP_WAIT,
            READ_WITHOUT_ADDRESS);

    private Hd44780Rules() {}
}
