package org.segcom.capture.vcd.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a live dump from sigrok stands still, which it does for as long as the bus is idle. Development builds
 * of libsigrok end a line only when they begin the next, so it also supplies the end of such a line.
 */
final class PausingStream extends FilterInputStream {
    /** What a full pipe has held up comes far sooner. */
    private static final long PAUSE_MILLIS = 200;

    private static final int BLOCK = 1 << 16;

    private @Nullable ExecutorService reader;
    private Runnable onPause = () -> {};
    private @Nullable Future<ByteBuffer> pending;
    private ByteBuffer held = ByteBuffer.allocate(0);

    /** The last three bytes that were given. */
    private int tail;

    private boolean suppliedLineEnd;

    PausingStream(InputStream in) {
        super(in);
    }

    /** From now on, has a read run an action before it waits out a pause that follows a whole line. */
    void onPause(Runnable action) {
        onPause = action;
        reader = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "segcom sigrok pipe");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = reader == null ? in.read(into, offset, length) : readBy(reader, into, offset, length);
        for (int at = Math.max(0, count - 3); at < count; at++) {
            tail = (tail << 8 | (into[offset + at] & 0xFF)) & 0xFFFFFF;
        }
        return count;
    }

    private int readBy(ExecutorService thread, byte[] into, int offset, int length) throws IOException {
        while (!held.hasRemaining()) {
            Future<ByteBuffer> next = pending != null ? pending : thread.submit(() -> readSome(length));
            pending = next;
            if (suppliedLineEnd || await(next, PAUSE_MILLIS).isEmpty()) {
                if (endsInChange()) {
                    suppliedLineEnd = true;
                    into[offset] = '\n';
                    return 1;
                }
                if ((byte) tail == '\n') {
                    onPause.run();
                }
            }
            held = await(next, Long.MAX_VALUE).orElseThrow();
            pending = null;
            if (!held.hasRemaining()) {
                return -1;
            }
            held.position(suppliedLineEnd && held.get(0) == '\n' ? 1 : 0);
            suppliedLineEnd = false;
        }
        int count = Math.min(length, held.remaining());
        held.get(into, offset, count);
        return count;
    }

    /** Returns no bytes at the end. */
    private ByteBuffer readSome(int most) throws IOException {
        byte[] bytes = new byte[Math.min(most, BLOCK)];
        return ByteBuffer.wrap(bytes, 0, Math.max(0, in.read(bytes, 0, bytes.length)));
    }

    private static Optional<ByteBuffer> await(Future<ByteBuffer> bytes, long millis) throws IOException {
        try {
            return Optional.of(bytes.get(millis, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        }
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
