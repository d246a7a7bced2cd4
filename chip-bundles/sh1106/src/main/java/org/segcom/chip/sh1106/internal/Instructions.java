package org.segcom.chip.sh1106.internal;

import static org.segcom.chipkit.PagedModel.DISPLAY;
import static org.segcom.chipkit.oled.OledRegisters.ALL_ON;
import static org.segcom.chipkit.oled.OledRegisters.COM_SCAN;
import static org.segcom.chipkit.oled.OledRegisters.CONTRAST;
import static org.segcom.chipkit.oled.OledRegisters.DIVIDER;
import static org.segcom.chipkit.oled.OledRegisters.INVERSE;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.OledRegisters.OFFSET;
import static org.segcom.chipkit.oled.OledRegisters.OSCILLATOR;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;
import static org.segcom.chipkit.oled.OledRegisters.VCOMH;

import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.oled.OledRules;

/** The rows that the two command tables have alike. */
final class Instructions {
    private Instructions() {}

    /** Starts a table, given the bits of a parameter that is the number of a common. */
    static InstructionTable.Builder<Sh1106Model> shared(String common) {
        return InstructionTable.<Sh1106Model>builder()
                .row("0000 cccc", "Set Lower Column Address", "Sets the low four bits of the column.")
                .marks(CommonRules.COLUMNS_LOST)
                .does((model, unit, low) -> model.setColumnBits(0x0F, low))
                .row("1000 0001 cccc cccc", "Set Contrast Control", "Sets the segment current, and so the brightness.")
                .loads(CONTRAST)
                .row("1010 000r", "Set Segment Re-map", "When remapped, counts the segments from the last.")
                .setsUp()
                .loads(SEGMENT_REMAP)
                .then(Sh1106Model::configured)
                .row("1010 010a", "Set Entire Display Off/On", "Lights every dot, or shows the RAM again.")
                .loads(ALL_ON)
                .marks(OledRules.ENTIRE_DISPLAY_ON)
                .row("1010 011i", "Set Normal/Reverse Display", "In reverse, a 0 in RAM is a lit dot.")
                .loads(INVERSE)
                .row("1010 1000 " + common, "Set Multiplex Ratio", "Scans one common more than the parameter.")
                .setsUp()
                .loads(MULTIPLEX)
                .marks(OledRules.COM_LAYOUT)
                .then(Sh1106Model::configured)
                .row("1010 111d", "Display Off/On", "Shows the RAM, or sleeps.")
                .loads(DISPLAY)
                .then(Sh1106Model::panelSwitched)
                .row(
                        "1100 r***",
                        "Set Common Output Scan Direction",
                        "When remapped, scans the commons in reverse at once.")
                .loads(COM_SCAN)
                .then(Sh1106Model::configured)
                .row("1101 0011 " + common, "Set Display Offset", "Moves the scan across the commons.")
                .setsUp()
                .loads(OFFSET)
                .row(
                        "1101 0101 ffff dddd",
                        "Set Display Clock",
                        "Sets the oscillator, in steps of 5%, and the divider.")
                .setsUp()
                .loads(OSCILLATOR, DIVIDER)
                .row(
                        "1101 1011 vvvv vvvv",
                        "Set VCOM Deselect Level",
                        "Selects from 0.43 (00) to 0.83 (3F) of VREF, or all of it.")
                .loads(VCOMH)
                .row("1110 0000", "Read-Modify-Write", "Stops reads from moving the address.")
                .then(Sh1106Model::startReadModifyWrite)
                .row("1110 1110", "End", "Takes the address back to where it was at E0.")
                .then(Sh1106Model::end)
                .row("1110 0011", "NOP", "Does nothing.");
    }
}
