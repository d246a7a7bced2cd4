package org.segcom.identify.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.scoring.TrialReplay;

/** Identifies a trace. It is already decoded, so only the module has to be found. */
final class TraceSearch {
    private TraceSearch() {}

    static Identifier.Identification run(
            DecodedTraffic traffic, Sessions sessions, List<ModuleGroup> groups, SessionOptions known) {
        OptionalInt chosen = known.firstSelect();
        TrafficStatistics statistics =
                new TrafficStatistics(chosen.isPresent() ? traffic.onSelect(chosen.getAsInt()) : traffic);
        Displays displays = new Displays(candidates(statistics, sessions, groups, known.bus()));
        displays.tryEach(
                IntStream.rangeClosed(1, statistics.traffic().selects())
                        .mapToObj(select -> Map.entry(SessionOptions.SELECT, Integer.toString(select)))
                        .toList(),
                false,
                choice -> candidates(
                        new TrafficStatistics(traffic.onSelect(Integer.parseInt(choice.getValue()))),
                        sessions,
                        groups,
                        known.bus()));
        return displays.ranked((traffic.isFull() ? "The start of the trace" : "The trace") + " holds "
                + contents(statistics) + (traffic.selects() > 1 ? ", on " + traffic.selects() + " selects." : "."));
    }

    /** Replays the traffic into the modules of each group whose table suits it nearly as well as the best. */
    static List<ScoredCandidate> candidates(
            TrafficStatistics statistics, Sessions sessions, List<ModuleGroup> groups, Optional<String> bus) {
        record Match(ModuleGroup group, LineOrderSearch.Guess guess) {}
        List<Match> matches = groups.stream()
                .filter(group -> group.selects() >= statistics.traffic().selects())
                .map(group -> new Match(
                        group, LineOrderSearch.unchanged(statistics, group.commandScorer(), group.characters())))
                .toList();
        double best = matches.stream()
                .mapToDouble(match -> match.guess().bits())
                .max()
                .orElse(0);
        return matches.stream()
                .filter(match -> match.guess().bits() > best - RecordingSearch.MARGIN)
                .flatMap(match -> new TrialReplay(sessions, statistics, false)
                                .run(
                                        match.group().modules(),
                                        List.of(match.guess()),
                                        best - match.guess().bits())
                                .stream()
                                .map(trial ->
                                        ScoredCandidate.ofTrace(match.group().chip(), trial, bus)))
                .toList();
    }

    static String contents(TrafficStatistics statistics) {
        int reads = statistics.count(Cycle.STATUS) + statistics.count(Cycle.READ);
        return statistics.count(Cycle.COMMAND) + " command bytes" + (reads == 0 ? " and " : ", ")
                + statistics.count(Cycle.WRITE) + " data bytes" + (reads == 0 ? "" : " and " + reads + " reads");
    }
}
