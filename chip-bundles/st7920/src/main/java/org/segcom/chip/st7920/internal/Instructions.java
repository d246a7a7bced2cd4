package org.segcom.chip.st7920.internal;

import static org.segcom.chip.st7920.internal.Registers.BLINK;
import static org.segcom.chip.st7920.internal.Registers.CURSOR;
import static org.segcom.chip.st7920.internal.Registers.DISPLAY;
import static org.segcom.chip.st7920.internal.Registers.EIGHT_BITS;
import static org.segcom.chip.st7920.internal.Registers.ENTRY_SHIFT;
import static org.segcom.chip.st7920.internal.Registers.GRAPHICS;
import static org.segcom.chip.st7920.internal.Registers.INCREMENT;
import static org.segcom.chip.st7920.internal.Registers.REVERSED_LINE;
import static org.segcom.chip.st7920.internal.Registers.SCROLL_SELECTED;

import org.segcom.chipkit.InstructionTable;

/** The ST7920's Instruction Sets 1 and 2. */
final class Instructions {
    static final InstructionTable<St7920Model> BASIC = shared("basic")
            .row("0000 0001", "Display Clear", "Fills the DDRAM with spaces, selects increment, and returns home.")
            .then(St7920Model::clear)
            .row("0000 001*", "Return Home", "Selects DDRAM address 0, and undoes the display shift.")
            .then(St7920Model::home)
            .row(
                    "0000 01is",
                    "Entry Mode Set",
                    "Sets which way the counter steps, and whether each word shifts the text.")
            .loads(INCREMENT, ENTRY_SHIFT)
            .setsUp()
            .row("0000 1dcb", "Display Control", "Switches the display, the cursor, and blinking at the cursor.")
            .loads(DISPLAY, CURSOR, BLINK)
            .then(St7920Model::displaySwitched)
            .row("0001 00--", "Cursor Shift Left", "Takes 1 from the counter.")
            .then(model -> model.moveCursor(-1))
            .row("0001 01--", "Cursor Shift Right", "Adds 1 to the counter.")
            .then(model -> model.moveCursor(1))
            .row("0001 10--", "Display Shift Left", "Moves each line of text 16 dots left, round its own end.")
            .then(model -> model.shiftLeft(1))
            .row("0001 11--", "Display Shift Right", "Moves each line of text 16 dots right, round its own end.")
            .then(model -> model.shiftLeft(-1))
            .row("01aa aaaa", "Set CGRAM Address", "Sends data to the CGRAM, at 16 x glyph + row.")
            .does((model, unit, address) -> model.selectGlyph(address))
            .row("1-aa aaaa", "Set DDRAM Address", "Sends data to the DDRAM, at 16 x line + word.")
            .does((model, unit, address) -> model.selectText(address))
            .build();

    static final InstructionTable<St7920Model> EXTENDED_SET = shared("extended")
            .row("0000 0001", "Standby", "Stops the commons until the next instruction.")
            .then(St7920Model::standBy)
            .row(
                    "0000 001s",
                    "Scroll or RAM Address Select",
                    "Lets 40-7F set the scroll address, or the CGRAM address.")
            .loads(SCROLL_SELECTED)
            .row("0000 01rr", "Reverse", "Names one line of 16 rows, and switches its reversal on or off in turn.")
            .loads(REVERSED_LINE)
            .then(St7920Model::toggleReverse)
            .row("01aa aaaa", "Set Scroll Address", "After 03, selects the row of text and graphics that is on top.")
            .does((model, unit, row) -> model.scrollTo(row))
            .row(
                    "1-aa aaaa",
                    "Set GDRAM Address",
                    "Comes twice: with the row, and then with the word in it, from 0 to 15.")
            .does((model, unit, address) -> model.selectGraphics(address))
            .build();

    private Instructions() {}

    /** Both sets have these, since RE in the byte itself tells which is meant. */
    private static InstructionTable.Builder<St7920Model> shared(String set) {
        return InstructionTable.<St7920Model>builder(set)
                .row("001d *0**", "Function Set", "Selects 8 or 4 bits, and the basic set. Graphics stay as they are.")
                .loads(EIGHT_BITS)
                .setsUp()
                .then(model -> model.selectSet(/* extended= */ false))
                .row(
                        "001d *1g*",
                        "Extended Function Set",
                        "Selects 8 or 4 bits and the extended set, and switches graphics.")
                .loads(EIGHT_BITS, GRAPHICS)
                .then(model -> model.selectSet(/* extended= */ true));
    }
}
