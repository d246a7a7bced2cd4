package org.segcom.capture.kit;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipException;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;

/**
 * Streams text as whole lines, in place in one buffer. LF, CRLF and CR each end a line, and the last line needs no end.
 * It asks its stream for more only when it has no whole line left, so it can follow a live pipe.
 */
public final class Lines implements Closeable {
    public static final int MAX_LENGTH = 8 << 20;

    /** How many bytes past the end of a line or block may be read, though they mean nothing. */
    public static final int SLACK = 32;

    private static final int FIRST_CAPACITY = 1 << 17;

    private final String name;
    private final InputStream in;
    private Runnable beforeRead = () -> {};
    private byte[] bytes;
    private int start;
    private int end;
    private int position;
    private int wholeLinesEnd;
    private int filled;
    private long number;
    private boolean exhausted;
    private boolean truncated;
    private boolean unterminated;

    public Lines(Source source) throws IOException {
        this.name = source.name();
        this.in = source.open();
        this.bytes = new byte[FIRST_CAPACITY + SLACK];
    }

    /** Reads text that is already in memory. */
    public Lines(String name, byte[] text) {
        this.name = name;
        this.in = InputStream.nullInputStream();
        this.bytes = Arrays.copyOf(text, text.length + SLACK);
        this.filled = text.length;
        this.exhausted = true;
    }

    /** Sets what to do before each read of the stream, which may block. */
    public void beforeRead(Runnable action) {
        beforeRead = action;
    }

    /** Returns about this many of the first bytes, as whole lines, without consuming them. Call it first. */
    public byte[] peek(int size) throws IOException {
        while (!exhausted && filled < size) {
            readMore();
        }
        return Arrays.copyOf(bytes, exhausted && !truncated ? filled : lastLineEnd(0));
    }

    /** Moves to the next line, which runs from {@link #start()} to {@link #end()} without its terminator. */
    public boolean next() throws IOException {
        if (position == wholeLinesEnd && !refill()) {
            return false;
        }
        byte[] text = bytes;
        int i = position;
        while (text[i] != '\n' && text[i] != '\r') {
            i++;
        }
        start = position;
        end = i;
        position = text[i] == '\r' && i + 1 < wholeLinesEnd && text[i + 1] == '\n' ? i + 2 : i + 1;
        number++;
        return true;
    }

    /**
     * Moves to all the whole lines at hand, with their terminators, for a caller that counts lines itself.
     *
     * @param linesSoFar how many lines the earlier blocks held
     */
    public boolean nextBlock(long linesSoFar) throws IOException {
        number = linesSoFar;
        if (position == wholeLinesEnd && !refill()) {
            return false;
        }
        start = position;
        end = wholeLinesEnd;
        position = wholeLinesEnd;
        return true;
    }

    /** Returns where the line after the present one starts, for a caller that looks ahead. */
    public int nextStart() {
        return position;
    }

    /** Returns where the whole lines at hand end. */
    public int wholeLinesEnd() {
        return wholeLinesEnd;
    }

    /** Counts the next line as read, given where the one after it starts. Only the number follows it. */
    public void skipLine(int nextStart) {
        position = nextStart;
        number++;
    }

    /** Returns the buffer, which may be another after each move. */
    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Returns the number of the line, from 1. */
    public long number() {
        return number;
    }

    /** Tells whether this is a last line that had no terminator, so that it may have been cut short. */
    public boolean isUnterminated() {
        return unterminated;
    }

    /**
     * At the end: says so if the stream itself knew that it was cut short, or ended in the zeros that a crash leaves.
     * Its last part of a line was dropped.
     */
    public Optional<String> truncation() {
        return truncated ? Optional.of("the data breaks off after line " + number) : Optional.empty();
    }

    public InputException fault(String cause) {
        return new InputException(name, "line " + number, cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean refill() throws IOException {
        boolean afterCr = position > 0 && bytes[position - 1] == '\r';
        filled -= position;
        System.arraycopy(bytes, position, bytes, 0, filled);
        position = 0;
        wholeLinesEnd = 0;
        for (int searched = 0; ; ) {
            if (afterCr && filled > 0) {
                afterCr = false;
                if (bytes[0] == '\n') {
                    System.arraycopy(bytes, 1, bytes, 0, --filled);
                }
            }
            wholeLinesEnd = lastLineEnd(searched);
            if (wholeLinesEnd > 0) {
                return true;
            }
            if (exhausted) {
                return terminateLastLine();
            }
            searched = filled;
            readMore();
        }
    }

    private boolean terminateLastLine() {
        truncated |= filled > 1 && bytes[filled - 1] == 0 && bytes[filled - 2] == 0;
        if (filled > 0 && bytes[filled - 1] == 0) {
            filled--; // One alone ended a string in C.
        }
        if (filled == 0 || truncated) {
            return false;
        }
        unterminated = true;
        bytes[filled++] = '\n';
        wholeLinesEnd = filled;
        return true;
    }

    private int lastLineEnd(int from) {
        for (int i = filled; i > from; i--) {
            if (bytes[i - 1] == '\n' || bytes[i - 1] == '\r') {
                return i;
            }
        }
        return 0;
    }

    private void readMore() throws IOException {
        if (filled == bytes.length - SLACK) {
            if (filled >= MAX_LENGTH) {
                throw new InputException(name, "line " + (number + 1), "the line is longer than the limit of 8 MiB");
            }
            bytes = Arrays.copyOf(bytes, 2 * filled + SLACK);
        }
        beforeRead.run();
        try {
            int count = in.read(bytes, filled, bytes.length - SLACK - filled);
            exhausted = count < 0;
            filled += Math.max(count, 0);
        } catch (EOFException cutShort) {
            exhausted = true;
            truncated = true;
        } catch (ZipException damage) {
            throw new InputException(
                    name, "after line " + number, "the compressed data is damaged: " + damage.getMessage());
        }
    }
}
