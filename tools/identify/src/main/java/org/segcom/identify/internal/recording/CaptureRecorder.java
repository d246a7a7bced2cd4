package org.segcom.identify.internal.recording;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.transport.Pin;

/** Reads the start of a capture, within fixed bounds on memory and on work. */
public final class CaptureRecorder {
    private static final int MOST_KEPT = 1 << 19;
    private static final int MOST_READ = 1 << 23;

    private final int ignored;
    private final int inverted;
    private long[] times = new long[EdgeBatch.CAPACITY];
    private int[] levels = new int[EdgeBatch.CAPACITY];
    private int[] unknown = new int[EdgeBatch.CAPACITY];
    private int size;
    private int read;
    private boolean stopped;
    private int awaited;
    private long awaitedFrom;

    private CaptureRecorder(int ignored, int inverted) {
        this.ignored = ignored;
        this.inverted = inverted;
    }

    /**
     * Records up to 32 channels, which become lines 0 to 31.
     *
     * @param ignored the lines whose edges are left out, so that they do not fill the recording
     * @param inverted the lines that are recorded inverted
     */
    public static Recording record(PinCapture capture, int[] channels, int ignored, int inverted) {
        return new CaptureRecorder(ignored, inverted).read(capture, channels);
    }

    /**
     * As {@link #record(PinCapture, int[], int, int)}, for a capture that can be read again.
     *
     * @param awaited if not 0, the recording begins shortly before the first change on one of these lines
     * @param from the time up to which such changes do not count
     */
    public static Recording record(
            Supplier<PinCapture> capture, int[] channels, int ignored, int inverted, int awaited, long from) {
        CaptureRecorder recorder = new CaptureRecorder(ignored, inverted);
        recorder.awaited = awaited;
        recorder.awaitedFrom = from;
        Recording recording;
        try (PinCapture opened = capture.get()) {
            recording = recorder.read(opened, channels);
        }
        return recording.partOf(sink -> {
            try (PinCapture opened = capture.get()) {
                opened.read(channels, recorder.from(recording.time(0), sink));
            }
        });
    }

    private Recording read(PinCapture capture, int[] channels) {
        capture.read(channels, this::take);
        return recording(
                Arrays.stream(channels).mapToObj(capture.channels()::get).toList(), capture.resolution());
    }

    /** Passes on the edges from a time on, with the levels that a recording has. */
    private Predicate<EdgeBatch> from(long start, Predicate<EdgeBatch> sink) {
        EdgeBatch passed = new EdgeBatch();
        long[] count = {0};
        return batch -> {
            checkInterrupt();
            passed.clear();
            for (int index = 0; index < batch.size(); index++) {
                if (batch.time(index) >= start) {
                    passed.add(batch.time(index), levelsOf(batch, index), batch.unknown(index) | ignored);
                }
            }
            count[0] += batch.size();
            return sink.test(passed) && count[0] < 2 * MOST_READ;
        };
    }

    private int levelsOf(EdgeBatch batch, int index) {
        return (batch.levels(index) ^ (inverted & ~batch.unknown(index))) & ~ignored;
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Records edges that have a bit for each of some pins, which become the lines. */
    public static Recording record(List<Pin> pins, Resolution resolution, List<EdgeBatch> edges) {
        CaptureRecorder recorder = new CaptureRecorder(0, 0);
        edges.forEach(recorder::take);
        return recorder.recording(
                IntStream.range(0, pins.size())
                        .mapToObj(pin ->
                                new Channel(pins.get(pin).name(), pins.get(pin).name(), pin))
                        .toList(),
                resolution);
    }

    private Recording recording(List<Channel> channels, Resolution resolution) {
        return new Recording(channels, resolution, Arrays.copyOf(times, size), levels, unknown, !stopped);
    }

    private void dropUnlessAwaitedChange() {
        for (int index = 1; index < size; index++) {
            if (times[index] > awaitedFrom && ((levels[index] ^ levels[index - 1]) & awaited) != 0) {
                awaited = 0;
                return;
            }
        }
        times[0] = times[size - 1];
        levels[0] = levels[size - 1];
        unknown[0] = unknown[size - 1];
        size = 1;
    }

    private boolean take(EdgeBatch batch) {
        checkInterrupt();
        if (awaited != 0 && size > 0) {
            dropUnlessAwaitedChange();
        }
        if (size + batch.size() > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            levels = Arrays.copyOf(levels, times.length);
            unknown = Arrays.copyOf(unknown, times.length);
        }
        for (int index = 0; index < batch.size(); index++) {
            int high = levelsOf(batch, index);
            int undefined = batch.unknown(index) | ignored;
            if (size == 0 || high != levels[size - 1] || undefined != unknown[size - 1]) {
                times[size] = batch.time(index);
                levels[size] = high;
                unknown[size++] = undefined;
            }
        }
        read += batch.size();
        stopped = size > MOST_KEPT - EdgeBatch.CAPACITY || read >= MOST_READ;
        return !stopped;
    }
}
