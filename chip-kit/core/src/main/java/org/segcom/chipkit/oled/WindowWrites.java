package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Model.hex;
import static org.segcom.chipkit.oled.WindowRegisters.COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.FIRST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.FORMATS;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_COLUMN;
import static org.segcom.chipkit.oled.WindowRegisters.LAST_ROW;
import static org.segcom.chipkit.oled.WindowRegisters.REMAP_SET;
import static org.segcom.chipkit.oled.WindowRegisters.ROW;
import static org.segcom.chipkit.oled.WindowRegisters.SET_UP_ASSUMED;
import static org.segcom.chipkit.oled.WindowRegisters.UNJUDGED;
import static org.segcom.chipkit.oled.WindowRegisters.VERTICAL;
import static org.segcom.chipkit.oled.WindowRegisters.WINDOW_BYTES;
import static org.segcom.chipkit.oled.WindowRegisters.WINDOW_SET;

import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Reporter;
import org.segcom.api.panel.Glass;
import org.segcom.chipkit.FormatEvidence.Misfit;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.WindowWrite;

/**
 * Judges the length of the data that each window gets, against its size and the colour depth. Lengths are in column
 * addresses, which on a grey chip hold several dots.
 */
final class WindowWrites {
    /** Drivers draw single dots into a window that reaches to the corner, which near the corner holds two or three. */
    private static final int SMALLEST_PART_FILLED = 32;

    private final WindowModel<?> model;
    private final WindowDesign design;
    private final WindowPointer pointer;

    WindowWrites(WindowModel<?> model, WindowDesign design, WindowPointer pointer) {
        this.pointer = pointer;
        this.model = model;
        this.design = design;
    }

    /** Counts data before it is written. Only data that starts at the corner of a known window can be judged. */
    void count(int bytes) {
        int before = model.value(WINDOW_BYTES);
        if (before == 0) {
            boolean atCorner =
                    model.value(COLUMN) == model.value(FIRST_COLUMN) && model.value(ROW) == model.value(FIRST_ROW);
            boolean known = model.is(WINDOW_SET) || !model.is(SET_UP_ASSUMED);
            model.load(WINDOW_BYTES, atCorner && known && model.value(COLUMN) < design.columns() ? bytes : UNJUDGED);
        } else {
            model.load(WINDOW_BYTES, Math.min(before + bytes, UNJUDGED));
        }
    }

    /** Call it before a command changes the window, the direction or the colour depth. */
    void finish() {
        WindowWrite write = underWay();
        model.load(WINDOW_BYTES, 0);
        if (write == null) {
            return;
        }
        Misfit misfit = misfit(write);
        Register depth = design.depth();
        if (misfit != null && depth != null && model.is(SET_UP_ASSUMED) && !model.is(REMAP_SET)) {
            model.load(depth, depthFor(misfit.bytesPerDot()));
            return;
        }
        FORMATS.add(model, write, misfit);
        if (misfit == null) {
            checkWindow(write, model.surroundings(), true);
        }
    }

    /** Judges any write that is under way too, and tells whether the data fits the colour depth. */
    boolean review(Review review) {
        WindowWrite write = underWay();
        Misfit itsMisfit = write == null ? null : misfit(write);
        if (write != null && itsMisfit == null) {
            // The traffic may end in the middle of one of a series of frames.
            checkWindow(write, review, write.dots() % write.columns() == 0 || write.capacity() < glassSize(review));
        }
        Register depth = design.depth();
        Misfit misfit = FORMATS.verdict(model, write, itsMisfit).orElse(null);
        if (misfit == null || depth == null) {
            return true;
        }
        review.report(
                model.asDeclared(PictureRules.PIXEL_FORMAT),
                () -> misfit.describe() + ", but the colour depth is " + (model.is(REMAP_SET) ? "" : "taken to be ")
                        + depth.text(misfit.format()) + " (" + model.remapWith(depth, misfit.format()) + "): send "
                        + model.remapWith(depth, depthFor(misfit.bytesPerDot())));
        return false;
    }

