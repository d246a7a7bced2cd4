package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.ReadModifyWrite;
import org.segcom.chipkit.Register;

/** The state of an {@link OledModel}, with the reset values of the SSD1306. */
public final class OledRegisters {
    private static final Layout LAYOUT = PagedModel.layout(1);

    public static final Register CONTRAST = LAYOUT.add(number("Contrast", 0xFF).resetTo(0x7F));
    public static final Register ALL_ON = LAYOUT.add(flag("Entire display on"));
    public static final Register INVERSE = LAYOUT.add(choice("Polarity", "normal", "inverse"));
    public static final Register CHARGE_PUMP = LAYOUT.add(flag("Charge pump"));

    public static final Register SEGMENT_REMAP = LAYOUT.add(choice("Segments", "normal", "remapped"));
    public static final Register COM_SCAN = LAYOUT.add(choice("COM scan", "normal", "remapped"));
    public static final Register MULTIPLEX =
            LAYOUT.add(number("Last multiplexed row", 127).resetTo(63));
    public static final Register OFFSET = LAYOUT.add(number("Display offset", 127));
    public static final Register COM_HALVES = LAYOUT.add(choice("COM halves", "normal", "exchanged"));
    public static final Register COM_PINS =
            LAYOUT.add(choice("COM pins", "sequential", "alternative").resetTo(1));

    public static final Register OSCILLATOR =
            LAYOUT.add(number("Oscillator", 15).resetTo(8));
    public static final Register DIVIDER = LAYOUT.add(number("Divider less 1", 15));
    public static final Register PHASE_2 = LAYOUT.add(number("Phase 2", 15).resetTo(2));
    public static final Register PHASE_1 = LAYOUT.add(number("Phase 1", 15).resetTo(2));
    public static final Register VCOMH = LAYOUT.add(number("VCOMH level", 0xFF).resetTo(2));

    public static final ReadModifyWrite READ_MODIFY_WRITE = new ReadModifyWrite(LAYOUT);
    static final Register SAVED_PAGE = LAYOUT.add(number("Saved page", 0xFF).forHints());

    /** These two are not the chip's registers. They record the traffic so far, for hints. */
    public static final Register CONFIGURED =
            LAYOUT.add(flag("Set up for a glass").forHints());

    public static final Register DRAWN = LAYOUT.add(flag("Drawn").forHints());

    private OledRegisters() {}

    /** Starts a layout that has these registers. */
    public static Layout layout(int version) {
        return LAYOUT.extend(version);
    }

    /** Holds at 0, and hides from people, those registers of a layout that a chip does not have. Returns the layout. */
    public static Layout without(Layout layout, Register... absent) {
        for (Register register : absent) {
            layout.resetting(register.forHints(), 0);
        }
        return layout;
    }
}
