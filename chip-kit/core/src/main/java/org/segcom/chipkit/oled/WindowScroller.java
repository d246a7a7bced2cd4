package org.segcom.chipkit.oled;

import static org.segcom.chipkit.oled.WindowRegisters.AWAITS_REDRAW;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLLED_UP;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLLING;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_ACROSS;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_FIRST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_FIRST_SEGMENT;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_FRAMES;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_ROWS;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_SEGMENTS;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLL_UP;
import static org.segcom.chipkit.oled.WindowRegisters.STEP_MICROSECONDS;
import static org.segcom.chipkit.oled.WindowRegisters.STEP_TIME;

import org.segcom.api.Time;
import org.segcom.chipkit.Ram;

/** Scrolls a {@link WindowModel} in simulated time. Assumed: as on the SSD1306, a step across moves the RAM itself. */
public final class WindowScroller {
    private final WindowModel<?> model;
    private final Ram ram;

    WindowScroller(WindowModel<?> model, Ram ram) {
        this.model = model;
        this.ram = ram;
    }

    /**
     * The action of the command that sets a scroll up.
     *
     * @param across how many segments the area moves at each step, towards higher numbers if positive
     * @param up how many rows the whole picture moves at each step
     * @param frames how many frames a step takes
     */
    public void setUp(int firstRow, int rows, int firstSegment, int segments, int across, int up, int frames) {
        if (model.is(SCROLLING)) {
            model.warn(OledRules.ACCESS_WHILE_SCROLLING, 1, () -> "A scroll is set up while another is running");
        }
        if (firstRow + rows > ram.rows()) {
            model.warn(
                    OledRules.INVALID_PARAMETER,
                    0,
                    () -> "A scroll of " + rows + " rows from row " + firstRow + " runs past the last row");
        }
        model.load(SCROLL_FIRST_ROW, firstRow);
        model.load(SCROLL_ROWS, Math.min(rows, ram.rows() - firstRow));
        model.load(SCROLL_FIRST_SEGMENT, firstSegment);
        model.load(SCROLL_SEGMENTS, segments);
        model.load(SCROLL_ACROSS, segments == 0 ? 0 : Math.floorMod(across, segments));
        model.load(SCROLL_UP, up);
        model.load(SCROLL_FRAMES, frames);
    }

    /** The action of the command that starts a scroll, given the frames a second. */
    public void start(double frameRate) {
        if (!model.is(SCROLL_FRAMES)) {
            model.warn(OledRules.SCROLL_NOT_SET_UP, 0, () -> "A scroll starts before any was set up, so nothing moves");
        } else if (!model.is(SCROLLING)) {
            model.load(SCROLLING, 1);
            model.load(STEP_MICROSECONDS, (int) Math.max(1, model.value(SCROLL_FRAMES) * 1e6 / frameRate));
            STEP_TIME.set(model::load, model.now());
        }
    }

    /** The action of the command that stops a scroll. Assumed: the vertical position is dropped. */
    public void stop() {
        if (model.is(SCROLLING) && model.is(SCROLL_ACROSS) && model.is(SCROLL_ROWS)) {
            model.load(AWAITS_REDRAW, 1);
            model.markHere(OledRules.SCROLL_NOT_REDRAWN);
        }
        model.load(SCROLLING, 0);
        model.load(SCROLLED_UP, 0);
    }

    public boolean isRunning() {
        return model.is(SCROLLING);
    }

    /** Applies the steps that are due. It must run before anything reaches the RAM or changes the scroll. */
    void catchUp() {
        long steps = steps();
        if (steps == 0) {
            return;
        }
        for (int row = 0; row < ram.rows(); row++) {
            int distance = across(row);
            if (distance != 0) {
                int first = ram.cell(row, model.value(SCROLL_FIRST_SEGMENT));
                model.rotate(new Ram(ram.name(), first, 1, model.value(SCROLL_SEGMENTS), ram.bits()), distance);
            }
        }
        model.load(SCROLLED_UP, up());
        STEP_TIME.set(model::load, STEP_TIME.get(model::value) + steps * stepTime());
    }

    /** Returns how far the picture has moved up by now. */
    int up() {
        return (int) ((model.value(SCROLLED_UP) + steps() * model.value(SCROLL_UP)) % ram.rows());
    }

    /** Returns how far a row has moved by now, beyond what the RAM holds. */
    int across(int row) {
        int inArea = row - model.value(SCROLL_FIRST_ROW);
        return inArea < 0 || inArea >= model.value(SCROLL_ROWS) || !model.is(SCROLL_ACROSS)
                ? 0
                : (int) (steps() * model.value(SCROLL_ACROSS) % model.value(SCROLL_SEGMENTS));
    }

    /** Returns the segment whose cell another shows, in a row that has moved so far {@link #across}. */
    int source(int segment, int distance) {
        int first = model.value(SCROLL_FIRST_SEGMENT);
        int count = model.value(SCROLL_SEGMENTS);
        return segment < first || segment >= first + count
                ? segment
                : first + Math.floorMod(segment - first - distance, count);
    }

    private long steps() {
        return model.is(SCROLLING) ? Math.max(0, model.now() - STEP_TIME.get(model::value)) / stepTime() : 0;
    }

    private long stepTime() {
        return model.value(STEP_MICROSECONDS) * Time.US;
    }
}
