package org.segcom.launcher.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.segcom.api.InputException;

/**
 * The temporary folder of one framework. Its owner holds a lock on a file in it, which the system frees however the
 * process ends. So any later run can tell the folder of a killed one, and deletes it.
 */
final class RunFolder implements AutoCloseable {
    private static final String PREFIX = "segcom-run-";
    private static final String LOCK = "lock";
    private static final Duration TIME_TO_LOCK = Duration.ofHours(1);

    // Closing any channel to a file frees all of a process's locks on it, so this JVM's folders must not be probed.
    private static final String OWN_PREFIX = PREFIX + ProcessHandle.current().pid() + "-";

    private final Path folder;
    private final FileChannel lock;

    private RunFolder(Path folder) throws IOException {
        this.folder = folder;
        lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    static RunFolder createIn(Path parent) {
        deleteAbandoned(parent);
        Path folder = null;
        try {
            folder = createPrivateFolder(parent);
            RunFolder runFolder = new RunFolder(folder);
            runFolder.claim();
            return runFolder;
        } catch (IOException e) {
            if (folder != null) {
                delete(folder);
            }
            throw new InputException(
                    parent + ": cannot write temporary files here; free some space, or name another folder with"
                            + " the JVM option -Djava.io.tmpdir",
                    e);
        }
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException ignored) {
            // The lock ends with the process.
        }
        delete(folder);
    }

    /** Takes the lock and then writes a byte, so a lock file that is free and not empty has lost its owner. */
    private void claim() throws IOException {
        try {
            lock.lock();
        } catch (IOException fileSystemHasNoLocks) {
            return;
        }
        lock.write(ByteBuffer.allocate(1));
    }

    // Files.createTempDirectory would do, but seeding its SecureRandom takes a noticeable part of a short run.
    private static Path createPrivateFolder(Path parent) throws IOException {
        boolean posix = parent.getFileSystem().supportedFileAttributeViews().contains("posix");
        while (true) {
            Path folder = parent.resolve(OWN_PREFIX + Long.toHexString(System.nanoTime()));
            try {
                return posix
                        ? Files.createDirectory(
                                folder,
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                        : Files.createDirectory(folder);
            } catch (FileAlreadyExistsException taken) {
                // The next try gets another name from the clock.
            }
        }
    }

    private static void deleteAbandoned(Path parent) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.startsWith(PREFIX) && !name.startsWith(OWN_PREFIX) && isAbandoned(entry)) {
                    delete(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // A leftover folder does no harm, and the next run tries again.
        }
    }

    private static boolean isAbandoned(Path folder) {
        Path file = folder.resolve(LOCK);
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder).getName().endsWith(System.getProperty("user.name"))) {
                return false;
            }
            long age = System.currentTimeMillis()
                    - Files.getLastModifiedTime(folder).toMillis();
            boolean old = age > TIME_TO_LOCK.toMillis();
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return old;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                    FileLock free = channel.tryLock()) {
                return free != null && (old || channel.size() > 0);
            }
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }

    /** Deletes what it can, following no link. */
    private static void delete(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    for (Path entry : entries) {
                        delete(entry);
                    }
                }
            }
            Files.deleteIfExists(path);
        } catch (IOException | DirectoryIteratorException ignored) {
            // A later run deletes what is left.
        }
    }
}
