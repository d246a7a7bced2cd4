package org.segcom.engine.internal.history;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.controller.Instruction;
import org.segcom.api.session.History;

/** Does {@link History#search}. Counting reads all the traffic, so it keeps the count for the last text. Thread-safe. */
public final class StepSearch {
    private volatile @Nullable Counted last;

    /** The matches of each reading of a text. Another model or bus makes another log. */
    private record Counted(String text, Object log, List<MatchIndex> readings) {}

    public Optional<History.Match> next(HistoryReader history, String text, long step, boolean forwards) {
        Counted known = last;
        Object log = history.cycles().identity();
        List<MatchIndex> earlier = known != null && known.text.equals(text) && known.log.equals(log)
                ? known.readings
                : SearchText.readings(text, takesParametersAsData(history)).stream()
                        .map(MatchIndex::new)
                        .toList();
        List<MatchIndex> readings =
                earlier.stream().map(index -> index.upToDate(history)).toList();
        last = new Counted(text, log, readings);
        return readings.stream()
                .filter(index -> index.count() > 0)
                .findFirst()
                .flatMap(index -> index.next(history, step, forwards));
    }

    private static boolean takesParametersAsData(HistoryReader history) {
        return history.config().firstChip().info().instructions().stream()
                .anyMatch(instruction -> instruction.sent() == Instruction.Sent.AS_DATA);
    }
}
