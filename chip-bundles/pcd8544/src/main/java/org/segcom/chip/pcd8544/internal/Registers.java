package org.segcom.chip.pcd8544.internal;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** The state of a PCD8544, with the reset values of section 8.2. */
final class Registers {
    static final int COLUMNS = 84;
    static final int BANKS = 6;
    static final int ROWS = BANKS * Byte.SIZE;

    static final Layout LAYOUT = new Layout(1);
    static final Ram DDRAM = LAYOUT.ram("DDRAM", BANKS, COLUMNS);

    static final Register POWER_DOWN = LAYOUT.add(Register.flag("Power-down").resetTo(1));
    static final Register VERTICAL = LAYOUT.add(Register.choice("Addressing", "horizontal", "vertical"));
    static final Register EXTENDED = LAYOUT.add(Register.choice("Instruction set", "basic", "extended"));
    static final Register SHOW_RAM = LAYOUT.add(Register.flag("Show RAM"));
    static final Register INVERT = LAYOUT.add(Register.flag("Invert"));
    static final Register X = LAYOUT.add(Register.number("X address", 0x7F));
    static final Register Y = LAYOUT.add(Register.number("Y address", 7));
    static final Register COEFFICIENT = LAYOUT.add(Register.number("Temperature coefficient", 3));
    static final Register BIAS = LAYOUT.add(Register.number("Bias system", 7));
    static final Register VOP = LAYOUT.add(Register.number("VOP", 0x7F));

    static final Register WAS_RESET = LAYOUT.add(Register.flag("Was reset").forHints());
    static final Register FUNCTION_SET =
            LAYOUT.add(Register.flag("Function was set").forHints());
    static final Register VOP_SET = LAYOUT.add(Register.flag("VOP was set").forHints());
    static final Register DRAWN = LAYOUT.add(Register.flag("Drawn").forHints());

    private Registers() {}
}