    private @Nullable WindowWrite underWay() {
        int bytes = model.value(WINDOW_BYTES);
        if (bytes == 0 || bytes == UNJUDGED) {
            return null;
        }
        int columns = pointer.lastColumn() - model.value(FIRST_COLUMN) + 1;
        int rows = pointer.lastRow() - model.value(FIRST_ROW) + 1;
        int bits = model.packing().bytes() * Byte.SIZE;
        return model.is(VERTICAL)
                ? new WindowWrite(rows, columns, bytes, bits)
                : new WindowWrite(columns, rows, bytes, bits);
    }

    private @Nullable Misfit misfit(WindowWrite write) {
        Register depth = design.depth();
        if (depth == null || write.fillsAt(write.bitsPerDot())) {
            return null;
        }
        for (int index = 0; index < design.packings().size(); index++) {
            int bytes = design.packings().get(index).bytes();
            boolean mayBePart =
                    write.dots() > 0 && write.dots() < write.capacity() && write.capacity() < SMALLEST_PART_FILLED;
            if (write.fillsAt(bytes * Byte.SIZE) && !mayBePart && !mayBeWholeFrames(write, bytes)) {
                return new Misfit(write.columns(), write.rows(), bytes, model.value(depth));
            }
        }
        return null;
    }

    /** Two frames of one byte a dot are as long as one of two bytes. But that leaves stripes, two dots apart. */
    private boolean mayBeWholeFrames(WindowWrite write, int otherBytes) {
        if (write.bitsPerDot() > Byte.SIZE || write.capacity() < design.ram().size()) {
            return false;
        }
        int stride = model.is(VERTICAL) ? design.ram().columns() : 1;
        return repeatsAfter(stride) >= repeatsAfter(stride * otherBytes);
    }

    private int repeatsAfter(int distance) {
        int size = design.ram().size();
        int repeats = 0;
        for (int cell = 0; cell < size; cell++) {
            repeats += model.contentOf(cell) == model.contentOf((cell + distance) % size) ? 1 : 0;
        }
        return repeats;
    }

    /** Bits 7 and 6 of A0 count the bytes of a dot from 0, on both colour chips. */
    private static int depthFor(int bytes) {
        return bytes - 1;
    }

    private void checkWindow(WindowWrite write, Reporter reporter, boolean isComplete) {
        if (model.value(LAST_COLUMN) < model.value(FIRST_COLUMN) || model.value(LAST_ROW) < model.value(FIRST_ROW)) {
            reporter.report(
                    model.asDeclared(PictureRules.WINDOW_REVERSED),
                    () -> "Dots are written to the window " + window() + ", which ends before it starts");
        } else if (write.widthMeant() != write.columns()) {
            reporter.report(model.asDeclared(PictureRules.WINDOW_WIDTH), () -> describeWidth(write));
        } else if (write.overruns() && isComplete) {
            int bytes = model.packing().bytes();
            reporter.report(
                    model.asDeclared(PictureRules.WINDOW_OVERRUN),
                    () -> write.bytes() + " bytes went to the window " + window() + ", which holds "
                            + write.capacity() * bytes + ": the rest overwrite its start");
        }
    }

    private String describeWidth(WindowWrite write) {
        int length = write.widthMeant();
        int lines = (int) (write.dots() / length);
        boolean vertical = model.is(VERTICAL);
        return "The data does not fit the window " + window() + ", so each " + (vertical ? "column" : "row")
                + " slips by one address: send "
                + window(
                        model.value(FIRST_COLUMN) + (vertical ? lines : length) - 1,
                        model.value(FIRST_ROW) + (vertical ? length : lines) - 1);
    }

    private String window() {
        return window(model.value(LAST_COLUMN), model.value(LAST_ROW));
    }

    private String window(int lastColumn, int lastRow) {
        return "15 " + hex(model.value(FIRST_COLUMN)) + " " + hex(lastColumn) + ", 75 " + hex(model.value(FIRST_ROW))
                + " " + hex(lastRow);
    }

    private int glassSize(Review review) {
        Glass glass = review.module().glass();
        return glass.width() * glass.height() / design.dotsInColumn();
    }
}
