package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Tells from the first rows of a table of sigrok's whether it was written with {@code dedup}. */
final class RepeatedRows {
    private static final int MOST_ROWS = 1 << 16;

    private RepeatedRows() {}

    /**
     * With {@code dedup}, a row repeats only as the last of one packet and the first of the next. So few runs of equal
     * rows are longer than one, and hardly any between the first and the last has an even length.
     */
    static boolean areLeftOut(RowScanner rows, int timeColumn) throws IOException {
        int runs = 0;
        int repeated = 0;
        int even = 0;
        int length = 0;
        List<Integer> before = List.of();
        for (int row = 0; row < MOST_ROWS && rows.next(); row++) {
            List<Integer> levels = new ArrayList<>();
            for (int column = 0; column < rows.cells.width(); column++) {
                if (column != timeColumn) {
                    levels.add(rows.cells.level(column));
                }
            }
            if (row > 0 && !levels.equals(before)) {
                repeated += length > 1 ? 1 : 0;
                even += runs++ > 0 && length % 2 == 0 ? 1 : 0;
                length = 0;
            }
            length++;
            before = levels;
        }
        return 4 * repeated < runs && 200 * even <= runs;
    }
}
