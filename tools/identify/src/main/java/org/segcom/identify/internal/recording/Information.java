package org.segcom.identify.internal.recording;

/** Amounts of information and of evidence, in bits. */
public final class Information {
    private Information() {}

    public static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    /** Returns the weight of repeats. It grows slowly, since a thousand like faults usually have a single cause. */
    public static double ofCount(double count) {
        return log2(1 + count);
    }

    /** Returns the entropy of the outcomes that some neighbouring counters count, summed over all occurrences. */
    private static double entropy(int[] counts, int from, int outcomes) {
        double bits = 0;
        long total = 0;
        for (int index = from; index < from + outcomes; index++) {
            if (counts[index] > 0) {
                total += counts[index];
                bits -= counts[index] * log2(counts[index]);
            }
        }
        return total == 0 ? 0 : bits + total * log2((double) total);
    }

    /** Returns the total entropy of some outcomes given their context. Each context has a counter for each outcome. */
    public static double conditionalEntropy(int[] counts, int outcomes) {
        double bits = 0;
        for (int from = 0; from < counts.length; from += outcomes) {
            bits += entropy(counts, from, outcomes);
        }
        return bits;
    }
}
