package org.segcom.chip.st7920.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the ST7920. */
final class St7920Rules {
    static final String INSTRUCTIONS = "ST7920 Instructions";

    static final Rule ACCESS_DURING_CLEAR = warning(
                    "access-during-clear",
                    Rule.ROOT_CAUSE + 2,
                    "The chip is accessed while Display Clear may still be running.",
                    "Poll the busy flag after 01, or wait 1.6 ms; the datasheet's start-up waits 10 ms.")
            .citing(INSTRUCTIONS);

    static final Rule ACCESS_WHILE_BUSY = warning(
                    "access-while-busy",
                    Rule.CAUSE,
                    "The chip is accessed within the execution time of the access before.",
                    "Poll the busy flag, or wait 72 µs after each byte. Most chips are quicker, but stray dots"
                            + " show one that is not.")
            .citing(INSTRUCTIONS);

    static final Rule ADDRESS_CUT_SHORT = warning(
                    "command-cut-short",
                    Rule.CAUSE + 12,
                    "Set GDRAM Address gets its row, but not its word.",
                    "Send both bytes in a row. To set a text address instead, first return to the basic set with 30.")
            .citing("ST7920 Set Graphic RAM Address");

    static final Rule SCROLL_NOT_LEFT = warning(
                    "cgram-address-in-scroll-mode",
                    Rule.CAUSE,
                    "The CGRAM address is set while the scroll address is selected.",
                    "Send 02 in the extended set first.")
            .citing("ST7920 Set CGRAM Address");

    static final Rule MISALIGNED = warning(
                    "character-misaligned",
                    Rule.CAUSE,
                    "A two-byte character begins in the second byte of an address.",
                    "Put an even number of half-width characters before it, and send GB or BIG5 codes rather"
                            + " than UTF-8.")
            .citing("ST7920 Table 4");

    static final Rule AT_ONCE = hint(
                    "function-set-at-once",
                    Rule.REMARK + 10,
                    "One Function Set changes the instruction set together with the width or graphics.",
                    "The datasheet asks for one change at a time, as in 34 and then 36. Sending the command"
                            + " twice does too.")
            .citing("ST7920 Extended Function Set");

    static final Rule GRAPHICS_OFF = hint(
                    "graphics-never-on",
                    Rule.CAUSE + 11,
                    "The graphic RAM holds a drawing, but graphics were never switched on.",
                    "Send 34 and then 36; on four data lines, 24 and then 26.")
            .citing("ST7920 Extended Function Set");

    static final Rule GLYPH_MISSING = hint(
                    "glyph-missing",
                    Rule.SUSPECT,
                    "A character is on show whose glyph is not in the datasheet, so a dotted box stands for it.",
                    "Give the glyphs with --rom. If no Chinese was meant, graphics went to the text RAM: send"
                            + " 36 first.")
            .citing("ST7920 Display Data RAM");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(INSTRUCTIONS),
            CommonRules.IGNORED_BITS.citing(INSTRUCTIONS),
            CommonRules.DUMMY_READ_MISSING.citing("ST7920 Read RAM Data"),
            ACCESS_DURING_CLEAR,
            ACCESS_WHILE_BUSY,
            ADDRESS_CUT_SHORT,
            SCROLL_NOT_LEFT,
            MISALIGNED,
            AT_ONCE,
            GRAPHICS_OFF,
            GLYPH_MISSING);

    private St7920Rules() {}
}
