package org.segcom.chip.ht1621.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the HT1621. */
final class Ht1621Rules {
    private static final String SUMMARY = "HT1621 Command Summary";
    private static final String OSCILLATOR = "HT1621 System Oscillator";

    static final Rule WRITE_LOST = warning(
                    CommonRules.WRITE_LOST.id(),
                    Rule.CAUSE,
                    "A nibble is written to an address above 31, which has no segment.",
                    "Count addresses in nibbles from 0 to 31, and send them as six bits.")
            .citing("HT1621 Display Memory");
    static final Rule DATA_UNEXPECTED = warning(
                    CommonRules.DATA_UNEXPECTED.id(),
                    Rule.CAUSE,
                    "A nibble is written outside the write mode.",
                    "Send the mode ID 101 and an address first; in a trace, cmd F5 and the address.")
            .citing("HT1621 Command Format");
    static final Rule OSCILLATOR_OFF = hint(
                    "oscillator-off",
                    Rule.CAUSE + 11,
                    "The screen is blank because the system oscillator is off, as it is after power-up.",
                    "Send SYS EN (01), and then LCD ON (03).")
            .citing(OSCILLATOR);
    static final Rule CLOCK_SOURCE = hint(
                    "clock-source-external",
                    Rule.SUSPECT - 10,
                    "The clock is taken from a crystal or from outside. Most modules have neither, and are then blank.",
                    "Send RC 256K (18), unless the board has that clock.")
            .citing(OSCILLATOR);
    static final Rule BIAS_NOT_SET = hint(
                    "bias-not-set",
                    Rule.SUSPECT + 10,
                    "The bias and the number of commons are never set, and the datasheet gives no default.",
                    "Send BIAS: 29 for a bias of 1/3 and four commons.")
            .citing(SUMMARY);
    static final Rule COMMONS_UNDEFINED = warning(
                    "commons-undefined",
                    Rule.SUSPECT,
                    "A BIAS command has ab = 11, which selects no number of commons. The model scans four.",
                    "Use 00, 01 or 10 for two, three or four commons.")
            .citing(SUMMARY);
    static final Rule TEST_MODE = warning(
                    "test-mode",
                    Rule.CAUSE,
                    "A command selects the maker's test mode, which the model does not have.",
                    "Do not send TEST (E0); NORMAL (E3) leaves it.")
            .citing(SUMMARY);
    static final Rule VLCD_ABOVE_SUPPLY = warning(
                    "vlcd-above-supply",
                    Rule.SUSPECT,
                    "The LCD supply is above the logic supply.",
                    "Feed VLCD from VDD, through a resistor if the glass needs less.")
            .citing("HT1621 Application Circuits");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(SUMMARY),
            CommonRules.IGNORED_BITS.citing(SUMMARY),
            CommonRules.PARAMETER_MISSING,
            WRITE_LOST,
            DATA_UNEXPECTED,
            OSCILLATOR_OFF,
            CLOCK_SOURCE,
            BIAS_NOT_SET,
            COMMONS_UNDEFINED,
            TEST_MODE,
            VLCD_ABOVE_SUPPLY);

    private Ht1621Rules() {}
}
