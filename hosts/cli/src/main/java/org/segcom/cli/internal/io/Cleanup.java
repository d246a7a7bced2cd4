package org.segcom.cli.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Undoes what a command leaves half done, whether it ends by itself or its bundle is stopped. Thread-safe. */
public final class Cleanup implements AutoCloseable {
    private final Deque<Closeable> pending = new ArrayDeque<>();
    private boolean done;

    /** Adds something to do at the end. Later additions are done first. */
    public synchronized void add(Closeable action) {
        pending.push(action);
    }

    /** Creates an empty file with a new name in a folder, to be deleted at the end unless it has been moved away. */
    public synchronized Path temporaryFile(Path folder) throws IOException {
        if (done) {
            throw new IOException("interrupted");
        }
        Path file = PartFiles.create(folder);
        add(() -> Files.deleteIfExists(file));
        return file;
    }

    /** Creates a folder and those above it. Each that is new is deleted at the end if it is still empty. */
    public synchronized void createFolders(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (!Files.isDirectory(folder)) {
            if (parent != null && !Files.exists(parent)) {
                createFolders(parent);
            }
            Files.createDirectories(folder);
            add(() -> Files.delete(folder));
        }
    }

    public synchronized boolean isDone() {
        return done;
    }

    @Override
    public synchronized void close() {
        done = true;
        while (!pending.isEmpty()) {
            try {
                pending.pop().close();
            } catch (IOException | RuntimeException failure) {
                // The command's own outcome has been reported, and the remaining actions must still be done.
            }
        }
    }
}
