package org.segcom.capture.vcd.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Development builds of libsigrok end a line only when they begin the next, so the last edge before a pause would not be
 * read until the pause is over. This supplies the end of a line that has stood still after a whole change.
 */
final class LateLineEnds extends FilterInputStream {
    /** The rest of a line that a full pipe has split comes far sooner. */
    private static final long PATIENCE_MILLIS = 300;

    private @Nullable ExecutorService reader;
    private @Nullable Future<byte @Nullable []> pending;
    private byte[] held = new byte[0];
    private int position;

    /** The last three bytes that were given. */
    private int tail;

    private boolean supplied;

    LateLineEnds(InputStream in) {
        super(in);
    }

    /** Starts to supply line ends. Each identifier code must be one character, or a change could not be seen as whole. */
    void start() {
        reader = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "segcom sigrok pipe");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (position == held.length) {
            if (reader == null || (pending == null && !endsInChange())) {
                return given(into, offset, in.read(into, offset, length));
            }
            pending = pending == null ? reader.submit(() -> readSome(length)) : pending;
            try {
                byte[] next = supplied ? pending.get() : pending.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                pending = null;
                if (next == null) {
                    return -1;
                }
                held = next;
                position = supplied && next[0] == '\n' ? 1 : 0;
                supplied = false;
            } catch (TimeoutException standsStill) {
                supplied = true;
                into[offset] = '\n';
                return given(into, offset, 1);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            } catch (ExecutionException failed) {
                throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
            }
        }
        int count = Math.min(length, held.length - position);
        System.arraycopy(held, position, into, offset, count);
        position += count;
        return given(into, offset, count);
    }

    private byte @Nullable [] readSome(int most) throws IOException {
        byte[] bytes = new byte[most];
        int count = in.read(bytes, 0, most);
        return count <= 0 ? null : Arrays.copyOf(bytes, count);
    }

    private int given(byte[] bytes, int offset, int count) {
        for (int at = Math.max(0, count - 3); at < count; at++) {
            tail = (tail << 8 | (bytes[offset + at] & 0xFF)) & 0xFFFFFF;
        }
        return count;
    }

    /** Tells whether the text so far ends as in {@code " 1!"}. */
    private boolean endsInChange() {
        int level = tail >> 8 & 0xFF;
        return tail >> 16 == ' ' && (level == '0' || level == '1') && !TokenScanner.isSpace((byte) tail);
    }

    @Override
    public void close() throws IOException {
        if (reader != null) {
            reader.shutdown();
        }
        super.close();
    }
}
