package org.segcom.cli.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The hidden files in which outputs grow until they are whole. One that a killed run has left is deleted by the next
 * run that writes to its folder.
 */
final class PartFiles {
    private static final Pattern NAME = Pattern.compile("\\.segcom-(?:(\\d{1,18})-)?\\p{XDigit}{1,16}\\.part");

    private PartFiles() {}

    static Path create(Path folder) throws IOException {
        // Not createTempFile: its permissions would stay with the result, and its SecureRandom is slow to start.
        return Files.createFile(folder.resolve(".segcom-"
                + ProcessHandle.current().pid() + "-" + Long.toHexString(new Random().nextLong()) + ".part"));
    }

    /**
     * Marks a file as in use, for a run on another machine or in another container, where the process id means nothing.
     */
    static void lock(FileChannel file) {
        try {
            FileLock unused = file.tryLock();
        } catch (IOException fileSystemHasNoLocks) {
            // Then no other run can lock it either, and so none deletes it.
        }
    }

    static void deleteAbandoned(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
                if (name.matches()
                        && (name.group(1) == null
                                || ProcessHandle.of(Long.parseLong(name.group(1)))
                                        .isEmpty())) {
                    deleteUnlessLocked(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A leftover does no harm, and the next run tries again.
        }
    }

    private static void deleteUnlessLocked(Path file) {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                    FileLock free = channel.tryLock()) {
                if (free != null) {
                    Files.delete(file);
                }
            } catch (IOException | OverlappingFileLockException inUse) {
                // It is someone else's.
            }
        }
    }
}
