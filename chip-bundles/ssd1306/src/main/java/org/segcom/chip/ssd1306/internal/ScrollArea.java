package org.segcom.chip.ssd1306.internal;

import java.util.Optional;
import org.segcom.chipkit.Ram;

/**
 * The cells that a horizontal scroll moves. They are given as the host counts them, and may pass the end of the RAM.
 */
record ScrollArea(Ram ram, boolean remapped, int firstPage, int lastPage, int firstColumn, int lastColumn) {
    /** Returns the cells of a page that move, as a RAM of one row, which may be empty. */
    Ram cellsOf(int page) {
        int last = Math.min(lastColumn, ram.columns() - 1);
        int count = page < firstPage || page > lastPage ? 0 : Math.max(0, last - firstColumn + 1);
        return new Ram(ram.name(), ram.cell(page, remapped ? ram.columns() - 1 - last : firstColumn), 1, count);
    }

    /** Returns how far some steps move the cells up. As drivers show, "right" means higher columns. */
    int distance(int direction, long columns) {
        int width = Math.max(1, Math.min(lastColumn, ram.columns() - 1) - firstColumn + 1);
        return (int) (columns % width) * ((direction == Scroll.RIGHT) != remapped ? 1 : -1);
    }

    /** Says what the datasheets forbid in this area, if anything. */
    Optional<String> fault() {
        if (lastPage < firstPage) {
            return Optional.of("The scroll ends at page " + lastPage + ", before its first, " + firstPage);
        }
        if (lastColumn < firstColumn) {
            return Optional.of("The scroll ends at column " + lastColumn + ", before its first, " + firstColumn);
        }
        return lastPage < ram.rows()
                ? Optional.empty()
                : Optional.of("The scroll ends at page " + lastPage + ", but the last is " + (ram.rows() - 1));
    }
}
