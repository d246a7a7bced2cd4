package org.segcom.chip.t6963.internal;

import static org.segcom.chip.t6963.internal.Registers.ADDRESS;
import static org.segcom.chip.t6963.internal.Registers.ATTRIBUTES;
import static org.segcom.chip.t6963.internal.Registers.AUTO;
import static org.segcom.chip.t6963.internal.Registers.AUTO_READ;
import static org.segcom.chip.t6963.internal.Registers.AUTO_WRITE;
import static org.segcom.chip.t6963.internal.Registers.CHECKED;
import static org.segcom.chip.t6963.internal.Registers.CURSOR_X;
import static org.segcom.chip.t6963.internal.Registers.DRAWN;
import static org.segcom.chip.t6963.internal.Registers.ERROR;
import static org.segcom.chip.t6963.internal.Registers.EXTERNAL;
import static org.segcom.chip.t6963.internal.Registers.FETCHED;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_AREA;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_HOME;
import static org.segcom.chip.t6963.internal.Registers.GUESSED;
import static org.segcom.chip.t6963.internal.Registers.LAST_ADDRESS;
import static org.segcom.chip.t6963.internal.Registers.LAYOUT;
import static org.segcom.chip.t6963.internal.Registers.MODE;
import static org.segcom.chip.t6963.internal.Registers.OFFSET;
import static org.segcom.chip.t6963.internal.Registers.POLLS;
import static org.segcom.chip.t6963.internal.Registers.READ_DUE;
import static org.segcom.chip.t6963.internal.Registers.TEXT;
import static org.segcom.chip.t6963.internal.Registers.TEXT_AREA;
import static org.segcom.chip.t6963.internal.Registers.TEXT_HOME;

import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Register;
import org.segcom.chipkit.character.Font;

/** One T6963C, with 64 KB of display RAM. */
final class T6963Model extends Model<T6963Model> {
    private static final int STATUS_READY = 0x03;
    private static final int STATUS_AUTO_READ = 0x04;
    private static final int STATUS_AUTO_WRITE = 0x08;
    private static final int STATUS_RUNNING = 0x20;
    private static final int STATUS_ERROR = 0x40;
    private static final int STATUS_BLINK_ON = 0x80;
    private static final int LAST_CURSOR_X = 0x4F;

    private final Format format;
    private final Scan scan;
    private final Limit machineCycle;

    T6963Model(ControllerContext context, Font font) {
        super(T6963.INFO, LAYOUT, context);
        format = Format.of(context::strap);
        scan = new Scan(format, font, this::get, this::content, this::isWritten);
        machineCycle = new Limit(
                Interval.EXECUTION,
                "16 clocks",
                T6963.machineCycle(clock(T6963.FASTEST_CLOCK)),
                T6963Rules.FUNCTIONS,
                false);
    }

    @Override
    protected InstructionTable<T6963Model> instructions() {
        return Instructions.TABLE;
    }

    @Override
    public void command(int unit, int value) {
        checkStatusWasRead();
        if (isRefused(value)) {
            report(T6963Rules.IN_AUTO_MODE, () -> "Command " + hex(value) + " came in auto mode, and was dropped");
        } else {
            super.command(unit, value);
        }
    }

