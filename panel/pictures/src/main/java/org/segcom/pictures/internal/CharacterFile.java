package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Screen;
import org.segcom.text.TextFiles;

/** The characters of a screen as a text file: UTF-8, with a line for each row. */
final class CharacterFile {
    private static final int ROWS_TO_NAME = 4;
    private static final int MOST_QUOTED = 100;

    private CharacterFile() {}

    static void write(Screen screen, OutputStream out) throws IOException {
        for (String row : rowsOf(screen)) {
            out.write((row + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    static List<String> read(String name, byte[] file) {
        if (file.length == 0) {
            throw new InputException(name + ": the file is empty; for a blank screen, give it blank lines");
        }
        List<String> lines = TextFiles.decode(file).lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).contains("\uFFFD") || lines.get(line).contains("\0")) {
                throw new InputException(name, "line " + (line + 1), "this is not UTF-8 text; save the file as UTF-8");
            }
        }
        return lines;
    }

    static Optional<String> compare(List<String> expected, Screen screen) {
        List<String> actual = rowsOf(screen);
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < Math.max(expected.size(), actual.size()); row++) {
            String wanted = row < expected.size() ? comparable(expected.get(row)) : "";
            String shown = row < actual.size() ? comparable(actual.get(row)) : "";
            if (wanted.equals(shown)) {
                continue;
            }
            int column = Arrays.mismatch(
                    wanted.codePoints().toArray(), shown.codePoints().toArray());
            differences.add(
                    row < actual.size()
                            ? "row " + (row + 1) + " is " + quote(shown) + ", not " + quote(wanted) + " (from column "
                                    + (column + 1) + ")"
                            : "the screen has no row " + (row + 1) + " for " + quote(wanted));
            if (differences.size() == ROWS_TO_NAME) {
                break;
            }
        }
        return differences.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", differences));
    }

    /** Editors strip spaces at the end of a line, and put in no-break spaces and combining accents. */
    static String comparable(String row) {
        return Normalizer.normalize(row, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .stripTrailing();
    }

    /** Shows more than {@link SafeText#quote} does, because a row may be longer. */
    private static String quote(String row) {
        String shown = row.length() > MOST_QUOTED ? row.substring(0, MOST_QUOTED) + "..." : row;
        return "'" + SafeText.line(shown) + "'";
    }

    static List<String> rowsOf(Screen screen) {
        if (screen.characters().isEmpty()) {
            throw new InputException(
                    "this module has no characters or digits, so it has no text; use a .pbm or a .png");
        }
        return screen.characters();
    }
}
