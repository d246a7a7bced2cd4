package org.segcom.capture.sigrok.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.SampleClock;

/** Finds the samples in which a selected channel changes, comparing eight bytes at a time. */
final class SampleScanner {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final SampleClock clock;
    private final Edges edges;
    private final int unit;

    /** The bytes of a sample that hold a selected channel. */
    private final int[] usedBytes;

    /** For each byte of a sample, and each value of it: the pins that are high. */
    private final int[] pinsOfValue;

    /** The selected bits of every sample in a word, where samples fill a word evenly. */
    private final long wordMask;

    private int levels;

    SampleScanner(SigrokMetadata metadata, int[] pins, Edges edges) {
        this.clock = metadata.clock();
        this.edges = edges;
        this.unit = metadata.unitSize();
        this.pinsOfValue = new int[unit << 8];
        BitSet used = new BitSet();
        long mask = 0;
        for (int channel = 0; channel < pins.length; channel++) {
            int bit = metadata.bits().get(channel);
            if (pins[channel] != 0) {
                used.set(bit / 8);
                for (int value = 0; value < 256; value++) {
                    pinsOfValue[(bit / 8) << 8 | value] |= (value >> (bit % 8) & 1) * pins[channel];
                }
                for (int at = bit; at < Long.SIZE; at += 8 * unit) {
                    mask |= 1L << at;
                }
            }
        }
        this.usedBytes = used.stream().toArray();
        this.wordMask = mask;
    }

    /** Scans the samples at the start of a block, which has eight bytes to spare. */
    void scan(byte[] block, int count, long firstSample) {
        if (count == 0) {
            return;
        }
        report(block, 0, firstSample);
        if (Long.BYTES % unit == 0) {
            // Short runs let the compiler replace this loop sooner than one long call would.
            for (int from = unit; from < count * unit; from += 4096) {
                scanWords(block, from, Math.min(from + 4096, count * unit), firstSample);
            }
        } else {
            scanOddSamples(block, count * unit, firstSample);
        }
        report(block, (count - 1) * unit, firstSample + count - 1);
    }

    /** The last sample lasts for one period, like any other. */
    void finish(long samples) {
        if (samples > 0) {
            edges.at(clock.time(samples), levels, 0);
        }
    }

    private void scanWords(byte[] block, int from, int end, long firstSample) {
        int shift = Integer.numberOfTrailingZeros(unit);
        long sampleBits = -1L >>> (Long.SIZE - 8 * unit);
        for (int i = from; i < end; i += Long.BYTES) {
            long changed = ((long) WORD.get(block, i) ^ (long) WORD.get(block, i - unit)) & wordMask;
            while (changed != 0) {
                int offset = (Long.numberOfTrailingZeros(changed) >> 3) & -unit;
                if (i + offset >= end) {
                    return;
                }
                report(block, i + offset, firstSample + ((i + offset) >> shift));
                changed &= ~(sampleBits << (8 * offset));
            }
        }
    }

    private void scanOddSamples(byte[] block, int end, long firstSample) {
        for (int i = unit, same; (same = Arrays.mismatch(block, i, end, block, i - unit, end - unit)) >= 0; ) {
            int sample = (i + same) / unit;
            report(block, sample * unit, firstSample + sample);
            i = (sample + 1) * unit;
        }
    }

    private void report(byte[] block, int at, long sample) {
        int high = pinsOfValue[block[at] & 0xFF];
        if (unit == 2) {
            high |= pinsOfValue[1 << 8 | (block[at + 1] & 0xFF)];
        } else if (unit > 2) {
            for (int used : usedBytes) {
                high |= pinsOfValue[used << 8 | (block[at + used] & 0xFF)];
            }
        }
        levels = high;
        edges.at(clock.time(sample), high, 0);
    }
}
