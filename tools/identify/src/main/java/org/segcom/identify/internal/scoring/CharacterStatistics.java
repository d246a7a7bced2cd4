package org.segcom.identify.internal.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.identify.internal.recording.Information;

/** Counts the data bytes as a character display would take them: mostly ASCII, and rows of user-defined glyphs. */
final class CharacterStatistics {
    private static final String LETTERS_BY_USE = "etaoinsrlcdhumpfgwybvkxjqz";
    private static final String COMMON_MARKS = ".:-%/,!>";
    private static final double MOST_WEIGHT = 24;
    private static final int ROW_DOTS = 5;
    private static final int LEAST_ROWS = 7;
    private static final float MISPLACED_ROW_BITS = -6;

    /** For each byte, the evidence that it is text and not noise. */
    static final float[] BITS = new float[256];

    static {
        for (int value = 0; value < 256; value++) {
            BITS[value] = (float) Information.log2(256 * chance(value));
        }
    }

    private final int[] counts = new int[256];
    private int rowLines;

    CharacterStatistics(int[] accesses) {
        int from = 0;
        for (int index = 0; index <= accesses.length; index++) {
            if (index == accesses.length || Cycle.kind(accesses[index]) == Cycle.COMMAND) {
                take(accesses, from, index);
                from = index;
            }
        }
    }

    private static double chance(int value) {
        int letter = value < 0x80 ? LETTERS_BY_USE.indexOf(Character.toLowerCase(value)) : -1;
        if (letter >= 0) {
            return (Character.isLowerCase(value) ? 0.036 : 0.022) * Math.pow(0.9, letter);
        } else if (value == ' ') {
            return 0.1;
        } else if (value == 0 || COMMON_MARKS.indexOf(value) >= 0) {
            return 0.007;
        } else if (value >= '0' && value <= '9') {
            return 0.018 - 0.001 * (value - '0');
        } else if (value < ' ') {
            return 0.004;
        }
        return value < 0x7F ? 0.001 : 0.0001;
    }

    /** Counts a run of data as characters, unless it looks like glyph rows: five lines at most, none always high. */
    private void take(int[] accesses, int from, int to) {
        int[] run = Arrays.stream(accesses, from, to)
                .filter(cycle -> Cycle.kind(cycle) == Cycle.WRITE)
                .map(Cycle::value)
                .toArray();
        int any = Arrays.stream(run).reduce(0, (lines, value) -> lines | value);
        int all = Arrays.stream(run).reduce(0xFF, (lines, value) -> lines & value);
        if (run.length >= LEAST_ROWS && all == 0 && Integer.bitCount(any | rowLines) <= ROW_DOTS) {
            rowLines |= any;
        } else if (!countsUp(run)) {
            Arrays.stream(run).forEach(value -> counts[value]++);
        }
    }

    /** Detects a dump of the font, which is not text. In a count, every other step flips the same single line. */
    private static boolean countsUp(int[] run) {
        return run.length > LEAST_ROWS
                && Arrays.stream(run).distinct().count() == run.length
                && IntStream.of(1, 2)
                        .anyMatch(first -> Integer.bitCount(run[first] ^ run[first - 1]) == 1
                                && IntStream.iterate(first, at -> at < run.length, at -> at + 2)
                                        .allMatch(at -> (run[at] ^ run[at - 1]) == (run[first] ^ run[first - 1])));
    }

    /** Returns how much each byte counts. Repeats add little, and the sum is bounded. */
    float[] weights() {
        double total = Arrays.stream(counts).mapToDouble(Information::ofCount).sum();
        float[] weights = new float[256];
        for (int value = 0; value < 256; value++) {
            weights[value] = (float) (Information.ofCount(counts[value]) * MOST_WEIGHT / Math.max(total, MOST_WEIGHT));
        }
        return weights;
    }

    /** Returns the mask of the data pins that glyph rows use. */
    int rowLines() {
        return rowLines;
    }

    /** Returns the evidence of glyph rows that use these data bits. */
    static float bitsOfRows(int used) {
        return MISPLACED_ROW_BITS * Integer.bitCount(used >> ROW_DOTS);
    }
}
