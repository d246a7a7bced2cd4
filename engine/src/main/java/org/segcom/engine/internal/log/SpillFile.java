package org.segcom.engine.internal.log;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;

/** A temporary file that has no name wherever the system allows it, so that even a killed process leaves nothing. */
final class SpillFile {
    // Not a FileChannel: interrupting one reader would close that for the whole session.
    private @Nullable RandomAccessFile file;
    private @Nullable Path undeleted;
    private long length;
    private boolean closed;

    /** Appends bytes and returns their offset. */
    synchronized long append(byte[] bytes, int count) {
        try {
            RandomAccessFile open = open();
            open.seek(length);
            open.write(bytes, 0, count);
        } catch (IOException failure) {
            throw failed(failure);
        }
        length += count;
        return length - count;
    }

    synchronized void read(long offset, byte[] bytes, int count) {
        try {
            RandomAccessFile open = open();
            open.seek(offset);
            open.readFully(bytes, 0, count);
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    synchronized void close() {
        closed = true;
        try {
            if (file != null) {
                file.close();
            }
            if (undeleted != null) {
                Files.deleteIfExists(undeleted);
            }
        } catch (IOException nothingOfValueIsLost) {
            // The content is of no further use.
        }
    }

    private RandomAccessFile open() throws IOException {
        if (closed) {
            throw new RecordLog.Closed();
        }
        if (file == null) {
            Path path = Files.createTempFile("segcom-history-", ".tmp");
            file = new RandomAccessFile(path.toFile(), "rw");
            undeleted = path.toFile().delete() ? null : path;
        }
        return file;
    }

    private static InputException failed(IOException failure) {
        return new InputException(
                "Cannot keep the session's history in " + System.getProperty("java.io.tmpdir") + ": "
                        + failure.getMessage(),
                failure);
    }
}
