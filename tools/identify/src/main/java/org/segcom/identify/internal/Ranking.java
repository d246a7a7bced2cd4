package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.scoring.ReplaySummary;

/** Puts candidates in order, one for each module, and leaves out those that do not fit. */
final class Ranking {
    /** A module that is this far behind the best is not worth trying. */
    private static final double MARGIN = 45;

    private static final double BITS_TO_HALVE_SCORE = 30;
    private static final double TELLING_COVERAGE = 0.9;

    private static final Comparator<ScoredCandidate> BEST_FIRST = Comparator.comparingDouble(
                    (ScoredCandidate candidate) -> -candidate.bits())
            .thenComparing(ScoredCandidate::module);

    private Ranking() {}

    /** Returns the result, given all the candidates that were tried and a description of the input. */
    static Identifier.Identification of(List<ScoredCandidate> candidates, String description) {
        List<List<ScoredCandidate>> ranks = ranks(candidates);

        if (ranks.isEmpty()) {
            return new Identifier.Identification(
                    List.of(),
                    description + (candidates.isEmpty() ? "" : " " + EvidenceText.against(best(candidates))));
        }
        List<Identifier.Candidate> ranked = new ArrayList<>();
        double best = best(ranks.get(0)).bits();
        double ceiling = 1;
        for (List<ScoredCandidate> equals : ranks) {
            int rank = ranked.size() + 1;
            ScoredCandidate first = best(equals);
            ceiling = Math.min(ceiling, first.trial().share());
            double score = ceiling * Math.pow(2, (first.bits() - best) / BITS_TO_HALVE_SCORE);
            Optional<String> doubt = rank == 1 ? doubt(first, ranks.subList(1, ranks.size())) : Optional.empty();
            for (ScoredCandidate equal : equals) {
                ranked.add(new Identifier.Candidate(
                        equal.module(),
                        equal.bus(),
                        equal.map(),
                        rank,
                        score,
                        EvidenceText.of(equal),
                        equal.asWired(),
                        Stream.concat(equal.cautions().stream(), doubt.stream()).toList()));
            }
        }
        return new Identifier.Identification(List.copyOf(ranked), description);
    }

    private static Optional<String> doubt(ScoredCandidate first, List<List<ScoredCandidate>> lower) {
        ReplaySummary summary = first.trial().summary();
        if (summary.isColour() && summary.coverage() < TELLING_COVERAGE) {
            return Optional.of("Too little is drawn to show which glass it is, so this module is only a guess.");
        }
        List<String> rivals = lower.stream()
                .flatMap(List::stream)
                .filter(first::mayAsWellBe)
                .map(ScoredCandidate::module)
                .toList();
        return Optional.of(rivals).filter(some -> !some.isEmpty()).map(EvidenceText::doubt);
    }

    /** Returns the candidates that fit, best first. Each list holds equals. */
    static List<List<ScoredCandidate>> ranks(List<ScoredCandidate> candidates) {
        List<ScoredCandidate> sorted = candidates.stream().sorted(BEST_FIRST).toList();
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
        ranks.forEach(Ranking::putCommonestFirst);
        return ranks;
    }

    /**
     * Chips whose glass is common come first, and of the others those on which no rule is broken. Of one chip's
     * glasses, one that shows the picture upright does.
     */
    private static void putCommonestFirst(List<ScoredCandidate> equals) {
        Set<String> common = equals.stream()
                .filter(equal -> !equal.isRare())
                .map(equal -> equal.chip().id())
                .collect(Collectors.toSet());
        equals.sort(Comparator.comparing(
                        (ScoredCandidate equal) -> !common.contains(equal.chip().id()))
                .thenComparing(equal -> !common.contains(equal.chip().id())
                        && equal.trial().summary().breaksARule())
                .thenComparing(equal -> equal.chip().id())
                .thenComparing(equal -> !equal.trial().summary().upright())
                .thenComparing(ScoredCandidate::isRare));
    }

    private static ScoredCandidate best(List<ScoredCandidate> candidates) {
        return Collections.min(candidates, BEST_FIRST);
    }
}
