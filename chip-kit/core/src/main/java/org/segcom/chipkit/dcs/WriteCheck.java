package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.BEGAN_LATE;
import static org.segcom.chipkit.dcs.DcsRegisters.BYTES_JUDGED;
import static org.segcom.chipkit.dcs.DcsRegisters.BYTES_MISFIT;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.MISFIT_COLUMNS;
import static org.segcom.chipkit.dcs.DcsRegisters.MISFIT_FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.MISFIT_ROWS;
import static org.segcom.chipkit.dcs.DcsRegisters.WRITING;

import org.segcom.api.controller.Review;
import org.segcom.api.finding.Reporter;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.WindowWrite;

/** Judges the length of each write against its window and the pixel format. */
final class WriteCheck {
    /** A driver that leaves its windows part filled meets the length of another format now and then, by chance. */
    private static final int MISFITS_ONE_IN = 4;

    /** In bytes for each dot of the memory. What was sent longer ago than this counts less and less. */
    private static final int RECENT = 6;

    private final DcsModel<?> model;
    private final FrameMemory memory;

    WriteCheck(DcsModel<?> model, FrameMemory memory) {
        this.model = model;
        this.memory = memory;
    }

    /** Tells whether a command leaves no way to continue a write in the same window and format. */
    static boolean endsWrite(int command) {
        return switch (command) {
            case 0x01, 0x2A, 0x2B, 0x2C, 0x2E, 0x36, 0x3A, 0x3E -> true;
            default -> false;
        };
    }

    void finish() {
        if (!model.is(WRITING)) {
            return;
        }
        model.load(WRITING, 0);
        WindowWrite write = memory.written();
        int rows = rowsInOtherFormat(write, true);
        int weight = weight(write);
        int fading = model.value(BYTES_JUDGED) > recentBytes() ? 1 : 0;
        model.load(BYTES_JUDGED, (model.value(BYTES_JUDGED) >> fading) + weight);
        model.load(BYTES_MISFIT, (model.value(BYTES_MISFIT) >> fading) + (rows > 0 ? weight : 0));
        if (rows == 0) {
            checkWindow(write, model.surroundings());
        } else if (!new LateStart(model).correctsFormat()) {
            keepExample(write.columns(), rows);
        } else {
            model.load(BYTES_MISFIT, 0);
        }
    }

    private void keepExample(int columns, int rows) {
        if ((long) columns * rows > (long) model.value(MISFIT_COLUMNS) * model.value(MISFIT_ROWS)
                || model.value(MISFIT_FORMAT) != model.value(FORMAT)) {
            model.load(MISFIT_COLUMNS, columns);
            model.load(MISFIT_ROWS, rows);
            model.load(MISFIT_FORMAT, model.value(FORMAT));
            model.markHere(PictureRules.PIXEL_FORMAT);
        }
    }

    /** Judges any write that is under way too, and tells whether the data fits the pixel format. */
    boolean review(Review review) {
        long judged = model.value(BYTES_JUDGED);
        long misfits = model.value(BYTES_MISFIT);
        Area example = new Area(1, 1, model.value(MISFIT_COLUMNS), model.value(MISFIT_ROWS));
        int format = model.value(MISFIT_FORMAT);
        if (model.is(WRITING)) {
            WindowWrite write = memory.written();
            judged += weight(write);
            if (rowsInOtherFormat(write, false) == 0) {
                checkWindow(write, review);
            } else {
                misfits += weight(write);
                if (write.capacity() > (long) example.width() * example.height()) {
                    example = new Area(1, 1, write.columns(), write.rows());
                    format = model.value(FORMAT);
                }
            }
        }
        if (misfits == 0 || misfits * MISFITS_ONE_IN < judged) {
            return true;
        }
        String message = describeMisfit(example, format);
        review.report(model.rule(PictureRules.PIXEL_FORMAT), () -> message);
        return false;
    }

    private String describeMisfit(Area dots, int format) {
        int bytes = otherBits(Formats.bitsOnBus(format)) / Byte.SIZE;
        String cause = model.is(FORMAT_SENT) || model.is(BEGAN_LATE)
                ? "the pixel format is " + (model.is(FORMAT_SENT) ? "" : "taken to be ") + FORMAT.text(format)
                : "no pixel format was sent, and a reset selects " + FORMAT.text(format);
        return "The data has " + bytes + " bytes a dot (" + (long) dots.width() * dots.height() * bytes + " for "
                + dots.width() + " x " + dots.height() + " dots), but " + cause + ": send 3A "
                + (bytes == 2 ? "55" : "66") + " before drawing";
    }

    /**
     * Returns how many rows of the window the data fills in the other usual format, if it fits that better; or 0. Some
     * drivers draw single rows into a window that reaches to the end of the glass.
     */
    private int rowsInOtherFormat(WindowWrite write, boolean isComplete) {
        int bits = write.bitsPerDot();
        if (write.fillsAt(bits)) {
            return 0;
        }
        if (write.fillsAt(otherBits(write))) {
            return write.rows();
        }
        return isComplete && write.bytes() * Byte.SIZE == (long) write.columns() * otherBits(write) ? 1 : 0;
    }

    private static int otherBits(WindowWrite write) {
        return otherBits(write.bitsPerDot());
    }

    private static int otherBits(int bits) {
        return bits == 16 ? 24 : 16;
    }

    private void checkWindow(WindowWrite write, Reporter reporter) {
        if (write.dots() == 0) {
            return;
        }
        int format = model.value(FORMAT);
        if (!model.hasFormat(format)) {
            reporter.report(
                    model.rule(DcsRules.FORMAT_UNDEFINED),
                    () -> "Dots are written after command 3A selected format " + format + ", which the "
                            + model.chip().info().partNumber() + " does not have");
        } else if (write.dots() > write.capacity() && isReversed()) {
            reporter.report(
                    model.rule(PictureRules.WINDOW_REVERSED),
                    () -> "Dots are written to a window of " + sentWindow() + ", which ends before it starts");
        } else if (write.widthMeant() != write.columns()) {
            reporter.report(model.rule(PictureRules.WINDOW_WIDTH), () -> describeWidth(write));
        } else if (write.overruns() && !memory.windowIsPlain()) {
            reporter.report(
                    model.rule(PictureRules.WINDOW_OVERRUN),
                    () -> write.dots() + " dots went to the window of " + sentWindow() + ", which holds "
                            + write.capacity() + ": the last " + (write.dots() - write.capacity())
                            + (model.wrapsAtEnd() ? " overwrite its start" : " are ignored"));
        }
    }

    private String describeWidth(WindowWrite write) {
        int width = write.widthMeant();
        long height = write.dots() / width;
        return "The data is " + width + " x " + height + " dots, but its window is " + write.columns() + " x "
                + write.rows() + ", so each row slips by one dot: end the columns (2A) at "
                + (model.value(FIRST_COLUMN) + width - 1) + ", not " + model.value(LAST_COLUMN)
                + (height == write.rows()
                        ? ""
                        : ", and the rows (2B) at " + (model.value(FIRST_ROW) + height - 1) + ", not "
                                + model.value(LAST_ROW));
    }

    private boolean isReversed() {
        return sentWindow().width() <= 0 || sentWindow().height() <= 0;
    }

    private Area sentWindow() {
        return new Area(
                model.value(FIRST_COLUMN), model.value(FIRST_ROW), model.value(LAST_COLUMN), model.value(LAST_ROW));
    }

    private int weight(WindowWrite write) {
        return (int) Math.min(write.bytes(), recentBytes());
    }

    private int recentBytes() {
        return RECENT * model.ram().size();
    }
}
