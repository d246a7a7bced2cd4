package org.segcom.chip.t6963.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the T6963C. */
final class T6963Rules {
    static final String FUNCTIONS = "T6963C Functional Definition";

    private static final String COMMANDS = "T6963C Command Definitions";
    private static final String STATUS = "T6963C Status Read";
    private static final String SCREEN = "T6963C Screen Peek and Screen Copy";

    static final Rule PARAMETERS_SHORT = warning(
                    CommonRules.PARAMETERS_SHORT.id(),
                    Rule.CAUSE,
                    "A command has too few parameters before it.",
                    "Send the parameters first, with C/D low, and then the command, with C/D high.")
            .citing("T6963C Setting data");

    static final Rule INVALID_PARAMETER = warning(
                    "invalid-parameter",
                    Rule.SUSPECT,
                    "The cursor is put beyond column 79.",
                    "Keep its X within 00 to 4F. To hide it, use Display Mode.")
            .citing("T6963C Set Cursor Pointer");

    static final Rule IN_AUTO_MODE = warning(
                    "access-in-auto-mode",
                    Rule.CAUSE + 10,
                    "A command comes in auto mode, or data goes against its direction. The chip does not take it.",
                    "End each run of data with Auto Reset (B2).")
            .citing("T6963C Data Auto Read/Write");

    static final Rule STATUS_NOT_CHECKED = warning(
                    "status-not-checked",
                    Rule.SUSPECT,
                    "The host reads the status before some accesses, but not before this one. The chip may lose it.",
                    "Read the status before every byte, until STA0 and STA1 are set; in auto mode, STA2 or STA3.")
            .citing(STATUS);

    static final Rule ACCESS_WHILE_BUSY = warning(
                    "access-while-busy",
                    Rule.CAUSE,
                    "Two bytes come within one machine cycle of 16 clocks, with no status check.",
                    "Read the status before every byte.")
            .citing(FUNCTIONS);

    static final Rule COPY_UNAVAILABLE = warning(
                    "screen-copy-unavailable",
                    Rule.SUSPECT,
                    "Screen Copy is sent in text attribute mode or with dual scan, where it is not available.",
                    "Select OR, EXOR or AND mode first, or draw the dots from the host.")
            .citing(SCREEN);

    static final Rule SCREEN_COMMAND = hint(
                    "screen-command-misplaced",
                    Rule.SUSPECT,
                    "Screen Peek or Copy points outside the graphic area, or that is not as wide as the straps say.",
                    "Point into the graphic area, and make both areas as wide as the columns that MD2 and MD3 select.")
            .citing(SCREEN);

    static final Rule STATUS_NEVER_READ = hint(
                    "status-never-read",
                    Rule.REMARK,
                    "The traffic holds no status read, though the datasheet demands one before every byte.",
                    "Nothing, if RD was not probed. Otherwise, read the status if the display loses bytes at times.")
            .citing(STATUS);

    static final Rule READ_NOT_FETCHED = hint(
                    "read-not-fetched",
                    Rule.SUSPECT,
                    "Data is read with no command before it that fetches a byte.",
                    "Send C1, C3, C5 or E0 before each read, or B1 before a run of them.")
            .citing("T6963C Data Read/Write");

    static final Rule AREA_MISFIT = hint(
                    "area-does-not-fit-glass",
                    Rule.ROOT_CAUSE - 4,
                    "The text or graphic area does not suit the width of the glass at the strapped font width.",
                    "Set the area to the columns of the glass, or give the font straps: --strap FS1=1 is 6 dots.")
            .citing("T6963C Set Control Word");

    static final Rule LAYER_OFF = hint(
                    "attributes-need-both-layers",
                    Rule.CAUSE,
                    "Text attribute mode is selected, but text and graphics are not both on.",
                    "Send Display Mode with both on, such as 9C.")
            .citing("T6963C Attribute function");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(COMMANDS),
            CommonRules.IGNORED_BITS.citing(COMMANDS),
            CommonRules.RESERVED_BITS.citing(COMMANDS),
            PARAMETERS_SHORT,
            INVALID_PARAMETER,
            IN_AUTO_MODE,
            STATUS_NOT_CHECKED,
            ACCESS_WHILE_BUSY,
            COPY_UNAVAILABLE,
            SCREEN_COMMAND,
            STATUS_NEVER_READ,
            READ_NOT_FETCHED,
            AREA_MISFIT,
            LAYER_OFF);

    private T6963Rules() {}
}
