package org.segcom.fuzz;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.capture.csv.internal.CsvReader;
import org.segcom.capture.detect.internal.CaptureDetector;
import org.segcom.capture.dsview.internal.DsViewReader;
import org.segcom.capture.saleae.internal.SaleaeReader;
import org.segcom.capture.sigrok.internal.SigrokReader;
import org.segcom.capture.trace.internal.TraceReader;
import org.segcom.capture.vcd.internal.VcdReader;

/** Reads a capture to its end, checks it against the contract of the API, and returns a digest of it. */
final class Reading {
    static final Captures CAPTURES = detector();

    private static final int MOST_EVENTS = 20_000;

    private long digest;
    private long time = Long.MIN_VALUE;
    private long state = -1;
    private int events;

    private Reading() {}

    static long digest(Capture opened) {
        Reading reading = new Reading();
        try (Capture capture = opened) {
            if (capture instanceof PinCapture pins) {
                List<Channel> channels = pins.channels();
                require(channels.stream().map(Channel::path).distinct().count() == channels.size(), "paths are unique");
                require(
                        Double.isFinite(pins.resolution().period())
                                && pins.resolution().period() >= 0,
                        "the period is a time");
                pins.read(
                        IntStream.range(0, Math.min(channels.size(), EdgeBatch.MAX_PINS))
                                .toArray(),
                        reading::take);
            } else {
                ((CycleCapture) capture).read(reading::take);
            }
            return reading.digest
                    + (reading.events < MOST_EVENTS && capture.cutOff().isPresent() ? 1 : 0);
        }
    }

    static Source pipe(byte[] input) {
        return pipe(input, Integer.MAX_VALUE);
    }

    /** Returns a pipe that gives at most so many bytes at a time. */
    static Source pipe(byte[] input, int chunk) {
        return Source.of("input", new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, chunk));
            }
        });
    }

    static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("It should hold that " + promise);
        }
    }

    private boolean take(EdgeBatch batch) {
        for (int i = 0; i < batch.size() && events < MOST_EVENTS; i++) {
            require((batch.levels(i) & batch.unknown(i)) == 0, "an unknown pin reads 0");
            long next = (long) batch.levels(i) << Integer.SIZE | Integer.toUnsignedLong(batch.unknown(i));
            advance(batch.time(i));
            if (next != state) {
                state = next;
                record(next);
            }
        }
        return events < MOST_EVENTS;
    }

    private boolean take(CycleBatch batch) {
        for (int i = 0; i < batch.size() && events < MOST_EVENTS; i++) {
            advance(batch.time(i));
            record(batch.line(i) << Integer.SIZE | batch.cycle(i));
        }
        return events < MOST_EVENTS;
    }

    private void advance(long next) {
        require(next >= time && Math.abs(next) <= Time.MAX, "time runs forwards and stays within its limit");
        time = next;
    }

    private void record(long event) {
        digest = (digest * 31 + time) * 31 + event;
        events++;
    }

    private static Captures detector() {
        CaptureDetector detector = new CaptureDetector();
        List.of(
                        new TraceReader(),
                        new VcdReader(),
                        new CsvReader(),
                        new SigrokReader(),
                        new DsViewReader(),
                        new SaleaeReader())
                .forEach(detector::addReader);
        return detector;
    }
}
