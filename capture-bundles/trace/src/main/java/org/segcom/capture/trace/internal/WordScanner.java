package org.segcom.capture.trace.internal;

import java.util.stream.IntStream;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Splits a line into words at blanks, commas and braces, and skips comments as a shell or C writes them. */
final class WordScanner {
    private static final int END_OF_FILE_MARK = 0x1A;
    private static final int ESCAPE = 0x1B;
    private static final int UNCLOSED = -1;
    private static final int[] HEX_DIGITS =
            IntStream.range(0, 256).map(c -> Character.digit(c, 16)).toArray();

    private final Lines lines;
    private int start;
    private int end;
    private int limit;
    private boolean sawBrace;

    WordScanner(Lines lines) {
        this.lines = lines;
    }

    /** Starts on the present line. */
    void begin() {
        limit = lines.end();
        sawBrace = false;
        rewind();
    }

    /** Goes back to before the first word. */
    void rewind() {
        end = lines.start();
    }

    /** Ends the line ahead of the present word. */
    void dropRest() {
        limit = start;
    }

    boolean next() {
        byte[] text = lines.bytes();
        int i = end;
        for (int gap; i < limit && (gap = gapAt(text, i, limit)) > 0; ) {
            sawBrace |= text[i] == '{' || text[i] == '}';
            i += gap;
        }
        start = i;
        for (int gap; i < limit && (gap = gapAt(text, i, limit)) <= 0; ) {
            i = gap == UNCLOSED ? limit : i + 1;
        }
        end = i;
        return end > start;
    }

    /**
     * A short cut for nearly all the words of a long trace: moves to the next only if it is a byte such as {@code AE}
     * or {@code 0xAE}, set off by a space with or without a comma.
     *
     * @return its value, or -1
     */
    int nextPlainByte() {
        byte[] text = lines.bytes();
        int first = end + (text[end] == ',' ? 2 : 1);
        int digits = text[first + 1] == 'x' && text[first] == '0' ? first + 2 : first;
        int value = HEX_DIGITS[text[digits] & 0xFF] << 4 | HEX_DIGITS[text[digits + 1] & 0xFF];
        int after = digits + 2;
        boolean setOff = text[first - 1] == ' ' && (after == limit || text[after] == ' ' || text[after] == ',');
        if (value < 0 || after > limit || !setOff) {
            return -1;
        }
        start = first;
        end = after;
        return value;
    }

    /** Takes a comment that touches the present word as part of it, so that {@code menu#2} is not {@code menu}. */
    void extendToBlank() {
        byte[] text = lines.bytes();
        if (end < limit && (text[end] == '#' || text[end] == '/')) {
            while (end < limit && text[end] != ' ' && text[end] != '\t') {
                end++;
            }
        }
    }

    /** Tells whether a brace has come on this line, outside its comments. */
    boolean sawBrace() {
        return sawBrace;
    }

    int length() {
        return end - start;
    }

    /** Returns a character of the word with letters in lower case, or 0 beyond its end. */
    int at(int index) {
        int c = index < length() ? lines.bytes()[start + index] & 0xFF : 0;
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }

    boolean isStartOf(String word) {
        for (int i = 0; i < length(); i++) {
            if (i == word.length() || at(i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the input ends with this word, or where one should be, so that some of it may be missing. */
    boolean endsInput() {
        return lines.isUnterminated() && end == lines.end();
    }

    String text() {
        return Text.decode(lines.bytes(), start, end);
    }

    String quoted() {
        return Text.quote(lines.bytes(), start, end);
    }

    /** Returns how many bytes from here on are not part of any word; or {@link #UNCLOSED} for such a comment. */
    private static int gapAt(byte[] text, int i, int limit) {
        byte c = text[i];
        if (c > '/' && c < '{' && c != ';') {
            return 0;
        }
        if (c == ' ' || c == '\t' || c == ',' || c == '{' || c == '}' || c == '\f' || c == END_OF_FILE_MARK) {
            return 1;
        }
        if (c == ';') {
            return i > 0 && text[i - 1] == '}' ? 1 : 0;
        }
        if (c == ESCAPE && text[i + 1] == '[') {
            return colourCodeAt(text, i, limit);
        }
        if (c == '#' || (c == '/' && text[i + 1] == '/')) {
            return limit - i;
        }
        if (c == '/' && text[i + 1] == '*') {
            for (int close = i + 2; close + 1 < limit; close++) {
                if (text[close] == '*' && text[close + 1] == '/') {
                    return close + 2 - i;
                }
            }
            return UNCLOSED;
        }
        // A no-break space comes with text from a web page, and a byte-order mark with files that were joined.
        if (c == (byte) 0xC2 && text[i + 1] == (byte) 0xA0) {
            return 2;
        }
        return c == (byte) 0xEF && text[i + 1] == (byte) 0xBB && text[i + 2] == (byte) 0xBF ? 3 : 0;
    }

    /** Firmware's loggers wrap their lines in these. */
    private static int colourCodeAt(byte[] text, int start, int limit) {
        int i = start + 2;
        while (i < limit && text[i] >= '0' && text[i] <= ';') {
            i++;
        }
        return i < limit && text[i] == 'm' ? i + 1 - start : 0;
    }
}
