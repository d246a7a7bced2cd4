package org.segcom.chip.hd44780.internal;

import static org.segcom.chip.hd44780.internal.Registers.BLINK;
import static org.segcom.chip.hd44780.internal.Registers.CURSOR;
import static org.segcom.chip.hd44780.internal.Registers.DISPLAY;
import static org.segcom.chip.hd44780.internal.Registers.EIGHT_BITS;
import static org.segcom.chip.hd44780.internal.Registers.ENTRY_SHIFT;
import static org.segcom.chip.hd44780.internal.Registers.INCREMENT;
import static org.segcom.chip.hd44780.internal.Registers.TALL_FONT;
import static org.segcom.chip.hd44780.internal.Registers.TWO_LINES;

import org.segcom.chipkit.InstructionTable;

/** The HD44780U's Table 6. */
final class Instructions {
    static final InstructionTable<Hd44780Model> TABLE = InstructionTable.<Hd44780Model>builder()
            .row("0000 0001", "Clear Display", "Fills the DDRAM with spaces, selects increment, and returns home.")
            .then(Hd44780Model::clear)
            .row("0000 001*", "Return Home", "Selects DDRAM address 0, and undoes the display shift.")
            .then(Hd44780Model::home)
            .row(
                    "0000 01is",
                    "Entry Mode Set",
                    "Sets which way the counter steps, and whether each write shifts the display.")
            .loads(INCREMENT, ENTRY_SHIFT)
            .row("0000 1dcb", "Display On/Off Control", "Switches the display, the cursor, and blinking at the cursor.")
            .loads(DISPLAY, CURSOR, BLINK)
            .then(Hd44780Model::displaySwitched)
            .row("0001 00--", "Cursor Shift Left", "Takes 1 from the counter.")
            .then(model -> model.moveCursor(-1))
            .row("0001 01--", "Cursor Shift Right", "Adds 1 to the counter.")
            .then(model -> model.moveCursor(1))
            .row("0001 10--", "Display Shift Left", "Moves each line one character left, round its own end.")
            .then(model -> model.shiftLeft(1))
            .row("0001 11--", "Display Shift Right", "Moves each line one character right, round its own end.")
            .then(model -> model.shiftLeft(-1))
            .row(
                    "001d nf**",
                    "Function Set",
                    "Selects 8 or 4 bits, 2 lines or 1, and for 1 line the font of 5 x 10 dots.")
            .loads(EIGHT_BITS, TWO_LINES, TALL_FONT)
            .marks(Hd44780Rules.MODE_MISMATCH)
            .then(Hd44780Model::functionSet)
            .row("01aa aaaa", "Set CGRAM Address", "Sends data to the CGRAM, at 8 x code + row.")
            .does((model, unit, address) -> model.select(/* cgram= */ true, address))
            .row("1aaa aaaa", "Set DDRAM Address", "Sends data to the DDRAM. The second of two lines begins at 40.")
            .does((model, unit, address) -> model.select(/* cgram= */ false, address))
            .build();

    private Instructions() {}
}
