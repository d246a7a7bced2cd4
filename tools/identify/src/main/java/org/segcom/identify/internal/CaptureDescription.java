package org.segcom.identify.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.AnyBus;
import org.segcom.identify.internal.wiring.WiringGuess;

/**
 * Says what bus a recording shows.
 *
 * @param proposed the wirings that the edges suggest
 * @param shortlist those of them that agree with the user
 */
record CaptureDescription(Recording recording, List<WiringGuess> proposed, List<WiringGuess> shortlist) {
    private static final int FEWEST_SHORT_PULSES = 8;

    /** Returns the sentences, given the candidates that were tried. */
    String given(List<ScoredCandidate> candidates) {
        int active = Integer.bitCount(recording.active());
        return (recording.isWhole()
                        ? "In the capture, "
                        : "In the first " + Time.format(recording.time(recording.size() - 1) - recording.time(0))
                                + " of the capture, ")
                + active
                + (active == 1 ? " channel changes. " : " channels change. ")
                + candidates.stream()
                        .filter(ScoredCandidate::isPlausible)
                        .max(Comparator.comparingDouble(ScoredCandidate::bits))
                        .map(this::busOf)
                        .orElseGet(() -> withNoFit(!candidates.isEmpty()) + coarseness());
    }

    /** Edges may be lost where most pulses of a line last one sample, and then no bytes can be trusted. */
    private String coarseness() {
        double period = recording.resolution().period();
        return Arrays.stream(BitMasks.positions(recording.active() & ~recording.freeRunning()))
                .filter(line -> {
                    int[] edges = recording.edges(line);
                    long single = IntStream.range(1, edges.length)
                            .filter(edge ->
                                    recording.time(edges[edge]) - recording.time(edges[edge - 1]) < 1.5 * period)
                            .count();
                    return single > Math.max(FEWEST_SHORT_PULSES, edges.length / 2);
                })
                .mapToObj(line -> " Most pulses of " + recording.channel(line).name()
                        + " last one sample, so the sample rate may be too low for this bus.")
                .findFirst()
                .orElse("");
    }

    private String busOf(ScoredCandidate best) {
        return shortlist.stream()
                .filter(wiring ->
                        best.bus().equals(Optional.of(wiring.bus())) && wiring.hasFourLines() == best.hasFourLines())
                .findFirst()
                .map(wiring -> "The edges show " + wiring.description() + ".")
                .orElse("The wiring comes from the names.");
    }

    private String withNoFit(boolean tried) {
        if (shortlist.isEmpty() && !proposed.isEmpty()) {
            return "The edges show " + proposed.get(0).description()
                    + ", which does not agree with the bus or the pins that were given.";
        }
        return AnyBus.describe(recording, shortlist)
                .map(bus -> "The edges show " + bus + "." + (tried ? "" : " No installed chip takes commands from it."))
                .orElse(
                        "The edges show no bus that these chips have: no strobe with A0 and eight or four data lines, no clock"
                                + " with words of data, and no I2C.");
    }
}
