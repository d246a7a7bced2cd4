package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Finds the first row of values, and from there looks back for the row of titles among the lines above it. */
final class HeaderFinder {
    /** A comma comes late because it may be the decimal mark of a table that has another delimiter. */
    private static final String DELIMITERS = "\t;|, ";

    private static final int MOST_LINES = 200;
    private static final int LONGEST_LINE = 1 << 16;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record HeaderLine(long number, byte[] bytes, boolean comment) {
        String text() {
            return Text.decode(bytes, 0, bytes.length);
        }
    }

    private final String name;
    private final List<CellScanner> splitters =
            DELIMITERS.chars().mapToObj(c -> new CellScanner((char) c)).toList();
    private final Decimal number = new Decimal();
    private final List<HeaderLine> above = new ArrayList<>();
    private @Nullable CellScanner firstRow;
    private long firstRowNumber;
    private int rowWidth;
    private int rowCount;
    private boolean decoded;
    private boolean namesTime;

    /** A title says that its cells hold a number with no prefix, which may be hex. */
    private boolean namesRadix;

    HeaderFinder(String name, byte[] start) throws IOException {
        this.name = name;
        Lines lines = new Lines(name, start);
        while (firstRow == null && above.size() < MOST_LINES && lines.next()) {
            boolean comment = CellScanner.isComment(lines);
            if (comment || !(isBlank(lines) || findValues(lines))) {
                int end = Math.min(lines.end(), lines.start() + LONGEST_LINE);
                above.add(
                        new HeaderLine(lines.number(), Arrays.copyOfRange(lines.bytes(), lines.start(), end), comment));
            }
        }
    }

    boolean hasRows() {
        return firstRow != null;
    }

    boolean namesTime() {
        return namesTime;
    }

    boolean isDecoded() {
        return decoded;
    }

    HeaderComments comments() {
        HeaderComments comments = new HeaderComments();
        above.forEach(line -> comments.read(name, line.number(), line.text()));
        return comments;
    }

    TableHeader header() throws IOException {
        if (decoded) {
            throw new InputException(name + ": holds a protocol decoder's results, which have lost the pins and their"
                    + " timing; export the raw digital channels instead (in Saleae Logic 2: File, Export Raw Data)");
        }
        if (firstRow == null) {
            throw new InputException(
                    name,
                    "line " + (above.isEmpty() ? 1 : above.get(above.size() - 1).number()),
                    "no row of times and levels has come; times must be plain numbers, and levels 0, 1 or X");
        }
        CellScanner cells = firstRow;
        if (above.size() >= 2) {
            Optional<TableHeader> ofOscilloscope = OscilloscopeHeader.read(
                    name,
                    cells(above.get(above.size() - 2), cells),
                    cells(above.get(above.size() - 1), cells),
                    cells.delimiter(),
                    firstRowNumber);
            if (ofOscilloscope.isPresent()) {
                return ofOscilloscope.get();
            }
        }
        List<String> titles = Collections.nCopies(rowWidth, "");
        List<String> units = List.of();
        for (int i = above.size() - 1; i >= 0; i--) {
            List<String> found = titles(above.get(i), cells);
            if (!found.isEmpty()) {
                titles = found;
                if (!units.isEmpty() || !found.stream().allMatch(ColumnTitles::isOnlyUnit)) {
                    break;
                }
                units = found;
            }
        }
        return new TableHeader(cells.delimiter(), firstRowNumber, withUnits(titles, units), Optional.empty());
    }

    private static List<String> withUnits(List<String> titles, List<String> units) {
        return IntStream.range(0, titles.size())
                .mapToObj(i -> i < units.size() ? ColumnTitles.withUnit(titles.get(i), units.get(i)) : titles.get(i))
                .toList();
    }

    private List<String> cells(HeaderLine line, CellScanner cells) throws IOException {
        Lines single = new Lines(name, line.bytes());
        return single.next() && cells.split(single)
                ? IntStream.range(0, cells.width()).mapToObj(cells::text).toList()
                : List.of();
    }

