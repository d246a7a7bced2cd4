package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.segcom.api.bus.Cycle;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.fit.Audition;
import org.segcom.identify.internal.fit.Census;
import org.segcom.identify.internal.fit.Fit;
import org.segcom.identify.internal.fit.OrderSearch;
import org.segcom.identify.internal.fit.Traffic;

/** Identifies traffic that is already decoded, where only the module is open. */
final class TraceSearch {
    private TraceSearch() {}

    static Identifier.Identification run(
            CycleCapture trace, Sessions sessions, List<Family> families, SessionOptions known) {
        Traffic traffic = Traffic.of(trace);
        Census census = new Census(traffic);
        List<Contender> contenders = new ArrayList<>();
        for (Family family : families) {
            if (family.selects() >= traffic.selects()) {
                List<OrderSearch.Guess> guesses = OrderSearch.best(census, family.vocabulary(), family.characters(), 0);
                for (Fit fit : new Audition(sessions, traffic, census, false).of(family.modules(), guesses)) {
                    contenders.add(new Contender(family.chip(), fit, known.bus(), Map.of(), 0, 0, List.of()));
                }
            }
        }
        return Ranking.of(
                contenders,
                (traffic.isFull() ? "The start of the trace" : "The trace") + " holds " + contents(census)
                        + (traffic.selects() > 1 ? ", on " + traffic.selects() + " selects." : "."));
    }

    static String contents(Census census) {
        int reads = census.count(Cycle.STATUS) + census.count(Cycle.READ);
        return census.count(Cycle.COMMAND) + " command bytes" + (reads == 0 ? " and " : ", ")
                + census.count(Cycle.WRITE) + " data bytes" + (reads == 0 ? "" : " and " + reads + " reads");
    }
}
