package org.segcom.chipkit;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;

/**
 * A graphic controller: RAM in pages of eight lines, bit 0 on top, behind a bus holder. Every byte written stays in the
 * holder. A read returns the holder and refills it, so the first read after a write or a command is a dummy.
 *
 * <p>It declares the registers that all such chips have, and gives the hints that suit them all.
 *
 * @param <M> the subclass, on which the table's actions work
 */
@ConsumerType
public abstract class PagedModel<M extends PagedModel<M>> extends Model<M> {
    /** The rules that this class may report. A chip declares them, best {@linkplain CommonRules#merge with sources}. */
    public static final List<Rule> RULES = List.of(
            CommonRules.UNLISTED_COMMAND,
            CommonRules.WRITE_LOST,
            CommonRules.RELATED_CHIP,
            CommonRules.IGNORED_BITS,
            CommonRules.DUMMY_READ_MISSING,
            CommonRules.COLUMNS_LOST,
            CommonRules.START_LINE_SHIFT,
            CommonRules.POWER_UP_ORDER);

    private static final Layout LAYOUT = new Layout(1);
    public static final Register DISPLAY = LAYOUT.add(Register.flag("Display"));
    public static final Register START_LINE = LAYOUT.add(Register.number("Start line", 0xFF));
    public static final Register PAGE = LAYOUT.add(Register.number("Page", 0xFF).forEachUnit());
    public static final Register COLUMN =
            LAYOUT.add(Register.number("Column", 0xFF).forEachUnit());
    /** Assumed: it is 00 after a reset. */
    private static final Register HOLDER =
            LAYOUT.add(Register.number("Bus holder", 0xFF).forEachUnit());

    /** How many reads have followed the last write: none, just the dummy, or more. */
    private static final Register READS =
            LAYOUT.add(Register.number("Reads", 2).forEachUnit().forHints());

    private static final Register FETCHED_WRITTEN =
            LAYOUT.add(Register.flag("Fetched a written cell").forEachUnit().forHints());

    /** How often the start line has moved: never, once, or more, which is taken for scrolling. */
    private static final Register SCROLLS =
            LAYOUT.add(Register.number("Scrolls", 2).forHints());

    private static final Register ON_UNFILLED =
            LAYOUT.add(Register.flag("Switched on unfilled").forHints());

    /** Makes a model, whose layout must come from {@link #layout(int)}. */
    protected PagedModel(ChipInfo info, Layout layout, ControllerContext context) {
        super(info, layout, context);
    }

    /** Starts a layout that has the registers of this class. */
    public static Layout layout(int version) {
        return LAYOUT.extend(version);
    }

    @Override
    public void command(int unit, int value) {
        if (passesHolder(value)) {
            hold(unit, value);
        }
        super.command(unit, value);
    }

    @Override
    public final void assumeDisplayOn() {
        set(DISPLAY, 1);
    }

    /** The action of the instruction that loads {@link #DISPLAY}. */
    public final void displaySwitched() {
        context().switchedDisplay(isSet(DISPLAY));
        if (isSet(DISPLAY) && !isSet(ON_UNFILLED) && isAllUnwritten()) {
            set(ON_UNFILLED, 1);
            mark(CommonRules.POWER_UP_ORDER);
        }
    }

    /** The action of the instruction that sets {@link #START_LINE}. */
    public final void scrollTo(int line) {
        if (line != get(START_LINE)) {
            set(START_LINE, line);
            set(SCROLLS, Math.min(get(SCROLLS) + 1, SCROLLS.maximum()));
            mark(CommonRules.START_LINE_SHIFT);
        }
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (isSet(START_LINE)
                && get(SCROLLS) == 1
                && review.module().glass().matrixHeight() > 0
                && !FirstLine.isAtEdge(
                        review.module(), drive(false), layout().rams().get(0))) {
            review.report(
                    declared(CommonRules.START_LINE_SHIFT),
                    () -> "The start line is " + get(START_LINE) + ", so the picture is shifted by that many rows");
        }
        if (isSet(ON_UNFILLED) && !review.beganLate()) {
            review.report(
                    declared(CommonRules.POWER_UP_ORDER),
                    () -> "The display was switched on before any RAM had been written");
        }
        for (int unit = 0; unit < units(); unit++) {
            if (get(READS, unit) == 1) {
                review.report(declared(CommonRules.DUMMY_READ_MISSING), PagedModel::loneRead);
            }
        }
        if (!review.module().glass().hasShapes()) {
            reviewOverhang(review);
        }
    }

