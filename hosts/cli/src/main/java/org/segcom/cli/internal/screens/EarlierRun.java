package org.segcom.cli.internal.screens;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.segcom.hostkit.PictureFormat;
import org.segcom.hostkit.ScreenRows;
import org.segcom.text.TextFiles;

/** What an earlier run left in a folder: its table, and the pictures that the table lists. Nothing else is segcom's. */
final class EarlierRun {
    /** A spreadsheet may have saved the table again, with quotes or another separator. */
    private static final Pattern TITLES =
            Pattern.compile("\uFEFF?\"?" + String.join("\"?[,;\t]\"?", ScreenRows.FIRST_TITLES));

    private static final int LONGEST_HEAD = 32;

    private final Path table;
    private final Map<PictureFormat, BitSet> listed = new EnumMap<>(PictureFormat.class);
    private final boolean exists;

    /** Reads the folder's table, and refuses one of somebody else's. */
    EarlierRun(Path folder) throws IOException {
        table = folder.resolve(ScreenTable.NAME);
        exists = Files.exists(table, LinkOption.NOFOLLOW_LINKS);
        if (exists && !(Files.isRegularFile(table, LinkOption.NOFOLLOW_LINKS) && read())) {
            throw ScreenFolder.inTheWay(table);
        }
    }

    boolean lists(PictureName picture) {
        return numbers(picture.format()).get(picture.number());
    }

    /** The table goes last, so that a run which is killed here leaves no picture unlisted. */
    void delete() throws IOException {
        for (Map.Entry<PictureFormat, BitSet> pictures : listed.entrySet()) {
            BitSet numbers = pictures.getValue();
            for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
                Files.deleteIfExists(table.resolveSibling(new PictureName(number, pictures.getKey()).toString()));
            }
        }
        if (exists) {
            Files.deleteIfExists(table);
        }
    }

    private BitSet numbers(PictureFormat format) {
        return listed.computeIfAbsent(format, none -> new BitSet());
    }

    /** Notes the first cell of each row, and returns false if the titles are not segcom's. */
    private boolean read() throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(table))) {
            bytes.mark(TextFiles.HEAD_SIZE);
            byte[] head = bytes.readNBytes(TextFiles.HEAD_SIZE);
            bytes.reset();
            Reader text = new BufferedReader(new InputStreamReader(bytes, TextFiles.charset(head)));
            StringBuilder row = new StringBuilder();
            if (!readRow(text, row) || !TITLES.matcher(row).lookingAt()) {
                return false;
            }
            while (readRow(text, row)) {
                PictureName.parse(row.toString().split("[,;\t]", 2)[0].replace("\"", ""))
                        .ifPresent(picture -> numbers(picture.format()).set(picture.number()));
            }
            return true;
        }
    }

    /** Reads a row, of which it keeps only the beginning. A line break between quotes is part of a cell. */
    private static boolean readRow(Reader text, StringBuilder head) throws IOException {
        head.setLength(0);
        boolean quoted = false;
        int next = text.read();
        for (; next >= 0 && (quoted || (next != '\n' && next != '\r')); next = text.read()) {
            quoted ^= next == '"';
            if (head.length() < LONGEST_HEAD) {
                head.append((char) next);
            }
        }
        return next >= 0 || !head.isEmpty();
    }
}
