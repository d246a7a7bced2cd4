package org.segcom.capture.detect.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes can be looked at before they are read. It never waits for more than it is asked for. */
final class PeekableStream extends InputStream {
    private static final int HEAD_SIZE = 1 << 16;

    private final InputStream in;
    private final byte[] head = new byte[HEAD_SIZE];
    private int start;
    private int end;
    private boolean ended;
    private @Nullable EOFException cutOff;

    PeekableStream(InputStream in) {
        this.in = in;
    }

    /** Adds one read to the head. */
    void extend() throws IOException {
        if (mayGrow()) {
            try {
                int count = in.read(head, end, HEAD_SIZE - end);
                ended = count < 0;
                end += Math.max(count, 0);
            } catch (EOFException failure) {
                if (end == 0) {
                    throw failure;
                }
                // The bytes before the cut are good, so the reader learns of it when it gets there.
                ended = true;
                cutOff = failure;
            }
        }
    }

    boolean mayGrow() {
        return !ended && end < HEAD_SIZE;
    }

    /** Returns one of the first few bytes, or -1 if the stream is shorter. */
    int peek(int index) throws IOException {
        while (start + index >= end && !ended) {
            extend();
        }
        return start + index < end ? head[start + index] & 0xFF : -1;
    }

    boolean startsWith(int... bytes) throws IOException {
        for (int i = 0; i < bytes.length; i++) {
            if (peek(i) != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    void drop(int count) {
        start += count;
    }

    byte[] head() {
        return Arrays.copyOfRange(head, start, end);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (start < end || length == 0) {
            int count = Math.min(length, end - start);
            System.arraycopy(head, start, into, offset, count);
            start += count;
            return count;
        }
        if (cutOff != null) {
            throw cutOff;
        }
        return ended ? -1 : in.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
