package org.segcom.chipkit.uc16xx;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PagedModel;

/** The rules of the family. */
public final class Uc16xxRules {
    public static final Rule PARTIAL_RANGE = warning(
            "partial-range",
            Rule.CAUSE,
            "The display is on in partial mode, with a window of fewer than 10 rows or one past COM End.",
            "Keep COM end >= partial end >= partial start + 9, and set them before turning partial mode on.");
    public static final Rule WRITES_PILE_UP = hint(
            "writes-pile-up",
            Rule.SUSPECT + 10,
            "With wrap-around off, data goes on arriving at the last column or page, and overwrites one cell.",
            "Set the address before each run and start it at 0, or switch wrap-around on (89).");

    /** For {@link Uc16xxModel#checkVop}. The advice holds for the ST7525's formula. */
    public static final Rule VOP_TOO_HIGH = warning(
            "vop-too-high",
            Rule.CAUSE,
            "Vop is above 11.5 V while the display is on.",
            "At 1/9 bias, keep the contrast at or below 234 (EA), and lower in the cold.");

    /** For {@link Uc16xxModel#checkVop}. */
    public static final Rule VOP_TOO_LOW = warning(
            "vop-too-low",
            Rule.CAUSE,
            "Vop is below 4.8 V while the display is on.",
            "Raise the contrast or the bias setting; Vop falls as the chip warms.");

    /** For {@link Uc16xxModel#checkSerialRead}. The advice holds for the ST7525's buses. */
    public static final Rule READ_ON_WRONG_BUS = warning(
            "read-on-wrong-bus",
            Rule.SUSPECT,
            "A way of reading is used that this bus does not have.",
            "Send FE and FF on SPI only, and do not read the status on I2C.");

    private Uc16xxRules() {}

    /**
     * Returns the rules that {@link Uc16xxModel} reports on every chip.
     *
     * @param table the part number and section of the chip's instruction table
     * @param commands those of the description of its commands
     * @param dummyRead those of its bus holder
     * @param partial those of its partial display
     */
    public static List<Rule> citing(String table, String commands, String dummyRead, String partial) {
        return CommonRules.merge(
                PagedModel.RULES,
                CommonRules.UNLISTED_COMMAND.citing(table),
                CommonRules.IGNORED_BITS.citing(table),
                CommonRules.WRITE_LOST.citing(commands),
                CommonRules.PAGE_OUT_OF_RANGE.citing(commands),
                CommonRules.PARAMETER_MISSING.citing(commands),
                CommonRules.ALL_LIT.citing(commands),
                CommonRules.DUMMY_READ_MISSING.citing(dummyRead),
                CommonRules.COMMAND_CUT_SHORT.citing(commands),
                PARTIAL_RANGE.citing(partial),
                WRITES_PILE_UP.citing(commands));
    }
}
