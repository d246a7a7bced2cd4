package org.segcom.identify.internal.signal;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.PinCapture;

/** Reads the start of a capture, within fixed bounds on memory and on work. */
public final class Recorder {
    private static final int MOST_KEPT = 1 << 19;
    private static final int MOST_READ = 1 << 23;

    private final int muted;
    private final int inverted;
    private long[] times = new long[EdgeBatch.CAPACITY];
    private int[] levels = new int[EdgeBatch.CAPACITY];
    private int[] unknown = new int[EdgeBatch.CAPACITY];
    private int size;
    private int read;
    private boolean stopped;

    private Recorder(int muted, int inverted) {
        this.inverted = inverted;
        this.muted = muted;
    }

    /**
     * Records up to 32 channels, which become lines 0 to 31.
     *
     * @param muted the lines whose edges are left out, so that they do not crowd out the others
     * @param inverted the lines that are recorded upside down
     */
    public static Recording record(PinCapture capture, int[] channels, int muted, int inverted) {
        Recorder recorder = new Recorder(muted, inverted);
        capture.read(channels, recorder::take);
        return new Recording(
                Arrays.stream(channels).mapToObj(capture.channels()::get).toList(),
                capture.resolution(),
                Arrays.copyOf(recorder.times, recorder.size),
                recorder.levels,
                recorder.unknown,
                !recorder.stopped);
    }

    private boolean take(EdgeBatch batch) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (size + batch.size() > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            levels = Arrays.copyOf(levels, times.length);
            unknown = Arrays.copyOf(unknown, times.length);
        }
        for (int index = 0; index < batch.size(); index++) {
            int high = (batch.levels(index) ^ (inverted & ~batch.unknown(index))) & ~muted;
            int vague = batch.unknown(index) | muted;
            if (size == 0 || high != levels[size - 1] || vague != unknown[size - 1]) {
                times[size] = batch.time(index);
                levels[size] = high;
                unknown[size++] = vague;
            }
        }
        read += batch.size();
        stopped = size > MOST_KEPT - EdgeBatch.CAPACITY || read >= MOST_READ;
        return !stopped;
    }
}
