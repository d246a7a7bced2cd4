package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.segcom.api.tool.Identifier;

/** Puts candidates in order, one for each module, and leaves out those that do not fit. */
final class Ranking {
    /** A module that is this far behind the best is not worth trying. */
    private static final double MARGIN = 45;

    private static final double BITS_TO_HALVE_SCORE = 30;

    private Ranking() {}

    /** Returns the result, given all the candidates that were tried and a description of the input. */
    static Identifier.Identification of(List<ScoredCandidate> candidates, String description) {
        List<ScoredCandidate> sorted = candidates.stream()
                .sorted(Comparator.comparingDouble((ScoredCandidate candidate) -> -candidate.bits())
                        .thenComparing(ScoredCandidate::module))
                .toList();
        List<List<ScoredCandidate>> ranks = ranks(sorted);

        if (ranks.isEmpty()) {
            return new Identifier.Identification(
                    List.of(), description + (sorted.isEmpty() ? "" : " " + EvidenceText.against(sorted.get(0))));
        }
        List<Identifier.Candidate> ranked = new ArrayList<>();
        double best = ranks.get(0).get(0).bits();
        double ceiling = 1;
        for (List<ScoredCandidate> equals : ranks) {
            int rank = ranked.size() + 1;
            ScoredCandidate first = equals.get(0);
            ceiling = Math.min(ceiling, first.trial().share());
            double score = ceiling * Math.pow(2, (first.bits() - best) / BITS_TO_HALVE_SCORE);
            for (ScoredCandidate equal : equals) {
                ranked.add(new Identifier.Candidate(
                        equal.module(),
                        equal.bus(),
                        equal.map(),
                        rank,
                        score,
                        EvidenceText.of(equal),
                        equal.asWired(),
                        equal.cautions()));
            }
        }
        return new Identifier.Identification(List.copyOf(ranked), description);
    }

    private static List<List<ScoredCandidate>> ranks(List<ScoredCandidate> sorted) {
        List<List<ScoredCandidate>> ranks = new ArrayList<>();
        Set<String> modules = new HashSet<>();
        for (ScoredCandidate candidate : sorted) {
            if (candidate.isPlausible()
                    && candidate.bits() > sorted.get(0).bits() - MARGIN
                    && modules.add(candidate.module())) {
                ranks.stream()
                        .filter(equals -> equals.get(0).isLike(candidate))
                        .findFirst()
                        .ifPresentOrElse(
                                equals -> equals.add(candidate), () -> ranks.add(new ArrayList<>(List.of(candidate))));
            }
        }
        return ranks;
    }
}
