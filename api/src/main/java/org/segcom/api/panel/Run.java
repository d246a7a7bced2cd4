package org.segcom.api.panel;

/**
 * Evenly spaced columns, rows, segments or commons.
 *
 * @param step from each to the next: negative for a reversed run, and beyond 1 for an interleaved one
 */
public record Run(int first, int count, int step) {
    public Run {
        step = count == 1 ? 1 : step;
        if (step == 0) {
            throw new IllegalArgumentException("A run needs a step other than 0");
        }
    }

    /** Returns consecutive numbers from one to another, in either direction. */
    public static Run of(int first, int last) {
        return new Run(first, Math.abs(last - first) + 1, last < first ? -1 : 1);
    }

    public int at(int index) {
        return first + index * step;
    }

    public int last() {
        return at(count - 1);
    }

    public int lowest() {
        return Math.min(first, last());
    }

    public int highest() {
        return Math.max(first, last());
    }

    public boolean contains(int number) {
        return number >= lowest() && number <= highest() && (number - first) % step == 0;
    }

    /** Returns the run as a module file writes it, such as {@code 0-62 step 2}. */
    @Override
    public String toString() {
        return first + (count == 1 ? "" : "-" + last()) + (Math.abs(step) == 1 ? "" : " step " + Math.abs(step));
    }
}
