package org.segcom.chip.sharp.internal;

import static org.segcom.chip.sharp.internal.Registers.ADDRESSED;
import static org.segcom.chip.sharp.internal.Registers.CLEAR_MODE;
import static org.segcom.chip.sharp.internal.Registers.DISPLAY_MODE;
import static org.segcom.chip.sharp.internal.Registers.DISP_PIN;
import static org.segcom.chip.sharp.internal.Registers.DRAWN;
import static org.segcom.chip.sharp.internal.Registers.EXTCOMIN_PIN;
import static org.segcom.chip.sharp.internal.Registers.EXTMODE_PIN;
import static org.segcom.chip.sharp.internal.Registers.HIGH;
import static org.segcom.chip.sharp.internal.Registers.IDLE;
import static org.segcom.chip.sharp.internal.Registers.INVERTED_AT;
import static org.segcom.chip.sharp.internal.Registers.LINE;
import static org.segcom.chip.sharp.internal.Registers.LOW;
import static org.segcom.chip.sharp.internal.Registers.MODE;
import static org.segcom.chip.sharp.internal.Registers.NOT_CAPTURED;
import static org.segcom.chip.sharp.internal.Registers.RECEIVED;
import static org.segcom.chip.sharp.internal.Registers.REPLACED;
import static org.segcom.chip.sharp.internal.Registers.UPDATE_MODE;
import static org.segcom.chip.sharp.internal.Registers.VCOM_FLAG;

import org.segcom.api.Time;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Reporter;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.InstructionTable;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.Ram;

/**
 * A memory LCD. After the command of a data update, each line is its address, its dots and a dummy byte. One more dummy
 * byte ends the transfer. A command also ends the transfer before it, since a trace need not say so.
 */
final class MemoryLcdModel extends Model<MemoryLcdModel> {
    static final String DISP = "DISP";
    static final String EXTMODE = "EXTMODE";
    static final String EXTCOMIN = "EXTCOMIN";

    /** Section 6-5. Bits 0 to 2 are M0 to M2. */
    static final InstructionTable<MemoryLcdModel> TABLE = InstructionTable.<MemoryLcdModel>builder()
            .row("**** *0v1", "Data Update", "Sets VCOM, and writes the lines that follow.")
            .loads(VCOM_FLAG)
            .then(model -> model.set(MODE, UPDATE_MODE))
            .row("**** *0v0", "Display", "Sets VCOM, and keeps the picture.")
            .loads(VCOM_FLAG)
            .then(model -> model.set(MODE, DISPLAY_MODE))
            .row("**** *1v0", "All Clear", "Sets VCOM, and makes every dot white.")
            .loads(VCOM_FLAG)
            .then(MemoryLcdModel::clear)
            .build();

    private static final int WHITE = 0xFF;

    /** The limit is a second. A tenth more lets a timer of 1 Hz pass, which is what the sheet calls typical. */
    private static final int LONGEST_POLARITY_MS = 1100;

    /** More dummy bytes than a driver would pad a command with. */
    private static final int MOST_PADDING = 8;

    private final Ram pixels;
    private final int addressMask;

    MemoryLcdModel(ChipInfo info, Layout layout, Ram pixels, int addressMask, ControllerContext context) {
        super(info, layout, context);
        this.pixels = pixels;
        this.addressMask = addressMask;
    }

    @Override
    protected InstructionTable<MemoryLcdModel> instructions() {
        return TABLE;
    }

    @Override
    public void command(int unit, int value) {
        endTransfer(unit);
        int flag = get(VCOM_FLAG);
        super.command(unit, value);
        mark(MemoryLcdRules.LINE_CUT_SHORT);
        mark(MemoryLcdRules.TRAILER_SHORT);
        if (!isSet(ADDRESSED) || (flag != get(VCOM_FLAG) && extmode() != HIGH)) {
            endPolarity();
        }
        set(ADDRESSED, 1);
    }

