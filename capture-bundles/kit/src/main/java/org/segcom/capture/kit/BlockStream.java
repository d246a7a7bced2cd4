package org.segcom.capture.kit;

import java.io.IOException;
import java.io.InputStream;

/** An input stream whose subclass implements only the reading of a block. */
abstract class BlockStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : readBlock(into, offset, length);
    }

    /** Reads at least one byte, or returns -1 at the end. */
    abstract int readBlock(byte[] into, int offset, int length) throws IOException;
}
