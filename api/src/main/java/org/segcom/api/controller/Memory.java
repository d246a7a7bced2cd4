package org.segcom.api.controller;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A copy of one RAM of a chip: rows (pages, text lines or lines of dots) of cells. Immutable. */
public final class Memory {
    /** The content of a cell that was never written. */
    public static final short UNWRITTEN = -1;

    private final String name;
    private final int firstCell;
    private final int columns;
    private final int bits;
    private final int[] cells;

    /** Copies the cells, which run row by row, each a byte value or {@link #UNWRITTEN}. */
    public Memory(String name, int firstCell, int columns, short[] cells) {
        this(
                name,
                firstCell,
                columns,
                Byte.SIZE,
                IntStream.range(0, cells.length).map(index -> cells[index]).toArray());
    }

    /** Copies cells of up to 31 bits, such as one for each dot of a grey or colour chip. */
    public Memory(String name, int firstCell, int columns, int bits, int[] cells) {
        this.bits = bits;
        this.name = name;
        this.firstCell = firstCell;
        this.columns = columns;
        this.cells = cells.clone();
    }

    public String name() {
        return name;
    }

    /** Returns the chip-wide number of its first cell. A chip numbers the cells of all its memories in one run from 0. */
    public int firstCell() {
        return firstCell;
    }

    public int columns() {
        return columns;
    }

    /** Writes the content of a cell in hex, with as many digits as any may need. */
    public String hex(int content) {
        return HexFormat.of().withUpperCase().toHexDigits(content, (bits + 3) / 4);
    }

    /** Returns how many bits a cell has. */
    public int bits() {
        return bits;
    }

    public int size() {
        return cells.length;
    }

    /** Tells whether a chip-wide cell number lies in this memory. */
    public boolean holds(int cell) {
        return cell >= firstCell && cell < firstCell + cells.length;
    }

    /** Returns the content at an index within this memory, or {@link #UNWRITTEN}. */
    public int get(int index) {
        return cells[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Memory that
                && name.equals(that.name)
                && firstCell == that.firstCell
                && columns == that.columns
                && bits == that.bits
                && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return name + Arrays.toString(cells);
    }
}