    @Override
    public void write(int unit, int value) {
        int column = column();
        set(RECEIVED, Math.min(get(RECEIVED), RECEIVED.maximum() - 1) + 1);
        if (get(MODE) == UPDATE_MODE && column >= 0 && column < pixels.columns()) {
            writeDots(column, value);
            return;
        }
        context().tookParameter();
        if (get(MODE) != UPDATE_MODE) {
            if (get(RECEIVED) == MOST_PADDING + 1) {
                report(
                        MemoryLcdRules.DATA_IGNORED,
                        () -> "A transfer goes on with data, but did not begin with Data Update");
            }
        } else if (column < 0) {
            set(LINE, value & addressMask);
        }
    }

    private void writeDots(int column, int value) {
        int cell = pixels.cell(get(LINE) - 1, column);
        if (cell != Drive.NONE) {
            set(REPLACED.get(column), stored(cell));
            store(cell, value, 0xFF);
        } else if (column == pixels.columns() - 1) {
            report(
                    MemoryLcdRules.NO_SUCH_LINE,
                    () -> "Data was sent to line " + get(LINE) + ", but the lines are 1 to " + pixels.rows());
        }
        if (!isSet(DRAWN) && get(DISP_PIN) != LOW) {
            // No command switches the panel on, so even a late capture has missed none.
            set(DRAWN, 1);
            context().switchedDisplay(true);
        }
    }

    @Override
    public void endTransfer(int unit) {
        if (isInLine()) {
            report(MemoryLcdRules.LINE_CUT_SHORT, this::lineCutShort);
        } else if (lacksTrailer()) {
            report(MemoryLcdRules.TRAILER_SHORT, this::trailerShort);
        }
        for (int column = 0; isPending(get(LINE) - 1, column); column++) {
            store(pixels.cell(get(LINE) - 1, column), get(REPLACED.get(column)), 0xFF);
        }
        set(MODE, IDLE);
        set(RECEIVED, 0);
    }

    @Override
    public void pinChanged(String pin, boolean high) {
        int level = high ? HIGH : LOW;
        switch (pin) {
            case DISP -> {
                // VCOM rests while DISP is low, so its time starts afresh.
                endPolarity();
                if (!high || get(DISP_PIN) == LOW) {
                    context().switchedDisplay(high);
                }
                mark(MemoryLcdRules.DISP_LOW);
                set(DISP_PIN, level);
            }
            case EXTCOMIN -> {
                if (high && get(EXTCOMIN_PIN) == LOW && extmode() != LOW) {
                    endPolarity();
                }
                set(EXTCOMIN_PIN, level);
            }
            default -> set(EXTMODE_PIN, level);
        }
    }

    /** The panel has no output. */
    @Override
    public int status(int unit, Readiness readiness) {
        return UNCERTAIN;
    }

    @Override
    public int read(int unit) {
        return UNCERTAIN;
    }

    /** Only DISP switches the display. */
    @Override
    public void assumeDisplayOn() {}

