package org.segcom.identify.internal.wiring;

import org.segcom.identify.internal.recording.Information;

/**
 * Measures the entropy of a parallel bus's words, once a guess at the control lines has sorted them into commands, data
 * and reads. The right guess gives the lowest, since each of those streams repeats itself.
 */
final class WordEntropy {
    /** The stream of words that are for another device; the others are numbered as the kinds of cycle. */
    static final int FOREIGN = 4;

    private static final int STREAMS = 5;

    /** What each different value costs in each stream: data is varied, but commands are not. */
    private static final int[] NEW_VALUE_BITS = {9, 4, 4, 4, 4};

    private final int[] successors = new int[STREAMS * STREAMS * STREAMS];
    private final int[] repeats = new int[STREAMS * 4];
    private final int[] values = new int[STREAMS * 256];
    private final int[] last = new int[STREAMS];
    private final int[] repeated = new int[STREAMS];
    private int context;
    private int newValueBits;

    void add(int stream, int value) {
        context = context % (STREAMS * STREAMS) * STREAMS + stream;
        successors[context]++;
        int same = value == last[stream] ? 1 : 0;
        repeats[stream * 4 + repeated[stream] * 2 + same]++;
        if (same == 0 && values[stream * 256 + value]++ == 0) {
            newValueBits += NEW_VALUE_BITS[stream];
        }
        repeated[stream] = same;
        last[stream] = value;
    }

    double bits() {
        return Information.conditionalEntropy(successors, STREAMS)
                + Information.conditionalEntropy(repeats, 2)
                + Information.conditionalEntropy(values, 256)
                + newValueBits;
    }

    /** Returns the entropy of one line's levels, with no regard to the others. */
    static double bitsAlone(int[] words, int line) {
        int[] counts = new int[4];
        for (int index = 1; index < words.length; index++) {
            counts[(words[index - 1] >> line & 1) * 2 + (words[index] >> line & 1)]++;
        }
        return Information.conditionalEntropy(counts, 2);
    }
}
