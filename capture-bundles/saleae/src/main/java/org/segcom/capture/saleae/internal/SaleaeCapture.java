package org.segcom.capture.saleae.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Source;
import org.segcom.capture.kit.ChannelList;
import org.segcom.capture.kit.EdgeCapture;
import org.segcom.capture.kit.Edges;
import org.segcom.capture.kit.SampleGrid;

/** An export, of which only the files of the selected channels are read. */
final class SaleaeCapture extends EdgeCapture {
    private static final int SURVEY_CHANGES = 1 << 14;
    private static final int INSTANTS_BETWEEN_REPORTS = 1 << 16;

    private final List<ChannelFile> files;
    private volatile double progress;

    SaleaeCapture(Source source, Closeable resource, List<ChannelFile> files) throws IOException {
        super(source, resource, channels(files), resolution(files));
        this.files = files;
    }

    @Override
    public OptionalDouble progress() {
        return OptionalDouble.of(progress);
    }

    @Override
    protected void scan(int[] pins, Edges edges) throws IOException {
        try (ChannelMerger merger = new ChannelMerger()) {
            long size = 0;
            for (int channel = 0; channel < pins.length; channel++) {
                if (pins[channel] != 0) {
                    merger.add(files.get(channel), pins[channel]);
                    size += files.get(channel).file().size();
                }
            }
            boolean recording = false;
            long stopped = ChannelCursor.NEVER;
            for (long instants = 1; merger.next(); instants++) {
                if (merger.unknown == 0 && stopped != ChannelCursor.NEVER) {
                    markGap(stopped, merger.time);
                    stopped = ChannelCursor.NEVER;
                } else if (merger.unknown != 0 && recording) {
                    stopped = merger.time;
                }
                recording = merger.unknown == 0;
                edges.at(merger.time, merger.levels, merger.unknown);
                if (instants % INSTANTS_BETWEEN_REPORTS == 0) {
                    progress = (double) merger.bytesRead() / size;
                }
            }
            progress = 1;
            merger.cutOff().ifPresent(this::markCutOff);
        }
    }

    private static List<Channel> channels(List<ChannelFile> files) {
        ChannelList channels = new ChannelList();
        files.forEach(file -> channels.add(file.channel()));
        return channels.toList();
    }

    /** Version 1 states its rate. For version 0 it is inferred from the first changes of every channel. */
    private static Resolution resolution(List<ChannelFile> files) throws IOException {
        OptionalDouble slowest = files.stream()
                .mapToDouble(ChannelFile::rate)
                .filter(rate -> rate >= 1 && rate <= Time.S)
                .min();
        if (slowest.isPresent()) {
            return Resolution.sampledAt(slowest.getAsDouble());
        }
        LongStream.Builder surveyed = LongStream.builder();
        int share = Math.min(SURVEY_CHANGES, 16 * SURVEY_CHANGES / files.size());
        for (ChannelFile file : files) {
            try (ChannelCursor cursor = new ChannelCursor(file, 0)) {
                for (int i = 0; i < share && cursor.time != ChannelCursor.NEVER; i++) {
                    boolean wasHigh = cursor.high;
                    cursor.advance();
                    if (i > 0 && cursor.high != wasHigh) {
                        surveyed.add(cursor.time);
                    }
                }
            } catch (InputException later) {
                // The full scan reports the fault, if that channel is wanted at all.
            }
        }
        long[] times = surveyed.build().sorted().toArray();
        double farthest = times.length == 0 ? 0 : (double) Math.max(-times[0], times[times.length - 1]);
        // Each time is rounded to a picosecond, and before that by a few steps of floating point.
        return SampleGrid.infer(times, 2 + (long) (8 * Math.ulp(farthest)));
    }
}
