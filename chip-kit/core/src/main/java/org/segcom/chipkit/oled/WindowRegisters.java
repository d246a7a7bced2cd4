package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.chipkit.FormatEvidence;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;

/**
 * The state of a {@link WindowModel}. A chip gives its own reset values with {@link Layout#resetting}, and hides what
 * it lacks with {@link OledRegisters#without}.
 */
public final class WindowRegisters {
    private static final Layout LAYOUT = new Layout(1);

    public static final Register DISPLAY = LAYOUT.add(flag("Display"));
    static final Register MODE = LAYOUT.add(choice("Display mode", "normal", "all on", "all off", "inverse"));
    static final int NORMAL = 0;
    static final int ALL_ON = 1;
    static final int ALL_OFF = 2;
    static final int INVERSE = 3;
    public static final Register LOCKED = LAYOUT.add(flag("Command lock"));

    static final Register COLUMN = LAYOUT.add(number("Column", 127));
    static final Register ROW = LAYOUT.add(number("Row", 127));
    static final Register FIRST_COLUMN = LAYOUT.add(number("First column", 127));
    static final Register LAST_COLUMN = LAYOUT.add(number("Last column", 127));
    static final Register FIRST_ROW = LAYOUT.add(number("First row", 127));
    static final Register LAST_ROW = LAYOUT.add(number("Last row", 127));

    public static final Register VERTICAL = LAYOUT.add(choice("Increment", "horizontal", "vertical"));
    public static final Register COLUMN_REMAP = LAYOUT.add(choice("Columns", "normal", "remapped"));
    public static final Register NIBBLE_REMAP = LAYOUT.add(choice("Nibbles", "normal", "remapped"));
    public static final Register COLOUR_SWAP = LAYOUT.add(choice("Colour order", "normal", "swapped"));
    public static final Register COM_SCAN = LAYOUT.add(choice("COM scan", "normal", "remapped"));
    public static final Register COM_SPLIT = LAYOUT.add(flag("COM split"));
    public static final Register COM_HALVES = LAYOUT.add(choice("COM halves", "normal", "exchanged"));
    public static final Register DUAL_COM = LAYOUT.add(flag("Dual COM"));

    static final Register START_LINE = LAYOUT.add(number("Start line", 127));
    public static final Register OFFSET = LAYOUT.add(number("Display offset", 127));
    public static final Register MULTIPLEX = LAYOUT.add(number("Last multiplexed row", 127));

    /** On a colour chip, that of colour A. */
    public static final Register CONTRAST = LAYOUT.add(number("Contrast", 0xFF).resetTo(0x7F));

    public static final Register CONTRAST_B = LAYOUT.add(number("Contrast B", 0xFF));
    public static final Register CONTRAST_C = LAYOUT.add(number("Contrast C", 0xFF));
    public static final Register MASTER_CURRENT =
            LAYOUT.add(number("Master current", 15).resetTo(15));
    public static final Register OSCILLATOR = LAYOUT.add(number("Oscillator", 15));
    public static final Register DIVIDER = LAYOUT.add(number("Divider", 15));
    public static final Register PHASE_2 = LAYOUT.add(number("Phase 2", 15).resetTo(7));
    public static final Register PHASE_1 = LAYOUT.add(number("Phase 1", 15).resetTo(4));
    public static final Register PRECHARGE_LEVEL = LAYOUT.add(number("Pre-charge level", 31));
    public static final Register VCOMH = LAYOUT.add(number("VCOMH level", 31));
    public static final Register SECOND_PRECHARGE =
            LAYOUT.add(number("Second pre-charge", 0xFF).resetTo(8));
    public static final Register REGULATOR = LAYOUT.add(flag("VDD regulator").resetTo(1));
    public static final Register GPIO = LAYOUT.add(number("GPIO", 15).resetTo(10));
    public static final Register GREY_TABLE = LAYOUT.add(choice("Grey table", "linear", "loaded"));

    static final Register SCROLLING = LAYOUT.add(flag("Scrolling"));
    static final Register SCROLL_FIRST_ROW = LAYOUT.add(number("First scrolled row", 127));
    static final Register SCROLL_ROWS = LAYOUT.add(number("Scrolled rows", 128));
    static final Register SCROLL_FIRST_SEGMENT = LAYOUT.add(number("First scrolled segment", 511));
    static final Register SCROLL_SEGMENTS = LAYOUT.add(number("Scrolled segments", 511));
    static final Register SCROLL_ACROSS = LAYOUT.add(number("Segments a step", 511));
    static final Register SCROLL_UP = LAYOUT.add(number("Rows a step", 127));
    static final Register SCROLL_FRAMES = LAYOUT.add(number("Frames a step", 256));
    static final Register SCROLLED_UP = LAYOUT.add(number("Rows scrolled", 127));
    static final Register STEP_MICROSECONDS = internal("Microseconds a step", Integer.MAX_VALUE);
    static final TimeRegisters STEP_TIME = TimeRegisters.of(LAYOUT, "the last step");

    /** The bytes so far of the address that is being written. */
    static final Register HELD = internal("Bytes held", 0xFFFF);

    /** How many bytes of an address have been written or read; or 1 once a parameter has come as data. */
    static final Register PART = internal("Bytes accessed", 2);

    /** How many reads have followed the last write: none, just the dummy, or more. */
    static final Register READS = internal("Reads", 2);

    /** The code of the last command, plus one; or 0. */
    static final Register LAST_COMMAND = internal("Last command", 0x100);

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    static final Register REMAP_SET = internal("Re-map set", 1);

    static final Register OFFSET_SET = internal("Offset set", 1);
    static final Register MULTIPLEX_SET = internal("Multiplex set", 1);
    static final Register WINDOW_SET = internal("Window set", 1);
    static final Register SET_UP_ASSUMED = internal("Set-up assumed", 1);
    static final Register WAS_ON = internal("Was on", 1);
    static final Register MODE_SET_LATER = internal("Mode set while a picture showed", 1);
    static final Register DRAWN = internal("Drawn", 1);
    static final Register AWAITS_REDRAW = internal("Scrolled and not redrawn", 1);

    /** How often the start line or the offset has moved: never, once, or more, which is taken for scrolling. */
    static final Register SHIFTS = internal("Shifts", 2);

    /** The data that the present window has had, or {@link #UNJUDGED}. */
    static final Register WINDOW_BYTES = internal("Bytes in the window", 1 << 30);

    static final int UNJUDGED = WINDOW_BYTES.maximum();
    static final FormatEvidence FORMATS = new FormatEvidence(LAYOUT);

    private WindowRegisters() {}

    /** Starts the layout of a chip with so many column addresses and rows. */
    public static Layout layout(int version, int columns, int rows) {
        return LAYOUT.extend(version)
                .resetting(LAST_COLUMN, columns - 1)
                .resetting(LAST_ROW, rows - 1)
                .resetting(MULTIPLEX, rows - 1);
    }

    /** Hides the registers of scrolling, for a chip that has none. Returns the layout. */
    public static Layout withoutScrolling(Layout layout) {
        return OledRegisters.without(
                layout,
                SCROLLING,
                SCROLL_FIRST_ROW,
                SCROLL_ROWS,
                SCROLL_FIRST_SEGMENT,
                SCROLL_SEGMENTS,
                SCROLL_ACROSS,
                SCROLL_UP,
                SCROLL_FRAMES,
                SCROLLED_UP);
    }

    private static Register internal(String name, int maximum) {
        return LAYOUT.add(number(name, maximum).forHints());
    }
}
