package org.segcom.capture.csv.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.capture.kit.SampleClock;

/**
 * The two lines above the table of a Rigol oscilloscope. The first ends in the titles Start and Increment, and the
 * second has their values after the units. The first column, X, counts the samples.
 */
final class OscilloscopeHeader {
    private OscilloscopeHeader() {}

    /** Tells whether a line is the second, whose two numbers would make it pass for a row. */
    static boolean isUnits(CellScanner cells) {
        return cells.text(0).equalsIgnoreCase("Sequence");
    }

    /** Returns the header, if the cells of two lines are such a one. */
    static Optional<TableHeader> read(
            String name, List<String> titles, List<String> units, char delimiter, long firstRow) {
        int start = titles.size() - 2;
        if (start < 2
                || !titles.get(start).equalsIgnoreCase("Start")
                || !titles.get(start + 1).equalsIgnoreCase("Increment")) {
            return Optional.empty();
        }
        try {
            BigDecimal first = new BigDecimal(units.get(start).replace(',', '.'), MathContext.DECIMAL64);
            BigDecimal step = new BigDecimal(units.get(start + 1).replace(',', '.'), MathContext.DECIMAL64);
            SampleClock clock = SampleClock.parse(String.format(Locale.ROOT, "%.6f", 1 / step.doubleValue()))
                    .filter(rate -> rate.resolution().timed())
                    .orElseThrow();
            if (Math.abs(first.doubleValue()) < Time.MAX / Time.S / 2.0) {
                List<String> named = IntStream.range(0, start)
                        .mapToObj(column -> units.get(column).equalsIgnoreCase("Volt")
                                ? titles.get(column) + " [V]"
                                : titles.get(column))
                        .toList();
                return Optional.of(new TableHeader(
                        delimiter,
                        firstRow,
                        named,
                        Optional.of(
                                new RowClock.BySampleCount(0, 1, clock, Math.round(first.doubleValue() * Time.S)))));
            }
        } catch (NumberFormatException | IndexOutOfBoundsException | NoSuchElementException invalid) {
            // The message below says what is needed.
        }
        throw new InputException(
                name,
                "line " + (firstRow - 1),
                "Start and Increment must be given here, as the time of sample 0 and the sample period in seconds");
    }
}
