package org.segcom.identify.internal.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Sessions;

/**
 * Replays traffic into the modules of one chip, to settle what the instruction table leaves open: the glass, the order
 * of the data lines, and the order of two selects.
 *
 * @param maySwap true if it is not known which of two selects is the first
 */
public record TrialReplay(Sessions sessions, TrafficStatistics statistics, boolean maySwap) {
    private static final int MOST_ORDERS = 10;
    private static final int MOST_ORDERS_OF_TEXT = 16;
    private static final double ORDER_MARGIN = 10;
    private static final double DOUBT_MARGIN = 2;
    private static final double ENTROPY_WEIGHT = 0.05;
    private static final Comparator<TrialResult> BY_EVIDENCE = Comparator.comparingDouble(TrialResult::bits);

    /** Returns the best result for each module that could replay the traffic. The guesses come best first. */
    public List<TrialResult> run(List<SessionOptions> modules, List<LineOrderSearch.Guess> guesses) {
        LineOrderSearch.Guess first = guesses.get(0);
        Map<SessionOptions, TrialResult> trials = playAll(modules, first);
        Optional<Map.Entry<SessionOptions, TrialResult>> best =
                trials.entrySet().stream().max(Map.Entry.comparingByValue(BY_EVIDENCE));
        if (best.isEmpty()) {
            return List.of();
        }
        List<TrialResult> orders = new ArrayList<>(List.of(best.get().getValue()));
        // On a character display the order also decides the mode, and so which glass suits.
        boolean characters = ReplaySummary.isCharacters(orders.get(0).summary().module());
        List<SessionOptions> retried = trials.entrySet().stream()
                .filter(trial -> trial.equals(best.get())
                        || (characters && !trial.getValue().summary().module().rare()))
                .map(Map.Entry::getKey)
                .toList();
        guesses.stream()
                .limit(characters ? MOST_ORDERS_OF_TEXT : MOST_ORDERS)
                .skip(1)
                .filter(guess -> guess.bits() > first.bits() - ORDER_MARGIN)
                .forEach(guess -> retried.forEach(
                        module -> play(module, guess, orders.get(0).swapped()).ifPresent(orders::add)));
        TrialResult winner = characters ? Collections.max(orders, BY_EVIDENCE) : clearest(orders);
        int doubtful = orders.stream()
                        .filter(rival -> rival.bits() > winner.bits() - DOUBT_MARGIN)
                        .mapToInt(rival ->
                                winner.guess().order().difference(rival.guess().order()))
                        .reduce(0, (mask, more) -> mask | more)
                & (statistics.traffic().cameInNibbles() ? 0xF0 : 0xFF);
        return (winner.guess().equals(first) ? trials : playAll(modules, winner.guess()))
                .values().stream()
                        .map(trial ->
                                new TrialResult(statistics, trial.guess(), trial.swapped(), trial.summary(), doubtful))
                        .toList();
    }

    /** Among the orders that draw as many dots as the best one, prefers the one whose picture is most regular. */
    private static TrialResult clearest(List<TrialResult> orders) {
        int dots = Collections.max(orders, BY_EVIDENCE).summary().frame().darkDots();
        return orders.stream()
                .filter(trial -> trial.summary().frame().darkDots() == dots)
                .max(Comparator.comparingDouble(trial -> trial.bits()
                        - ENTROPY_WEIGHT * PictureScores.entropy(trial.summary().frame())))
                .orElseThrow();
    }

    private Map<SessionOptions, TrialResult> playAll(List<SessionOptions> modules, LineOrderSearch.Guess guess) {
        Map<SessionOptions, TrialResult> trials = new LinkedHashMap<>();
        for (SessionOptions module : modules) {
            (maySwap ? Stream.of(false, true) : Stream.of(false))
                    .flatMap(swapped -> play(module, guess, swapped).stream())
                    .max(BY_EVIDENCE)
                    .ifPresent(trial -> trials.put(module, trial));
        }
        return trials;
    }

    private Optional<TrialResult> play(SessionOptions module, LineOrderSearch.Guess guess, boolean swapped) {
        try (Session session = sessions.open(module)) {
            session.load(statistics.traffic().replay(guess.order(), swapped), LoadListener.NONE);
            return session.status().state() == SessionStatus.State.RUNNING
                    ? Optional.of(new TrialResult(statistics, guess, swapped, ReplaySummary.of(session.snapshot()), 0))
                    : Optional.empty();
        } catch (InputException refusal) {
            // A module that cannot take the options, or whose model fails, must not stop the others being tried.
            return Optional.empty();
        }
    }
}
