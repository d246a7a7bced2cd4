package org.segcom.hostkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.FieldReaders;

/** The table of screens: which pictures get a row, what is read off each, and how it is written. Not thread-safe. */
public final class ScreenRows {
    /** The titles of the columns before the readings. */
    public static final List<String> FIRST_TITLES = List.of("file", "start_s", "end_s");

    /** As RFC 4180 has it. */
    public static final String LINE_END = "\r\n";

    private static final String TEXT = "text";
    private static final int DIGITS_OF_A_SECOND = 12;

    private final FieldReaders.Reader reader;
    private final List<String> names;
    private @Nullable Screen last;

    /**
     * Starts a table.
     *
     * @param sample any screen of the module, which tells whether it has text
     * @param reader one that was opened for these fields
     */
    public ScreenRows(Screen sample, Fields fields, FieldReaders.Reader reader) {
        this.reader = reader;
        names = Stream.concat(
                        sample.characters().isEmpty() ? Stream.empty() : Stream.of(TEXT),
                        fields.all().stream().map(Field::name))
                .toList();
    }

    private ScreenRows(ScreenRows original) {
        reader = original.reader.copy();
        names = original.names;
        last = original.last;
    }

    /** Returns a table in the same state, to try more screens on. */
    public ScreenRows copy() {
        return new ScreenRows(this);
    }

    /** Returns the name of each reading. */
    public List<String> names() {
        return names;
    }

    /** Tells whether a screen gets a row. One that differs from the last only in contrast or in what blinks does not. */
    public boolean isNew(Screen screen) {
        return last == null
                || !last.frame().equals(screen.frame())
                || !last.characters().equals(screen.characters());
    }

    /** Takes a screen as the next row, and returns its readings in the order of their {@link #names}. */
    public List<String> read(Screen screen) {
        last = screen;
        List<String> readings = new ArrayList<>(names.contains(TEXT) ? List.of(textOf(screen)) : List.of());
        reader.read(screen).values().forEach(reading -> readings.add(reading.text()));
        return readings;
    }

    /** Returns what could not be read so far, and what was taken for granted, as sentences. */
    public List<String> notes() {
        return reader.notes();
    }

    /** Returns the first line of the CSV, without its line end. */
    public String csvTitles() {
        return CsvRow.of(Stream.concat(FIRST_TITLES.stream(), names.stream()).toList());
    }

    /** Returns a screen's line of the CSV, without its line end. Times are in picoseconds. */
    public static String csvRow(String file, long start, OptionalLong end, List<String> readings) {
        Stream<String> first = Stream.of(file, seconds(start), end.isPresent() ? seconds(end.getAsLong()) : "");
        return CsvRow.of(Stream.concat(first, readings.stream()).toList());
    }

    private static String textOf(Screen screen) {
        return screen.characters().stream()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private static String seconds(long time) {
        return BigDecimal.valueOf(time, DIGITS_OF_A_SECOND).stripTrailingZeros().toPlainString();
    }
}
