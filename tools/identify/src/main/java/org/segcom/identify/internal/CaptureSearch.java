package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.CaptureRecorder;
import org.segcom.identify.internal.recording.Recording;

/**
 * Identifies a capture of pins. It chooses the channels to record. If busy lines fill the recording before the
 * display's traffic shows, it records again without them. One frame in colour can fill it too, so it also tries again
 * from where a quiet line, such as A0, next changes.
 *
 * @param capture opens the capture afresh
 */
record CaptureSearch(SearchScope scope, Supplier<PinCapture> capture) {
    private static final int MOST_SIGNALS = 8 * EdgeBatch.MAX_PINS;
    private static final int MOST_RETRIES = 2;
    private static final int MOST_QUIET_EDGES = 2;

    Identifier.Identification run() {
        int[] selection = chooseChannels();
        Recording recording = record(selection, 0);
        int ignored = recording.isWhole() ? 0 : recording.freeRunning() & busyLines(recording);
        if (ignored != 0) {
            Identifier.Identification found = search(record(selection, ignored));
            if (!found.candidates().isEmpty()) {
                return found;
            }
        }
        Identifier.Identification first = search(recording);
        if (first.candidates().isEmpty() && !recording.isWhole()) {
            first = searchAfter(recording, selection, ignored).orElse(first);
        }
        for (int retry = 0; retry < MOST_RETRIES && first.candidates().isEmpty() && !recording.isWhole(); retry++) {
            ignored |= busyLines(recording);
            if ((recording.active() & ~ignored) == 0 && recording.lines() - Integer.bitCount(ignored) < 2) {
                break;
            }
            recording = record(selection, ignored);
            Identifier.Identification found = search(recording);
            if (!found.candidates().isEmpty()) {
                return found;
            }
        }
        return first;
    }

    /** Searches from where a line that was quiet in a recording next changes. It is empty if nothing fits there. */
    private Optional<Identifier.Identification> searchAfter(Recording start, int[] selection, int ignored) {
        int quiet = start.mask(line -> start.edges(line).length <= MOST_QUIET_EDGES) & ~ignored;
        return Optional.of(quiet)
                .filter(lines -> lines != 0)
                .map(lines -> record(selection, ignored, lines, start.time(start.size() - 1)))
                .filter(later -> (later.active() & quiet) != 0)
                .map(this::search)
                .filter(found -> !found.candidates().isEmpty());
    }

    private Identifier.Identification search(Recording recording) {
        return new RecordingSearch(scope, recording).run();
    }

    /** Returns the mask of the lines that take up much of a recording. */
    private static int busyLines(Recording recording) {
        return recording.mask(line -> recording.edges(line).length > recording.size() / 20);
    }

    /** Returns one channel for each signal. If there are too many, those that are mapped, named or active are kept. */
    private int[] chooseChannels() {
        Set<Integer> signals = new HashSet<>();
        List<Channel> all = scope.channels().all();
        int[] distinct = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> priority(all.get(index))))
                .filter(index -> signals.add(all.get(index).signal()))
                .limit(MOST_SIGNALS)
                .mapToInt(index -> index)
                .toArray();
        if (distinct.length <= EdgeBatch.MAX_PINS) {
            return distinct;
        }
        List<Integer> chosen = new ArrayList<>();
        for (int from = 0; from < distinct.length && chosen.size() < EdgeBatch.MAX_PINS; from += EdgeBatch.MAX_PINS) {
            int[] some = Arrays.copyOfRange(distinct, from, Math.min(distinct.length, from + EdgeBatch.MAX_PINS));
            Recording recording = record(some, 0);
            for (int line = 0; line < some.length; line++) {
                if (recording.edges(line).length > 0 || priority(all.get(some[line])) < 2) {
                    chosen.add(some[line]);
                }
            }
        }
        return chosen.stream()
                .limit(EdgeBatch.MAX_PINS)
                .mapToInt(index -> index)
                .toArray();
    }

    /** Returns 0 for a channel in the user's map, 1 for one that is named as a pin, and 2 for any other. */
    private int priority(Channel channel) {
        if (scope.given().include(channel)) {
            return 0;
        }
        return scope.buses().values().stream()
                        .flatMap(bus -> bus.pins().stream())
                        .anyMatch(pin ->
                                CaptureChannels.suggests(channel, pin) || CaptureChannels.means(channel.name(), pin))
                ? 1
                : 2;
    }

    private Recording record(int[] selection, int ignored) {
        return record(selection, ignored, 0, 0);
    }

    private Recording record(int[] selection, int ignored, int awaited, long from) {
        CaptureChannels channels = scope.channels();
        int inverted = BitMasks.where(
                selection.length, line -> channels.isInverted(channels.all().get(selection[line])));
        return CaptureRecorder.record(capture, selection, ignored, inverted, awaited, from);
    }
}
