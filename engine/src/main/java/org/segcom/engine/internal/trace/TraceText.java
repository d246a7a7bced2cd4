package org.segcom.engine.internal.trace;

import java.io.IOException;
import org.segcom.api.SafeText;
import org.segcom.engine.internal.machine.CycleText;

/** Lays out the lines of a trace, joining bytes of one kind and folding repeats. */
final class TraceText {
    static final int ANY_VALUE = -1;

    private static final int TOKENS_PER_LINE = 16;
    private static final int SHORTEST_FOLD = 4;
    private static final int LONGEST_FOLD = 1 << 16;
    private static final int COMMENT_COLUMN = 16;

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder line = new StringBuilder();
    private String keyword = "";
    private String comment = "";
    private int tokens;
    private int repeated;
    private int repeats;

    /** Writes a line of its own. The step may be empty. */
    void line(String step, String lineComment) {
        endRun();
        write(step, lineComment);
    }

    /** Adds a byte to the open line, or starts another if the keyword or comment differs. */
    void add(String byteKeyword, int value, String byteComment) {
        if (!byteKeyword.equals(keyword) || !byteComment.equals(comment)) {
            endRun();
            keyword = byteKeyword;
            comment = byteComment;
        }
        if (value != repeated || repeats == LONGEST_FOLD) {
            endRepeat();
            repeated = value;
        }
        repeats++;
    }

    /** Adds a byte of an instruction to the open line, whose comment becomes what the instruction means so far. */
    void addToInstruction(String byteKeyword, int value, String meaning) {
        if (!byteKeyword.equals(keyword)) {
            endRun();
            keyword = byteKeyword;
        }
        comment = meaning;
        token(CycleText.hex(value));
    }

    void endRun() {
        endRepeat();
        endLine();
    }

    /** Moves the finished lines out. */
    void drainTo(Appendable out) throws IOException {
        out.append(text);
        text.setLength(0);
    }

    private void endRepeat() {
        String value = repeated == ANY_VALUE ? "??" : CycleText.hex(repeated);
        if (repeats >= SHORTEST_FOLD && keyword.equals("data")) {
            token(value + "*" + repeats);
        } else {
            for (int i = 0; i < repeats; i++) {
                token(value);
            }
        }
        repeats = 0;
    }

    private void token(String token) {
        line.append(' ').append(token);
        if (++tokens == TOKENS_PER_LINE) {
            endLine();
        }
    }

    private void endLine() {
        if (tokens > 0) {
            write(keyword + line, comment);
        }
        line.setLength(0);
        tokens = 0;
    }

    private void write(String step, String lineComment) {
        text.append(step);
        if (!lineComment.isEmpty()) {
            text.append(step.isEmpty() ? "" : " ".repeat(Math.max(1, COMMENT_COLUMN - step.length())))
                    .append("# ");
            // A line break in a name would turn the rest of the comment into a step.
            text.append(SafeText.line(lineComment));
        }
        text.append('\n');
    }
}
