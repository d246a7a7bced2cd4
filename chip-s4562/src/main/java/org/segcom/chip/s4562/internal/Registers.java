package org.segcom.chip.s4562.internal;

import java.util.List;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** All the state of the S-4562A. The datasheet gives no reset values; all but the address step are assumed to be 0. */
final class Registers {
    static final Layout LAYOUT = new Layout(1);
    static final Ram DDRAM = LAYOUT.ram("DDRAM", 4, 16);
    static final Ram CGRAM = LAYOUT.ram("CGRAM", 8, 8);
    static final Ram ICONS = LAYOUT.ram("Icon RAM", 1, 16);
    static final Ram ICON_BLINKS = LAYOUT.ram("Icon blink RAM", 1, 16);

    /** The memories in the order of the values of {@link #SELECTED_RAM}. */
    static final List<Ram> RAMS = List.of(DDRAM, CGRAM, ICONS, ICON_BLINKS);

    static final Register DISPLAY = LAYOUT.add(Register.flag("Display"));
    static final Register CURSOR = LAYOUT.add(Register.flag("Cursor"));
    static final Register BLINK = LAYOUT.add(Register.flag("Blink"));
    static final Register SELECTED_RAM =
            LAYOUT.add(Register.choice("Selected RAM", DDRAM.name(), CGRAM.name(), ICONS.name(), ICON_BLINKS.name()));
    static final Register ADDRESS = LAYOUT.add(Register.number("Address counter", 63));
    static final Register HOLDER = LAYOUT.add(Register.number("Data holder", 255));
    static final Register INCREMENT =
            LAYOUT.add(Register.choice("Address", "decrements", "increments").resetTo(1));
    static final Register ENTRY_SHIFT = LAYOUT.add(Register.flag("Shift on write"));
    static final Register SHIFT = LAYOUT.add(Register.number("Left shift", 31));
    static final Register H = LAYOUT.add(Register.flag("12x2 (H)"));
    static final Register N = LAYOUT.add(Register.flag("24 columns (N)"));
    static final Register EXPANDED = LAYOUT.add(Register.choice("Instructions", "normal", "expanded"));
    static final Register WIDE_FONT = LAYOUT.add(Register.choice("Font", "5-dot", "6-dot"));
    static final Register ZIGZAG = LAYOUT.add(Register.choice("Commons", "normal", "zig-zag"));

    static final Register POWER_SAVE = LAYOUT.add(Register.flag("Power save"));
    static final Register ICONS_ONLY = LAYOUT.add(Register.flag("Icons only"));
    static final Register BOOSTER = LAYOUT.add(Register.number("Booster frequency", 3));
    static final Register BIAS = LAYOUT.add(Register.choice("Bias", "1/6.7", "1/5", "1/4", "external"));
    static final Register BLINK_STYLE =
            LAYOUT.add(Register.choice("Blink style", "black", "white", "cursor", "inverse"));
    static final Register SCROLL_LINES = LAYOUT.add(Register.number("Scroll lines", 15));
    static final Register SCROLL_CHARACTERS = LAYOUT.add(Register.number("Scroll characters", 31));
    static final Register SCROLL_DOTS = LAYOUT.add(Register.number("Scroll dots", 7));
    static final Register CONTRAST = LAYOUT.add(Register.number("Contrast", 15));
    static final Register COEFFICIENT = LAYOUT.add(Register.choice("Temperature coefficient", "-0.13%/K", "+0.01%/K"));

    /** Set while the holder has the byte last written, and not what the counter points at. */
    static final Register HOLDS_WRITE =
            LAYOUT.add(Register.flag("Holder has a write").forHints());

    private Registers() {}
}
