package org.segcom.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;

/** Frames at the fastest legal clock, with no pause, held in memory as pin edges. It can be read again and again. */
final class EdgesInMemory implements PinCapture {
    private final FirmwareBus bus;
    private final int frames;
    private final List<EdgeBatch> batches = new ArrayList<>();
    private long duration;

    EdgesInMemory(FirmwareBus bus, int frames) {
        this.bus = bus;
        this.frames = frames;
    }

    @Override
    public void read(int[] selection, Predicate<EdgeBatch> sink) {
        if (batches.isEmpty()) {
            duration = bus.send(frames, 0, 0, edges -> batches.add(selected(edges, selection)));
        }
        int next = 0;
        while (next < batches.size() && sink.test(batches.get(next))) {
            next++;
        }
    }

    /** Returns the simulated time, once it has been read. */
    long duration() {
        return duration;
    }

    /** Returns the number of instants at which pins change, once it has been read. */
    long edges() {
        return batches.stream().mapToLong(EdgeBatch::size).sum();
    }

    private EdgeBatch selected(EdgeBatch edges, int[] selection) {
        EdgeBatch copy = new EdgeBatch();
        for (int i = 0; i < edges.size(); i++) {
            int channels = bus.pack(edges.levels(i));
            int levels = 0;
            for (int bit = 0; bit < selection.length; bit++) {
                levels |= selection[bit] == NO_CHANNEL ? 0 : (channels >> selection[bit] & 1) << bit;
            }
            copy.add(edges.time(i), levels, 0);
        }
        return copy;
    }

    @Override
    public List<Channel> channels() {
        List<String> pins = bus.pins();
        return IntStream.range(0, pins.size())
                .mapToObj(n -> new Channel(pins.get(n), pins.get(n), n))
                .toList();
    }

    @Override
    public Resolution resolution() {
        return Resolution.EXACT;
    }

    @Override
    public String name() {
        return "edges in memory";
    }

    @Override
    public void close() {}
}
