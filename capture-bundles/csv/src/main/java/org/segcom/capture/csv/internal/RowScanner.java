package org.segcom.capture.csv.internal;

import java.io.IOException;
import org.segcom.capture.kit.Lines;

/** The rows of a table that hold values. */
final class RowScanner {
    final Lines lines;
    final CellScanner cells;

    private final long firstRow;

    RowScanner(Lines lines, TableHeader header) {
        this.lines = lines;
        this.cells = new CellScanner(header.delimiter());
        this.firstRow = header.firstRow();
    }

    boolean next() throws IOException {
        while (lines.next()) {
            boolean plain = (lines.bytes()[lines.start()] & 0xF0) == '0' && lines.bytes()[lines.start()] != ';';
            if (lines.number() >= firstRow && (plain || !CellScanner.isComment(lines)) && cells.split(lines)) {
                return true;
            }
        }
        return false;
    }
}
