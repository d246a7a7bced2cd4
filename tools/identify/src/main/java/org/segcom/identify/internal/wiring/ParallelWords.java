package org.segcom.identify.internal.wiring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.EdgeAlignment;
import org.segcom.identify.internal.recording.Recording;

/** Samples all lines at the end of each strobe, and estimates which lines belong to the bus of those strobes. */
final class ParallelWords {
    private static final int MOST_WORDS = 4000;
    private static final int SLICES = 8;
    private static final int MOST_VARYING_LINES = 14;

    /** The levels just before each pulse ends, in slices taken from all over the recording. */
    final int[] words;

    /** For each word, the lines that changed during its pulse. */
    final int[] late;

    final int count;

    /** The lines whose level differs between words, likeliest to be of this bus first. */
    final int[] varyingLines;

    private final EdgeAlignment alignment;
    private final double[] membership;
    private final int[] changesInPulse;
    private final int[] changes;

    ParallelWords(Recording recording, List<Pulses> strobes) {
        int[] ends = strobes.stream()
                .flatMapToInt(strobe -> Arrays.stream(strobe.ends()))
                .sorted()
                .toArray();
        count = ends.length;
        alignment = new EdgeAlignment(recording, ends);
        words = new int[Math.min(count, MOST_WORDS)];
        int slice = MOST_WORDS / SLICES;
        int skip = (count - words.length) / (SLICES - 1);
        Arrays.setAll(words, index -> recording.levels(ends[index + index / slice * skip] - 1));
        changes = new int[recording.lines()];
        changesInPulse = new int[recording.lines()];
        for (int index = 1; index < count; index++) {
            BitMasks.countEach(changes, recording.levels(ends[index] - 1) ^ recording.levels(ends[index - 1] - 1));
        }
        int own = 0;
        int[] changedInPulse = new int[count];
        for (Pulses strobe : strobes) {
            own |= 1 << strobe.line();
            for (int pulse = 0; pulse < strobe.ends().length; pulse++) {
                int changed = recording.levels(strobe.starts()[pulse]) ^ recording.levels(strobe.ends()[pulse] - 1);
                BitMasks.countEach(changesInPulse, changed);
                changedInPulse[Recording.countBefore(ends, strobe.ends()[pulse])] = changed;
            }
        }
        late = new int[words.length];
        Arrays.setAll(late, index -> changedInPulse[index + index / slice * skip]);
        int varying = recording.mask(line -> changes[line] > 0) & ~own & ~recording.freeRunning();
        membership = new double[recording.lines()];
        double[] correlation = correlation(varying);
        for (int line : BitMasks.positions(varying)) {
            membership[line] = 1 - (1 - alignment.overall(line)) * (1 - correlation[line]);
        }
        varyingLines = Arrays.stream(BitMasks.positions(varying))
                .boxed()
                .sorted(Comparator.comparingDouble(line -> -membership[line]))
                .limit(MOST_VARYING_LINES)
                .mapToInt(line -> line)
                .toArray();
    }

    /** Returns each line's third best correlation with another. Parallel data lines change together; serial ones are too few. */
    private double[] correlation(int varying) {
        int[][] together = new int[changes.length][changes.length];
        for (int index = 1; index < words.length; index++) {
            int changed = (words[index] ^ words[index - 1]) & varying;
            for (int rest = changed; rest != 0; rest &= rest - 1) {
                BitMasks.countEach(together[Integer.numberOfTrailingZeros(rest)], changed);
            }
        }
        double[] correlation = new double[changes.length];
        double total = words.length;
        for (int line : BitMasks.positions(varying)) {
            double own = together[line][line];
            double[] correlations = new double[Integer.SIZE];
            for (int other : BitMasks.positions(varying & ~(1 << line))) {
                double theirs = together[other][other];
                correlations[other] = (total * together[line][other] - own * theirs)
                        / Math.sqrt(1 + own * (total - own) * theirs * (total - theirs));
            }
            Arrays.sort(correlations);
            correlation[line] = correlations[Integer.SIZE - 3] * own / (own + 2);
        }
        return correlation;
    }

    /** Returns from 0 to 1 how surely a line whose level differs between words is of this bus. */
    double membership(int line) {
        return membership[line];
    }

    /** Returns how often a line differs from one strobe to the next. */
    int changes(int line) {
        return changes[line];
    }

    double alignment(int line) {
        return alignment.overall(line);
    }

    /** Returns the share of a line's changes that come during a pulse, as those of an address or a select do not. */
    double shareInPulse(int line) {
        return Math.min(1, changesInPulse[line] / (changes[line] + 2.0));
    }

    /** Returns how many words have all the lines of a mask at some levels. */
    int count(int lines, int levels) {
        int found = 0;
        for (int word : words) {
            found += (word & lines) == levels ? 1 : 0;
        }
        return found;
    }
}
