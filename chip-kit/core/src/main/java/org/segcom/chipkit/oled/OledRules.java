package org.segcom.chipkit.oled;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules that OLED controllers share. A chip declares those that apply to it, citing its datasheet. */
public final class OledRules {
    public static final Rule INVALID_PARAMETER = CommonRules.INVALID_PARAMETER;

    public static final Rule CHARGE_PUMP_OFF = chargePumpOff("8D 14");

    public static final Rule COM_LAYOUT = hint(
            "com-layout-does-not-fit-glass",
            Rule.ROOT_CAUSE - 4,
            "The COM pin configuration, multiplex ratio or offset is not the one that the glass is wired for.",
            "Choose the driver's set-up for this size of glass, or name the module that the firmware is for.");

    public static final Rule ENTIRE_DISPLAY_ON = hint(
            CommonRules.ALL_LIT.id(),
            Rule.CAUSE + 10,
            "The display is left with every dot forced on.",
            "Send A4 to show the RAM.");

    public static final Rule ACCESS_WHILE_SCROLLING = warning(
            "access-while-scrolling",
            Rule.CAUSE + 8,
            "The RAM is accessed, or a scroll is set up, while a scroll is running. That may corrupt the RAM.",
            "Stop the scroll first: with 2E, or 9E on the SSD1351.");

    public static final Rule SCROLL_NOT_SET_UP = warning(
            "scroll-not-set-up",
            Rule.SUSPECT,
            "A scroll is activated before any was set up.",
            "Send one of the chip's scroll set-up commands, with its parameters, first.");

    public static final Rule READ_ON_WRONG_BUS = warning(
            "read-on-wrong-bus",
            Rule.SUSPECT,
            "The RAM is read on I2C, where it cannot be.",
            "Keep a copy of the picture in the host, or use a parallel bus.");

    public static final Rule ACCESS_WHILE_LOCKED = warning(
            "access-while-locked",
            Rule.ROOT_CAUSE - 1,
            "A command or data is sent while the command lock is on, and is ignored.",
            "Unlock the chip with FD 12 first.");

    public static final Rule SCROLL_NOT_REDRAWN = hint(
            "scroll-not-redrawn",
            Rule.SUSPECT,
            "A scroll was stopped and the RAM was not written again, so the picture stays where it had moved to.",
            "Draw the whole picture again after stopping the scroll.");

    public static final Rule BEYOND_DATASHEET = hint(
            "beyond-datasheet",
            Rule.REMARK,
            "A command or a setting is not in the modelled revision of the datasheet, though working drivers send it.",
            "Nothing, if the module takes it. Its effect on the picture is not modelled.");

    private OledRules() {}

    /** Returns {@link #CHARGE_PUMP_OFF} for a chip whose pump another command switches on. */
    public static Rule chargePumpOff(String command) {
        return hint(
                "charge-pump-off",
                Rule.ROOT_CAUSE - 2,
                "The display is on, but the charge pump is not, so the panel has no supply and stays black.",
                "Send " + command + " before AF. If the module has a VCC supply of its own, add --strap "
                        + OledModel.EXTERNAL_SUPPLY + "=1.");
    }

    /** Returns the hint about a column counter that wraps, with the advice that suits a chip. */
    public static Rule pageOverwritten(String advice) {
        return hint(
                "page-overwritten",
                Rule.CAUSE + 6,
                "Data runs past the last column and overwrites the start of a page.",
                advice);
    }

    /**
     * Returns the rules that apply to every {@link OledModel}.
     *
     * @param commandTable the part number and section of the chip's instruction table
     * @param dummyRead those of its reads
     * @param comLayout those of the commands that set how its commons are scanned
     */
    public static List<Rule> citing(String commandTable, String dummyRead, String comLayout) {
        return List.of(
                CommonRules.UNLISTED_COMMAND.citing(commandTable),
                CommonRules.IGNORED_BITS.citing(commandTable),
                CommonRules.RESERVED_BITS.citing(commandTable),
                CommonRules.PARAMETER_MISSING,
                CommonRules.DUMMY_READ_MISSING.citing(dummyRead),
                CommonRules.COLUMNS_LOST,
                CommonRules.START_LINE_SHIFT,
                CommonRules.POWER_UP_ORDER,
                INVALID_PARAMETER.citing(commandTable),
                COM_LAYOUT.citing(comLayout),
                ENTIRE_DISPLAY_ON.citing(commandTable));
    }
}
