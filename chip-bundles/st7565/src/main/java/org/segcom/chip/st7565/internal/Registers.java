package org.segcom.chip.st7565.internal;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.ReadModifyWrite;
import org.segcom.chipkit.Register;

/** The state that every chip of the family has. */
final class Registers {
    static final int COLUMNS = 132;
    static final int ICON_PAGE = 8;

    /** The value of {@link #POWER} with the booster, the regulator and the follower on. */
    static final int ALL_CIRCUITS = 7;

    private static final Layout LAYOUT = PagedModel.layout(1);

    static final Ram RAM = LAYOUT.ram("Display RAM", ICON_PAGE + 1, COLUMNS);
    static final Register SEG_DIRECTION = LAYOUT.add(Register.choice("SEG direction", "normal", "reverse"));
    static final Register COM_DIRECTION = LAYOUT.add(Register.choice("COM direction", "normal", "reverse"));
    static final Register INVERSE = LAYOUT.add(Register.flag("Inverse"));
    static final Register ALL_ON = LAYOUT.add(Register.flag("All points"));
    static final Register BIAS = LAYOUT.add(Register.choice("Bias", "default", "alternative"));
    static final Register POWER = LAYOUT.add(Register.choice(
            "Power circuits",
            "all off",
            "follower",
            "regulator",
            "regulator and follower",
            "booster",
            "booster and follower",
            "booster and regulator",
            "all on"));
    static final Register RATIO =
            LAYOUT.add(Register.number("Resistor ratio", 7).resetTo(4));
    static final Register VOLUME =
            LAYOUT.add(Register.number("Electronic volume", 63).resetTo(32));
    static final ReadModifyWrite RMW = new ReadModifyWrite(LAYOUT);

    /** Whether a write has reached the last column since the address was set. */
    static final Register PAST_END =
            LAYOUT.add(Register.flag("Past the last column").forHints());

    /** Whether any data has followed such a write. */
    static final Register OVERRAN = LAYOUT.add(Register.flag("Overran").forHints());

    static final Register SCAN_SET = LAYOUT.add(Register.flag("Directions set").forHints());
    static final Register DRAWN = LAYOUT.add(Register.flag("Drawn").forHints());

    private Registers() {}

    /** Starts the layout of a chip, which adds its own registers. */
    static Layout layout(int version) {
        return LAYOUT.extend(version);
    }

    /** Declares the segment that some chips drive apart from the matrix. */
    static Register staticIndicator() {
        return Register.choice("Static indicator", "off", "blinking slowly", "blinking quickly", "on");
    }
}