    @Override
    public Drive drive(boolean blinkPhase) {
        Drive.Builder drive = Drive.builder(
                pixels.columns() * Byte.SIZE, pixels.rows(), get(DISP_PIN) == LOW ? Drive.Mode.OFF : Drive.Mode.ON);
        for (int row = 0; row < pixels.rows(); row++) {
            for (int column = 0; column < pixels.columns(); column++) {
                int cell = pixels.cell(row, column);
                int dots = isPending(row, column) ? get(REPLACED.get(column)) : stored(cell);
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    drive.dot(column * Byte.SIZE + bit, row, (dots >> bit & 1) == 0, cell, bit);
                }
            }
        }
        return drive.build();
    }

    @Override
    public void review(Review review) {
        checkPolarity(review);
        if (get(DISP_PIN) == LOW) {
            review.report(MemoryLcdRules.DISP_LOW, () -> "The screen is blank: DISP is low");
        }
        // The end of a trace is the end of its last data, but pins show when that comes.
        boolean mayGoOn = context().bus().isPresent() || get(RECEIVED) == 0;
        if (mayGoOn && (isInLine() || lacksTrailer())) {
            review.report(MemoryLcdRules.TRANSFER_OPEN, () -> "The traffic ends before the last transfer is complete");
        } else if (isInLine()) {
            review.report(MemoryLcdRules.LINE_CUT_SHORT, this::lineCutShort);
        } else if (lacksTrailer()) {
            review.report(MemoryLcdRules.TRAILER_SHORT, this::trailerShort);
        }
    }

    private void clear() {
        set(MODE, CLEAR_MODE);
        for (int index = 0; index < pixels.size(); index++) {
            store(pixels.firstCell() + index, WHITE, 0xFF);
        }
        context().resetByCommand();
    }

    /** Returns the byte of the line that comes next: -1 for its address, and one past its dots for the dummy. */
    private int column() {
        return get(RECEIVED) % (pixels.columns() + 2) - 1;
    }

    /** Tells whether part of a line has come. Dummy bytes beyond the trailer look like part of line 0. */
    private boolean isInLine() {
        return get(MODE) == UPDATE_MODE && get(LINE) != 0 && column() > 0 && column() < pixels.columns();
    }

    private boolean isPending(int row, int column) {
        return row == get(LINE) - 1 && row < pixels.rows() && isInLine() && column < column();
    }

    private boolean lacksTrailer() {
        if (get(MODE) == IDLE) {
            return false;
        }
        boolean afterLine = column() < 0 || column() == pixels.columns();
        return get(RECEIVED) == 0 || (get(MODE) == UPDATE_MODE && afterLine && get(LINE) != 0);
    }

    private String lineCutShort() {
        return "Line " + get(LINE) + " got " + column() + " of its " + pixels.columns()
                + " bytes, and is lost; the transfer has " + get(RECEIVED)
                + " bytes after its command, where each line takes " + (pixels.columns() + 2);
    }

    private String trailerShort() {
        String what = get(RECEIVED) == 0
                ? "A command has no dummy byte after it"
                : "Line " + get(LINE) + " has " + (column() < 0 ? 8 : 0) + " of its 16 dummy clocks";
        return what + "; it is taken to have acted, but a real panel may lose it";
    }

    /** Assumed: a dot that was never written is white. */
    private int stored(int cell) {
        return isWritten(cell) ? content(cell) : WHITE;
    }

    private void endPolarity() {
        checkPolarity(context());
        set(INVERTED_AT, milliseconds());
        mark(MemoryLcdRules.VCOM_STILL);
        mark(MemoryLcdRules.VCOM_UNSEEN);
    }

    /** Warns only if everything that could have inverted VCOM is in the traffic. */
    private void checkPolarity(Reporter reporter) {
        int held = (milliseconds() - get(INVERTED_AT)) & Integer.MAX_VALUE;
        if (!isSet(ADDRESSED) || get(DISP_PIN) == LOW || held <= LONGEST_POLARITY_MS) {
            return;
        }
        String time = Time.format(held * Time.MS);
        if (extmode() == LOW || get(EXTCOMIN_PIN) != NOT_CAPTURED) {
            reporter.report(
                    MemoryLcdRules.VCOM_STILL, () -> "VCOM kept its polarity for " + time + ", but fCOM allows 1 s");
        } else if (extmode() == NOT_CAPTURED) {
            reporter.report(
                    MemoryLcdRules.VCOM_UNSEEN,
                    () -> "The VCOM flag did not change for " + time + "; if EXTMODE is low, fCOM allows 1 s");
        }
    }

    private int extmode() {
        if (get(EXTMODE_PIN) != NOT_CAPTURED || !context().isStrapped(EXTMODE)) {
            return get(EXTMODE_PIN);
        }
        return context().strap(EXTMODE) ? HIGH : LOW;
    }

    private int milliseconds() {
        return (int) (context().time() / Time.MS) & Integer.MAX_VALUE;
    }
}
