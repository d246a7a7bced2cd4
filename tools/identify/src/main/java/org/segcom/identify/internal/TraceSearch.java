package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.bus.Cycle;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.scoring.TrialReplay;
import org.segcom.identify.internal.scoring.TrialResult;

/** Identifies a trace. It is already decoded, so only the module has to be found. */
final class TraceSearch {
    private TraceSearch() {}

    static Identifier.Identification run(
            CycleCapture trace, Sessions sessions, List<ModuleGroup> groups, SessionOptions known) {
        DecodedTraffic traffic = DecodedTraffic.of(trace);
        TrafficStatistics statistics = new TrafficStatistics(traffic);
        List<ScoredCandidate> candidates = new ArrayList<>();
        for (ModuleGroup group : groups) {
            if (group.selects() >= traffic.selects()) {
                List<LineOrderSearch.Guess> guesses =
                        LineOrderSearch.best(statistics, group.commandScorer(), group.characters(), 0);
                for (TrialResult trial : new TrialReplay(sessions, statistics, false).run(group.modules(), guesses)) {
                    candidates.add(ScoredCandidate.ofTrace(group.chip(), trial, known.bus()));
                }
            }
        }
        return Ranking.of(
                candidates,
                (traffic.isFull() ? "The start of the trace" : "The trace") + " holds " + contents(statistics)
                        + (traffic.selects() > 1 ? ", on " + traffic.selects() + " selects." : "."));
    }

    static String contents(TrafficStatistics statistics) {
        int reads = statistics.count(Cycle.STATUS) + statistics.count(Cycle.READ);
        return statistics.count(Cycle.COMMAND) + " command bytes" + (reads == 0 ? " and " : ", ")
                + statistics.count(Cycle.WRITE) + " data bytes" + (reads == 0 ? "" : " and " + reads + " reads");
    }
}
