package org.segcom.chipkit.dcs;

/** How the bits of command 36 lay the host's columns and rows on the frame memory. */
final class Orientation {
    static final int MIRROR_ROWS = 0x80;
    static final int MIRROR_COLUMNS = 0x40;
    static final int EXCHANGE = 0x20;
    static final int SCAN_UPWARDS = 0x10;
    static final int BLUE_FIRST = 0x08;

    /** The bits that decide where a dot goes. */
    static final int ROTATION = MIRROR_ROWS | MIRROR_COLUMNS | EXCHANGE;

    private Orientation() {}

    static boolean has(int mode, int bit) {
        return (mode & bit) != 0;
    }

    /** Returns the column of the memory for an address of the host's. It may lie outside the memory. */
    static int column(int mode, DcsChip.Size size, int x, int y) {
        int column = has(mode, EXCHANGE) ? y : x;
        return has(mode, MIRROR_COLUMNS) ? size.columns() - 1 - column : column;
    }

    /** Returns the row of the memory for an address of the host's. It may lie outside the memory. */
    static int row(int mode, DcsChip.Size size, int x, int y) {
        int row = has(mode, EXCHANGE) ? x : y;
        return has(mode, MIRROR_ROWS) ? size.rows() - 1 - row : row;
    }

    /** Returns the size of the memory as the host sees it. */
    static int hostColumns(int mode, DcsChip.Size size) {
        return has(mode, EXCHANGE) ? size.rows() : size.columns();
    }

    static int hostRows(int mode, DcsChip.Size size) {
        return has(mode, EXCHANGE) ? size.columns() : size.rows();
    }

    /** Returns the window through which the host reaches an area of the memory. */
    static Area toHost(int mode, DcsChip.Size size, Area area) {
        int left = has(mode, MIRROR_COLUMNS) ? size.columns() - 1 - area.right() : area.left();
        int top = has(mode, MIRROR_ROWS) ? size.rows() - 1 - area.bottom() : area.top();
        return has(mode, EXCHANGE)
                ? new Area(top, left, top + area.height() - 1, left + area.width() - 1)
                : new Area(left, top, left + area.width() - 1, top + area.height() - 1);
    }
}
