package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.dcs.DcsRegisters.COLOUR_TABLE;
import static org.segcom.chipkit.dcs.DcsRegisters.COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.DROPPED;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.FIRST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.FORMAT;
import static org.segcom.chipkit.dcs.DcsRegisters.HELD;
import static org.segcom.chipkit.dcs.DcsRegisters.HELD_BITS;
import static org.segcom.chipkit.dcs.DcsRegisters.LAPS;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_COLUMN;
import static org.segcom.chipkit.dcs.DcsRegisters.LAST_ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.ROW;
import static org.segcom.chipkit.dcs.DcsRegisters.STREAM;
import static org.segcom.chipkit.dcs.DcsRegisters.TABLE_LOADED;
import static org.segcom.chipkit.dcs.DcsRegisters.WIDENED;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.Controller;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.PixelFormat;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.Model;
import org.segcom.chipkit.PictureRules;
import org.segcom.chipkit.WindowWrite;

/** Moves the address through the window, and turns bytes into dots and back. */
final class FrameMemory {
    private static final IntUnaryOperator FROM_565 = Formats::from565;
    private static final IntUnaryOperator FROM_666 = Formats::from666;

    private final DcsModel<?> model;
    private final DrawnAreas areas;
    private final IntUnaryOperator fromAnyFormat = this::levelsOf;

    FrameMemory(DcsModel<?> model, DrawnAreas areas) {
        this.model = model;
        this.areas = areas;
    }

    /** Returns the window. Assumed: one that ends before it starts has just its first column or row. */
    Area window() {
        return new Area(model.value(FIRST_COLUMN), model.value(FIRST_ROW), lastColumn(), lastRow());
    }

    private int lastColumn() {
        return Math.max(model.value(FIRST_COLUMN), model.value(LAST_COLUMN));
    }

    private int lastRow() {
        return Math.max(model.value(FIRST_ROW), model.value(LAST_ROW));
    }

    boolean holdsWindow() {
        return cell(lastColumn(), lastRow()) != Drive.NONE;
    }

    boolean isJustFull() {
        return model.value(LAPS) == 1
                && model.value(COLUMN) == model.value(FIRST_COLUMN)
                && model.value(ROW) == model.value(FIRST_ROW)
                && holdsWindow();
    }

