package org.segcom.capture.dsview.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The samples of one channel, read in blocks of words of 64 samples. */
final class ChannelSamples implements Closeable {
    private static final int BLOCK_BYTES = 1 << 14;

    final int pins;

    private final InputStream in;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long word;

    ChannelSamples(InputStream in, int pins) {
        this.in = in;
        this.pins = pins;
    }

    /** Reads the next block and returns how many samples it has, which is fewer only at the end. */
    int readBlock() throws IOException {
        int filled = 0;
        try {
            for (int count;
                    filled < BLOCK_BYTES && (count = in.read(block.array(), filled, BLOCK_BYTES - filled)) >= 0; ) {
                filled += count;
            }
        } catch (EOFException cutShort) {
            // The caller sees that there are fewer samples than the header counts.
        }
        return filled * Byte.SIZE;
    }

    /** Moves to a word of the block, the one after the last, and returns its samples that differ from the one before. */
    long changesIn(int index) {
        long previous = word >>> 63;
        word = block.getLong(index * Long.BYTES);
        return word ^ (word << 1 | previous);
    }

    /** Returns the pins that are high at a sample of the word. */
    int levels(int sample) {
        return -(int) (word >>> sample & 1) & pins;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
