package org.segcom.identify.internal;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.transport.Link;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.LineOrder;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.RecordingDecoder;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.wiring.WiringGuess;

/**
 * Decodes a recording under wirings, and scores it against instruction tables. Chips that frame bytes alike share a
 * decode, and close relatives share the search through the orders of the data lines.
 */
final class TableMatcher {
    /** Drivers cut a chip's execution time short, but one that allowed a quarter of it would never have worked. */
    private static final double TOO_FAST_COST = 60;

    /**
     * Working drivers of the slowest chips go down to this. Those of chips that need hardly more do not wait at all.
     */
    private static final long NEVER_TOO_FAST = 10 * Time.US;

    /** A chain of another length still shows part of the picture, so it must be possible to outweigh this. */
    private static final double MISFRAMED_COST = 32;

    private static final double LIKELY_COST = 20;

    /** What a decoder's output depends on. */
    private record DecoderKey(WiringGuess wiring, int selects, BusProfile withoutLimits) {}

    private record OrderKey(TrafficStatistics statistics, FloatBuffer commandBits, boolean characters, int unordered) {}

    private final SearchScope scope;
    private final Recording recording;
    private final Map<DecoderKey, Optional<TrafficStatistics>> decoded = new HashMap<>();
    private final Map<DecodedTraffic, TrafficStatistics> counted = new HashMap<>();
    private final Map<OrderKey, List<LineOrder>> orders = new HashMap<>();

    TableMatcher(SearchScope scope, Recording recording) {
        this.scope = scope;
        this.recording = recording;
    }

    Optional<TableMatch> match(ModuleGroup group, BusProfile profile, WiringGuess wiring) {
        return decode(group, wiring, profile)
                .filter(statistics -> statistics.count(Cycle.COMMAND) > 0)
                .map(statistics -> new TableMatch(
                        group,
                        wiring,
                        profile,
                        statistics,
                        guesses(group, profile, wiring, statistics),
                        tooFastCost(group.chip(), statistics.traffic())
                                + (statistics.traffic().misframing().isPresent() ? MISFRAMED_COST : 0)))
                .filter(match -> !match.guesses().isEmpty());
    }

    Optional<TrafficStatistics> decode(ModuleGroup group, WiringGuess wiring, BusProfile profile) {
        return decoded.computeIfAbsent(new DecoderKey(wiring, group.selects(), profile.withLimits(List.of())), key -> {
            Map<String, Boolean> straps = new HashMap<>();
            scope.known().straps().forEach((strap, level) -> straps.put(strap.toUpperCase(Locale.ROOT), level));
            Link link = new Link(
                    profile,
                    group.selects(),
                    0,
                    0,
                    straps,
                    recording.resolution(),
                    scope.given().settings(),
                    true);
            return RecordingDecoder.decode(recording, wiring, scope.transport(wiring), link, DecodedTraffic.MOST_CYCLES)
                    .map(traffic -> counted.computeIfAbsent(traffic, TrafficStatistics::new));
        });
    }

    private static double tooFastCost(ChipInfo chip, DecodedTraffic traffic) {
        return chip.executionTime() > 2 * NEVER_TOO_FAST
                        && traffic.usualGap() < Math.min(chip.executionTime() / 4, NEVER_TOO_FAST)
                ? TOO_FAST_COST
                : 0;
    }

    /** Returns the best orders. Traffic on eight lines cannot have selected 4-bit mode, so such orders are dropped. */
    private List<LineOrderSearch.Guess> guesses(
            ModuleGroup group, BusProfile profile, WiringGuess wiring, TrafficStatistics statistics) {
        Optional<FourBitMode> unused = profile.option(FourBitMode.class)
                .filter(mode -> !statistics.traffic().cameInNibbles());
        // Addresses alone suit some relative under too many orders, so there a likely wiring gets each chip's own
        // search.
        float[] commandBits = statistics.opensWithSettings() || wiring.cost() > LIKELY_COST
                ? group.family().estimatedBits()
                : group.commandScorer().estimatedBits();
        List<LineOrder> shortlist = orders.computeIfAbsent(
                new OrderKey(statistics, FloatBuffer.wrap(commandBits), group.characters(), wiring.unordered()),
                key -> LineOrderSearch.shortlist(statistics, commandBits, group.characters(), wiring.unordered()));
        return LineOrderSearch.score(shortlist, statistics, group.commandScorer(), group.characters()).stream()
                .filter(guess -> unused.stream()
                        .noneMatch(mode ->
                                guess.commands().listed().stream().anyMatch(command -> mode.isOnAfter(false, command))))
                .toList();
    }
}
