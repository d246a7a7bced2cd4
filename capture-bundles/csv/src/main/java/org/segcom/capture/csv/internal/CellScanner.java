package org.segcom.capture.csv.internal;

import java.util.regex.Pattern;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/**
 * Splits a row into cells, without their quotes and padding. It works on the bytes in place, because a whole replay of
 * a large table takes over a third less time this way than with FastCSV.
 */
final class CellScanner {
    static final int MAX_COLUMNS = 1024;

    static final int LOW = 0;
    static final int HIGH = 1;
    static final int UNKNOWN = 2;
    static final int NO_LEVEL = 3;

    /** What a spreadsheet writes for a value that it has lost. Such a row must not pass for a comment. */
    private static final Pattern LOST_VALUE = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+)\"?[,;\t]");

    private final byte delimiter;
    private final int[] starts = new int[MAX_COLUMNS];
    private final int[] ends = new int[MAX_COLUMNS];
    private byte[] text = new byte[0];
    private int count;
    private int width;

    /** A space as the delimiter stands for any run of spaces. */
    CellScanner(char delimiter) {
        this.delimiter = (byte) delimiter;
    }

    /** Tells whether a line is a comment. A semicolon may also be the delimiter after an empty first cell. */
    static boolean isComment(Lines line) {
        byte[] text = line.bytes();
        int at = line.start();
        while (at < line.end() && (text[at] == '"' || text[at] == ' ')) {
            at++;
        }
        if (at < line.end() && text[at] == '#') {
            return !LOST_VALUE
                    .matcher(Text.decode(text, at, Math.min(line.end(), at + 40)))
                    .lookingAt();
        }
        if (at + 2 < line.end() && text[at] == '`' && text[at + 1] == '`') {
            return true; // The fence round a table that was copied from Markdown.
        }
        return at + 1 < line.end() && text[at] == ';' && (text[at + 1] == ' ' || text[at + 1] >= 'A');
    }

    /** Splits the present line, and tells whether any cell holds something. */
    boolean split(Lines line) {
        text = line.bytes();
        count = 0;
        width = 0;
        int end = line.end();
        for (int i = line.start(); i <= end; i++) {
            if (count == MAX_COLUMNS) {
                throw line.fault("the row has more than the limit of " + MAX_COLUMNS + " columns");
            }
            if (text[i] > '"' && text[i] != delimiter && i < end && (text[i + 1] == delimiter || i + 1 == end)) {
                starts[count] = i;
                ends[count++] = ++i;
                width = count;
            } else {
                i = takeCell(i, end);
            }
        }
        return width > 0;
    }

    /** Takes the first cell from a later line in the same buffer, which is not split. */
    void moveFirst(int start, int end) {
        starts[0] = start;
        ends[0] = end;
    }

    int start(int column) {
        return starts[column];
    }

    int end(int column) {
        return ends[column];
    }

    char delimiter() {
        return (char) delimiter;
    }

    int count() {
        return count;
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        return width;
    }

    boolean isEmpty(int column) {
        return column >= width || starts[column] == ends[column];
    }

    /** Reads a cell that is not empty as a number. */
    boolean number(int column, Decimal into) {
        return !isEmpty(column) && into.parse(text, starts[column], ends[column]);
    }

    /** Reads a cell as the level of one pin, in any of the ways that analysers and spreadsheets spell it. */
    int level(int column) {
        if (isEmpty(column)) {
            return NO_LEVEL;
        }
        int start = starts[column];
        int length = ends[column] - start;
        if ((text[start] | 1) == '1' && (length == 1 || isZeroFraction(start + 1, start + length))) {
            return text[start] & 1;
        }
        if (length == 1) {
            return switch (text[start] | 0x20) {
                case 'l' -> LOW;
                case 'h' -> HIGH;
                case 'x', 'z' -> UNKNOWN;
                default -> NO_LEVEL;
            };
        }
        if (is(column, "true") || is(column, "high")) {
            return HIGH;
        }
        return is(column, "false") || is(column, "low") ? LOW : NO_LEVEL;
    }

    /** Returns the bits that one digit of a value such as {@code h0F}, {@code 0x0F} or {@code 0b11} has; else 0. */
    int bitsInDigit(int column) {
        int prefix = prefixLength(column);
        return prefix == 0 ? 0 : (text[starts[column] + prefix - 1] | 0x20) == 'b' ? 1 : 4;
    }

    /** Tells whether a cell is what WaveForms writes for a word that it could not decode, such as {@code ? h0}. */
    boolean isUndecoded(int column) {
        return !isEmpty(column) && text[starts[column]] == '?';
    }

    /** Returns how many bits such a value spells out. */
    int bitsWritten(int column) {
        return bitsInDigit(column) * (ends[column] - starts[column] - prefixLength(column));
    }

    /** Reads a cell as the value of a bus of up to 32 bits, in a radix unless a prefix gives another; else -1. */
    long busValue(int column, int usualRadix) {
        if (isEmpty(column)) {
            return -1;
        }
        // Among hex digits, a b is no prefix.
        int prefix = usualRadix == 16 && bitsInDigit(column) == 1 ? 0 : prefixLength(column);
        int radix = prefix == 0 ? usualRadix : 1 << bitsInDigit(column);
        long value = 0;
        for (int i = starts[column] + prefix; i < ends[column]; i++) {
            int digit = Character.digit((char) (text[i] & 0x7F), radix);
            value = value * radix + digit;
            if (digit < 0 || text[i] < 0 || value >>> Integer.SIZE != 0) {
                return -1;
            }
        }
        return value;
    }

    String text(int column) {
        return isEmpty(column)
                ? ""
                : ColumnTitles.read(text, starts[column], ends[column]).replace("\"\"", "\"");
    }

    String quoted(int column) {
        return isEmpty(column) ? "an empty cell" : Text.quote(text, starts[column], ends[column]);
    }

    /** Returns where the cell's delimiter is. */
    private int takeCell(int from, int end) {
        int start = from;
        while (start < end && isPadding(start) && (text[start] != delimiter || delimiter == ' ')) {
            start++;
        }
        int i = start;
        if (i < end && text[i] == '"') {
            for (boolean quoted = false; i < end && (quoted || text[i] != delimiter); i++) {
                quoted ^= text[i] == '"';
            }
        }
        while (i < end && text[i] != delimiter) {
            i++;
        }
        int stop = i;
        while (stop > start && isPadding(stop - 1)) {
            stop--;
        }
        if (stop - start >= 2 && text[start] == '"' && text[stop - 1] == '"') {
            for (start++, stop--; start < stop && isPadding(start); ) {
                start++;
            }
            while (stop > start && isPadding(stop - 1)) {
                stop--;
            }
        }
        starts[count] = start;
        ends[count++] = stop;
        width = stop > start ? count : width;
        return i;
    }

    /** Blanks, control characters such as the end-of-file mark of DOS, and either half of a no-break space. */
    private boolean isPadding(int i) {
        return (text[i] & 0xFF) <= ' '
                || (text[i] == (byte) 0xC2 && text[i + 1] == (byte) 0xA0)
                || (text[i] == (byte) 0xA0 && i > 0 && text[i - 1] == (byte) 0xC2);
    }

    private boolean isZeroFraction(int start, int end) {
        int i = start + 1;
        while (i < end && text[i] == '0') {
            i++;
        }
        return i == end && (text[start] == '.' || text[start] == ',');
    }

    private boolean is(int column, String word) {
        int start = starts[column];
        int matched = 0;
        while (matched < word.length() && (text[start + matched] | 0x20) == word.charAt(matched)) {
            matched++;
        }
        return matched == word.length() && start + matched == ends[column];
    }

    private int prefixLength(int column) {
        int start = starts[column];
        int length = isEmpty(column) ? 0 : ends[column] - start;
        if (length > 2 && text[start] == '0' && ((text[start + 1] | 0x20) == 'x' || (text[start + 1] | 0x20) == 'b')) {
            return 2;
        }
        return length > 1 && (text[start] == 'h' || text[start] == 'b') ? 1 : 0;
    }
}
