package org.segcom.cli.internal.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.hostkit.ScreenRows;

/**
 * The file {@code screens.csv}. A row is in it as soon as it is added, and is written again once its end is known. The
 * row only grows by that, so the file is whole after each write.
 */
final class ScreenTable implements Closeable {
    static final String NAME = "screens.csv";

    // Unlike a channel, this survives the interrupt with which Ctrl-C asks for the results.
    private final RandomAccessFile file;
    private @Nullable Row openRow;
    private long openRowAt;

    /** A screen whose end is not yet known. */
    record Row(String picture, long start, List<String> readings) {
        String csv(OptionalLong end) {
            return ScreenRows.csvRow(picture, start, end, readings);
        }
    }

    /** Creates the file, which must not exist. */
    ScreenTable(Path path, String titles, boolean byteOrderMark) throws IOException {
        byte[] head = ((byteOrderMark ? "\uFEFF" : "") + titles + ScreenRows.LINE_END).getBytes(UTF_8);
        file = new RandomAccessFile(Files.createFile(path).toFile(), "rw");
        file.write(head);
        openRowAt = head.length;
    }

    /** Gives the last row its end, and adds the next if there is one. */
    void endRow(long end, @Nullable Row next) throws IOException {
        String done = line(openRow, OptionalLong.of(end));
        file.seek(openRowAt);
        file.write((done + line(next, OptionalLong.empty())).getBytes(UTF_8));
        openRowAt += done.getBytes(UTF_8).length;
        openRow = next;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static String line(@Nullable Row row, OptionalLong end) {
        return row == null ? "" : row.csv(end) + ScreenRows.LINE_END;
    }
}
