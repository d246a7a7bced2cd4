package org.segcom.chip.ssd1306.internal;

import static org.segcom.chipkit.Register.choice;
import static org.segcom.chipkit.Register.flag;
import static org.segcom.chipkit.Register.number;
import static org.segcom.chipkit.oled.OledRegisters.CHARGE_PUMP;
import static org.segcom.chipkit.oled.OledRegisters.READ_MODIFY_WRITE;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.oled.OledRegisters;
import org.segcom.chipkit.oled.TimeRegisters;

/** The state that the family adds to {@link OledRegisters}, with the reset values of SSD1306 Table 9-1. */
final class Registers {
    static final int HORIZONTAL = 0;
    static final int VERTICAL = 1;
    static final int BY_PAGE = 2;

    private static final Layout LAYOUT = OledRegisters.layout(1);

    static final Register MODE = LAYOUT.add(
            choice("Addressing", "horizontal", "vertical", "page", "invalid").resetTo(BY_PAGE));
    static final Register FIRST_COLUMN = LAYOUT.add(number("First column", 0xFF));
    static final Register LAST_COLUMN = LAYOUT.add(number("Last column", 0xFF).resetTo(127));
    static final Register FIRST_PAGE = LAYOUT.add(number("First page", 7));
    static final Register LAST_PAGE = LAYOUT.add(number("Last page", 7).resetTo(7));

    static final Register SCROLLING = LAYOUT.add(flag("Scrolling"));
    static final Register SCROLL_DIRECTION = LAYOUT.add(choice("Scroll direction", "not set up", "right", "left"));
    static final Register SCROLL_FIRST_PAGE = LAYOUT.add(number("First scrolled page", 7));
    static final Register SCROLL_LAST_PAGE = LAYOUT.add(number("Last scrolled page", 7));
    static final Register SCROLL_FIRST_COLUMN = LAYOUT.add(number("First scrolled column", 0xFF));
    static final Register SCROLL_LAST_COLUMN =
            LAYOUT.add(number("Last scrolled column", 0xFF).resetTo(127));
    static final Register SCROLL_COLUMNS =
            LAYOUT.add(number("Columns a step", 7).resetTo(1));
    static final Register SCROLL_ROWS = LAYOUT.add(number("Rows a step", 63));
    static final Register FIXED_ROWS = LAYOUT.add(number("Fixed rows", 63));
    static final Register AREA_ROWS = LAYOUT.add(number("Scrolled rows", 127).resetTo(64));

    /** The clocks for which current flows in each row. Only the SSD1305 can change them. */
    static final Register PULSE_WIDTH =
            LAYOUT.add(number("Pulse width less 1", 127).resetTo(49));

    static final Register DIMMED = LAYOUT.add(flag("Dim mode"));
    static final Register DIM_CONTRAST = LAYOUT.add(number("Dim contrast", 0xFF).resetTo(0x80));
    static final Register LOCKED = LAYOUT.add(flag("Command lock"));
    static final Register FADE = LAYOUT.add(choice("Fade", "off", "in", "out", "blinking"));
    static final Register FADE_INTERVAL = LAYOUT.add(number("Fade interval", 15));
    static final Register ZOOM = LAYOUT.add(flag("Zoom"));
    static final Register SEG_HALVES = LAYOUT.add(choice("SEG halves", "normal", "exchanged"));
    static final Register SEG_PINS =
            LAYOUT.add(choice("SEG pins", "sequential", "alternative").resetTo(1));

    /** How far the vertical scroll had come at its last step, and the time of that step in two halves. */
    static final Register SCROLLED_UP = LAYOUT.add(number("Rows scrolled", 127).forHints());

    static final TimeRegisters STEP_TIME = TimeRegisters.of(LAYOUT, "the last step");

    /** The rest are not the chip's registers. They record the traffic so far, for hints. */
    static final Register MODE_CHOSEN = LAYOUT.add(flag("Addressing chosen").forHints());

    static final Register SCROLL_STOPPED =
            LAYOUT.add(flag("A scroll was stopped").forHints());
    static final Register CONTENT_SCROLLED =
            LAYOUT.add(flag("The last step was a content scroll").forHints());
    static final Register PAGE_WRAPPED =
            LAYOUT.add(flag("Wrapped within the page").forHints());

    /** The column at which 00-1F or B0-B7 began a run of data, and how often the run has gone on to the next page. */
    static final Register RUN_START =
            LAYOUT.add(number("First column of the run", 0xFF).forHints());

    static final Register RUN_WRAPS = LAYOUT.add(number("Wraps of the run", 2).forHints());

    private static final List<Register> OPTIONAL = Stream.concat(
                    READ_MODIFY_WRITE.registers().stream(),
                    Stream.of(
                            CHARGE_PUMP, DIMMED, DIM_CONTRAST, LOCKED, FADE, FADE_INTERVAL, ZOOM, SEG_HALVES, SEG_PINS))
            .toList();

    private Registers() {}

    /** Starts the layout of one chip, given those registers that it has and some of the family lack. */
    static Layout layoutWith(Register... own) {
        return layoutWith(List.of(), own);
    }

    /** Does the same for a chip that also has the registers of a mode. */
    static Layout layoutWith(List<Register> mode, Register... own) {
        return OledRegisters.without(
                LAYOUT.extend(1),
                OPTIONAL.stream()
                        .filter(Predicate.not(mode::contains))
                        .filter(Predicate.not(List.of(own)::contains))
                        .toArray(Register[]::new));
    }

    /** Declares the interval of a scroll, given the frames that each of its codes stands for. */
    static Register scrollInterval(int... frames) {
        return choice(
                "Frames a step",
                IntStream.of(frames).mapToObj(Integer::toString).toArray(String[]::new));
    }
}
