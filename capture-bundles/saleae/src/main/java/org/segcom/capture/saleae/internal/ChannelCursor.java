package org.segcom.capture.saleae.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.segcom.api.InputException;
import org.segcom.api.Time;

/** Steps through the events of one channel: the start of a chunk, its transitions, and its end. */
final class ChannelCursor implements Closeable {
    static final long NEVER = Long.MAX_VALUE;

    final int pins;

    /** The time at which the present level begins. After the last event it is {@link #NEVER}. */
    long time = Long.MIN_VALUE;

    boolean high;
    boolean known;

    private final ChannelFile file;
    private final InputStream in;
    private long taken;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long chunksLeft;
    private long transitionsLeft;
    private long chunkEnd;
    private boolean inChunk;
    private boolean cutOff;

    ChannelCursor(ChannelFile file, int pins) throws IOException {
        this.file = file;
        this.pins = pins;
        this.chunksLeft = file.chunks();
        this.in = file.file().content().open();
        taken = in.readNBytes(file.firstChunkOffset()).length;
    }

    String name() {
        return file.file().name();
    }

    /** Tells whether the file ended before its last event. */
    boolean isCutOff() {
        return cutOff;
    }

    long bytesRead() {
        return taken - buffer.remaining();
    }

    void advance() throws IOException {
        try {
            if (transitionsLeft != 0) {
                transitionsLeft--;
                moveTo(readTime());
                high = !high;
            } else if (inChunk) {
                inChunk = false;
                time = Math.max(time, chunkEnd);
                known = chunksLeft == 0; // The level is unknown between chunks, and stays as it is after the last.
            } else if (chunksLeft != 0) {
                beginChunk();
            } else if (buffer.hasRemaining() || in.read() >= 0) {
                throw fault(0, "there is more data than the header counts");
            } else {
                time = NEVER;
            }
        } catch (EOFException end) {
            cutOff = true;
            time = NEVER;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void beginChunk() throws IOException {
        int level = need(Integer.BYTES).getInt();
        if (level != 0 && level != 1) {
            throw fault(Integer.BYTES, "the first level is " + level + ", not 0 or 1");
        }
        if (file.version() > 0) {
            need(Double.BYTES).getDouble();
        }
        moveTo(readTime());
        chunkEnd = readTime();
        transitionsLeft = need(Long.BYTES).getLong();
        chunksLeft--;
        inChunk = true;
        known = true;
        high = level == 1;
    }

    private void moveTo(long next) {
        if (next < time) {
            throw fault(Double.BYTES, "time runs backwards, from " + Time.format(time) + " to " + Time.format(next));
        }
        time = next;
    }

    private long readTime() throws IOException {
        double seconds = need(Double.BYTES).getDouble();
        if (Double.isNaN(seconds) || Math.abs(seconds * Time.S) > Time.MAX) {
            throw fault(Double.BYTES, seconds + " is not a time within the limit of " + Time.format(Time.MAX));
        }
        return Math.round(seconds * Time.S);
    }

    private ByteBuffer need(int bytes) throws IOException {
        while (buffer.remaining() < bytes) {
            int kept = buffer.compact().position();
            int count = in.read(buffer.array(), kept, buffer.remaining());
            taken += Math.max(0, count);
            buffer.position(0).limit(kept + Math.max(0, count));
            if (count < 0) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    private InputException fault(int back, String cause) {
        return new InputException(name(), "byte " + (bytesRead() - back), cause);
    }
}
