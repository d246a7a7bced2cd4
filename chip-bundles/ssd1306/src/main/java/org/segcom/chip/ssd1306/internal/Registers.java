package org.segcom.chip.ssd1306.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;

import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.Register;

/** All the state of an SSD1306, with the reset values of its Table 9-1. */
final class Registers {
    static final int COLUMNS = 128;
    static final int LINES = 64;
    static final int PAGES = LINES / Byte.SIZE;

    static final int HORIZONTAL = 0;
    static final int VERTICAL = 1;
    static final int BY_PAGE = 2;

    static final Layout LAYOUT = PagedModel.layout(1);

    /** Cell n of a page drives SEG n. */
    static final Ram GDDRAM = LAYOUT.ram("GDDRAM", PAGES, COLUMNS);

    static final Register CONTRAST = LAYOUT.add(number("Contrast", 0xFF).resetTo(0x7F));
    static final Register ALL_ON = LAYOUT.add(flag("Entire display on"));
    static final Register INVERSE = LAYOUT.add(choice("Polarity", "normal", "inverse"));
    static final Register CHARGE_PUMP = LAYOUT.add(flag("Charge pump"));

    static final Register MODE = LAYOUT.add(
            choice("Addressing", "horizontal", "vertical", "page", "invalid").resetTo(BY_PAGE));
    static final Register FIRST_COLUMN = LAYOUT.add(number("First column", COLUMNS - 1));
    static final Register LAST_COLUMN =
            LAYOUT.add(number("Last column", COLUMNS - 1).resetTo(COLUMNS - 1));
    static final Register FIRST_PAGE = LAYOUT.add(number("First page", PAGES - 1));
    static final Register LAST_PAGE = LAYOUT.add(number("Last page", PAGES - 1).resetTo(PAGES - 1));

    static final Register SEGMENT_REMAP = LAYOUT.add(choice("Segments", "normal", "remapped"));
    static final Register COM_SCAN = LAYOUT.add(choice("COM scan", "normal", "remapped"));
    static final Register MULTIPLEX =
            LAYOUT.add(number("Last multiplexed row", LINES - 1).resetTo(LINES - 1));
    static final Register OFFSET = LAYOUT.add(number("Display offset", LINES - 1));
    static final Register COM_HALVES = LAYOUT.add(choice("COM halves", "normal", "exchanged"));
    static final Register COM_PINS =
            LAYOUT.add(choice("COM pins", "sequential", "alternative").resetTo(1));

    static final Register OSCILLATOR = LAYOUT.add(number("Oscillator", 15).resetTo(8));
    static final Register DIVIDER = LAYOUT.add(number("Divider less 1", 15));
    static final Register PHASE_2 = LAYOUT.add(number("Phase 2", 15).resetTo(2));
    static final Register PHASE_1 = LAYOUT.add(number("Phase 1", 15).resetTo(2));
    static final Register VCOMH = LAYOUT.add(number("VCOMH level", 7).resetTo(2));

    static final Register SCROLLING = LAYOUT.add(flag("Scrolling"));
    static final Register SCROLL_DIRECTION = LAYOUT.add(choice("Scroll direction", "not set up", "right", "left"));
    static final Register SCROLL_FIRST_PAGE = LAYOUT.add(number("First scrolled page", PAGES - 1));
    static final Register SCROLL_INTERVAL =
            LAYOUT.add(choice("Frames a step", "5", "64", "128", "256", "3", "4", "25", "2"));
    static final Register SCROLL_LAST_PAGE = LAYOUT.add(number("Last scrolled page", PAGES - 1));
    static final Register SCROLL_ROWS = LAYOUT.add(number("Rows a step", LINES - 1));
    static final Register FIXED_ROWS = LAYOUT.add(number("Fixed rows", LINES - 1));
    static final Register AREA_ROWS = LAYOUT.add(number("Scrolled rows", 127).resetTo(LINES));

    /** How far the vertical scroll had come at its last step, and the time of that step in two halves. */
    static final Register SCROLLED_UP = LAYOUT.add(number("Rows scrolled", 127).forHints());

    static final Register STEP_TIME_HIGH =
            LAYOUT.add(number("Time of the last step, high", Integer.MAX_VALUE).forHints());
    static final Register STEP_TIME_LOW =
            LAYOUT.add(number("Time of the last step, low", Integer.MAX_VALUE).forHints());

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    static final Register CONFIGURED = LAYOUT.add(flag("Set up for a glass").forHints());

    static final Register MODE_CHOSEN = LAYOUT.add(flag("Addressing chosen").forHints());
    static final Register DRAWN =
            LAYOUT.add(flag("Drawn since the reset or scroll").forHints());
    static final Register SCROLL_STOPPED =
            LAYOUT.add(flag("A scroll was stopped").forHints());
    static final Register PAGE_WRAPPED =
            LAYOUT.add(flag("Wrapped within the page").forHints());

    private Registers() {}
}
