package org.segcom.chip.hd44780.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** All the state of an HD44780, with the values of its internal reset. */
final class Registers {
    static final int CHARACTERS = 80;

    static final Layout LAYOUT = new Layout(1);

    /** In one-line mode, the 80 characters fill both rows of this RAM. */
    static final Ram DDRAM = LAYOUT.ram("DDRAM", 2, CHARACTERS / 2);

    static final Ram CGRAM = LAYOUT.ram("CGRAM", 8, 8);

    static final Register EIGHT_BITS =
            LAYOUT.add(choice("Interface", "4 bits", "8 bits").resetTo(1));
    static final Register TWO_LINES = LAYOUT.add(choice("Lines", "1", "2"));
    static final Register TALL_FONT = LAYOUT.add(choice("Font", "5 x 8", "5 x 10"));
    static final Register DISPLAY = LAYOUT.add(flag("Display"));
    static final Register CURSOR = LAYOUT.add(flag("Cursor"));
    static final Register BLINK = LAYOUT.add(flag("Blink"));
    static final Register INCREMENT =
            LAYOUT.add(choice("Entry", "decrement", "increment").resetTo(1));
    static final Register ENTRY_SHIFT = LAYOUT.add(flag("Entry shift"));
    static final Register SHIFT = LAYOUT.add(number("Shifted left", CHARACTERS - 1));
    static final Register IN_CGRAM = LAYOUT.add(choice("Selected RAM", "DDRAM", "CGRAM"));
    static final Register ADDRESS = LAYOUT.add(number("Address counter", 0x7F));
    static final Register DATA = LAYOUT.add(number("Data register", 0xFF).resetTo(' '));

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    static final Register FETCHED =
            LAYOUT.add(flag("The data register was read from RAM").forHints());

    static final Register FUNCTION_SET = LAYOUT.add(flag("Function set").forHints());

    /** How many Function Sets for 8 bits came in a row, and the time of the last, in microseconds modulo 2^31. */
    static final Register START_UP_STEP =
            LAYOUT.add(number("Steps of the start-up", 3).forHints());

    static final Register STEP_TIME =
            LAYOUT.add(number("Time of the last step", Integer.MAX_VALUE).forHints());

    private Registers() {}
}
