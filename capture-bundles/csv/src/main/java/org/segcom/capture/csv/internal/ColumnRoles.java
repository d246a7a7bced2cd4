package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.capture.kit.ChannelList;
import org.segcom.capture.kit.Lines;
import org.segcom.capture.kit.Text;

/** Which column is the time and which are pins, judged by their titles and their first rows. */
final class ColumnRoles {
    /**
     * A column that holds pins.
     *
     * @param bits 1 for a pin; more for a bus, whose channels follow each other from the highest bit down
     * @param radix of a bus's values that have no prefix
     */
    record PinColumn(int index, String title, int firstChannel, int bits, int radix) {}

    private static final int ROWS_TO_EXAMINE = 2000;
    private static final int PACKED_BITS = 32;
    private static final int LOGIC_1_CHANNELS = 16;
    private static final Pattern POD = Pattern.compile("(?i)D(?<high>\\d{1,2})-D(?<low>\\d{1,2})");
    private static final Pattern RANGE = Pattern.compile("(.*\\S) ?\\[(?<high>\\d{1,2})(?::|\\.\\.)(?<low>\\d{1,2})]");

    private final TableHeader header;
    private final HeaderComments comments;
    private final ChannelList channels = new ChannelList();
    private final List<PinColumn> columns = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final RowClock rowClock;

    ColumnRoles(String name, byte[] start, TableHeader header, HeaderComments comments) throws IOException {
        this.header = header;
        this.comments = comments;
        List<String> titles = header.titles();
        Supplier<RowScanner> firstRows = () -> new RowScanner(new Lines(name, start), header);
        List<ColumnStatistics> statistics = examine(firstRows.get());
        int time = header.clock().map(RowClock::column).orElseGet(() -> findTime(statistics));
        List<String> ignored = new ArrayList<>();
        int position = 0;
        for (int column = 0; column < titles.size(); column++) {
            if (column == time) {
                continue;
            }
            if (time >= 0
                    && ColumnTitles.isTime(titles.get(column))
                    && titles.get(column).equals(titles.get(time))) {
                throw new InputException(
                        name,
                        "line " + header.firstRow(),
                        "the table has several time columns; export the channels with one time for each row");
            }
            if (titles.get(column).isEmpty() && statistics.get(column).isEmpty()) {
                continue;
            }
            String title = title(column, position++);
            if (!addColumn(column, title, statistics.get(column))) {
                ignored.add(Text.quote(title));
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(
                    name,
                    "line " + header.firstRow(),
                    "no column holds logic levels (0, 1 or X);"
                            + " export the raw digital channels, not voltages or a protocol decoder's results");
        }
        if (!ignored.isEmpty()) {
            assumptions.add("Columns that hold no logic levels were left out: "
                    + String.join(", ", ignored.subList(0, Math.min(ignored.size(), 8))) + ".");
        }
        if (header.clock().isPresent()) {
            rowClock = header.clock().get();
        } else {
            rowClock = time < 0
                    ? new RowClock.BySampleCount(RowClock.NO_COLUMN, 1, comments.clock())
                    : TimeColumnAnalysis.infer(firstRows, time, titles.get(time), comments, assumptions::add);
        }
    }

    TableHeader header() {
        return header;
    }

    HeaderComments comments() {
        return comments;
    }

    List<Channel> channels() {
        return channels.toList();
    }

    List<PinColumn> columns() {
        return columns;
    }

    List<String> assumptions() {
        return assumptions;
    }

    RowClock rowClock() {
        return rowClock;
    }

    private List<ColumnStatistics> examine(RowScanner rows) throws IOException {
        List<ColumnStatistics> statistics = Stream.generate(ColumnStatistics::new)
                .limit(header.titles().size())
                .toList();
        for (int row = 0; row < ROWS_TO_EXAMINE && rows.next(); row++) {
            for (int column = 0; column < statistics.size(); column++) {
                statistics.get(column).add(rows.cells, column);
            }
        }
        return statistics;
    }

    /** Prefers a title that gives a unit, then one that says time or sample, then the first column that rises. */
    private int findTime(List<ColumnStatistics> statistics) {
        List<String> titles = header.titles();
        List<IntPredicate> signs = List.of(
                column -> ColumnTitles.unit(titles.get(column)) != Decimal.NO_UNIT,
                column -> ColumnTitles.isTime(titles.get(column))
                        && (column == 0 || !statistics.get(column).holdsLevels()),
                column -> ColumnTitles.isSampleNumber(titles.get(column))
                        && (statistics.get(column).neverFalls()
                                || !statistics.get(column).holdsLevels()),
                column -> column < 2 && statistics.get(column).rises());
        return signs.stream()
                .flatMapToInt(sign -> IntStream.range(0, titles.size()).filter(sign))
                .findFirst()
                .orElse(-1);
    }

    private String title(int column, int position) {
        String title = header.titles().get(column);
        if (!title.isEmpty() && !title.equalsIgnoreCase("logic")) {
            return title;
        }
        return position < comments.channels().size() ? comments.channels().get(position) : Integer.toString(position);
    }

    private boolean addColumn(int column, String title, ColumnStatistics values) {
        Matcher range = RANGE.matcher(title.length() < 100 ? title : "");
        if (addRange(column, title, range, bit -> range.group(1) + "[" + bit + "]")
                || addRange(column, title, POD.matcher(title), bit -> "D" + bit)) {
            return true;
        }
        if (ColumnTitles.radix(title) != 0) {
            return addBus(column, title, ColumnTitles.radix(title), LOGIC_1_CHANNELS - 1, 0, bit -> "D" + bit);
        }
        int bits = comments.isPacked() ? PACKED_BITS : values.busWidth();
        if (!range.matches() && bits > 1) {
            boolean isDecoder = ColumnTitles.isProtocol(title) || values.hasUndecoded();
            return !isDecoder && addBus(column, title, 10, bits - 1, 0, bit -> title + "[" + bit + "]");
        }
        if (!values.holdsLevels() || ColumnTitles.isAnalogue(title)) {
            return false;
        }
        columns.add(new PinColumn(column, title, channels.size(), 1, 2));
        channels.add(title);
        return true;
    }

    /** Adds a bus whose title gives its highest and its lowest bit, if the title is such a one. */
    private boolean addRange(int column, String title, Matcher bits, IntFunction<String> name) {
        return bits.matches()
                && addBus(
                        column,
                        title,
                        10,
                        Integer.parseInt(bits.group("high")),
                        Integer.parseInt(bits.group("low")),
                        name);
    }

    /** Adds the channels of a bus, unless it has too few or too many bits for one. */
    private boolean addBus(int column, String title, int radix, int highest, int lowest, IntFunction<String> name) {
        int bits = highest - lowest + 1;
        if (bits < 2 || bits > Integer.SIZE) {
            return false;
        }
        columns.add(new PinColumn(column, title, channels.size(), bits, radix));
        for (int bit = highest; bit >= lowest; bit--) {
            channels.add(name.apply(bit));
        }
        return true;
    }
}
