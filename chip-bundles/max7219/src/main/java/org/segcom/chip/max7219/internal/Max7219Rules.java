package org.segcom.chip.max7219.internal;

import static org.segcom.chipkit.CommonRules.hint;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the MAX7219. Those of its chain belong to the bus. */
final class Max7219Rules {
    private static final String REGISTERS = "MAX7219 Table 2";
    private static final String DECODING = "MAX7219 Decode-Mode Register";

    static final Rule SHUT_DOWN = hint(
                    "shutdown",
                    Rule.CAUSE + 13,
                    "The LEDs are dark because the chip is in shutdown, as it is after power-up.",
                    "Write 01 to register 0C of every chip.")
            .citing("MAX7219 Table 3");
    static final Rule TEST_ON = hint(
                    "display-test-on",
                    Rule.CAUSE + 14,
                    "Every LED is lit because the display test is left on.",
                    "Write 00 to register 0F of every chip.")
            .citing("MAX7219 Table 10");
    static final Rule SCAN_LIMIT_LOW = hint(
                    "scan-limit-low",
                    Rule.CAUSE + 11,
                    "The scan limit leaves digits dark that the module has. After power-up only digit 0 is scanned.",
                    "Write the number of the last digit to register 0B: 07 for eight digits or a matrix.")
            .citing("MAX7219 Table 8");
    static final Rule DECODE_MODE = hint(
                    "decode-mode",
                    Rule.CAUSE,
                    "The decode mode does not suit the glass, or the values in the digit registers.",
                    "Write 00 to register 09 for a matrix or for patterns of segments, and FF for Code B.")
            .citing(DECODING);

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(REGISTERS),
            CommonRules.IGNORED_BITS.citing("MAX7219 Table 1"),
            CommonRules.PARAMETER_MISSING,
            SHUT_DOWN,
            TEST_ON,
            SCAN_LIMIT_LOW,
            DECODE_MODE);

    private Max7219Rules() {}
}
