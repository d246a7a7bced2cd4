package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.AREA_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.FIXED_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.PULSE_WIDTH;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLED_UP;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLLING;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_COLUMNS;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_DIRECTION;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_FIRST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_COLUMN;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_LAST_PAGE;
import static org.segcom.chip.ssd1306.internal.Registers.SCROLL_ROWS;
import static org.segcom.chip.ssd1306.internal.Registers.STEP_TIME;
import static org.segcom.chipkit.oled.OledRegisters.DIVIDER;
import static org.segcom.chipkit.oled.OledRegisters.MULTIPLEX;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_1;
import static org.segcom.chipkit.oled.OledRegisters.PHASE_2;
import static org.segcom.chipkit.oled.OledRegisters.SEGMENT_REMAP;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.segcom.api.Time;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Register;

/**
 * How far a scroll has moved since the last step that the registers record (SSD1306 sections 8.3 and 10.2). It does
 * not change them.
 *
 * @param clock of the oscillator in hertz
 */
record Scroll(ToIntFunction<Register> registers, FamilyChip chip, double clock, long now) {
    static final int RIGHT = 1;
    static final int LEFT = 2;

    long steps() {
        return get(SCROLLING) == 0 || framesAStep() == 0 ? 0 : sinceRecorded() / stepTime();
    }

    long timeOfLastStep() {
        return recordedTime() + steps() * stepTime();
    }

    /** Returns the time since the step that the registers record. */
    long sinceRecorded() {
        return Math.max(0, now - recordedTime());
    }

    /** Returns the interval, or 0 for a code that the datasheet calls invalid. */
    int framesAStep() {
        return Integer.parseInt(chip.scrollInterval.text(get(chip.scrollInterval)));
    }

    ScrollArea area() {
        return new ScrollArea(
                chip.ram,
                get(SEGMENT_REMAP) != 0,
                get(SCROLL_FIRST_PAGE),
                get(SCROLL_LAST_PAGE),
                get(SCROLL_FIRST_COLUMN),
                get(SCROLL_LAST_COLUMN));
    }

    /** Returns how far the cells of the area have moved up. */
    int distance() {
        return area().distance(get(SCROLL_DIRECTION), steps() * get(SCROLL_COLUMNS));
    }

    int rowsUp() {
        return get(AREA_ROWS) == 0 ? 0 : (int) ((get(SCROLLED_UP) + steps() * get(SCROLL_ROWS)) % get(AREA_ROWS));
    }

    /** Returns the row whose content has moved into a row. */
    int source(int row) {
        int inArea = row - get(FIXED_ROWS);
        return inArea < 0 || inArea >= get(AREA_ROWS) ? row : get(FIXED_ROWS) + (inArea + rowsUp()) % get(AREA_ROWS);
    }

    /** Says which of the conditions under command A3 a vertical scroll breaks, if any. */
    Optional<String> rowsFault() {
        int area = get(AREA_ROWS);
        if (get(FIXED_ROWS) + area > get(MULTIPLEX) + 1) {
            return Optional.of(get(FIXED_ROWS) + " fixed and " + area
                    + " scrolled rows (A3) are more than the multiplex ratio of " + (get(MULTIPLEX) + 1));
        }
        if (get(SCROLL_ROWS) >= area || get(PagedModel.START_LINE) >= area) {
            return Optional.of("The rows a step, " + get(SCROLL_ROWS) + ", and the start line, "
                    + get(PagedModel.START_LINE) + ", must both be less than the " + area + " scrolled rows (A3)");
        }
        return Optional.empty();
    }

    double frameRate() {
        int clocksARow = get(PHASE_1) + get(PHASE_2) + get(PULSE_WIDTH) + 1;
        return clock / ((get(DIVIDER) + 1) * clocksARow * (get(MULTIPLEX) + 1));
    }

    private long stepTime() {
        return Math.round(Math.min(framesAStep() * Time.S / frameRate(), (double) Time.MAX) / Time.NS) * Time.NS;
    }

    private long recordedTime() {
        return STEP_TIME.get(registers);
    }

    private int get(Register register) {
        return registers.applyAsInt(register);
    }
}
