package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.tool.DriverCheck;
import org.segcom.identify.internal.scoring.ChipEvidence;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrialResult;

/**
 * Decides whether traffic fits other modules clearly better than the one that the user named. It must start them up and
 * fill their glass without fault, and something that it does must speak against the named one. That it only leaves
 * something out, such as a charge pump, says nothing about which display it is for.
 *
 * @param equals the modules that fit best, likeliest first
 */
record FitComparison(ScoredCandidate named, List<ScoredCandidate> equals) {
    private static final int MOST_NAMED = 3;

    /** Compares with the first rank, and with any other glass that is filled as well but arranges the RAM otherwise. */
    static Optional<DriverCheck.BetterFit> verdict(ScoredCandidate named, List<List<ScoredCandidate>> ranks) {
        return ranks.stream().findFirst().flatMap(first -> {
            Stream<ScoredCandidate> others = ranks.stream()
                    .skip(1)
                    .flatMap(List::stream)
                    .filter(other ->
                            other.chip().id().equals(first.get(0).chip().id())
                                    && isFaultless(other)
                                    && !ReplaySummary.isCharacters(
                                            other.trial().summary().module()));
            return new FitComparison(
                            named, Stream.concat(first.stream(), others).toList())
                    .verdict();
        });
    }

    private Optional<DriverCheck.BetterFit> verdict() {
        ScoredCandidate best = equals.get(0);
        List<Integer> foreign = named.unlisted().stream()
                .filter(command -> !best.unlisted().contains(command))
                .toList();
        // A frame in colour may be longer than the traffic that is kept, and then only the commands can tell.
        boolean fits = isFaultless(best)
                || (best.trial().summary().isColour()
                        && foreign.size() > CommandScorer.MOST_BORROWED
                        && runsWell(best));
        if (!fits || equals.stream().anyMatch(equal -> equal.module().equals(named.module()))) {
            return Optional.empty();
        }
        List<String> damage = damage(best);
        boolean spoilt = !named.trial().summary().isLike(best.trial().summary());
        // If both are filled without fault but differ, a borrowed command does not say which picture was meant.
        boolean commandsTell = !foreign.isEmpty() && best.unlisted().isEmpty() && !(spoilt && isFaultless(named));
        if (damage.isEmpty() && !commandsTell) {
            return Optional.empty();
        }
        // The chip has named the setting to change, and that is the better explanation on any glass of its own.
        boolean explained = foreign.isEmpty()
                && named.trial().summary().findings().stream()
                        .map(Finding::rule)
                        .anyMatch(ReplaySummary::isMismatch);
        if (explained && named.chip().equals(best.chip())) {
            return Optional.empty();
        }
        List<String> reasons = new ArrayList<>(damage);
        if (!foreign.isEmpty()) {
            reasons.add("the " + named.chip().partNumber() + " has no command " + EvidenceText.hex(foreign));
        }

        String remedy = named.trial().summary().module().drivers().stream()
                .findFirst()
                .map(driver -> ". A set-up for " + named.module() + " is " + driver)
                .orElse("");
        return Optional.of(new DriverCheck.BetterFit(
                best.module(),
                spoilt && !explained,
                opening(best) + ". On " + named.module() + ", " + String.join("; ", reasons) + remedy));
    }

    private static boolean runsWell(ScoredCandidate candidate) {
        TrialResult trial = candidate.trial();
        return ChipEvidence.of(trial).singlesOutChip()
                && trial.breaksNothing()
                && trial.summary().suitsDuty()
                && candidate.unlisted().size() <= CommandScorer.MOST_BORROWED;
    }

    private static boolean isFaultless(ScoredCandidate candidate) {
        ReplaySummary summary = candidate.trial().summary();
        return runsWell(candidate)
                && (ReplaySummary.isCharacters(summary.module())
                        || (summary.unwritten() == 0 && summary.drawnOffGlass() == 0));
    }

    /**
     * Returns what the named module loses of the picture, as clauses. Text is often longer or shorter than its glass,
     * and the file of segment glass often leaves shapes out.
     */
    private List<String> damage(ScoredCandidate best) {
        ReplaySummary own = named.trial().summary();
        List<String> clauses = new ArrayList<>();
        if (own.isLike(best.trial().summary())
                || own.module().glass().hasShapes()
                || (ReplaySummary.isCharacters(own.module())
                        && ReplaySummary.isCharacters(best.trial().summary().module()))) {
            return clauses;
        }
        if (own.drawnOffGlass() > 0) {
            clauses.add(own.drawnOffGlass() + (own.frame().format() == PixelFormat.MONO ? " bytes" : " dots")
                    + " of the picture fall off the glass");
        }
        if (own.unwritten() > 0 && (!own.isColour() || best.trial().summary().unwritten() == 0)) {
            clauses.add(Math.max(1, Math.round(100 * (1 - own.coverage()))) + "% of the glass is never written");
        }
        // On the same chip, only the glass can be why a rule is broken on one module and not on the other.
        boolean sameChip = named.chip().id().equals(best.chip().id());
        own.findings().stream()
                .filter(finding -> finding.rule().weight() > Rule.SUSPECT
                        && !finding.rule().id().equals("unwritten-ram-shown"))
                .filter(finding -> sameChip
                        || !clauses.isEmpty()
                        || finding.severity() != Severity.INFO
                        || ReplaySummary.misplaces(finding.rule()))
                .filter(finding ->
                        !best.trial().summary().has(finding.rule().id()) && !TrialResult.isUnrelated(finding.rule()))
                .findFirst()
                .ifPresent(finding -> clauses.add(asClause(finding.message())));
        return clauses;
    }

    private String opening(ScoredCandidate best) {
        List<String> others =
                equals.stream().skip(1).map(ScoredCandidate::module).toList();
        String which = best.module()
                + (others.isEmpty()
                        ? ""
                        : " (or " + others.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                                + (others.size() > MOST_NAMED ? " and others)" : ")"));
        boolean twins = equals.stream()
                .anyMatch(equal -> !equal.chip().id().equals(best.chip().id()));
        return named.chip().id().equals(best.chip().id())
                ? "The driver looks set up for another glass: the traffic fits " + which
                : "The driver looks written for the " + best.chip().partNumber() + (twins ? " or a twin of it" : "")
                        + ": the traffic fits " + which;
    }

    /** Returns the first sentence, to follow a comma. A word in capitals, or two with capitals, are a name. */
    private static String asClause(String message) {
        String sentence = message.replaceFirst("\\.( .*)?$", "");
        return sentence.matches("\\p{Lu}\\p{Ll}.*") && !sentence.matches("\\S+ \\p{Lu}\\p{Ll}.*")
                ? Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1)
                : sentence;
    }
}