    @Override
    public String describe(int unit, int value) {
        return isRefused(value) ? "Dropped in auto mode" : super.describe(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        checkStatusWasRead();
        if (get(AUTO) == AUTO_READ) {
            report(T6963Rules.IN_AUTO_MODE, 1, () -> "Data was written in auto read mode, and was dropped");
        } else if (!takenAsParameter(unit, value)) {
            writeAndStep(value, 1);
        }
    }

    @Override
    public int read(int unit) {
        checkStatusWasRead();
        if (get(AUTO) == AUTO_WRITE) {
            report(T6963Rules.IN_AUTO_MODE, 2, () -> "Data was read in auto write mode");
            return UNCERTAIN;
        }
        if (get(AUTO) == AUTO_READ) {
            fetchAndStep(1);
        }
        if (!isSet(READ_DUE)) {
            report(T6963Rules.READ_NOT_FETCHED, () -> "Data was read, but no command had fetched a byte for it");
            return get(FETCHED) | UNCERTAIN;
        }
        set(READ_DUE, 0);
        return get(FETCHED);
    }

    /**
     * A real chip's ready flags and blink phase follow its scan, so only the error flag is certain. STA0 and STA1 are
     * invalid in auto mode; they are given as ready, since drivers wait for them there too.
     */
    @Override
    public int status(int unit, Readiness readiness) {
        set(POLLS, 1);
        set(CHECKED, 1);
        int auto = get(AUTO) == AUTO_WRITE ? STATUS_AUTO_WRITE : get(AUTO) == AUTO_READ ? STATUS_AUTO_READ : 0;
        return (readiness == Readiness.READY ? STATUS_READY | auto : 0)
                | (readiness == Readiness.RESETTING ? 0 : STATUS_RUNNING)
                | (isSet(ERROR) ? STATUS_ERROR : 0)
                | STATUS_BLINK_ON
                | (0xFF & ~STATUS_ERROR) << UNCERTAIN_SHIFT;
    }

    @Override
    public void assumeDisplayOn() {
        set(GRAPHIC, 1);
    }

    @Override
    public Drive drive(boolean blinkPhase) {
        return scan.drive(
                blinkPhase,
                settings(TEXT, TEXT_HOME, TEXT_AREA, GRAPHIC, GRAPHIC_HOME, GRAPHIC_AREA, MODE, EXTERNAL, OFFSET)
                        + ", Font " + format.fontWidth() + " x 8");
    }

    @Override
    public void review(Review review) {
        super.review(review);
        // A trace with no bus is not taken for a full record of the bus.
        if (!isSet(POLLS) && isSet(DRAWN) && context().bus().isPresent()) {
            review.report(T6963Rules.STATUS_NEVER_READ, () -> "The traffic holds no status read");
        }
        if (scan.isOn()) {
            new PictureReview(scan, review).run(context().file(T6963.ROM_FILE).isPresent());
        }
    }

    void checkCursor() {
        if (get(CURSOR_X) > LAST_CURSOR_X) {
            report(T6963Rules.INVALID_PARAMETER, () -> "The cursor is put in column " + get(CURSOR_X) + ", past 79");
        }
    }

    void loadAddress(Register register) {
        set(register, parameterByte(1) << Byte.SIZE | parameterByte(0));
    }

    void combine(int mode) {
        set(MODE, mode);
    }

    void displaySwitched() {
        context().switchedDisplay(scan.isOn());
    }

    void setAuto(int mode) {
        set(AUTO, mode);
    }

    void writeAndStep(int value, int step) {
        if (!isSet(DRAWN)) {
            assumeSetUpIfMissed();
            set(DRAWN, 1);
        }
        store(get(ADDRESS), value, 0xFF);
        stepAddress(step);
    }

    void fetchAndStep(int step) {
        fetch(content(get(ADDRESS)), isWritten(get(ADDRESS)));
        stepAddress(step);
    }

    void writeBit(int bit, int level) {
        noteGuessUnless(isWritten(get(ADDRESS)));
        writeAndStep((content(get(ADDRESS)) & ~(1 << bit)) | level << bit, 0);
    }

    void screenPeek() {
        int row = addressedRow("Screen Peek");
        if (row != Drive.NONE) {
            int column = scan.columnAt(get(ADDRESS), row);
            fetch(scan.dots(column, row, false), scan.isKnown(column, row) && !scan.showsRomGlyph(column, row));
        }
    }

    /** Assumed: the copy ends with the row, and leaves the pointer at the start of the next. */
    void screenCopy() {
        if (get(MODE) == ATTRIBUTES || format.screens() > 1) {
            report(
                    T6963Rules.COPY_UNAVAILABLE,
                    () -> "Screen Copy is not available "
                            + (format.screens() > 1 ? "with dual scan" : "in text attribute mode")
                            + ", and was dropped");
            return;
        }
        int row = addressedRow("Screen Copy");
        if (row != Drive.NONE) {
            for (int column = scan.columnAt(get(ADDRESS), row); column < get(GRAPHIC_AREA); column++) {
                noteGuessUnless(scan.isKnown(column, row));
                writeAndStep(scan.dots(column, row, false), 1);
            }
        }
    }

    /** Returns the row that the pointer is in, or sets the error flag and returns {@link Drive#NONE}. */
    private int addressedRow(String command) {
        int row = scan.rowAt(get(ADDRESS));
        set(ERROR, row == Drive.NONE ? 1 : 0);
        if (row == Drive.NONE) {
            report(T6963Rules.SCREEN_COMMAND, () -> command + " points outside the graphic area, so it only sets STA6");
        } else if (get(GRAPHIC_AREA) != format.columns() || (isSet(TEXT) && get(TEXT_AREA) != format.columns())) {
            report(
                    T6963Rules.SCREEN_COMMAND,
                    1,
                    () -> command + " was executed, but a real chip needs areas of the " + format.columns()
                            + " columns that it is strapped for");
        }
        return row;
    }

    private void fetch(int value, boolean isKnown) {
        set(FETCHED, value | (isKnown ? 0 : UNCERTAIN));
        set(READ_DUE, 1);
    }

    private void stepAddress(int step) {
        set(ADDRESS, (get(ADDRESS) + step) & LAST_ADDRESS);
    }

    private void noteGuessUnless(boolean isKnown) {
        if (!isKnown) {
            set(GUESSED, 1);
        }
    }

    private boolean isRefused(int command) {
        return isSet(AUTO) && command != Instructions.AUTO_RESET;
    }

    /** Only traffic that holds status reads can show that one is missing. Any other is held to the machine cycle. */
    private void checkStatusWasRead() {
        if (!isSet(POLLS)) {
            context().executes(machineCycle, T6963Rules.ACCESS_WHILE_BUSY);
        } else if (!isSet(CHECKED)) {
            report(T6963Rules.STATUS_NOT_CHECKED, () -> "An access follows another with no status read between them");
        }
        set(CHECKED, 0);
    }

    private void assumeSetUpIfMissed() {
        if (!isSet(GRAPHIC_AREA) && !isSet(TEXT_AREA)) {
            context()
                    .assumeInitialised(
                            "The capture draws before any set-up, so it is taken to draw graphics, in an area"
                                    + " that is as wide as the glass and starts at 0000 unless it says otherwise.")
                    .ifPresent(module ->
                            set(GRAPHIC_AREA, format.columnsFor(module.glass().width())));
        }
    }
}
