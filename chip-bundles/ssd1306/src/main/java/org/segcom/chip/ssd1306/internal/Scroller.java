package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.CONTENT_SCROLLED;
import static org.segcom.chip.ssd1306.internal.Registers.LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLED_UP;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLING;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_COLUMNS;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_DIRECTION;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.STEP_TIME;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import org.segcom.api.Time;
import org.segcom.chipkit.Ram;
import org.segcom.chipkit.oled.OledRules;

/** Carries out a model's scrolling commands (SSD1306 section 10.2, SSD1309 section 10.28). */
final class Scroller {
    /** The datasheets ask for two frames, but the oscillator may be faster than its typical figure. */
    private static final double LEAST_FRAMES_APART = 1;

    private final Ssd1306Model model;
    private final Ram ram;

    Scroller(Ssd1306Model model, Ram ram) {
        this.model = model;
        this.ram = ram;
    }

    void setUpHorizontal(int direction, boolean columnsWereGiven) {
        model.load(SCROLL_ROWS, 0);
        if (!columnsWereGiven) {
            model.load(SCROLL_COLUMNS, 1);
        }
        setUp(direction);
    }

    void setUp(int direction) {
        checkSetUp(model.scroll().area());
        model.checkRange(0x27, "A column offset", model.value(SCROLL_COLUMNS), 0, 4);
        if (model.scroll().framesAStep() == 0) {
            model.warn(OledRules.INVALID_PARAMETER, 0x29, () -> "The scroll's interval is invalid, so nothing moves");
        }
        model.load(SCROLL_DIRECTION, direction);
    }

    void start() {
        if (!model.is(SCROLL_DIRECTION)) {
            model.warn(
                    OledRules.SCROLL_NOT_SET_UP,
                    0,
                    () -> "Activate Scroll came before any scroll was set up, so nothing moves");
        } else if (!model.is(SCROLLING)) {
            model.load(SCROLLING, 1);
            model.load(CONTENT_SCROLLED, 0);
            noteStep(model.scroll().now());
            if (model.is(SCROLL_ROWS)) {
                model.scroll()
                        .rowsFault()
                        .ifPresent(fault -> model.warn(OledRules.INVALID_PARAMETER, 0xA3, () -> fault));
            }
        }
    }

    /** The datasheets do not say what becomes of the vertical position. It is no part of the RAM, and is dropped. */
    void stop() {
        if (model.is(SCROLLING)) {
            model.load(SCROLLING, 0);
            model.load(SCROLLED_UP, 0);
            model.awaitRedraw();
        }
    }

    /** Assumed: the column that leaves one end comes in at the other, as in a continuous scroll. */
    void scrollContent(int direction, int firstColumnAt) {
        ScrollArea area = new ScrollArea(
                ram,
                model.is(SEGMENT_REMAP),
                model.parameter(1) & LAST_PAGE.maximum(),
                model.parameter(3) & LAST_PAGE.maximum(),
                model.parameter(firstColumnAt),
                model.parameter(firstColumnAt + 1));
        checkSetUp(area);
        move(area, area.distance(direction, 1));
        if (model.is(SCROLLING)) {
            return;
        }
        Scroll scroll = model.scroll();
        if (model.is(CONTENT_SCROLLED) && scroll.sinceRecorded() < LEAST_FRAMES_APART * Time.S / scroll.frameRate()) {
            long waited = scroll.sinceRecorded();
            model.warn(
                    Ssd1306Rules.CONTENT_SCROLL_TOO_SOON,
                    0,
                    () -> "A content scroll came " + Time.format(waited)
                            + " after the last, which is less than a frame");
        }
        model.load(CONTENT_SCROLLED, 1);
        noteStep(scroll.now());
    }

    /** Applies the steps that are due. It must run before anything changes the RAM or the scroll rate. */
    void catchUp() {
        if (!model.is(SCROLLING)) {
            return;
        }
        Scroll scroll = model.scroll();
        if (scroll.steps() > 0) {
            move(scroll.area(), scroll.distance());
            model.load(SCROLLED_UP, scroll.rowsUp());
            noteStep(scroll.timeOfLastStep());
        }
    }

    private void checkSetUp(ScrollArea area) {
        if (model.is(SCROLLING)) {
            model.warn(OledRules.ACCESS_WHILE_SCROLLING, 1, () -> "A scroll is set up while another is running");
        }
        area.fault().ifPresent(fault -> model.warn(OledRules.INVALID_PARAMETER, 0x26, () -> fault));
    }

    private void move(ScrollArea area, int distance) {
        for (int page = 0; page < ram.rows(); page++) {
            Ram cells = area.cellsOf(page);
            if (cells.size() > 0) {
                model.rotate(cells, distance);
            }
        }
    }

    private void noteStep(long time) {
        STEP_TIME.set(model::load, time);
    }
}
