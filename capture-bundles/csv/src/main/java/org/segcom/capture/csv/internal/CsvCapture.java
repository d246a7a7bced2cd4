package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.EdgeCapture;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Streams the rows of a table. Rows that share a time make one instant. */
final class CsvCapture extends EdgeCapture {
    private final ColumnRoles roles;
    private final RowClock clock;
    private final RowScanner rows;
    private final Decimal number = new Decimal();
    private @Nullable RowLayout layout;

    /** The layout is made anew ever more seldom, so that a table with no regular one loses little. */
    private long nextLayoutAt;

    private long count;
    private long firstTime;

    // The instant that is being read, and the pins that have changed in it.
    private long time;
    private int levels;
    private int unknown;
    private int changed;

    private int rowLevels;
    private int rowUnknown;

    CsvCapture(Source source, Lines lines, ColumnRoles roles) {
        super(source, lines, roles.channels(), roles.rowClock().resolution());
        this.roles = roles;
        this.clock = roles.rowClock();
        this.rows = new RowScanner(lines, roles.header());
        roles.assumptions().forEach(this::assume);
    }

    @Override
    protected void scan(int[] pins, Edges edges) throws IOException {
        rows.lines.beforeRead(edges::beforeRead);
        ColumnRoles.PinColumn[] wanted = roles.columns().stream()
                .filter(column -> Arrays.stream(pins, column.firstChannel(), column.firstChannel() + column.bits())
                        .anyMatch(mask -> mask != 0))
                .toArray(ColumnRoles.PinColumn[]::new);
        while (rows.next() && isWhole()) {
            long rowTime = clock.time(rows, count, number);
            readPins(wanted, pins);
            addRow(rowTime, rowLevels, rowUnknown, edges);
            if (count >= nextLayoutAt) {
                layout = RowLayout.of(rows, clock, wanted, pins).orElse(layout);
                nextLayoutAt = count + count / 4;
            }
            if (layout != null) {
                readAlike(layout, edges);
            }
        }
        if (count > 0) {
            edges.at(time, levels, unknown);
        }
        rows.lines.truncation().ifPresent(this::markCutOff);
        boolean rowForEachSample = Math.round((time - firstTime) / resolution().period()) == count - 1;
        if (rowForEachSample && count < roles.comments().samples()) {
            markCutOff("the table ends after " + count + " of its "
                    + roles.comments().samples() + " samples");
        }
    }

    private void readAlike(RowLayout alike, Edges edges) {
        while (alike.next(rows, number)) {
            addRow(clock.timeOfParsed(rows, count, number), alike.levels(), 0, edges);
        }
    }

    private void addRow(long newTime, int newLevels, int newUnknown, Edges edges) {
        int toggled = (newLevels ^ levels) & ~(unknown | newUnknown);
        if (count++ == 0) {
            firstTime = newTime;
        } else if (newTime > time) {
            edges.at(time, levels, unknown);
            changed = toggled;
        } else if (newTime < time) {
            throw backwards(newTime);
        } else if ((changed & toggled) != 0) {
            throw rows.lines.fault("a pin changes twice at one time, so the times have lost digits;"
                    + " a spreadsheet does that, so use the analyser's own export");
        } else {
            changed |= toggled;
        }
        time = newTime;
        levels = newLevels;
        unknown = newUnknown;
    }

    /** Returns false if the row is the start of one that was cut off. */
    private boolean isWhole() {
        CellScanner cells = rows.cells;
        List<ColumnRoles.PinColumn> all = roles.columns();
        int needed = Math.max(clock.column(), all.get(all.size() - 1).index()) + 1;
        if (rows.lines.isUnterminated() && isCutOff(needed - 1)) {
            markCutOff("the table ends in the middle of line " + rows.lines.number());
            return false;
        }
        int columns = roles.header().titles().size();
        if (cells.count() < needed || cells.width() > columns) {
            throw rows.lines.fault(
                    "the row has " + cells.width() + " cells, but the table has " + columns + " columns");
        }
        return true;
    }

    private void readPins(ColumnRoles.PinColumn[] wanted, int[] pins) {
        rowLevels = 0;
        rowUnknown = 0;
        for (ColumnRoles.PinColumn column : wanted) {
            if (column.bits() == 1) {
                readPin(column, pins[column.firstChannel()]);
            } else {
                readBus(column, pins);
            }
        }
    }

    /** Judges a last line that has no end. A level shows whether it is whole; a time at the end must at least rise. */
    private boolean isCutOff(int lastColumn) {
        CellScanner cells = rows.cells;
        if (cells.count() > lastColumn + 1 || cells.width() <= lastColumn) {
            return cells.width() <= lastColumn;
        }
        if (lastColumn == clock.column()) {
            try {
                return clock.time(rows, count, number) <= time && count > 0;
            } catch (InputException broken) {
                return true;
            }
        }
        String cell = cells.text(lastColumn).toLowerCase(Locale.ROOT);
        return cells.level(lastColumn) == CellScanner.NO_LEVEL
                && (cell.startsWith("\"")
                        || Stream.of("true", "false", "high", "low", "0x", "0b")
                                .anyMatch(word -> word.startsWith(cell)));
    }

    private void readPin(ColumnRoles.PinColumn column, int pins) {
        int level = rows.cells.level(column.index());
        if (level == CellScanner.NO_LEVEL) {
            throw badCell(column, "a level; write 0, 1 or X");
        }
        rowLevels |= -(level & CellScanner.HIGH) & pins;
        rowUnknown |= level == CellScanner.UNKNOWN ? pins : 0;
    }

    private void readBus(ColumnRoles.PinColumn column, int[] pins) {
        boolean unknown =
                rows.cells.level(column.index()) == CellScanner.UNKNOWN || rows.cells.isUndecoded(column.index());
        long value = unknown ? 0 : rows.cells.busValue(column.index(), column.radix());
        if (value >>> column.bits() != 0) {
            throw badCell(
                    column,
                    "a value of " + column.bits() + " bits"
                            + (column.radix() == 10 ? "; write it in decimal, or as in 0x3F" : ""));
        }
        for (int bit = 0; bit < column.bits(); bit++) {
            int mask = pins[column.firstChannel() + column.bits() - 1 - bit];
            rowLevels |= (value >> bit & 1) != 0 ? mask : 0;
            rowUnknown |= unknown ? mask : 0;
        }
    }

    private InputException badCell(ColumnRoles.PinColumn column, String wanted) {
        return rows.lines.fault(
                rows.cells.quoted(column.index()) + " in column " + Text.quote(column.title()) + " is not " + wanted);
    }

    private InputException backwards(long next) {
        return rows.lines.fault("time runs backwards"
                + (resolution().timed() ? ", from " + Time.format(time) + " to " + Time.format(next) : ""));
    }
}
