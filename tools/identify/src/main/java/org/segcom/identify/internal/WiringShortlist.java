package org.segcom.identify.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.session.SessionOptions;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Chooses the wirings that are worth decoding: the best that the edges suggest, and the one that the names give. */
final class WiringShortlist {
    private static final int MOST_A_BUS = 10;
    private static final double MARGIN = 35;

    /** The evidence of a whole bus of named channels: more than the edges give, and less than an instruction table. */
    private static final double NAMED_BITS = 10;

    static final String NAMED = "channels that are named as the pins of a bus";

    private WiringShortlist() {}

    /** Returns the likeliest of the proposed wirings that agree with the user, cheapest first. */
    static List<WiringGuess> of(List<WiringGuess> proposed, Map<String, WiringConstraints> constraints) {
        Set<List<Object>> seen = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        List<WiringGuess> all = proposed.stream()
                .flatMap(wiring ->
                        Stream.ofNullable(constraints.get(wiring.bus())).flatMap(bus -> bus.applyTo(wiring).stream()))
                .sorted(Comparator.comparingDouble(WiringGuess::cost))
                .filter(wiring -> seen.add(List.of(wiring.bus(), wiring.pins())))
                .toList();
        Map<String, Double> cheapest = new HashMap<>();
        all.forEach(wiring -> cheapest.putIfAbsent(category(wiring), wiring.cost()));
        return all.stream()
                .filter(wiring -> wiring.cost() < cheapest.getOrDefault(category(wiring), 0.0) + MARGIN)
                .filter(wiring -> counts.merge(category(wiring), 1, Integer::sum) <= MOST_A_BUS)
                .toList();
    }

    /** Wirings compete within a category. Only some chips take four data lines, so those must not displace eight. */
    private static String category(WiringGuess wiring) {
        return wiring.bus() + (wiring.hasFourLines() ? " on four lines" : "");
    }

    /** Returns the wiring that a replay would use for a module with these options, if the names are enough for one. */
    static Optional<WiringGuess> named(
            SearchScope scope,
            SessionOptions options,
            BusProfile profile,
            WiringConstraints constraints,
            Recording recording) {
        return scope.wireByName(options).flatMap(byName -> {
            Map<String, Integer> pins = new HashMap<>();
            byName.map().forEach((pin, text) -> pins.put(pin, scope.channels().line(text, recording)));
            pins.keySet().removeIf(pin -> !constraints.isPin(pin));
            // A chip's own second select is no second chip. The map gets it back by its name.
            profile.option(SecondSelect.class)
                    .filter(second -> pins.containsKey("CS"))
                    .ifPresent(second -> pins.remove(second.pin()));
            return constraints.applyTo(new WiringGuess(byName.bus(), pins, 0, -NAMED_BITS, NAMED));
        });
    }
}
