package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.tool.Identifier;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.signal.Recorder;
import org.segcom.identify.internal.signal.Recording;

/** Chooses what to record of a capture, and records it again if unrelated lines crowded out the display's. */
final class CaptureSearch {
    private static final int MOST_SIGNALS = 8 * EdgeBatch.MAX_PINS;
    private static final int MOST_RETRIES = 2;

    private final Supplier<PinCapture> capture;
    private final Names names;
    private final GivenPins given;
    private final Collection<Transport> buses;
    private final Function<Recording, Identifier.Identification> search;

    /**
     * Prepares the search.
     *
     * @param capture opens the capture afresh
     */
    CaptureSearch(
            Supplier<PinCapture> capture,
            Names names,
            GivenPins given,
            Collection<Transport> buses,
            Function<Recording, Identifier.Identification> search) {
        this.capture = capture;
        this.names = names;
        this.given = given;
        this.buses = buses;
        this.search = search;
    }

    Identifier.Identification run() {
        int[] channels = channels();
        Recording recording = record(channels, 0);
        int muted = recording.isWhole() ? 0 : recording.freeRunning() & crowding(recording);
        if (muted != 0) {
            Recording quieter = record(channels, muted);
            Identifier.Identification found = search.apply(quieter);
            if (!found.candidates().isEmpty()) {
                return found;
            }
        }
        Identifier.Identification first = search.apply(recording);
        for (int retry = 0; retry < MOST_RETRIES && first.candidates().isEmpty() && !recording.isWhole(); retry++) {
            muted |= crowding(recording);
            if ((recording.active() & ~muted) == 0 && recording.lines() - Integer.bitCount(muted) < 2) {
                break;
            }
            recording = record(channels, muted);
            Identifier.Identification found = search.apply(recording);
            if (!found.candidates().isEmpty()) {
                return found;
            }
        }
        return first;
    }

    /** Returns the mask of the lines that take up much of a recording. */
    private static int crowding(Recording recording) {
        return recording.mask(line -> recording.edges(line).length > recording.size() / 20);
    }

    /** Returns each signal once; of more than fit, those that were given or have a pin's name, then those that change. */
    private int[] channels() {
        Set<Integer> signals = new HashSet<>();
        List<Channel> all = names.channels();
        int[] distinct = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> prominence(all.get(index))))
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
                if (recording.edges(line).length > 0 || prominence(all.get(some[line])) < 2) {
                    chosen.add(some[line]);
                }
            }
        }
        return chosen.stream()
                .limit(EdgeBatch.MAX_PINS)
                .mapToInt(index -> index)
                .toArray();
    }

    private int prominence(Channel channel) {
        if (given.include(channel)) {
            return 0;
        }
        return buses.stream()
                        .flatMap(bus -> bus.pins().stream())
                        .anyMatch(pin -> Names.suggests(channel, pin) || Names.means(channel.name(), pin))
                ? 1
                : 2;
    }

    private Recording record(int[] channels, int muted) {
        try (PinCapture opened = capture.get()) {
            int inverted = IntStream.range(0, channels.length)
                    .map(line -> names.isInverted(names.channels().get(channels[line])) ? 1 << line : 0)
                    .sum();
            return Recorder.record(opened, channels, muted, inverted);
        }
    }
}
