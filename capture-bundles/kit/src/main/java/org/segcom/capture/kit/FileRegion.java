package org.segcom.capture.kit;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A file from some offset on, whose end is an {@link EOFException}. Many regions can share one channel. */
final class FileRegion extends BlockStream {
    private final FileChannel file;
    private long position;

    FileRegion(FileChannel file, long position) throws IOException {
        this.file = file;
        this.position = Math.min(position, file.size());
    }

    long position() {
        return position;
    }

    @Override
    int readBlock(byte[] into, int offset, int length) throws IOException {
        int count = file.read(ByteBuffer.wrap(into, offset, length), position);
        if (count < 0) {
            throw new EOFException("it ends early");
        }
        position += count;
        return count;
    }
}
