package org.segcom.cli.internal.screens;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.cli.internal.io.Cleanup;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.hostkit.PictureFormat;

/**
 * The folder that a run writes to, which no other run may use meanwhile. A live run writes in place. Any other writes
 * to a hidden folder within, so that an earlier run's files stay until the new ones are whole.
 */
final class ScreenFolder {
    private static final String HIDDEN = ".segcom-screens";
    private static final String LOCK = "lock";

    private final Path folder;
    private final Path hidden;
    private final Optional<PictureFormat> format;
    private final boolean live;
    private final EarlierRun earlier;
    private int lowestForeign = Integer.MAX_VALUE;

    /** Takes a folder. A live run cannot be undone, so it refuses now a file that it might meet later. */
    ScreenFolder(Path folder, Optional<PictureFormat> format, boolean live, CommandContext context) throws IOException {
        this.folder = folder;
        this.format = format;
        this.live = live;
        hidden = folder.resolve(HIDDEN);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("it is not a folder");
        }
        refuseInput(folder.resolve(ScreenTable.NAME), context);
        context.cleanup().createFolders(folder.toAbsolutePath());
        lock(context.cleanup());
        earlier = new EarlierRun(folder);
        survey(context);
        if (live && lowestForeign != Integer.MAX_VALUE) {
            throw inTheWay(folder.resolve(new PictureName(lowestForeign, format.orElseThrow()).toString()));
        }
    }

    static InputException inTheWay(Path file) {
        return new InputException(
                file + " is in the way, and is not from an earlier run of screens; move it, or choose another folder");
    }

    /** Makes way for the first file, and returns where the table goes. */
    Path begin() throws IOException {
        if (live) {
            earlier.delete();
        }
        return (live ? folder : hidden).resolve(ScreenTable.NAME);
    }

    void write(PictureName name, byte[] picture) throws IOException {
        if (name.number() == lowestForeign) {
            throw inTheWay(folder.resolve(name.toString()));
        }
        Path file = (live ? folder : hidden).resolve(name.toString());
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        try (out) {
            out.write(picture);
        } catch (IOException full) {
            Files.deleteIfExists(file);
            throw full;
        }
    }

    /** Puts the files in place. The table goes first, so that a run which is killed here leaves no picture unlisted. */
    void publish(long screens) throws IOException {
        if (live) {
            return;
        }
        earlier.delete();
        moveOut(ScreenTable.NAME);
        for (int number = 1; format.isPresent() && number <= screens; number++) {
            moveOut(new PictureName(number, format.get()).toString());
        }
    }

    private void moveOut(String name) throws IOException {
        Files.move(hidden.resolve(name), folder.resolve(name));
    }

    private void lock(Cleanup cleanup) throws IOException {
        if (Files.exists(hidden, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(hidden, LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay(hidden);
        }
        Files.createDirectories(hidden);
        FileChannel lock = FileChannel.open(hidden.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isLocked(lock)) {
            lock.close();
            throw new IOException("another run of screens is writing there");
        }
        cleanup.add(() -> {
            try (lock) {
                deleteUnpublished();
                Files.delete(hidden.resolve(LOCK));
            }
            Files.delete(hidden);
        });
        deleteUnpublished();
    }

    private static boolean isLocked(FileChannel file) {
        try {
            return file.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            return true;
        } catch (IOException fileSystemHasNoLocks) {
            return false;
        }
    }

    private void deleteUnpublished() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(hidden)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.equals(ScreenTable.NAME) || PictureName.parse(name).isPresent()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void survey(CommandContext context) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                PictureName name =
                        PictureName.parse(String.valueOf(file.getFileName())).orElse(null);
                if (name != null && earlier.lists(name)) {
                    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                        throw inTheWay(file);
                    }
                    refuseInput(file, context);
                } else if (name != null && format.equals(Optional.of(name.format()))) {
                    lowestForeign = Math.min(lowestForeign, name.number());
                }
            }
        }
    }

    private static void refuseInput(Path file, CommandContext context) throws IOException {
        if (context.files().isInput(file.toAbsolutePath())) {
            throw new InputException(
                    "cannot write " + file + ": it is an input of this command, or would be part of one");
        }
    }
}
