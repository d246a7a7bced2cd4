package org.segcom.capture.dsview.internal;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.Archive;
import org.segcom.capture.kit.EdgeCapture;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.SampleClock;

/** Reads the selected channels of a session side by side. */
final class DsViewCapture extends EdgeCapture {
    private final Archive archive;
    private final List<List<String>> pieces;
    private final SampleClock clock;
    private final long total;
    private volatile long samplesRead;
    private int levels;

    DsViewCapture(
            Source source,
            Archive archive,
            List<Channel> channels,
            List<List<String>> pieces,
            SampleClock clock,
            long total) {
        super(source, archive, channels, clock.resolution());
        this.archive = archive;
        this.pieces = pieces;
        this.clock = clock;
        this.total = total;
    }

    @Override
    public OptionalDouble progress() {
        return OptionalDouble.of(total == 0 ? 1 : (double) samplesRead / total);
    }

    @Override
    protected void scan(int[] pins, Edges edges) throws IOException {
        ChannelSamples[] selected = IntStream.range(0, pins.length)
                .filter(channel -> pins[channel] != 0)
                .mapToObj(channel -> new ChannelSamples(archive.join(pieces.get(channel)), pins[channel]))
                .toArray(ChannelSamples[]::new);
        long done = 0;
        try {
            for (int count; selected.length > 0 && (count = readBlocks(selected, total - done)) > 0; ) {
                scanBlocks(selected, done, count, edges);
                done += count;
                samplesRead = done;
                edges.beforeRead();
            }
        } finally {
            for (ChannelSamples channel : selected) {
                channel.close();
            }
        }
        if (done > 0) {
            edges.at(clock.time(done), levels, 0);
        }
        // DSView stores whole words, so it may drop the last few samples that its header counts.
        if (selected.length > 0 && total - done >= Long.SIZE) {
            markCutOff("the session ends early, after " + done + " of its " + total + " samples");
        }
    }

    private static int readBlocks(ChannelSamples[] selected, long most) throws IOException {
        long count = most;
        for (ChannelSamples channel : selected) {
            count = Math.min(count, channel.readBlock());
        }
        return (int) count;
    }

    private void scanBlocks(ChannelSamples[] selected, long first, int count, Edges edges) {
        for (int at = 0; at < count; at += Long.SIZE) {
            long changes = at == 0 ? 1 : 0;
            for (ChannelSamples channel : selected) {
                changes |= channel.changesIn(at / Long.SIZE);
            }
            for (; changes != 0 && at + Long.numberOfTrailingZeros(changes) < count; changes &= changes - 1) {
                int sample = Long.numberOfTrailingZeros(changes);
                levels = 0;
                for (ChannelSamples channel : selected) {
                    levels |= channel.levels(sample);
                }
                edges.at(clock.time(first + at + sample), levels, 0);
            }
        }
    }
}