    /** Returns the cells of a line if they can be the titles of the columns; else none. */
    private List<String> titles(HeaderLine line, CellScanner cells) throws IOException {
        Lines single = new Lines(name, line.bytes());
        if ((line.comment() && line.text().contains(": ")) || !single.next() || !cells.split(single)) {
            return List.of();
        }
        List<String> titles = new ArrayList<>();
        for (int column = 0; column < cells.width(); column++) {
            titles.add(column == 0 ? cells.text(0).replaceFirst("^#\\s*", "") : cells.text(column));
        }
        long filled = titles.stream().filter(title -> !title.isEmpty()).count();
        boolean units = filled > 0 && titles.stream().allMatch(ColumnTitles::isOnlyUnit);
        if ((units || 2 * filled > rowWidth) && cells.width() <= rowCount && cells.count() >= rowWidth) {
            titles.addAll(Collections.nCopies(Math.max(0, rowWidth - titles.size()), ""));
            return titles;
        }
        if (!line.comment()
                && filled > 1
                && cells.delimiter() != ' '
                && titles.stream().anyMatch(ColumnTitles::isTime)) {
            throw new InputException(
                    name,
                    "line " + firstRowNumber,
                    "the row has " + rowWidth + " cells, but line "
                            + line.number() + " names " + cells.width() + " columns"
                            + (cells.delimiter() == ',' && rowWidth > cells.width()
                                    ? "; decimal commas need semicolons between the cells"
                                    : ""));
        }
        return List.of();
    }

    private static boolean isBlank(Lines line) {
        for (int i = line.start(); i < line.end(); i++) {
            if (DELIMITERS.indexOf(line.bytes()[i]) < 0 && line.bytes()[i] != '"') {
                return false;
            }
        }
        return true;
    }

    private boolean findValues(Lines line) {
        for (CellScanner cells : splitters) {
            if (!cells.split(line) || cells.width() < 2) {
                continue;
            }
            if (holdsTitles(cells)) {
                return false;
            }
            if (!above.isEmpty() && OscilloscopeHeader.isUnits(cells)) {
                return false;
            }
            if (holdsValues(cells)) {
                firstRow = cells;
                firstRowNumber = line.number();
                rowWidth = cells.width();
                rowCount = cells.count();
                return true;
            }
        }
        return false;
    }

    /** Channels may be called 0, 1, 2 and so on, so such titles must not be taken for values. */
    private boolean holdsTitles(CellScanner cells) {
        boolean time = false;
        boolean counting = cells.width() > 2;
        for (int column = 0; column < cells.width(); column++) {
            String title = cells.text(column);
            decoded |= cells.delimiter() != ' '
                    && (ColumnTitles.isDecoded(title) || (cells.width() == 2 && title.equals("Value")));
            time |= ColumnTitles.isTime(title)
                    || ColumnTitles.isSampleNumber(title)
                    || (column > 1 && title.equalsIgnoreCase("Increment"));
            namesRadix |= ColumnTitles.radix(title) != 0;
            counting &= title.equals(Integer.toString(column)) || (column == 0 && title.isEmpty());
        }
        namesTime |= time && cells.delimiter() != ' ';
        return time || counting;
    }

    /** One bad cell does not stop a row from being the first, so that it is reported and not passed over. */
    private boolean holdsValues(CellScanner cells) {
        int values = 0;
        int others = 0;
        for (int column = 0; column < cells.width(); column++) {
            if (cells.level(column) != CellScanner.NO_LEVEL
                    || cells.number(column, number)
                    || (namesTime && cells.busValue(column, namesRadix ? 16 : 10) >= 0)) {
                values++;
            } else if (!cells.isEmpty(column)) {
                others++;
            }
        }
        return values >= 2 && (cells.delimiter() == ' ' ? others == 0 : values > others);
    }
}
