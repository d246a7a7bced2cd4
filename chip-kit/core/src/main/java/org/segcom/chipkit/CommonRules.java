package org.segcom.chipkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/**
 * Rules that many chips share. A chip declares those that apply to it, {@linkplain Rule#citing citing} its datasheet.
 */
public final class CommonRules {
    public static final Rule UNLISTED_COMMAND = warning(
            "unlisted-command",
            Rule.SUSPECT,
            "A command byte is not in the chip's instruction table.",
            "Remove the command, or check that the driver is meant for this chip; what a real chip does with it is not"
                    + " specified.");
    public static final Rule WRITE_LOST = warning(
            "write-lost",
            Rule.CAUSE,
            "Data is written to an address that has no RAM cell.",
            "Set the page and column before each run of data, and end the run at the last column.");
    public static final Rule PAGE_OUT_OF_RANGE = warning(
            "page-out-of-range",
            Rule.CAUSE + 5,
            "A page is selected that the chip does not have.",
            "Check the height in pages that the driver assumes.");
    public static final Rule SEVERAL_SELECTED = warning(
            "several-selected",
            Rule.CAUSE + 10,
            "An access that must reach one chip or half reaches several.",
            "Activate one select or enable line at a time for this access.");
    public static final Rule RELATED_CHIP = hint(
            "related-chip",
            Rule.SUSPECT - 10,
            "A command belongs to a related chip.",
            "The driver was probably written for that chip; compare each command that it sends with this chip's table.");
    public static final Rule IGNORED_BITS = hint(
            "ignored-bits",
            Rule.REMARK,
            "Bits are set that the chip ignores.",
            "This is harmless if it is meant; otherwise the value is too large for its field.");
    public static final Rule PARAMETER_MISSING = hint(
            "parameter-missing",
            Rule.REMARK,
            "The traffic ends between a command and its last parameter.",
            "Send every parameter; until then the chip takes the next command for one.");

    public static final Rule COMMAND_CUT_SHORT = warning(
            "command-cut-short",
            Rule.CAUSE + 10,
            "Data is written while a two-byte command waits for its parameter.",
            "Send the parameter with A0 low, straight after its command.");

    public static final Rule PARAMETERS_SHORT = warning(
            "parameters-short",
            Rule.CAUSE,
            "An instruction whose parameters are sent as data gets too few of them.",
            "Send every parameter, with A0 high.");

    public static final Rule PARAMETER_AS_COMMAND = warning(
            "parameter-sent-as-command",
            Rule.ROOT_CAUSE + 1,
            "A command that places the picture is followed by another command byte, and not by its parameter.",
            "Send the parameters with A0 (D/C) high: this chip takes them as data.");

    public static final Rule PARAMETERS_LEFT_OUT = hint(
            "parameters-left-out",
            Rule.REMARK,
            "An instruction gets only its first parameters. They take effect, and the others stay as they were.",
            "This is harmless if the others need no change.");

    public static final Rule INVALID_PARAMETER = warning(
            "invalid-parameter",
            Rule.CAUSE,
            "A parameter has a value that the datasheet calls invalid.",
            "Keep the parameter within its range; what a real chip does otherwise is not specified.");

    public static final Rule DATA_UNEXPECTED = warning(
            "data-unexpected",
            Rule.CAUSE,
            "Data comes that is no parameter, and no instruction has opened the RAM for it.",
            "Check the number of parameters, and send the instruction that writes RAM before its data.");

    /** Reported only for a chip that declares it. */
    public static final Rule RESERVED_BITS = hint(
            "reserved-bits",
            Rule.REMARK,
            "A parameter differs in a bit that the datasheet gives as 0 or 1. The model takes no notice of that bit.",
            "Use the datasheet's value, unless the module's maker asks for this one.");

    public static final Rule READ_AFTER_WRITE = hint(
            "read-after-write",
            Rule.SUSPECT,
            "A data read follows a write, so it returns the byte written and not RAM.",
            "Set the address before reading.");
    public static final Rule DUMMY_READ_MISSING = hint(
            "dummy-read-missing",
            Rule.SUSPECT,
            "Only one data read follows a command or a write, and that read is the dummy.",
            "Read twice after each address set or write, and discard the first byte.");
    public static final Rule COLUMNS_LOST = hint(
            "columns-lost",
            Rule.SUSPECT + 10,
            "A column offset or the column direction pushes part of the picture off the glass.",
            "Start each page at the column that reaches the edge of the glass; reversing the direction changes which"
                    + " column that is.");
    public static final Rule START_LINE_SHIFT = hint(
            "start-line-shift",
            Rule.SUSPECT - 5,
            "The start line is set once, to a line other than 0, which shifts the picture.",
            "Set start line 0, unless the shift is meant.");
    public static final Rule ALL_LIT = hint(
            "all-lit",
            Rule.CAUSE,
            "The display is left with every dot forced dark.",
            "Send the command that returns to normal display.");
    public static final Rule POWER_UP_ORDER = hint(
            "power-up-order",
            Rule.REMARK,
            "The display is switched on before its RAM is filled, so noise shows for a moment.",
            "Fill the RAM first, and switch the display on last.");

    private CommonRules() {}

    /** Declares a rule of the datasheet, with no source yet. */
    public static Rule warning(String id, int weight, String summary, String advice) {
        return new Rule(id, Severity.WARNING, weight, summary, advice, "");
    }

    /** Declares a hint about legal traffic, with no source yet. */
    public static Rule hint(String id, int weight, String summary, String advice) {
        return new Rule(id, Severity.INFO, weight, summary, advice, "");
    }

    /** Returns inherited rules and a chip's own, of which each replaces an inherited one with the same id. */
    public static List<Rule> merge(List<Rule> inherited, Rule... own) {
        Map<String, Rule> byId = new LinkedHashMap<>();
        for (Rule rule : inherited) {
            byId.put(rule.id(), rule);
        }
        for (Rule rule : own) {
            byId.put(rule.id(), rule);
        }
        return List.copyOf(byId.values());
    }
}