    /** Returns the bytes that have filled the window at 16 bits a dot. */
    byte[] windowAs565() {
        Area window = window();
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * window.width() * window.height());
        for (int y = window.top(); y <= window.bottom(); y++) {
            for (int x = window.left(); x <= window.right(); x++) {
                bytes.putShort((short) Formats.to565(model.levels(cell(x, y))));
            }
        }
        return bytes.array();
    }

    void toStartOfWindow() {
        model.load(COLUMN, model.value(FIRST_COLUMN));
        model.load(ROW, model.value(FIRST_ROW));
        model.load(LAPS, 0);
        model.load(DROPPED, 0);
    }

    /** Returns what has been written since the address was at the start of the window. */
    WindowWrite written() {
        Area window = window();
        long rows = (long) model.value(LAPS) * window.height() + model.value(ROW) - window.top();
        long dots = rows * window.width() + model.value(COLUMN) - window.left();
        long bytes = (dots * bitsPerDot() + model.value(HELD_BITS) + Byte.SIZE - 1) / Byte.SIZE;
        return new WindowWrite(window.width(), window.height(), bytes + model.value(DROPPED), bitsPerDot());
    }

    /** Assumed: in the format of 12 bits, the first dot of a pair does not wait for the second. */
    void write(int value) {
        int held = model.value(HELD) << Byte.SIZE | value;
        int spare = model.value(HELD_BITS) + Byte.SIZE - bitsPerDot();
        if (spare < 0) {
            hold(held, spare + bitsPerDot());
            model.surroundings().tookParameter();
            return;
        }
        hold(held & ((1 << spare) - 1), spare);
        int levels = levelsOf(held >> spare);
        int cell = cell();
        if (isPastEnd()) {
            model.surroundings().tookParameter();
        } else if (cell != Drive.NONE) {
            model.put(cell, levels);
        } else {
            lose(levels);
        }
        advance(1, true);
    }

    private void lose(int levels) {
        model.note(CommonRules.WRITE_LOST, this::describeLoss);
        if (levels == 0) {
            // Clearing more than there is does not count as drawing off the glass.
            model.surroundings().tookParameter();
        }
    }

    private String describeLoss() {
        int columns = Orientation.hostColumns(model.mode(), model.size());
        int rows = Orientation.hostRows(model.mode(), model.size());
        boolean fitsExchanged = lastColumn() < rows && lastRow() < columns;
        return "The window of " + window() + " reaches beyond the RAM, which has " + columns + " columns and " + rows
                + " rows under 36 " + Model.hex(model.addressMode()) + ", so dots are lost"
                + (fitsExchanged ? "; it would fit with bit 20 of command 36 the other way" : "");
    }

    /** Takes whole dots up to the end of a row of the window, and returns how many bytes they had. */
    int writeRun(CycleBatch cycles, int from, int to) {
        int first = cell();
        if (model.value(HELD_BITS) != 0 || bitsPerDot() % Byte.SIZE != 0 || first == Drive.NONE || isPastEnd()) {
            return 0;
        }
        int mode = model.mode();
        int bytes = bitsPerDot() / Byte.SIZE;
        int last = Math.min(lastColumn(), Orientation.hostColumns(mode, model.size()) - 1);
        int count = Math.min((to - from) / bytes, last - model.value(COLUMN) + 1);
        if (count <= 0) {
            return 0;
        }
        boolean exchanged = Orientation.has(mode, Orientation.EXCHANGE);
        boolean falls = Orientation.has(mode, exchanged ? Orientation.MIRROR_ROWS : Orientation.MIRROR_COLUMNS);
        int step = exchanged ? model.size().columns() : 1;
        model.putRun(first, falls ? -step : step, cycles, from, count, bytes, conversion(bytes));
        advance(count, true);
        return count * bytes;
    }

    private IntUnaryOperator conversion(int bytes) {
        if (bytes == 3) {
            return FROM_666;
        }
        return model.is(TABLE_LOADED) || model.isLittleEndian() ? fromAnyFormat : FROM_565;
    }

    /** Reads one colour of a dot. Its two low bits are not defined, and chips widen red and blue in several ways. */
    int read() {
        int cell = cell();
        int done = model.value(HELD_BITS);
        int level = (model.levels(cell) & Formats.STORED) >> (16 - done) & 0xFF;
        hold(0, (done + Byte.SIZE) % 24);
        if (!model.is(HELD_BITS)) {
            advance(1, false);
        }
        int uncertain = model.is(WIDENED) && done != Byte.SIZE ? 0x07 : 0x03;
        return level | (model.holds(cell) ? uncertain << Controller.UNCERTAIN_SHIFT : Controller.UNCERTAIN);
    }

    /** Four bits that are left over only pad an odd number of 12-bit dots. */
    void dropStartOfDot() {
        int bytes = model.value(HELD_BITS) / Byte.SIZE;
        if (bytes > 0 && model.value(STREAM) == DcsModel.TO_MEMORY) {
            model.load(DROPPED, Math.min(model.value(DROPPED) + bytes, DROPPED.maximum()));
            model.note(
                    PictureRules.DOT_INCOMPLETE,
                    () -> "A command came after " + bytes * Byte.SIZE + " of the " + bitsPerDot() + " bits of a dot");
        }
        hold(0, 0);
    }

    /** Tells whether the part of the window that is in the memory has one colour. */
    boolean windowIsPlain() {
        Area window = window();
        int right = Math.min(window.right(), Orientation.hostColumns(model.mode(), model.size()) - 1);
        int bottom = Math.min(window.bottom(), Orientation.hostRows(model.mode(), model.size()) - 1);
        int first = model.levels(cell(window.left(), window.top()));
        for (int y = window.top(); y <= bottom; y++) {
            for (int x = window.left(); x <= right; x++) {
                if (model.levels(cell(x, y)) != first) {
                    return false;
                }
            }
        }
        return true;
    }

    private void hold(int bits, int count) {
        model.load(HELD, bits);
        model.load(HELD_BITS, count);
    }

    private boolean isPastEnd() {
        return model.is(LAPS) && !model.wrapsAtEnd();
    }

    private int bitsPerDot() {
        int format = model.value(FORMAT);
        return Formats.bitsOnBus(model.hasFormat(format) ? format : Formats.BITS_18);
    }

    private int cell() {
        return cell(model.value(COLUMN), model.value(ROW));
    }

    private int cell(int x, int y) {
        int mode = model.mode();
        return model.ram()
                .cell(Orientation.row(mode, model.size(), x, y), Orientation.column(mode, model.size(), x, y));
    }

    private void advance(int dots, boolean writing) {
        if (model.value(COLUMN) + dots <= lastColumn()) {
            model.load(COLUMN, model.value(COLUMN) + dots);
            return;
        }
        int row = model.value(ROW);
        boolean isLast = row >= lastRow();
        if (writing) {
            areas.rowFilled(model.value(FIRST_COLUMN), lastColumn(), row, isLast);
        }
        model.load(COLUMN, model.value(FIRST_COLUMN));
        model.load(ROW, isLast ? model.value(FIRST_ROW) : row + 1);
        if (isLast) {
            model.load(LAPS, Math.min(model.value(LAPS) + 1, LAPS.maximum()));
        }
    }

    private int levelsOf(int dot) {
        return switch (bitsPerDot()) {
            case 12 -> lookUp(Formats.from444(dot), 4, 4);
            case 16 -> lookUp(Formats.from565(model.isLittleEndian() ? Character.reverseBytes((char) dot) : dot), 5, 6);
            default -> Formats.from666(dot);
        };
    }

    private int lookUp(int levels, int redAndBlueBits, int greenBits) {
        if (!model.is(TABLE_LOADED)) {
            return levels;
        }
        return entry(0, levels >> 16, redAndBlueBits) << 16
                | entry(Formats.FIRST_GREEN, levels >> 8 & 0xFF, greenBits) << 8
                | entry(Formats.FIRST_BLUE, levels & 0xFF, redAndBlueBits);
    }

    /** An entry that agrees with the usual level keeps that level's two low bits. */
    private int entry(int first, int level, int bits) {
        int entry = model.value(COLOUR_TABLE.get(first + (level >> (Byte.SIZE - bits)))) - 1;
        return entry < 0 || entry == level >> 2 ? level : PixelFormat.widen(entry, 6);
    }
}
