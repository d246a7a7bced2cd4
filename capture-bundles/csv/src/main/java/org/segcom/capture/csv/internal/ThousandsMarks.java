package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.InputException;

/** Refuses a column of times in which 1,250 or 1.250 may as well be a thousand and a quarter as one and a quarter. */
final class ThousandsMarks {
    private static final Pattern GROUPED = Pattern.compile("[-+]?(?:0|[1-9]\\d{0,2}((?:[.,]\\d{3})*+))");

    private ThousandsMarks() {}

    /**
     * The mark is taken as decimal if any time is not in groups of three. So is the usual decimal mark for the table's
     * delimiter, in a unit above nanoseconds.
     */
    static void refuse(RowScanner rows, int column, int unit) throws IOException {
        InputException doubt = null;
        while (rows.next()) {
            Matcher time = GROUPED.matcher(rows.cells.text(column));
            if (!time.matches()) {
                return;
            }
            String groups = time.group(1);
            if (doubt == null && groups != null && !groups.isEmpty()) {
                char delimiter = rows.cells.delimiter();
                boolean foreign = groups.charAt(0) == ',' ? delimiter == ',' : delimiter == ';';
                if (!foreign && unit > Decimal.unitOf('n')) {
                    return;
                }
                doubt = rows.lines.fault("the time " + rows.cells.quoted(column)
                        + " may have a thousands mark or a decimal one; write it with no thousands mark, or with"
                        + " a fourth decimal");
            }
        }
        if (doubt != null) {
            throw doubt;
        }
    }
}
