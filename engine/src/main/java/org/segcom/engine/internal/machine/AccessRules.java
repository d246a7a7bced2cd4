package org.segcom.engine.internal.machine;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** The rules that a machine checks on each access, for every chip. */
public final class AccessRules {
    public static final Rule RESET_TIME = new Rule(
            "access-during-reset",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "An access other than a status read came within the reset time.",
            "Wait the full reset time before the first command. It is a maximum, so the outcome varies from chip to"
                    + " chip: a real one may take these bytes, and then show another picture.",
            "");
    public static final Rule RESET_HELD = new Rule(
            "access-in-reset",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "An access came while RST held the chip in reset, and was dropped.",
            "Release RST and wait the reset time before the first command.",
            "");
    public static final Rule RESET_LEVEL = new Rule(
            "reset-level-other-bus",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "An access came while the level of RST selected the chip's other interface.",
            "Leave RST at the level for this bus after the reset edge, and keep the strobes still until then.",
            "");
    public static final Rule UNREADABLE = new Rule(
            "read-on-write-only-bus",
            Severity.WARNING,
            Rule.SUSPECT,
            "The chip was read on a bus on which it cannot answer.",
            "Use fixed delays and a copy of the RAM in place of reads, or use the parallel bus.",
            "");
    public static final Rule READ_FAILED = new Rule(
            "read-not-as-expected",
            Severity.ERROR,
            Rule.ROOT_CAUSE,
            "A read in a trace gave another value than the trace expects.",
            "Check the address and the dummy read before it, or write ?? where any value will do.",
            "");
    public static final Rule READ_DIFFERS = new Rule(
            "read-differs",
            Severity.WARNING,
            Rule.CAUSE,
            "A value read in the capture differs from the one that the chip should give.",
            "Check that the module has this chip, and check the data lines whose bits differ.",
            "");
    public static final Rule READ_UNCERTAIN = new Rule(
            "read-undefined",
            Severity.INFO,
            Rule.REMARK,
            "A value read in the capture differs from the model's where a real chip may give anything.",
            "Do not rely on a dummy read, on RAM that was never written, on how soon a chip is ready, or on an ID that"
                    + " the module's maker sets.",
            "");

    static final Rule STATUS_DIFFERS = new Rule(
            "status-differs-during-write",
            Severity.WARNING,
            Rule.CAUSE,
            "The chip's serial output does not carry its status while a byte is written.",
            "Check that the chip has power and is selected, and the wire of SDO. If that channel is not the chip's output, map SDO=none.",
            "");
    static final Rule NIBBLE_OUT = new Rule(
            "nibble-out-of-step",
            Severity.WARNING,
            Rule.GARBLES_BYTES,
            "A chip in 4-bit mode pairs the halves of different bytes, so all that follows is garbled.",
            "Send the start-up as the single nibbles 3, 3, 3 and 2, and every later byte, status reads too, as two."
                    + " With all eight data lines, select 8 bits instead.",
            "");

    static final Rule NIBBLES_AS_BYTES = new Rule(
            "nibbles-in-8-bit-mode",
            Severity.WARNING,
            Rule.GARBLES_BYTES,
            "Only D4 to D7 are wired, but the chip is in 8-bit mode when data comes.",
            "End the start-up with the single nibble 2, and select 4 bits in every later command that sets the width.",
            "");

    public static final List<Rule> ALL = List.of(
            NIBBLE_OUT,
            NIBBLES_AS_BYTES,
            RESET_TIME,
            RESET_HELD,
            RESET_LEVEL,
            UNREADABLE,
            READ_FAILED,
            READ_DIFFERS,
            STATUS_DIFFERS,
            READ_UNCERTAIN);

    private AccessRules() {}
}
