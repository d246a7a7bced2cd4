package org.segcom.capture.vcd.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** A cursor over the words of a dump. Its fields are open so that the parsers of value changes can work on the bytes in place. */
final class TokenScanner {
    static final int MAX_LENGTH = 1024;

    /** Whole lines, up to {@link #limit}; so every word in it is followed by white space. */
    byte[] text = new byte[0];

    int limit;
    int start;
    int end;
    long line = 1;

    private final String name;
    private final Lines lines;

    TokenScanner(String name, Lines lines) {
        this.name = name;
        this.lines = lines;
    }

    static boolean isSpace(byte c) {
        return (c & 0xFF) <= ' ';
    }

    /** Moves to the next word, which then runs from {@link #start} to {@link #end}. */
    boolean next() throws IOException {
        do {
            int i = end;
            for (; i < limit && isSpace(text[i]); i++) {
                if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == limit || text[i + 1] != '\n'))) {
                    line++;
                } else if (text[i] == 0) {
                    throw fault("here are NUL bytes, so a part of the dump has been lost");
                }
            }
            if (i < limit) {
                start = i;
                while (!isSpace(text[i])) {
                    i++;
                }
                end = i;
                return true;
            }
            end = i;
        } while (nextBlock());
        return false;
    }

    /** Tells whether the word is a keyword, in either case. */
    boolean is(String keyword) {
        if (end - start != keyword.length()) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if (Character.toLowerCase((char) text[start + i]) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the word is the very last thing in the input, so that some of it may be missing. */
    boolean endsInput() {
        return lines.isUnterminated() && end >= limit - 1;
    }

    /** Tells whether another word follows on this line, after one space. */
    boolean lineGoesOn() {
        return text[end] == ' ' && !isSpace(text[end + 1]);
    }

    boolean isOnUnendedLine() {
        return lines.isUnterminated();
    }

    /** Passes over the rest of the line if the word starts it, and the line is short and of this form. */
    boolean skipLine(Pattern form) {
        if (start > 0 && text[start - 1] != '\n' && text[start - 1] != '\r') {
            return false;
        }
        int stop = end;
        while (text[stop] != '\n' && text[stop] != '\r' && stop - start <= MAX_LENGTH) {
            stop++;
        }
        if (stop - start > MAX_LENGTH
                || !form.matcher(Text.decode(text, start, stop)).matches()) {
            return false;
        }
        end = stop;
        return true;
    }

    /** Returns how far the words at hand are sure to be whole. */
    int wholeWordsLimit() {
        return lines.isUnterminated() ? 0 : limit;
    }

    void requireShort() {
        if (end - start > MAX_LENGTH) {
            throw fault(quoted() + " is longer than the limit of " + MAX_LENGTH + " characters");
        }
    }

    String word() {
        requireShort();
        return Text.decode(text, start, end);
    }

    String quoted() {
        return Text.quote(text, start, end);
    }

    InputException fault(String cause) {
        return new InputException(name, "line " + line, cause);
    }

    /** For use once there are no more words, when the count has passed the end of the last line. */
    long lastLine() {
        return Math.max(1, line - 1);
    }

    InputException faultAtEnd(String cause) {
        return new InputException(name, "line " + lastLine(), cause);
    }

    private boolean nextBlock() throws IOException {
        if (!lines.nextBlock(line - 1)) {
            return false;
        }
        text = lines.bytes();
        end = lines.start();
        limit = lines.end();
        return true;
    }
}
