package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.AWAKE;
import static org.segcom.chipkit.dcs.DcsRegisters.BGR;
import static org.segcom.chipkit.dcs.DcsRegisters.BOTTOM_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.DISPLAY;
import static org.segcom.chipkit.dcs.DcsRegisters.IDLE;
import static org.segcom.chipkit.dcs.DcsRegisters.INVERSION;
import static org.segcom.chipkit.dcs.DcsRegisters.ML;
import static org.segcom.chipkit.dcs.DcsRegisters.MV;
import static org.segcom.chipkit.dcs.DcsRegisters.MX;
import static org.segcom.chipkit.dcs.DcsRegisters.MY;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL_END;
import static org.segcom.chipkit.dcs.DcsRegisters.PARTIAL_START;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLLING;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_AREA;
import static org.segcom.chipkit.dcs.DcsRegisters.SCROLL_START;
import static org.segcom.chipkit.dcs.DcsRegisters.TOP_AREA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Run;
import org.segcom.chipkit.Register;

/** Lays the frame memory on the outputs, through scrolling and the partial, idle and inversion modes. */
final class Scan {
    private static final int TOP_BITS = 0x808080;

    private final DcsModel<?> model;
    private final int columns;
    private final int rows;

    Scan(DcsModel<?> model) {
        this.model = model;
        columns = model.size().columns();
        rows = model.size().rows();
    }

    Drive drive() {
        // An active matrix holds each row's levels, so it has no duty.
        Drive.Builder drive =
                Drive.builder(columns, rows, mode(), PixelFormat.COLOUR).duty(0);
        int inversion = model.inverts() ? PixelFormat.FULL : 0;
        boolean idle = model.is(IDLE);
        boolean blueFirst = Orientation.has(model.mode(), Orientation.BLUE_FIRST);
        boolean reversed = model.reversesSources();
        for (int gate = 0; gate < rows; gate++) {
            int first = model.ram().cell(rowAt(model.lineOfGate(gate)), 0);
            for (int source = 0; source < columns; source++) {
                int cell = first == Drive.NONE ? Drive.NONE : first + (reversed ? columns - 1 - source : source);
                int levels = model.levels(cell);
                levels = idle ? ((levels & TOP_BITS) >> 7) * 0xFF : levels;
                levels = blueFirst ? PixelFormat.exchangeRedAndBlue(levels) : levels;
                drive.levels(source, gate, levels ^ inversion, cell);
            }
        }
        return drive.settings(settings()).build();
    }

    private Drive.Mode mode() {
        if (!model.is(DISPLAY)) {
            return Drive.Mode.OFF;
        }
        return model.is(AWAKE) ? Drive.Mode.ON : Drive.Mode.POWER_SAVE;
    }

    private String settings() {
        List<Register> registers = new ArrayList<>(List.of(MY, MX, MV, BGR, INVERSION));
        if (model.is(IDLE)) {
            registers.add(IDLE);
        }
        if (model.is(PARTIAL)) {
            registers.addAll(List.of(PARTIAL_START, PARTIAL_END, ML));
        }
        if (model.is(SCROLLING)) {
            registers.addAll(List.of(TOP_AREA, SCROLL_AREA, SCROLL_START, ML));
        }
        return model.describe(registers.toArray(Register[]::new));
    }

    /** Returns the row that a line shows, or {@link Drive#NONE}. With ML, all areas count from the bottom. */
    private int rowAt(int line) {
        if (line < 0 || line >= rows) {
            return Drive.NONE;
        }
        boolean upwards = Orientation.has(model.mode(), Orientation.SCAN_UPWARDS);
        int scanned = upwards ? rows - 1 - line : line;
        int row = scrolled(scanned);
        if (!isInPartialArea(scanned) || row >= rows) {
            return Drive.NONE;
        }
        return upwards ? rows - 1 - row : row;
    }

    private int scrolled(int line) {
        int top = model.value(TOP_AREA);
        int height = model.value(SCROLL_AREA);
        return model.is(SCROLLING) && line >= top && line < top + height
                ? top + Math.floorMod(line + model.value(SCROLL_START) - 2 * top, height)
                : line;
    }

    private boolean isInPartialArea(int line) {
        int start = model.value(PARTIAL_START);
        int end = model.value(PARTIAL_END);
        return !model.is(PARTIAL) || (start <= end ? line >= start && line <= end : line >= start || line <= end);
    }

    /** Returns the area of the memory that a module's glass shows, when nothing is scrolled. */
    Optional<Area> glassOf(LcdModule module, DcsChip.Size size) {
        return module.areas().stream().flatMap(bond -> linesOf(bond, size)).reduce(Area::union);
    }

    private Stream<Area> linesOf(LcdModule.Area bond, DcsChip.Size size) {
        Run sources = bond.segments();
        int left = model.reversesSources() ? size.columns() - 1 - sources.highest() : sources.lowest();
        return IntStream.range(0, bond.commons().count())
                .map(index -> model.lineOfGate(bond.commons().at(index)))
                .filter(line -> line != Drive.NONE)
                .mapToObj(line -> new Area(left, line, left + sources.highest() - sources.lowest(), line));
    }

    void review(Review review) {
        if (mode() != Drive.Mode.ON) {
            return;
        }
        if (model.is(PARTIAL)) {
            review.assume("The rows outside the partial area are drawn black; on a real glass they may be white.");
        }
        int top = model.value(TOP_AREA);
        int height = model.value(SCROLL_AREA);
        int bottom = model.value(BOTTOM_AREA);
        int start = model.value(SCROLL_START);
        if (!model.is(SCROLLING) || start == top) {
            return;
        }
        if (top + height + bottom != rows) {
            reportUndefined(
                    review,
                    "The areas of command 33 have " + top + ", " + height + " and " + bottom
                            + " rows, but must add up to " + rows);
        } else if (start < top || start > top + height) {
            reportUndefined(
                    review,
                    "The scroll start is " + start + ", outside the scroll area of rows " + top + "-"
                            + (top + height - 1));
        }
    }

    private void reportUndefined(Review review, String message) {
        review.report(model.rule(DcsRules.SCROLL_UNDEFINED), () -> message);
        review.assume(
                "The scroll is undefined, and is drawn as if it wrapped within the scroll area as that is given.");
    }
}