    /** Shapes take columns in no order, so this says nothing about glass that has them. */
    private void reviewOverhang(Review review) {
        for (Ram ram : layout().rams()) {
            int lost = PictureOverhang.of(ram, this::content, review::isShown);
            if (lost > 0) {
                review.report(
                        declared(CommonRules.COLUMNS_LOST),
                        () -> "The picture in " + ram.name() + " runs " + lost + (lost == 1 ? " column" : " columns")
                                + " past one edge of the glass, and leaves as many empty at the other");
            }
        }
    }

    /** Tells whether a command byte passes through the bus holder, as by default all do. */
    protected boolean passesHolder(int command) {
        return true;
    }

    /** Says where the counters point, for the finding about a write that reaches no cell. */
    protected String address(int unit) {
        return "page " + get(PAGE, unit) + ", column " + get(COLUMN, unit);
    }

    /** Writes through the holder to a cell that keeps some bits, or reports that the cell is {@link Drive#NONE}. */
    protected final void writeCell(int unit, int cell, int value, int keptBits) {
        hold(unit, value);
        if (cell == Drive.NONE) {
            reportLost(unit);
        } else {
            store(cell, value, keptBits);
        }
    }

    /**
     * As {@link #writeCell}, for {@link #writeRun}: at least one whole byte, to cells that are a stride apart. Returns
     * false, and writes nothing, just after a read, when a write may have something to report.
     */
    protected final boolean writeCells(int unit, int firstCell, int stride, CycleBatch cycles, int from, int count) {
        if (isSet(READS, unit)) {
            return false;
        }
        storeRun(firstCell, stride, cycles, from, count);
        set(HOLDER, unit, Cycle.value(cycles.cycle(from + count - 1)));
        return true;
    }

    /** Returns the holder, as {@link #read} does, and refills it from a cell, which may be {@link Drive#NONE}. */
    protected final int readCell(int unit, int cell) {
        int reads = get(READS, unit);
        int result = get(HOLDER, unit) | (reads > 0 && isSet(FETCHED_WRITTEN, unit) ? 0 : UNCERTAIN);
        if (reads == 0) {
            mark(CommonRules.DUMMY_READ_MISSING);
        }
        set(HOLDER, unit, content(cell));
        set(FETCHED_WRITTEN, unit, isWritten(cell) ? 1 : 0);
        set(READS, unit, Math.min(reads + 1, READS.maximum()));
        return result;
    }

    /** Draws one line of a RAM in a row: its first cells, as many as there are segments from the first. */
    protected final void drawLine(
            Drive.Builder drive, int row, int firstSegment, int segments, Ram ram, int line, boolean inverse) {
        int bit = line % Byte.SIZE;
        for (int column = 0; column < segments; column++) {
            int cell = ram.cell(line / Byte.SIZE, column);
            drive.dot(firstSegment + column, row, ((content(cell) >> bit & 1) != 0) != inverse, cell, bit);
        }
    }

    private void hold(int unit, int value) {
        if (get(READS, unit) == 1) {
            report(CommonRules.DUMMY_READ_MISSING, PagedModel::loneRead);
        }
        set(READS, unit, 0);
        set(HOLDER, unit, value);
    }

    private void reportLost(int unit) {
        report(CommonRules.WRITE_LOST, () -> "Data was written to " + address(unit) + ", where there is no RAM cell");
    }

    private boolean isAllUnwritten() {
        for (int cell = 0; cell < layout().cells(); cell++) {
            if (isWritten(cell)) {
                return false;
            }
        }
        return true;
    }

    private static String loneRead() {
        return "A lone read follows a command or a write, so it returned the byte last written and not RAM";
    }
}
