package org.segcom.chip.st7565.internal;

import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.PagedModel;

/** The instructions that every datasheet of the family lists. */
final class Instructions {
    private Instructions() {}

    /** Starts a chip's table. */
    static <M extends FamilyModel<M>> InstructionTable.Builder<M> shared() {
        return InstructionTable.<M>builder()
                .row("1010 111d", "Display On/Off", "Shows the RAM, or blanks the glass.")
                .loads(PagedModel.DISPLAY)
                .then(FamilyModel::displayEnabled)
                .row("01ll llll", "Set Start Line", "Selects the RAM line that is scanned first.")
                .does((model, unit, line) -> model.scrollTo(line))
                .row("1011 pppp", "Set Page", "Selects the page, from 0 to 7, or 8 for the icons.")
                .loads(PagedModel.PAGE)
                .then(FamilyModel::pageSet)
                .row("0001 cccc", "Set Column High", "Sets the high four bits of the column, which runs to 131.")
                .marks(CommonRules.COLUMNS_LOST)
                .does((model, unit, bits) -> model.setColumn(0xF0, bits << 4))
                .row("0000 cccc", "Set Column Low", "Sets the low four bits of the column.")
                .marks(CommonRules.COLUMNS_LOST)
                .does((model, unit, bits) -> model.setColumn(0x0F, bits))
                .row("1010 000r", "SEG Direction", "In reverse, later accesses to column n reach SEG 131 - n.")
                .loads(Registers.SEG_DIRECTION)
                .then(FamilyModel::directionSet)
                .row("1010 011i", "Inverse Display", "In inverse, a 0 in RAM is a dark dot.")
                .loads(Registers.INVERSE)
                .row("1010 010a", "All Points On", "Darkens every dot; with the display off, enters power save.")
                .loads(Registers.ALL_ON)
                .marks(CommonRules.ALL_LIT)
                .row("1010 001b", "Set Bias", "Selects 1/9 or 1/7 at 1/65 duty, 1/6 or 1/5 at 1/33, else 1/8 or 1/6.")
                .setsUp()
                .loads(Registers.BIAS)
                .row("1110 0000", "Read-Modify-Write", "Saves the column, which from now on only writes advance.")
                .then(model -> Registers.RMW.begin(model, 0))
                .row("1110 1110", "End", "Ends Read-Modify-Write, and returns to the saved column.")
                .then(FamilyModel::endReadModifyWrite)
                .row("1110 0010", "Reset", "Resets the addresses, start line, COM direction, ratio and volume.")
                .then(FamilyModel::softwareReset)
                .row("1100 r***", "COM Direction", "In reverse, turns the scanned rows upside down at once.")
                .loads(Registers.COM_DIRECTION)
                .then(FamilyModel::directionSet)
                .row("0010 1ppp", "Power Control", "Switches the booster (4), the regulator (2) and the follower (1).")
                .setsUp()
                .loads(Registers.POWER)
                .marks(Rules.POWER_CIRCUITS_OFF)
                .then(FamilyModel::checkV0)
                .row("0010 0rrr", "Set Resistor Ratio", "Sets V0 coarsely.")
                .setsUp()
                .loads(Registers.RATIO)
                .then(FamilyModel::checkV0)
                .row("1000 0001 --vv vvvv", "Set Electronic Volume", "Sets V0 finely, and so the contrast.")
                .loads(Registers.VOLUME)
                .then(FamilyModel::checkV0)
                .row("1110 0011", "NOP", "Does nothing.");
    }
}
