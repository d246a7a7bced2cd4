package org.segcom.chip.t6963.internal;

import java.util.List;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** The state of a T6963C. Assumed: every register is 0 at power-on. */
final class Registers {
    static final int LAST_ADDRESS = 0xFFFF;

    static final int OR = 0;
    static final int EXOR = 1;
    static final int AND = 2;
    static final int ATTRIBUTES = 3;

    static final int AUTO_WRITE = 1;
    static final int AUTO_READ = 2;

    static final Layout LAYOUT = new Layout(1);

    /** A cell's number is its address, and so its row and column are the high and the low byte. */
    static final Ram RAM = LAYOUT.ram("Display RAM", 256, 256);

    static final Register CURSOR_X = LAYOUT.add(Register.number("Cursor X", 0x7F));
    static final Register CURSOR_Y = LAYOUT.add(Register.number("Cursor Y", 0x1F));
    static final Register OFFSET = LAYOUT.add(Register.number("Offset", 0x1F));
    static final Register ADDRESS = LAYOUT.add(Register.number("Address pointer", LAST_ADDRESS));
    static final Register TEXT_HOME = LAYOUT.add(Register.number("Text home", LAST_ADDRESS));
    static final Register TEXT_AREA = LAYOUT.add(Register.number("Text area", 0xFF));
    static final Register GRAPHIC_HOME = LAYOUT.add(Register.number("Graphic home", LAST_ADDRESS));
    static final Register GRAPHIC_AREA = LAYOUT.add(Register.number("Graphic area", 0xFF));
    static final Register MODE = LAYOUT.add(Register.choice("Mode", "OR", "EXOR", "AND", "text attribute"));
    static final Register EXTERNAL = LAYOUT.add(Register.choice("Character generator", "internal", "external"));
    static final Register CURSOR_PATTERN = LAYOUT.add(Register.choice(
            "Cursor pattern", "1 line", "2 lines", "3 lines", "4 lines", "5 lines", "6 lines", "7 lines", "8 lines"));

    /** A reset clears only the display register (Functional Definition). Assumed: it also ends auto mode. */
    static final List<Register> KEPT_BY_RESET = List.of(
            CURSOR_X,
            CURSOR_Y,
            OFFSET,
            ADDRESS,
            TEXT_HOME,
            TEXT_AREA,
            GRAPHIC_HOME,
            GRAPHIC_AREA,
            MODE,
            EXTERNAL,
            CURSOR_PATTERN);

    static final Register GRAPHIC = LAYOUT.add(Register.flag("Graphic"));
    static final Register TEXT = LAYOUT.add(Register.flag("Text"));
    static final Register CURSOR = LAYOUT.add(Register.flag("Cursor"));
    static final Register BLINK = LAYOUT.add(Register.flag("Blink"));
    static final Register AUTO = LAYOUT.add(Register.choice("Auto mode", "off", "write", "read"));
    static final Register ERROR = LAYOUT.add(Register.flag("Error"));

    /** What the next data read gives, with the bits on which a real chip may differ above it. */
    static final Register FETCHED =
            LAYOUT.add(Register.number("Fetched", 0xFFFF).forHints());

    static final Register READ_DUE = LAYOUT.add(Register.flag("Read is due").forHints());
    static final Register POLLS =
            LAYOUT.add(Register.flag("Host reads the status").forHints());
    static final Register CHECKED =
            LAYOUT.add(Register.flag("Status was just read").forHints());
    static final Register DRAWN = LAYOUT.add(Register.flag("Drawn").forHints());
    static final Register GUESSED =
            LAYOUT.add(Register.flag("Built on unwritten RAM").forHints());

    private Registers() {}
}
