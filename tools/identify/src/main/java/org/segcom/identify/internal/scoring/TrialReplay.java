package org.segcom.identify.internal.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
 */
public final class TrialReplay {
    private static final int MOST_ORDERS = 10;
    private static final int MOST_ORDERS_OF_TEXT = 16;
    private static final double ORDER_MARGIN = 10;
    private static final double DOUBT_MARGIN = 2;
    private static final double ENTROPY_WEIGHT = 0.05;

    /** Frames in colour take long to replay, so they are tried only on chips that may yet come first. */
    private static final double COLOUR_MARGIN = 25;

    private static final Comparator<TrialResult> BY_EVIDENCE = Comparator.comparingDouble(TrialResult::bits);

    private record Trial(String module, LineOrderSearch.Guess guess, boolean swapped) {}

    private final Sessions sessions;
    private final TrafficStatistics statistics;
    private final boolean maySwap;
    private final Map<Trial, Optional<TrialResult>> played = new HashMap<>();

    /** @param maySwap true if it is not known which of two selects is the first */
    public TrialReplay(Sessions sessions, TrafficStatistics statistics, boolean maySwap) {
        this.sessions = sessions;
        this.statistics = statistics;
        this.maySwap = maySwap;
    }

    /**
     * Returns the best result for each module that could replay the traffic.
     *
     * @param guesses best first
     * @param behind by how many bits another chip's table or another wiring suits the traffic better
     */
    public List<TrialResult> run(List<SessionOptions> modules, List<LineOrderSearch.Guess> guesses, double behind) {
        Optional<TrialResult> colour = play(modules.get(0), guesses.get(0), false)
                .filter(trial -> trial.summary().isColour());
        if (colour.isEmpty()) {
            return bestOrder(modules, guesses);
        }
        if (behind > COLOUR_MARGIN) {
            return List.of();
        }
        TrialResult start =
                guesses.size() == 1 ? colour.get() : Collections.max(bestOrder(modules, guesses), BY_EVIDENCE);
        if (ChipEvidence.of(start) == ChipEvidence.NONE) {
            return List.of(start);
        }
        // Only a whole frame shows the size of the glass, and where in the RAM it lies.
        return new TrialReplay(sessions, statistics.inColour(), maySwap)
                .playAll(modules, start.guess()).values().stream()
                        .map(trial -> trial.doubting(start.doubtful()))
                        .toList();
    }

    private List<TrialResult> bestOrder(List<SessionOptions> modules, List<LineOrderSearch.Guess> guesses) {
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
                .values().stream().map(trial -> trial.doubting(doubtful)).toList();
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
        return played.computeIfAbsent(
                new Trial(module.moduleId().orElseThrow(), guess, swapped), any -> replay(module, guess, swapped));
    }

    private Optional<TrialResult> replay(SessionOptions module, LineOrderSearch.Guess guess, boolean swapped) {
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
