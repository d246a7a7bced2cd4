package org.segcom.identify.internal.wiring;

import java.util.Arrays;
import java.util.Optional;
import org.segcom.identify.internal.recording.Recording;

/**
 * The pulses of a line, taken as a strobe.
 *
 * @param width the time that nine in ten of them do not exceed
 * @param usualWidth their median time
 * @param ends the instant at which each ends
 * @param starts the instant at which each starts
 */
@SuppressWarnings("ArrayRecordComponent") // Large, never altered and never compared.
record Pulses(int line, boolean high, long width, long usualWidth, int[] starts, int[] ends) {
    private static final int FEWEST = 3;

    /** Returns the pulses of a line to a level, if they are alike enough for a strobe's. */
    static Optional<Pulses> of(Recording recording, int line, boolean high) {
        int[] starts = recording.edgesTo(line, high);
        int[] allEnds = recording.edgesTo(line, !high);
        if (starts.length < FEWEST || allEnds.length <= FEWEST) {
            return Optional.empty();
        }
        int[] ends = Arrays.copyOfRange(allEnds, allEnds[0] < starts[0] ? 1 : 0, allEnds.length);
        long[] widths = new long[ends.length];
        Arrays.setAll(widths, pulse -> recording.time(ends[pulse]) - recording.time(starts[pulse]));
        Arrays.sort(widths);
        long width = widths[(widths.length - 1) * 9 / 10];
        long usual = widths[widths.length / 2];
        return width <= 16 * usual ? Optional.of(new Pulses(line, high, width, usual, starts, ends)) : Optional.empty();
    }

    /** Returns the share of the time from the first pulse to the last that the pulses take, leaving out long ones. */
    double duty(Recording recording) {
        return (double) usualWidth
                * ends.length
                / Math.max(1, recording.time(ends[ends.length - 1]) - recording.time(starts[0]));
    }

    /** Tells whether another line's pulses come between these or together with them, but do not span them. */
    boolean takesTurnsWith(Pulses other, Recording recording) {
        return high == other.high
                && isSpannedRarely(other, recording)
                && other.isSpannedRarely(this, recording)
                && !(high && alternatesWith(other));
    }

    /** Strict alternation marks the gaps of a select, not a second enable: no driver changes chips with every byte. */
    private boolean alternatesWith(Pulses other) {
        int alternations = 0;
        for (int pulse = 1; pulse < ends.length; pulse++) {
            int between =
                    Recording.countBefore(other.ends, ends[pulse]) - Recording.countBefore(other.ends, ends[pulse - 1]);
            alternations += between == 1 ? 1 : 0;
        }
        return alternations > 0.8 * Math.max(ends.length, other.ends.length);
    }

    private boolean isSpannedRarely(Pulses other, Recording recording) {
        int spanned = 0;
        int together = 0;
        for (int end : ends) {
            int pulse = Recording.countBefore(other.ends, end);
            if (pulse < other.ends.length && other.starts[pulse] < end) {
                long theirs = recording.time(other.ends[pulse]) - recording.time(other.starts[pulse]);
                long lag = recording.time(other.ends[pulse]) - recording.time(end);
                if (theirs <= 1.5 * width + recording.grid()
                        && theirs >= usualWidth / 2
                        && lag <= width / 2 + recording.grid()) {
                    together++;
                } else {
                    spanned++;
                }
            }
        }
        return spanned <= 2 + ends.length / 100 && together < 0.9 * Math.min(ends.length, other.ends.length);
    }
}
