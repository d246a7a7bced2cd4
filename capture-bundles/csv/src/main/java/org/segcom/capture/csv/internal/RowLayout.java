package org.segcom.capture.csv.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.capture.kit.Lines;

/**
 * A short cut for the rows that make up nearly all of a table: a plain number for the time, or none, and then only
 * zeros and ones. It is made from one such row that was split and found valid, and reads those that differ from it only
 * in their digits, eight bytes at a time.
 */
final class RowLayout {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST_ROW = 1024;

    private final boolean timed;

    /** The number of bytes after the time, with the end of the line. */
    private final int length;

    /** Those bytes, eight to a word, and the bits in them that may not differ. */
    private final long[] words;

    private final long[] fixedBits;

    /** For each word, and each value of the lowest bits of its bytes: the pins that are high. */
    private final int[] pinsOfBits;

    private int levels;

    private RowLayout(RowScanner row, boolean timed, ColumnRoles.PinColumn[] wanted, int[] pins) {
        int from = timed ? row.cells.end(0) : row.lines.start();
        this.timed = timed;
        length = row.lines.nextStart() - from;
        words = new long[(length + 7) / Long.BYTES];
        fixedBits = new long[words.length];
        pinsOfBits = new int[words.length << 8];
        for (int i = 0; i < length; i++) {
            byte character = row.lines.bytes()[from + i];
            words[i / Long.BYTES] |= (character & 0xFFL) << (Byte.SIZE * i);
            fixedBits[i / Long.BYTES] |= (isBit(character) ? 0xFEL : 0xFFL) << (Byte.SIZE * i);
        }
        for (ColumnRoles.PinColumn column : wanted) {
            int at = row.cells.start(column.index()) - from;
            for (int bits = 0; bits < 256; bits++) {
                pinsOfBits[(at / Long.BYTES) << 8 | bits] |=
                        (bits >> (at % Long.BYTES) & 1) * pins[column.firstChannel()];
            }
        }
    }

    /** Returns the layout of the present row, if it is such a row. */
    static Optional<RowLayout> of(RowScanner row, RowClock clock, ColumnRoles.PinColumn[] wanted, int[] pins) {
        Lines line = row.lines;
        CellScanner cells = row.cells;
        boolean timed = clock.column() == 0;
        // A CR alone might be the start of a CRLF in another row.
        boolean plain = line.bytes()[line.nextStart() - 1] == '\n'
                && line.end() - line.start() <= LONGEST_ROW
                && (timed ? cells.start(0) == line.start() : clock.column() == RowClock.NO_COLUMN);
        for (int column = timed ? 1 : 0; plain && column < cells.width(); column++) {
            plain = cells.end(column) == cells.start(column) + 1 && isBit(line.bytes()[cells.start(column)]);
        }
        return plain && Stream.of(wanted).allMatch(column -> column.bits() == 1)
                ? Optional.of(new RowLayout(row, timed, wanted, pins))
                : Optional.empty();
    }

    /** Moves to the next line if it is at hand and has this layout. Its time is then the only cell, and is parsed. */
    boolean next(RowScanner rows, Decimal time) {
        byte[] text = rows.lines.bytes();
        int start = rows.lines.nextStart();
        int limit = rows.lines.wholeLinesEnd();
        int from = timed && start < limit ? time.parseStart(text, start, limit, rows.cells.delimiter()) : start;
        if (from < 0 || from + length > limit) {
            return false;
        }
        long differences = 0;
        int high = 0;
        for (int i = 0; i < words.length; i++) {
            long word = (long) WORD.get(text, from + i * Long.BYTES);
            differences |= (word ^ words[i]) & fixedBits[i];
            high |= pinsOfBits[i << 8 | (int) (((word & 0x0101_0101_0101_0101L) * 0x0102_0408_1020_4080L) >>> 56)];
        }
        if (differences != 0) {
            return false;
        }
        levels = high;
        rows.cells.moveFirst(start, from);
        rows.lines.skipLine(from + length);
        return true;
    }

    /** Returns the pins that are high in the row that it has moved to. */
    int levels() {
        return levels;
    }

    private static boolean isBit(byte character) {
        return (character | 1) == '1';
    }
}
