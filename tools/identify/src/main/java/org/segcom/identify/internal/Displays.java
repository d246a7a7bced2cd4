package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier.Candidate;
import org.segcom.api.tool.Identifier.Identification;
import org.segcom.identify.internal.scoring.ChipEvidence;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.ReplaySummary;

/** Decides whether the traffic is that of one display or of several, and ranks the candidates of each. */
final class Displays {
    /** The traffic that an entry of the map chooses, and what was tried on it. */
    private record Display(Map.Entry<String, String> choice, List<ScoredCandidate> candidates, ScoredCandidate best) {
        DecodedTraffic traffic() {
            return best.trial().statistics().traffic();
        }

        boolean isSure() {
            return ChipEvidence.of(best.trial()).singlesOutChip();
        }
    }

    /** Those that are beyond doubt come first, in the order in which their traffic begins. */
    private static final Comparator<Display> ORDER = Comparator.comparingDouble((Display display) ->
                    display.isSure() ? -Double.MAX_VALUE : -display.best().bits())
            .thenComparingLong(display -> display.traffic().accessTimes()[0])
            .thenComparing(display -> display.choice().getValue());

    /** Two displays may be started and cleared together. */
    private static final double MOST_SHARED = 0.6;

    private final List<ScoredCandidate> whole;
    private final Optional<ScoredCandidate> best;
    private final List<Display> found = new ArrayList<>();

    /** Starts from the candidates that take the traffic for one display's. */
    Displays(List<ScoredCandidate> whole) {
        this.whole = whole;
        best = bestOf(whole);
    }

    Optional<ScoredCandidate> best() {
        return best;
    }

    /**
     * Searches the traffic of each device, for as long as two of them may yet be displays.
     *
     * @param includeBest true if the best candidate so far is one of them, and not their traffic taken together
     */
    void tryEach(
            List<Map.Entry<String, String>> choices,
            boolean includeBest,
            Function<Map.Entry<String, String>, List<ScoredCandidate>> search) {
        if (hasTwoChips() && !hasTwoTextChips() && best.orElseThrow().trial().isConvincing()) {
            return;
        }
        for (int next = 0; next < choices.size() && found.size() + choices.size() - next > 1; next++) {
            Map.Entry<String, String> choice = choices.get(next);
            List<ScoredCandidate> candidates = search.apply(choice);
            bestOf(candidates)
                    .map(own -> new Display(choice, candidates, own))
                    .filter(display -> includeBest || standsAlone(display))
                    .ifPresent(found::add);
        }
        // Either address of a chip that has two gives the same traffic, and a line taken for a select gives part of it.
        found.sort(
                Comparator.comparingDouble((Display display) -> -display.best().bits())
                        .thenComparing(ORDER));
        Set<Long> taken = new HashSet<>();
        found.removeIf(display -> {
            List<Long> times =
                    LongStream.of(display.traffic().accessTimes()).boxed().toList();
            boolean isPart = times.stream().filter(taken::contains).count() > MOST_SHARED * times.size();
            taken.addAll(isPart ? List.of() : times);
            return isPart;
        });
        found.sort(ORDER);
    }

    /** Half of a module of two chips makes a display too, so a select must show more than that. */
    private boolean standsAlone(Display display) {
        if (!hasTwoChips() || hasTwoTextChips()) {
            return display.isSure();
        }
        ScoredCandidate pair = best.orElseThrow();
        return display.isSure()
                && display.best().trial().share() > pair.trial().share()
                && display.candidates().stream()
                        .filter(display.best()::isLike)
                        .noneMatch(like -> like.chip().equals(pair.chip()));
    }

    Identification ranked(String description) {
        if (found.size() < 2) {
            return Ranking.of(whole, description);
        }
        // No traffic tells a display of two text chips from two displays, and the former shows all of the text.
        List<Candidate> all =
                new ArrayList<>(hasTwoTextChips() ? Ranking.of(whole, "").candidates() : List.of());
        String opening = all.isEmpty() ? " The bus has " : " The two chips may be one display, or ";
        for (Display display : found) {
            int before = all.size();
            Ranking.of(display.candidates(), "").candidates().forEach(each -> all.add(placed(each, display, before)));
        }
        return new Identification(
                List.copyOf(all),
                description + opening + found.size() + " displays, with "
                        + found.stream()
                                .map(display -> display.choice().toString())
                                .collect(Collectors.joining(" and "))
                        + ".");
    }

    private Candidate placed(Candidate candidate, Display display, int before) {
        return new Candidate(
                candidate.module(),
                candidate.bus(),
                only(display, candidate.map()),
                before + candidate.rank(),
                candidate.score(),
                candidate.evidence(),
                only(display, candidate.asWired()),
                candidate.cautions(),
                Map.ofEntries(display.choice()));
    }

    /** Returns a map that chooses a display, and takes no other display's select for a pin of this one. */
    private Map<String, String> only(Display display, Map<String, String> map) {
        Map<String, String> own = new LinkedHashMap<>(map);
        own.replaceAll((pin, channel) -> found.stream()
                        .anyMatch(other -> !other.choice().equals(display.choice())
                                && pin.matches(other.choice().getKey() + "\\d")
                                && other.choice().getValue().equals(channel))
                ? SessionOptions.NONE
                : channel);
        if (!own.containsValue(display.choice().getValue())) {
            own.put(display.choice().getKey(), display.choice().getValue());
        }
        return own;
    }

    private boolean hasTwoChips() {
        return best.filter(one -> one.trial().statistics().traffic().selects() > 1)
                .isPresent();
    }

    private boolean hasTwoTextChips() {
        return hasTwoChips()
                && ReplaySummary.isCharacters(
                        best.orElseThrow().trial().summary().module());
    }

    private static Optional<ScoredCandidate> bestOf(List<ScoredCandidate> candidates) {
        return Ranking.ranks(candidates).stream().findFirst().map(equals -> equals.get(0));
    }
}
