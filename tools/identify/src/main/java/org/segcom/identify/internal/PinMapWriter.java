package org.segcom.identify.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Writes a wiring as the pin map that makes a replay use exactly that wiring. */
record PinMapWriter(SearchScope scope, Recording recording) {
    /** Returns the map, with the pins in the bus's order. */
    Map<String, String> of(WiringGuess wiring, SessionOptions module, BusProfile profile, Transport bus) {
        Map<String, String> map = new HashMap<>();
        wiring.pins().forEach((pin, line) -> {
            if (line != WiringGuess.ABSENT) {
                map.put(pin, text(line));
            }
        });
        // A replay would match the other pins by name. That is harmless only if the line stays idle; the rest get
        // "none".
        for (int round = 0; round < 2; round++) {
            matchedByName(module.withMap(map), bus).forEach((pin, text) -> {
                int line = scope.channels().line(text, recording);
                boolean harmless = !wiring.pins().containsKey(pin)
                        && line >= 0
                        && (staysIdle(pin, line, profile)
                                || (wiring.selects() == 1 && isSecondSelect(pin, line, profile)));
                map.putIfAbsent(pin, harmless ? text : SessionOptions.NONE);
            });
        }
        Map<String, String> ordered = new LinkedHashMap<>();
        bus.pins().forEach(pin -> ordered.compute(pin.name(), (name, absent) -> map.get(name)));
        ordered.putAll(scope.given().settings());
        return Collections.unmodifiableMap(ordered);
    }

    private String text(int line) {
        return switch (line) {
            case WiringGuess.LOW -> SessionOptions.LOW;
            case WiringGuess.HIGH -> SessionOptions.HIGH;
            default -> scope.channels().label(recording.channel(line));
        };
    }

    private Map<String, String> matchedByName(SessionOptions options, Transport bus) {
        return scope.wireByName(options)
                .map(Wiring::map)
                .orElseGet(() -> bus.pins().stream().collect(Collectors.toMap(Pin::name, pin -> SessionOptions.NONE)));
    }

    /** The search knows of one select for each chip, so a second one is taken on the word of its name. */
    private boolean isSecondSelect(String pin, int line, BusProfile profile) {
        return profile.option(SecondSelect.class)
                        .filter(second -> second.pin().equals(pin))
                        .isPresent()
                && (recording.isHigh(line, 0) || recording.edges(line).length > 0);
    }

    private boolean staysIdle(String pin, int line, BusProfile profile) {
        boolean high = pin.equals(Pin.RESET) ? profile.resetIdlesHigh() : pin.startsWith("RD");
        return (pin.equals(Pin.RESET) || pin.startsWith("RD") || pin.equals("RW") || pin.equals("CS"))
                && recording.edges(line).length == 0
                && recording.isHigh(line, 0) == high
                && (recording.unknown(recording.size() - 1) >> line & 1) == 0;
    }
}
