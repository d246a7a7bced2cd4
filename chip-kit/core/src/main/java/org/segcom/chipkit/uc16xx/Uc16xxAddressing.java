package org.segcom.chipkit.uc16xx;

import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.MX;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.PAGE_FIRST;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.RUN_START;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.RUN_WRAPPED;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.STATUS_BYTE;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.STOPPED;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.UPWARD;
import static org.segcom.chipkit.uc16xx.Uc16xxRegisters.WRAP;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.Layout;
import org.segcom.chipkit.PagedModel;
import org.segcom.chipkit.Ram;

/**
 * The half of {@link Uc16xxModel} that has the address counters, and reads and writes the RAM.
 *
 * @param <M> the chip's model
 */
@ConsumerType
public abstract class Uc16xxAddressing<M extends Uc16xxAddressing<M>> extends PagedModel<M> {
    static final int READ_STATUS = 0xFE;
    static final int READ_DATA = 0xFF;
    static final int ICON_PAGE = Uc16xxRegisters.PAGES - 1;

    private static final int LAST_PAGE = ICON_PAGE - 1;

    final Ram ram;
    private final int lastColumn;

    // Made once, since writing on at a stopped counter is legal traffic, which must not allocate.
    @SuppressWarnings("UnnecessaryLambda")
    private final Supplier<String> overwriteMessage =
            () -> "The counter has stopped at " + address(0) + ", and further data overwrites that cell";

    Uc16xxAddressing(ChipInfo info, Layout layout, Ram ram, ControllerContext context) {
        super(info, layout, context);
        this.ram = ram;
        lastColumn = ram.columns() - 1;
    }

    @Override
    public final void command(int unit, int value) {
        set(STATUS_BYTE, 0);
        super.command(unit, value);
    }

    @Override
    public void write(int unit, int value) {
        if (awaited(0) >= 0 || isSet(STOPPED)) {
            reportOddWrite();
        }
        int cell = addressedCell();
        writeCell(0, cell, value, get(PAGE) == ICON_PAGE ? 0x01 : 0xFF);
        finishAccess(cell);
    }

    /** Writes a run of data within one page. The last column is left to {@link #write}, which wraps or stops. */
    @Override
    public int writeRun(int unit, CycleBatch cycles, int from, int to) {
        int count = Math.min(to - from, lastColumn - get(COLUMN));
        boolean plain = count > 0 && awaited(0) < 0 && !isSet(STOPPED) && !isSet(PAGE_FIRST) && get(PAGE) <= LAST_PAGE;
        if (!plain || !writeCells(0, addressedCell(), isSet(MX) ? -1 : 1, cycles, from, count)) {
            return 0;
        }
        set(STATUS_BYTE, 0);
        set(COLUMN, get(COLUMN) + count);
        return count;
    }

    @Override
    public final int read(int unit) {
        int cell = addressedCell();
        int result = readCell(0, cell);
        finishAccess(cell);
        // If a read stopped the counter, the next write overwrites no earlier write and needs no hint.
        set(STOPPED, 0);
        return result;
    }

    @Override
    public void review(Review review) {
        super.review(review);
        if (ranWithOffset()) {
            review.report(declared(CommonRules.COLUMNS_LOST), this::offsetMessage);
        }
    }

    /** Assumed: FE and FF, which begin a read on SPI, do not overwrite the bus holder. */
    @Override
    protected final boolean passesHolder(int command) {
        return awaited(0) >= 0 || (command != READ_STATUS && command != READ_DATA);
    }

    final void setColumn(int mask, int bits) {
        if (ranWithOffset()) {
            report(CommonRules.COLUMNS_LOST, this::offsetMessage);
        }
        set(COLUMN, (get(COLUMN) & ~mask) | bits);
        beginRun();
        mark(CommonRules.COLUMNS_LOST);
    }

    final void pageSet() {
        set(STOPPED, 0);
        if (get(PAGE) > ICON_PAGE) {
            report(CommonRules.PAGE_OUT_OF_RANGE, () -> "Page " + get(PAGE) + " is selected; the last is 8");
        }
    }

    /** The action of the reset command, which selects column 0, page 0 and address control 1. */
    public final void softwareReset() {
        context().resetByCommand();
        set(COLUMN, 0);
        set(PAGE, 0);
        set(WRAP, 1);
        set(PAGE_FIRST, 0);
        set(UPWARD, 0);
        beginRun();
    }

    private int addressedCell() {
        return ram.cell(get(PAGE), isSet(MX) ? lastColumn - get(COLUMN) : get(COLUMN));
    }

    /** Steps the counters. Assumed: they stand still while they address no cell. */
    private void finishAccess(int cell) {
        set(STATUS_BYTE, 0);
        if (cell == Drive.NONE) {
            return;
        }
        boolean pageFirst = isSet(PAGE_FIRST);
        if (!pageFirst && get(COLUMN) < lastColumn) {
            set(COLUMN, get(COLUMN) + 1);
        } else if (pageFirst && !isOnLastPage()) {
            stepPage();
        } else {
            wrapOrStop();
        }
    }

    /** With wrap-around on, one counter restarts and the other steps, so both take their next value. */
    private void wrapOrStop() {
        set(STOPPED, isSet(WRAP) ? 0 : 1);
        if (isSet(WRAP)) {
            set(COLUMN, (get(COLUMN) + 1) % ram.columns());
            set(RUN_WRAPPED, isSet(PAGE_FIRST) ? 0 : 1);
            stepPage();
        }
    }

    /** Assumed: the icon page counts as the last when pages step up. */
    private boolean isOnLastPage() {
        return isSet(UPWARD) ? get(PAGE) == 0 : get(PAGE) >= LAST_PAGE;
    }

    private void stepPage() {
        if (isSet(UPWARD)) {
            set(PAGE, isOnLastPage() ? LAST_PAGE : get(PAGE) - 1);
        } else {
            set(PAGE, isOnLastPage() ? 0 : get(PAGE) + 1);
        }
    }

    private void beginRun() {
        set(RUN_START, get(COLUMN));
        set(RUN_WRAPPED, 0);
        set(STOPPED, 0);
    }

    /** Tells whether the data since the column was set made whole pages, but began part of the way across. */
    private boolean ranWithOffset() {
        return isSet(RUN_WRAPPED) && isSet(RUN_START) && get(COLUMN) == get(RUN_START);
    }

    private String offsetMessage() {
        return "A run of full width began at column " + get(RUN_START) + ", so its end wrapped into the next page";
    }

    /** Assumed: data between a command and its parameter is written, and the parameter is still awaited. */
    private void reportOddWrite() {
        int awaited = awaited(0);
        if (awaited >= 0) {
            report(
                    CommonRules.COMMAND_CUT_SHORT,
                    awaited,
                    () -> "Data was written while command " + hex(awaited) + " waited for its parameter");
        }
        if (isSet(STOPPED)) {
            report(Uc16xxRules.WRITES_PILE_UP, overwriteMessage);
            set(STOPPED, 0);
        }
    }
}
