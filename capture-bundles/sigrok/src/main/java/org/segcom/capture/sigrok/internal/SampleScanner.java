package org.segcom.capture.sigrok.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.SampleClock;

/**
 * Finds the samples in which a selected channel changes. One pass marks them in a bitmap, eight bytes at a time and
 * with no branch. Further passes list them, read their levels and report them: several small loops are faster than one
 * that does it all.
 */
final class SampleScanner {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Few enough to stay in the cache between the passes. */
    private static final int SAMPLES_A_RUN = 1024;

    private final SampleClock clock;
    private final Edges edges;
    private final int unit;

    /** The bytes of a sample that hold a selected channel. */
    private final int[] usedBytes;

    /** For each byte of a sample, and each value of it: the pins that are high. */
    private final int[][] pinsOfValue;

    /** The selected bits of each word of a run. */
    private final long[] selected;

    /** The top bit of each sample in a word; or of each byte, where samples do not fill a word evenly. */
    private final long topBits;

    /** One bit for each byte of a run. At least one of a sample's bits is set if it differs from the one before. */
    private final byte[] marks;

    /** Divides by the unit, as a product whose lower 32 bits are dropped. */
    private final long reciprocal;

    /** Where the changes of a run are: first in bytes, and then in samples. */
    private final int[] changes;

    private final int[] levelsOfChanges = new int[SAMPLES_A_RUN];
    private int levels;

    SampleScanner(SigrokMetadata metadata, int[] pins, Edges edges) {
        this.clock = metadata.clock();
        this.edges = edges;
        this.unit = metadata.unitSize();
        this.pinsOfValue = new int[unit][256];
        this.selected = new long[SAMPLES_A_RUN * unit / Long.BYTES];
        this.marks = new byte[selected.length];
        this.changes = new int[SAMPLES_A_RUN * unit];
        this.reciprocal = (1L << Integer.SIZE) / unit + 1;
        for (int channel = 0; channel < pins.length; channel++) {
            if (pins[channel] != 0) {
                select(metadata.bits().get(channel), pins[channel]);
            }
        }
        this.usedBytes = IntStream.range(0, unit)
                .filter(index -> pinsOfValue[index][0xFF] != 0)
                .toArray();
        this.topBits = switch (unit) {
            case 2 -> 0x8000_8000_8000_8000L;
            case 4 -> 0x8000_0000_8000_0000L;
            case 8 -> 0x8000_0000_0000_0000L;
            default -> 0x8080_8080_8080_8080L;
        };
    }

    /** Scans the samples at the start of a block, which has eight bytes to spare. */
    void scan(byte[] block, int count, long firstSample) {
        if (count == 0) {
            return;
        }
        report(block, 0, firstSample);
        for (int first = 1; first < count; first += SAMPLES_A_RUN) {
            scanRun(block, first * unit, Math.min(SAMPLES_A_RUN, count - first) * unit, firstSample + first);
        }
        report(block, count - 1, firstSample);
    }

    /** The last sample lasts for one period, like any other. */
    void finish(long samples) {
        if (samples > 0) {
            edges.at(clock.time(samples), levels, 0);
        }
    }

    private void select(int bit, int pins) {
        for (int value = 0; value < 256; value++) {
            pinsOfValue[bit / 8][value] |= (value >> (bit % 8) & 1) * pins;
        }
        for (int at = bit; at < selected.length * Long.SIZE; at += Byte.SIZE * unit) {
            selected[at / Long.SIZE] |= 1L << at;
        }
    }

    private void scanRun(byte[] block, int from, int bytes, long firstSample) {
        // Most of a capture is an idle bus.
        if (Arrays.equals(block, from, from + bytes, block, from - unit, from - unit + bytes)) {
            return;
        }
        mark(block, from, (bytes + 7) / Long.BYTES);
        int found = listMarked(bytes);
        if (unit > 1) {
            found = offsetsToSamples(found);
        }
        readLevels(block, from, found);
        edges.changes(clock, firstSample, changes, levelsOfChanges, found);
    }

    private void mark(byte[] block, int from, int words) {
        long lowBits = ~topBits;
        for (int word = 0; word < words; word++) {
            int at = from + word * Long.BYTES;
            long changed = ((long) WORD.get(block, at) ^ (long) WORD.get(block, at - unit)) & selected[word];
            // The sum carries any change into the top bit, and the product gathers the top bits of the bytes.
            long tops = (((changed & lowBits) + lowBits) | changed) & ~lowBits;
            marks[word] = (byte) ((tops * 0x0002_0408_1020_4081L) >>> 56);
        }
    }

    private int listMarked(int bytes) {
        int found = 0;
        for (int from = 0; from < bytes; from += Long.SIZE) {
            long marked = (long) WORD.get(marks, from / Byte.SIZE) & (-1L >>> Math.max(0, from + Long.SIZE - bytes));
            for (; marked != 0; marked &= marked - 1) {
                changes[found++] = from + Long.numberOfTrailingZeros(marked);
            }
        }
        return found;
    }

    private int offsetsToSamples(int offsets) {
        int found = 0;
        int last = -1;
        for (int i = 0; i < offsets; i++) {
            int sample = (int) ((changes[i] * reciprocal) >>> Integer.SIZE);
            changes[found] = sample;
            found += (last - sample) >>> 31;
            last = sample;
        }
        return found;
    }

    private void readLevels(byte[] block, int from, int found) {
        Arrays.fill(levelsOfChanges, 0, found, 0);
        for (int used : usedBytes) {
            int[] pins = pinsOfValue[used];
            for (int i = 0; i < found; i++) {
                levelsOfChanges[i] |= pins[block[from + used + changes[i] * unit] & 0xFF];
            }
        }
    }

    private void report(byte[] block, int sample, long firstSample) {
        levels = 0;
        for (int used : usedBytes) {
            levels |= pinsOfValue[used][block[sample * unit + used] & 0xFF];
        }
        edges.at(clock.time(firstSample + sample), levels, 0);
    }
}
