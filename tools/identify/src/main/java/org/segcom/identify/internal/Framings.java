package org.segcom.identify.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Wiring;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;

/** Gathers the ways to read a recording that are worth decoding: from its edges, its names and the user's map. */
final class Framings {
    private static final int MOST_A_BUS = 10;
    private static final double MARGIN = 35;

    /** Names that make up a whole bus outweigh the edges, though not a table of instructions. */
    private static final double NAMED_BITS = 10;

    static final String NAMED = "channels that are named as the pins of a bus";

    private Framings() {}

    /** Returns the likeliest of the surveyed framings that agree with the user, cheapest first. */
    static List<Framing> surveyed(List<Framing> survey, Map<String, Clues> clues) {
        Set<List<Object>> seen = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        List<Framing> all = survey.stream()
                .flatMap(framing ->
                        Stream.ofNullable(clues.get(framing.bus())).flatMap(bus -> bus.applyTo(framing).stream()))
                .sorted(Comparator.comparingDouble(Framing::cost))
                .filter(framing -> seen.add(List.of(framing.bus(), framing.pins())))
                .toList();
        Map<String, Double> cheapest = new HashMap<>();
        all.forEach(framing -> cheapest.putIfAbsent(rivals(framing), framing.cost()));
        return all.stream()
                .filter(framing -> framing.cost() < cheapest.getOrDefault(rivals(framing), 0.0) + MARGIN)
                .filter(framing -> counts.merge(rivals(framing), 1, Integer::sum) <= MOST_A_BUS)
                .toList();
    }

    /** Only some chips can take four lines, so such framings must not crowd out those of eight. */
    private static String rivals(Framing framing) {
        return framing.bus() + (framing.hasFourLines() ? " on four lines" : "");
    }

    /** Returns the wiring that a replay would use for a module with these options, if the names are enough for one. */
    static Optional<Framing> named(
            Sessions sessions, SessionOptions options, Clues clues, Names names, Recording recording) {
        Wiring wiring;
        try {
            wiring = sessions.wire(options, names.channels());
        } catch (InputException notEnough) {
            return Optional.empty();
        }
        Map<String, Integer> pins = new HashMap<>();
        wiring.map().forEach((pin, text) -> pins.put(pin, GivenPins.line(text, names, recording)));
        pins.keySet().removeIf(pin -> !clues.isPin(pin));
        return clues.applyTo(new Framing(wiring.bus(), pins, 0, -NAMED_BITS, NAMED));
    }
}
