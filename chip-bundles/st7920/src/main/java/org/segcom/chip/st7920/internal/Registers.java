package org.segcom.chip.st7920.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** All the state of an ST7920, with the values of its Initial Setting tables. Each address holds two cells. */
final class Registers {
    /** The addresses in a line of the DDRAM, a row of the GDRAM, or a glyph of the CGRAM. */
    static final int WORDS = 16;

    static final Layout LAYOUT = new Layout(1);
    static final Ram DDRAM = LAYOUT.ram("DDRAM", 4, 2 * WORDS);
    static final Ram CGRAM = LAYOUT.ram("CGRAM", 4, 2 * WORDS);
    static final Ram GDRAM = LAYOUT.ram("GDRAM", 64, 2 * WORDS);

    static final Register EIGHT_BITS =
            LAYOUT.add(choice("Interface", "4 bits", "8 bits").resetTo(1));
    static final Register EXTENDED = LAYOUT.add(choice("Instruction set", "basic", "extended"));
    static final Register DISPLAY = LAYOUT.add(flag("Display"));
    static final Register CURSOR = LAYOUT.add(flag("Cursor"));
    static final Register BLINK = LAYOUT.add(flag("Blink"));
    static final Register GRAPHICS = LAYOUT.add(flag("Graphics"));
    static final Register STANDBY = LAYOUT.add(flag("Standby"));
    static final Register INCREMENT =
            LAYOUT.add(choice("Entry", "decrement", "increment").resetTo(1));
    static final Register ENTRY_SHIFT = LAYOUT.add(flag("Entry shift"));
    static final Register SHIFT = LAYOUT.add(number("Shifted left", WORDS - 1));
    static final Register SCROLL_SELECTED = LAYOUT.add(choice("40-7F set", "the CGRAM address", "the scroll address"));
    static final Register SCROLL = LAYOUT.add(number("Scroll address", 63));
    static final Register REVERSE = LAYOUT.add(flag("Reverse"));
    static final Register REVERSED_LINE = LAYOUT.add(choice("Line", "1", "2", "3", "4"));
    static final Register SELECTED_RAM = LAYOUT.add(choice("Selected RAM", "DDRAM", "CGRAM", "GDRAM"));
    static final Register ADDRESS = LAYOUT.add(number("Address counter", 63));
    static final Register VERTICAL = LAYOUT.add(number("Vertical address", 63));
    static final Register HORIZONTAL_DUE = LAYOUT.add(choice("Next GDRAM address", "vertical", "horizontal"));
    static final Register LOW_BYTE = LAYOUT.add(choice("Next byte", "high", "low"));

    /** The reads since the last address set or write: none, just the dummy, or more. */
    static final Register READS = LAYOUT.add(number("Reads", 2).forHints());

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    static final Register SET_KNOWN = LAYOUT.add(flag("Instruction set known").forHints());

    static final Register AFTER_ADDRESS =
            LAYOUT.add(flag("The last access set a DDRAM address").forHints());
    static final Register CHANGED_AT_ONCE =
            LAYOUT.add(flag("RE changed together with DL or G").forHints());
    static final Register EVER_GRAPHICS =
            LAYOUT.add(flag("Graphics have been on").forHints());

    private Registers() {}
}
