package org.segcom.identify.internal.fit;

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

/** Plays some traffic into the modules of one chip, to settle what the instruction table leaves open. */
public final class Audition {
    private static final int MOST_ORDERS = 10;
    private static final int MOST_ORDERS_OF_TEXT = 16;
    private static final double ORDER_MARGIN = 10;
    private static final double DOUBT_MARGIN = 2;
    private static final double CLUTTER_WEIGHT = 0.05;
    private static final Comparator<Fit> BY_EVIDENCE = Comparator.comparingDouble(Fit::bits);

    private final Sessions sessions;
    private final Traffic traffic;
    private final Census census;
    private final boolean maySwap;

    /**
     * Prepares to play some traffic.
     *
     * @param maySwap whether it is open which of two selects is the first
     */
    public Audition(Sessions sessions, Traffic traffic, Census census, boolean maySwap) {
        this.sessions = sessions;
        this.traffic = traffic;
        this.census = census;
        this.maySwap = maySwap;
    }

    /** Returns the best fit of each module whose model took the traffic, given the orders to try, best first. */
    public List<Fit> of(List<SessionOptions> modules, List<OrderSearch.Guess> guesses) {
        OrderSearch.Guess first = guesses.get(0);
        Map<SessionOptions, Fit> fits = playAll(modules, first);
        Optional<Map.Entry<SessionOptions, Fit>> best =
                fits.entrySet().stream().max(Map.Entry.comparingByValue(BY_EVIDENCE));
        if (best.isEmpty()) {
            return List.of();
        }
        List<Fit> orders = new ArrayList<>(List.of(best.get().getValue()));
        // On a character display the order also decides the mode, and so which glass suits.
        boolean characters = Outcome.isCharacters(orders.get(0).outcome().module());
        List<SessionOptions> retried = fits.entrySet().stream()
                .filter(fit -> fit.equals(best.get())
                        || (characters && !fit.getValue().outcome().module().rare()))
                .map(Map.Entry::getKey)
                .toList();
        guesses.stream()
                .limit(characters ? MOST_ORDERS_OF_TEXT : MOST_ORDERS)
                .skip(1)
                .filter(guess -> guess.bits() > first.bits() - ORDER_MARGIN)
                .forEach(guess -> retried.forEach(
                        module -> play(module, guess, orders.get(0).swapped()).ifPresent(orders::add)));
        Fit winner = characters ? Collections.max(orders, BY_EVIDENCE) : clearest(orders);
        int doubtful = orders.stream()
                        .filter(rival -> rival.bits() > winner.bits() - DOUBT_MARGIN)
                        .mapToInt(rival ->
                                winner.guess().order().difference(rival.guess().order()))
                        .reduce(0, (mask, more) -> mask | more)
                & (census.cameInHalves() ? 0xF0 : 0xFF);
        return (winner.guess().equals(first) ? fits : playAll(modules, winner.guess()))
                .values().stream()
                        .map(fit -> new Fit(census, fit.guess(), fit.swapped(), fit.outcome(), doubtful))
                        .toList();
    }

    /** Among the orders that only move the best one's dots about, the look of the whole picture has a say too. */
    private static Fit clearest(List<Fit> orders) {
        int dots = Collections.max(orders, BY_EVIDENCE).outcome().frame().darkDots();
        return orders.stream()
                .filter(fit -> fit.outcome().frame().darkDots() == dots)
                .max(Comparator.comparingDouble(fit ->
                        fit.bits() - CLUTTER_WEIGHT * Clutter.bits(fit.outcome().frame())))
                .orElseThrow();
    }

    private Map<SessionOptions, Fit> playAll(List<SessionOptions> modules, OrderSearch.Guess guess) {
        Map<SessionOptions, Fit> fits = new LinkedHashMap<>();
        for (SessionOptions module : modules) {
            (maySwap ? Stream.of(false, true) : Stream.of(false))
                    .flatMap(swapped -> play(module, guess, swapped).stream())
                    .max(BY_EVIDENCE)
                    .ifPresent(fit -> fits.put(module, fit));
        }
        return fits;
    }

    private Optional<Fit> play(SessionOptions module, OrderSearch.Guess guess, boolean swapped) {
        try (Session session = sessions.open(module)) {
            session.load(traffic.replay(guess.order(), swapped), LoadListener.NONE);
            return session.status().state() == SessionStatus.State.RUNNING
                    ? Optional.of(new Fit(census, guess, swapped, Outcome.of(session.snapshot()), 0))
                    : Optional.empty();
        } catch (InputException refusal) {
            // A module that cannot take the options, or whose model fails, must not stop the others being tried.
            return Optional.empty();
        }
    }
}
