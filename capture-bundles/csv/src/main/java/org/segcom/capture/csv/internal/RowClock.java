package org.segcom.capture.csv.internal;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.capture.kit.SampleClock;

/** Gives each row of a table its time. There is one kind for each way in which tables state it. */
sealed interface RowClock {
    int NO_COLUMN = -1;

    /** Returns the column that holds the time, or {@link #NO_COLUMN}. */
    int column();

    Resolution resolution();

    /** Returns the time of the present row, given its number from 0. */
    default long time(RowScanner rows, long row, Decimal number) {
        if (column() != NO_COLUMN && !rows.cells.number(column(), number)) {
            throw rows.lines.fault(
                    rows.cells.quoted(column()) + " is not a time; write a plain number, without thousands marks");
        }
        return timeOfParsed(rows, row, number);
    }

    /** The same, where the number in the column has been parsed. */
    long timeOfParsed(RowScanner rows, long row, Decimal number);

    /**
     * A column counts samples; or with none, each row is the next sample.
     *
     * @param step how far the column goes up for each sample
     * @param start the time of sample 0
     */
    record BySampleCount(int column, long step, SampleClock clock, long start) implements RowClock {
        BySampleCount(int column, long step, SampleClock clock) {
            this(column, step, clock, 0);
        }

        @Override
        public Resolution resolution() {
            return clock.resolution();
        }

        @Override
        public long timeOfParsed(RowScanner rows, long row, Decimal number) {
            long count = column == NO_COLUMN ? row : number.scaled(0);
            long sample = step == 1 ? count : count / step;
            long time = start + clock.time(sample);
            if (count == Decimal.TOO_LARGE || !clock.reaches(sample) || Math.abs(time) > Time.MAX) {
                throw beyondLimit(rows);
            }
            if (column != NO_COLUMN && (!number.isWhole() || number.hasUnit() || sample * step != count)) {
                throw rows.lines.fault(rows.cells.quoted(column) + " does not count samples as the rows before it do");
            }
            return time;
        }
    }

    /**
     * A column gives the time as a number.
     *
     * @param unit as {@link Decimal#unitOf} gives it
     */
    record ByWrittenTime(int column, int unit, Resolution resolution) implements RowClock {
        @Override
        public long timeOfParsed(RowScanner rows, long row, Decimal number) {
            long time = number.scaled(number.unitOr(unit));
            if (time == Decimal.TOO_LARGE) {
                throw beyondLimit(rows);
            }
            return time;
        }
    }

    /** Each row is the next sample, and its time is written too, perhaps with too few digits to tell samples apart. */
    record BySampleGrid(ByWrittenTime written, long first, SampleClock clock) implements RowClock {
        /** How far out six significant digits can be, in the time and the rate together. */
        private static final double ROUNDING = 1e-5;

        @Override
        public int column() {
            return written.column();
        }

        @Override
        public Resolution resolution() {
            return clock.resolution();
        }

        @Override
        public long timeOfParsed(RowScanner rows, long row, Decimal number) {
            long time = written.timeOfParsed(rows, row, number);
            return fits(row, time) ? first + clock.time(row) : time;
        }

        boolean fits(long row, long time) {
            double slack = resolution().period() / 2 + ROUNDING * (Math.abs(first) + Math.abs(time));
            long sampled = first + clock.time(row);
            return clock.reaches(row) && sampled <= Time.MAX && Math.abs((double) sampled - time) <= slack;
        }
    }

    /** A column gives the date and time in ISO 8601. Time 0 is the first row's. */
    record ByDate(int column, Instant origin, Resolution resolution) implements RowClock {
        static Optional<Instant> parse(String text) {
            try {
                return Optional.of(Instant.parse(text));
            } catch (DateTimeException notDate) {
                return Optional.empty();
            }
        }

        @Override
        public long time(RowScanner rows, long row, Decimal number) {
            return timeOfParsed(rows, row, number);
        }

        @Override
        public long timeOfParsed(RowScanner rows, long row, Decimal number) {
            Instant date = parse(rows.cells.text(column))
                    .orElseThrow(() -> rows.lines.fault(
                            rows.cells.quoted(column) + " is not a date and time as the first row has it"));
            if (Math.abs(date.getEpochSecond() - origin.getEpochSecond()) >= Time.MAX / Time.S) {
                throw beyondLimit(rows);
            }
            return Duration.between(origin, date).toNanos() * Time.NS;
        }
    }

    private static InputException beyondLimit(RowScanner rows) {
        return rows.lines.fault("the time lies beyond the limit of " + Time.format(Time.MAX)
                + "; export times from the start of the capture or from its trigger");
    }
}
