package org.segcom.identify.internal.wiring;

import java.util.Arrays;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;

/**
 * Divides the clocks of a serial bus into words under one choice of select, and counts how each line changes in them.
 */
final class SerialWords {
    private static final int FEWEST_BYTES = 4;

    /** The levels of all lines at the last clock of each word. */
    private final int[] words;

    /** The lines that changed within each byte. */
    private final int[] moved;

    private final int[] changesInBytes;
    private final int bits;
    private int bytes;
    private int bursts;
    private int broken;

    private SerialWords(int lines, int clocks, int bits) {
        this.bits = bits;
        int mostBytes = clocks / bits;
        words = new int[mostBytes];
        moved = new int[mostBytes];
        changesInBytes = new int[lines];
    }

    /** Counts off the clocks while a line is active, afresh each time. */
    static SerialWords selectedBy(Recording recording, int[] clocks, int bits, int select, boolean activeHigh) {
        SerialWords counted = new SerialWords(recording.lines(), clocks.length, bits);
        int[] edges = recording.edges(select);
        for (int edge = 0; edge <= edges.length; edge++) {
            int start = edge == 0 ? 0 : edges[edge - 1];
            if (recording.isHigh(select, start) == activeHigh) {
                int from = Recording.countBefore(clocks, start);
                if (from == clocks.length) {
                    break;
                }
                int to = edge == edges.length ? clocks.length : Recording.countBefore(clocks, edges[edge]);
                // In a coarse capture the last clock may share its sample with the end of the select.
                if (to < clocks.length && clocks[to] == edges[edge] && (to - from) % bits == bits - 1) {
                    to++;
                }
                // The capture may begin within a byte, so the first burst is counted back from its end.
                from += edge == 0 ? (to - from) % bits : 0;
                counted.burst(recording, clocks, from, to, edge == 0 || to == clocks.length);
            }
        }
        return counted;
    }

    /** Counts off all clocks from one on. */
    static SerialWords from(Recording recording, int[] clocks, int bits, int first) {
        SerialWords counted = new SerialWords(recording.lines(), clocks.length, bits);
        counted.burst(recording, clocks, first, clocks.length, true);
        return counted;
    }

    private void burst(Recording recording, int[] clocks, int from, int to, boolean cut) {
        if (to > from && !cut) {
            bursts++;
            // A word that is shorter than a byte follows a header, whose length only the bus's decoder knows.
            broken += (bits < Byte.SIZE ? to - from >= Byte.SIZE : (to - from) % bits == 0) ? 0 : 1;
        }
        for (int first = from; first + bits <= to; first += bits) {
            int any = 0;
            for (int clock = first + 1; clock < first + bits; clock++) {
                int changed = recording.levels(clocks[clock]) ^ recording.levels(clocks[clock - 1]);
                any |= changed;
                BitMasks.countEach(changesInBytes, changed);
            }
            moved[bytes] = any;
            words[bytes++] = recording.levels(clocks[first + bits - 1]);
        }
    }

    /** Tells whether nearly every burst is whole bytes. */
    boolean isFramed() {
        return bytes >= FEWEST_BYTES && broken <= (bursts + 2) / 5;
    }

    int bytes() {
        return bytes;
    }

    int bursts() {
        return bursts;
    }

    int broken() {
        return broken;
    }

    int changesInBytes(int line) {
        return changesInBytes[line];
    }

    /** Returns in how many bytes a line changes, of those in which the lines of a mask are high. */
    int bytesWithChange(int line, int high) {
        int count = 0;
        for (int index = 0; index < bytes; index++) {
            count += (words[index] & high) == high ? moved[index] >> line & 1 : 0;
        }
        return count;
    }

    /** Returns how often a line differs from one byte to the next. */
    int changesBetweenBytes(int line) {
        int changes = 0;
        for (int index = 1; index < bytes; index++) {
            changes += (words[index] ^ words[index - 1]) >> line & 1;
        }
        return changes;
    }

    int bytesWith(int line, boolean high) {
        return (int) Arrays.stream(words, 0, bytes)
                .filter(word -> (word >> line & 1) == (high ? 1 : 0))
                .count();
    }

    /** Returns the order of commands and data, given A0 and the mask of the line that marks reads. */
    CommandDataPattern pattern(int a0, int reads) {
        CommandDataPattern pattern = new CommandDataPattern();
        for (int index = 0; index < bytes; index++) {
            if ((words[index] & reads) == 0) {
                pattern.write((words[index] >> a0 & 1) != 0);
            }
        }
        return pattern;
    }
}
