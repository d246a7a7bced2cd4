package org.segcom.chip.s4562.internal;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.controller.Instruction;
import org.segcom.chipkit.InstructionTable;

/** The S-4562A's two instruction tables. Function Set is in both, and its MS bit chooses between them. */
final class Instructions {
    static final InstructionTable<S4562Model> NORMAL = withFunctionSet("normal")
            .row("0000 0000", "No Operation", "Does nothing.")
            .row(
                    "0000 0001",
                    "Display Clear",
                    "Fills the DDRAM with spaces, goes home and selects increment; busy for 67 clocks.")
            .then(S4562Model::clear)
            .row("0000 0010", "Cursor Home", "Selects DDRAM address 0, and undoes the display shift.")
            .then(S4562Model::home)
            .row("0000 0011", "Cursor Return", "Selects the first DDRAM address of the present line.")
            .then(S4562Model::returnToLineStart)
            .row(
                    "0000 01is",
                    "Entry Mode",
                    "Sets which way the counter steps, and whether a DDRAM write shifts the display.")
            .setsUp()
            .loads(Registers.INCREMENT, Registers.ENTRY_SHIFT)
            .row("0000 1dcb", "Display On/Off", "Switches the display, the cursor, and blinking at the cursor.")
            .loads(Registers.DISPLAY, Registers.CURSOR, Registers.BLINK)
            .then(S4562Model::displaySwitched)
            .row("0001 00--", "Cursor Shift Left", "Takes 1 from the counter.")
            .then(model -> model.moveCursor(-1))
            .row("0001 01--", "Cursor Shift Right", "Adds 1 to the counter.")
            .then(model -> model.moveCursor(1))
            .row("0001 10--", "Display Shift Left", "Moves every line one character left on its ring.")
            .then(model -> model.shiftLeft(1))
            .row("0001 11--", "Display Shift Right", "Moves every line one character right on its ring.")
            .then(model -> model.shiftLeft(-1))
            .row("01aa aaaa", "CGRAM Address", "Sends data to the CGRAM, at 8 x code + row.")
            .does((model, unit, address) -> model.select(Registers.CGRAM, address))
            .row("1-aa aaaa", "DDRAM Address", "Sends data to the DDRAM.")
            .does((model, unit, address) -> model.select(Registers.DDRAM, address))
            .build();

    static final InstructionTable<S4562Model> EXPANDED = withFunctionSet("expanded")
            .row("0000 ---p", "Power Save", "Stops the drive; RAM and the bus keep working.")
            .setsUp()
            .loads(Registers.POWER_SAVE)
            .row("0001 -mff", "Icon Only Display", "Blanks the text but not the icons, and sets the booster frequency.")
            .loads(Registers.ICONS_ONLY, Registers.BOOSTER)
            .marks(S4562Rules.ICONS_ONLY)
            .row("0100 --bb", "Bias Select", "Selects 1/6.7, 1/5, 1/4 or an external ladder.")
            .setsUp()
            .loads(Registers.BIAS)
            .marks(S4562Rules.BIAS_NEEDS_MORE)
            .row(
                    "0101 --kk",
                    "Blink Select",
                    "Makes the cursor cell blink dark, clear, without its cursor, or inverted.")
            .loads(Registers.BLINK_STYLE)
            .row("1000 -ddd", "Smooth Scroll Dot Shift", "Places the scroll lines this many dots to the left.")
            .loads(Registers.SCROLL_DOTS)
            .row("1001 llll", "Scroll Line Setting", "Chooses the lines that smooth scroll moves; bit 0 is line 1.")
            .loads(Registers.SCROLL_LINES)
            .row(
                    "101c cccc",
                    "Smooth Scroll Character Shift",
                    "Places the scroll lines this many characters to the left.")
            .loads(Registers.SCROLL_CHARACTERS)
            .row("1100 aaaa", "Icon RAM Address", "Sends data to the icon RAM, five icons to an address.")
            .does((model, unit, address) -> model.select(Registers.ICONS, address))
            .row("1101 aaaa", "Icon Blinking RAM Address", "Sends data to the RAM that marks icons to blink.")
            .does((model, unit, address) -> model.select(Registers.ICON_BLINKS, address))
            .row("1110 cccc", "Contrast Adjustment", "Sets the contrast, from 0 to 15.")
            .loads(Registers.CONTRAST)
            .row("1111 ---v", "Temperature Coefficient", "Selects the reference voltage and its drift.")
            .setsUp()
            .loads(Registers.COEFFICIENT)
            .build();

    private Instructions() {}

    static List<Instruction> all() {
        List<Instruction> all = new ArrayList<>(NORMAL.instructions());
        all.addAll(EXPANDED.instructions());
        return all;
    }

    private static InstructionTable.Builder<S4562Model> withFunctionSet(String set) {
        return InstructionTable.<S4562Model>builder(set)
                .row(
                        "001h nmdt",
                        "Function Set",
                        "Selects the lines and columns, instruction set, font width and order of the commons.")
                .setsUp()
                .loads(Registers.H, Registers.N, Registers.EXPANDED, Registers.WIDE_FONT, Registers.ZIGZAG)
                .marks(S4562Rules.MODE_MISMATCH)
                .then(S4562Model::functionSet);
    }
}
