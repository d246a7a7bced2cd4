package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT_SENT;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.REFILLED_COLUMNS;
import static org.segcom.chipkit.dcs.DcsRegisters.REFILLED_ROWS;
import static org.segcom.chipkit.dcs.DcsRegisters.WRITING;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Reporter;
import org.segcom.api.panel.Glass;
import org.segcom.chipkit.FormatEvidence;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.WindowWrite;

/** Judges the length of each write against its window and the pixel format. */
final class WriteCheck {
    private final DcsModel<?> model;
    private final FrameMemory memory;
    private final LateStart late;

    WriteCheck(DcsModel<?> model, FrameMemory memory, LateStart late) {
        this.model = model;
        this.memory = memory;
        this.late = late;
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
        FormatEvidence.Misfit misfit = misfit(write, true);
        if (misfit != null && late.guessesFormat()) {
            late.takeFormat(misfit.bytesPerDot());
            return;
        }
        DcsRegisters.FORMAT_EVIDENCE.add(model, write, misfit);
        if (misfit == null) {
            checkWindow(write, model.surroundings());
            if (refills(write)) {
                model.load(REFILLED_COLUMNS, write.columns());
                model.load(REFILLED_ROWS, write.rows());
                model.markHere(PictureRules.WINDOW_OVERRUN);
            }
        }
    }

    /** Judges any write that is under way too, and tells whether the data fits the pixel format. */
    boolean review(Review review) {
        WindowWrite write = model.is(WRITING) ? memory.written() : null;
        FormatEvidence.Misfit misfit = write == null ? null : misfit(write, false);
        if (write != null && misfit == null) {
            checkWindow(write, review);
        } else if (misfit != null && late.guessesFormat()) {
            return false;
        }
        if (write != null && misfit == null && refills(write)) {
            checkRefill(write.columns(), write.rows(), review);
        } else if (model.is(REFILLED_COLUMNS)) {
            checkRefill(model.value(REFILLED_COLUMNS), model.value(REFILLED_ROWS), review);
        }
        Optional<FormatEvidence.Misfit> verdict = DcsRegisters.FORMAT_EVIDENCE.verdict(model, write, misfit);
        verdict.ifPresent(example -> review.report(model.rule(PictureRules.PIXEL_FORMAT), () -> describe(example)));
        return verdict.isEmpty();
    }

    private String describe(FormatEvidence.Misfit misfit) {
        return misfit.describe()
                + (model.is(FORMAT_SENT)
                        ? ", but the pixel format is "
                        : ", but no pixel format was sent, and a reset selects ")
                + FORMAT.text(misfit.format()) + ": send 3A " + (misfit.bytesPerDot() == 2 ? "55" : "66")
                + " before drawing";
    }

    /** Some drivers draw single rows into a window that reaches to the end of the glass, so those count too. */
    private FormatEvidence.@Nullable Misfit misfit(WindowWrite write, boolean isComplete) {
        if (write.fillsAt(write.bitsPerDot())) {
            return null;
        }
        for (int bytes = 2; bytes <= 3; bytes++) {
            boolean fills = write.fillsAt(bytes * Byte.SIZE);
            boolean isRow = isComplete && write.bytes() == (long) write.columns() * bytes;
            if (bytes * Byte.SIZE != write.bitsPerDot() && (fills || isRow)) {
                return new FormatEvidence.Misfit(write.columns(), fills ? write.rows() : 1, bytes, model.value(FORMAT));
            }
        }
        return null;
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
                            + (model.wrapsAtEnd() ? " overwrite its start" : " are ignored") + "; send "
                            + (write.capacity() * write.bitsPerDot() + Byte.SIZE - 1) / Byte.SIZE
                            + " bytes, or enlarge the window (2A, 2B)");
        }
    }

    /** Tells whether the data fills its window several times over, and not with one colour. */
    private boolean refills(WindowWrite write) {
        return write.dots() > write.capacity() && !write.overruns() && !isReversed() && !memory.windowIsPlain();
    }

    /** Frame after frame may go to a window of the whole glass, with no command between. */
    private void checkRefill(int columns, int rows, Review review) {
        Glass glass = review.module().glass();
        if ((long) columns * rows < (long) glass.width() * glass.height() || !model.wrapsAtEnd()) {
            review.report(
                    model.rule(PictureRules.WINDOW_OVERRUN),
                    () -> "A window of " + columns + " x " + rows + " dots got enough data to fill it more than once,"
                            + " and shows only the " + (model.wrapsAtEnd() ? "last" : "first")
                            + " part: set it (2A, 2B)"
                            + " to the size of the drawing");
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
}
