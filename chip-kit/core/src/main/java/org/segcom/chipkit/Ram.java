package org.segcom.chipkit;

import org.segcom.api.panel.Drive;

/**
 * The declaration of a RAM: rows (pages, text lines or lines of dots) of cells. {@link Layout#ram} makes one.
 *
 * @param firstCell the chip-wide number of its first cell
 * @param bits in each cell
 */
public record Ram(String name, int firstCell, int rows, int columns, int bits) {
    /** Declares a RAM of bytes. */
    public Ram(String name, int firstCell, int rows, int columns) {
        this(name, firstCell, rows, columns, Byte.SIZE);
    }

    public int size() {
        return rows * columns;
    }

    /** Returns the chip-wide number of the cell at an address, or {@link Drive#NONE} if there is no such cell. */
    public int cell(int row, int column) {
        return row >= 0 && row < rows && column >= 0 && column < columns
                ? firstCell + row * columns + column
                : Drive.NONE;
    }
}
