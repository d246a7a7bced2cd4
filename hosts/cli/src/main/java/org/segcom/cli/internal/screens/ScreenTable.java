package org.segcom.cli.internal.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The file {@code screens.csv}. A row is in it as soon as it is added, and is written again once its end is known. The
 * row only grows by that, so the file is whole after each write.
 */
final class ScreenTable implements Closeable {
    static final String NAME = "screens.csv";
    static final List<String> FIRST_TITLES = List.of("file", "start_s", "end_s");

    private static final int END = FIRST_TITLES.indexOf("end_s");
    private static final int DIGITS_OF_A_SECOND = 12;

    // Unlike a channel, this survives the interrupt with which Ctrl-C asks for the results.
    private final RandomAccessFile file;
    private List<String> openRow = List.of();
    private long openRowAt;

    /** Creates the file, which must not exist. */
    ScreenTable(Path path, List<String> titles, boolean byteOrderMark) throws IOException {
        byte[] head = ((byteOrderMark ? "\uFEFF" : "") + line(titles)).getBytes(UTF_8);
        file = new RandomAccessFile(Files.createFile(path).toFile(), "rw");
        file.write(head);
        openRowAt = head.length;
    }

    /** Returns the cells of a screen whose end is not yet known. */
    static List<String> row(String picture, long start, List<String> texts) {
        List<String> cells = new ArrayList<>(List.of(picture, seconds(start), ""));
        cells.addAll(texts);
        return cells;
    }

    /** Gives the last row its end, and adds another unless that has no cells. */
    void endRow(long end, List<String> next) throws IOException {
        List<String> ended = new ArrayList<>(openRow);
        if (!ended.isEmpty()) {
            ended.set(END, seconds(end));
        }
        String done = line(ended);
        file.seek(openRowAt);
        file.write((done + line(next)).getBytes(UTF_8));
        openRowAt += done.getBytes(UTF_8).length;
        openRow = next;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static String line(List<String> cells) {
        return cells.isEmpty() ? "" : CsvRow.of(cells) + "\r\n";
    }

    private static String seconds(long time) {
        return BigDecimal.valueOf(time, DIGITS_OF_A_SECOND).stripTrailingZeros().toPlainString();
    }
}
