package org.segcom.capture.csv.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.capture.kit.SampleClock;
import org.segcom.capture.kit.SampleGrid;
import org.segcom.capture.kit.Text;

/** Works out from its first rows what a time column counts, and how fast the capture was sampled. */
final class TimeColumnAnalysis {
    private static final int MOST_ROWS = 1 << 16;

    private final long[] times = new long[MOST_ROWS];
    private final int[] lastPlaces = new int[MOST_ROWS];
    private int count;
    private boolean whole = true;
    private boolean cellsHaveUnits;
    private long first;
    private long divisor;
    private boolean consecutive = true;

    private TimeColumnAnalysis(RowScanner rows, int column, int unit) throws IOException {
        Decimal number = new Decimal();
        long previous = 0;
        while (count < MOST_ROWS && rows.next()) {
            boolean mayBeCutOff = rows.lines.isUnterminated() && column == rows.cells.count() - 1;
            if (rows.cells.number(column, number) && !mayBeCutOff) {
                long value = number.scaled(0);
                whole &= number.isWhole();
                cellsHaveUnits |= number.hasUnit();
                first = count == 0 ? value : first;
                consecutive &= count == 0 || value == previous + 1;
                divisor = SampleGrid.gcd(Math.abs(value), divisor);
                previous = value;
                lastPlaces[count] = number.lastPlace() + number.unitOr(unit);
                times[count++] = Math.min(Time.MAX, number.scaled(number.unitOr(unit)));
            }
        }
    }

    static RowClock infer(
            Supplier<RowScanner> rows, int column, String title, HeaderComments comments, Consumer<String> assume)
            throws IOException {
        SampleClock clock = comments.clock();
        boolean rated = clock.resolution().timed();
        boolean sigrok = rated && comments.isBySigrok();
        int stated = ColumnTitles.unit(title);
        int unit = stated != Decimal.NO_UNIT ? stated : sigrok ? sigrokUnit(clock) : Decimal.SECONDS;
        ThousandsMarks.refuse(rows.get(), column, unit);
        TimeColumnAnalysis analysis = new TimeColumnAnalysis(rows.get(), column, unit);
        if (analysis.count == 0) {
            Optional<RowClock> dated = ofDates(rows.get(), column);
            if (dated.isPresent()) {
                return dated.get();
            }
        }
        if (analysis.count > 1 && analysis.whole && analysis.divisor == 0 && stated == Decimal.NO_UNIT) {
            // sigrok writes this when it learns the rate late or never, and it may have left out rows that repeat.
            assume.accept("Every row has the time 0, so only the order of the rows is known.");
            return new RowClock.BySampleCount(RowClock.NO_COLUMN, 1, SampleClock.UNKNOWN);
        }
        if (ColumnTitles.isSampleNumber(title)) {
            return new RowClock.BySampleCount(column, 1, clock);
        }
        if (sigrok && analysis.whole && analysis.countsRows(clock)) {
            if (!RepeatedRows.areLeftOut(rows.get(), column)) {
                return new RowClock.BySampleCount(RowClock.NO_COLUMN, 1, clock);
            }
            assume.accept(
                    "Rows that repeat seem to be left out, and this libsigrok then counts rows in place of samples, so only their order is known; export without dedup to check the timing.");
            return new RowClock.BySampleCount(RowClock.NO_COLUMN, 1, SampleClock.UNKNOWN);
        }
        if (sigrok && analysis.whole && unit == sigrokUnit(clock)) {
            // libsigrok 0.5 adds a period that it has rounded down, so at 24 MHz its times run 1.6% slow.
            long step = (long) (Decimal.power(Decimal.SECONDS - unit) / clock.hertz());
            boolean counted = step > 1 ? analysis.divisor % step == 0 : analysis.first == 1;
            return counted
                    ? new RowClock.BySampleCount(column, Math.max(step, 1), clock)
                    : new RowClock.ByWrittenTime(column, unit, clock.resolution());
        }
        if (stated == Decimal.NO_UNIT && !analysis.cellsHaveUnits) {
            String subject = "The time column" + (title.isEmpty() ? "" : " " + Text.quote(title));
            if (analysis.whole && rated && analysis.consecutive) {
                return new RowClock.BySampleCount(column, 1, clock);
            }
            if (analysis.whole) {
                assume.accept(
                        subject + " has no unit, so it gives only the order of the rows; title it as in 'Time [ns]'.");
                return new RowClock.BySampleCount(column, 1, SampleClock.UNKNOWN);
            }
            assume.accept(subject + " has no unit and is taken as seconds; for another, title it as in 'Time [us]'.");
            unit = Decimal.SECONDS;
        }
        RowClock.ByWrittenTime written =
                new RowClock.ByWrittenTime(column, unit, rated ? clock.resolution() : analysis.resolution());
        return rated && comments.samples() > 0 ? analysis.onGrid(written, clock) : written;
    }

    private static Optional<RowClock> ofDates(RowScanner rows, int column) throws IOException {
        Optional<Instant> origin = rows.next() ? RowClock.ByDate.parse(rows.cells.text(column)) : Optional.empty();
        if (origin.isEmpty()) {
            return Optional.empty();
        }
        RowClock dated = new RowClock.ByDate(column, origin.get(), Resolution.EXACT);
        Decimal unused = new Decimal();
        LongStream.Builder times = LongStream.builder().add(0);
        try {
            for (int row = 1; row < MOST_ROWS && rows.next(); row++) {
                times.add(dated.time(rows, row, unused));
            }
        } catch (InputException later) {
            // The full scan reports the fault when it reaches this row.
        }
        return Optional.of(new RowClock.ByDate(
                column, origin.get(), SampleGrid.infer(times.build().toArray(), Time.NS)));
    }

    /** Development builds of libsigrok give row n the time of sample n, from 0, truncated to a whole unit. */
    private boolean countsRows(SampleClock clock) {
        long unit = Decimal.power(sigrokUnit(clock));
        return count > 1
                && first == 0
                && IntStream.range(0, count).allMatch(row -> Math.abs(clock.time(row) - times[row]) <= unit);
    }

    private RowClock onGrid(RowClock.ByWrittenTime written, SampleClock clock) {
        RowClock.BySampleGrid onGrid = new RowClock.BySampleGrid(written, times[0], clock);
        return IntStream.range(0, count).allMatch(row -> onGrid.fits(row, times[row])) ? onGrid : written;
    }

    /** sigrok takes the largest unit that is no longer than a sample. */
    private static int sigrokUnit(SampleClock clock) {
        int unit = Decimal.SECONDS;
        while (unit > 0 && Decimal.power(Decimal.SECONDS - unit) < clock.hertz()) {
            unit -= 3;
        }
        return unit;
    }

    /** A writer that keeps so many significant digits rounds later times more, so the later half shows the rounding. */
    private Resolution resolution() {
        int finest = Arrays.stream(lastPlaces, count / 2, count).min().orElse(0);
        return SampleGrid.infer(Arrays.copyOf(times, count), Decimal.power(finest));
    }
}
