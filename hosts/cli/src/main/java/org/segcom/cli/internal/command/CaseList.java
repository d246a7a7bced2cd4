package org.segcom.cli.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.text.TextFiles;

/**
 * A list of captures: tab-separated, with a header that names the columns.
 *
 * @param comments the numbers of the lines that look like rows, but begin with {@code #} and name no file
 */
record CaseList(List<String> columns, List<CaseList.Case> cases, List<Integer> comments) {
    private static final int LIMIT_MIB = 8;
    static final int MOST_CASES = 50_000;
    static final int MOST_COLUMNS = 32;

    static final String FILE = "file";
    private static final String LEFT_OUT = "-";

    /** A row, with its cells by column. */
    record Case(int line, String file, Map<String, String> cells) {
        /** Returns a cell, unless it is absent, empty or {@code -}. */
        Optional<String> get(String column) {
            return Optional.ofNullable(cells.get(column));
        }
    }

    static CaseList read(Source source) {
        Iterator<String> lines =
                TextFiles.decode(source.readAll("list", LIMIT_MIB)).lines().iterator();
        List<String> columns = List.of();
        List<Case> cases = new ArrayList<>();
        List<Integer> comments = new ArrayList<>();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (line.isBlank()) {
                continue;
            }
            if (line.startsWith("#")
                    && (columns.indexOf(FILE) != 0
                            || !isBeside(source, cells(line).get(0)))) {
                if (!columns.isEmpty() && line.matches("#[^\\s#].*") && (line.contains("\t") || columns.size() == 1)) {
                    comments.add(number);
                }
                continue;
            }
            if (cases.size() == MOST_CASES
                    || line.chars().filter(c -> c == '\t').count() >= MOST_COLUMNS) {
                throw new InputException(
                        source.name(),
                        "line " + number,
                        "a list may have at most " + MOST_CASES + " captures and " + MOST_COLUMNS + " columns");
            }
            if (columns.isEmpty()) {
                columns = header(source, number, line);
            } else {
                cases.add(row(source, number, columns, cells(line)));
            }
        }
        if (cases.isEmpty()) {
            throw new InputException(source.name() + ": it lists no captures");
        }
        return new CaseList(columns, cases, comments);
    }

    static Path folderOf(Source list) {
        return list.path().map(Path::getParent).orElse(Path.of(""));
    }

    private static boolean isBeside(Source list, String file) {
        return new File(folderOf(list).toAbsolutePath().toFile(), file).exists();
    }

    private static List<String> header(Source source, int number, String line) {
        List<String> columns = cells(line.toLowerCase(Locale.ROOT));
        if (!columns.contains(FILE)) {
            throw new InputException(
                    source.name(),
                    "line " + number,
                    "the header must name the columns, with tabs between them and 'file' among them");
        }
        for (String column : columns) {
            if (!column.isEmpty() && columns.indexOf(column) != columns.lastIndexOf(column)) {
                throw new InputException(source.name(), "line " + number, "there are two columns '" + column + "'");
            }
        }
        return columns;
    }

    private static Case row(Source source, int number, List<String> columns, List<String> cells) {
        Map<String, String> given = new HashMap<>();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.isEmpty() || cell.equals(LEFT_OUT)) {
                continue;
            }
            if (column >= columns.size()) {
                throw new InputException(
                        source.name(), "line " + number, "it has more cells than the header has columns");
            }
            given.put(columns.get(column), cell);
        }
        String file = given.get(FILE);
        if (file == null) {
            throw new InputException(source.name(), "line " + number, "it names no file");
        }
        return new Case(number, file, Map.copyOf(given));
    }

    /** Splits a line, and undoes the quotes that a spreadsheet puts round a cell with a comma in it. */
    private static List<String> cells(String line) {
        return Stream.of(line.split("\t", -1))
                .map(String::strip)
                .map(cell -> cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
                .toList();
    }
}
