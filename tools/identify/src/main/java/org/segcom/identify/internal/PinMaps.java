package org.segcom.identify.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;

/** Writes a framing as the pin map that makes a replay use exactly that wiring. */
record PinMaps(Sessions sessions, Names names, Map<String, String> settings, Recording recording) {
    /** Returns the map, with the pins in the bus's order. */
    Map<String, String> of(Framing framing, SessionOptions module, BusProfile profile, Transport bus) {
        Map<String, String> map = new HashMap<>();
        framing.pins().forEach((pin, line) -> {
            if (line != Framing.ABSENT) {
                map.put(pin, GivenPins.text(line, names, recording));
            }
        });
        // A replay matches the other pins by name, which is right only for a line that stays idle.
        for (int round = 0; round < 2; round++) {
            matchedByName(module.withMap(map), bus).forEach((pin, text) -> {
                int line = GivenPins.line(text, names, recording);
                boolean harmless = !framing.pins().containsKey(pin) && line >= 0 && staysIdle(pin, line, profile);
                map.putIfAbsent(pin, harmless ? text : SessionOptions.NONE);
            });
        }
        Map<String, String> ordered = new LinkedHashMap<>();
        bus.pins().forEach(pin -> ordered.compute(pin.name(), (name, absent) -> map.get(name)));
        ordered.putAll(settings);
        return Collections.unmodifiableMap(ordered);
    }

    private Map<String, String> matchedByName(SessionOptions options, Transport bus) {
        try {
            return sessions.wire(options, names.channels()).map();
        } catch (InputException namesConflict) {
            return bus.pins().stream().collect(Collectors.toMap(Pin::name, pin -> SessionOptions.NONE));
        }
    }

    private boolean staysIdle(String pin, int line, BusProfile profile) {
        boolean high = pin.equals(Pin.RESET) ? profile.resetIdlesHigh() : pin.startsWith("RD");
        return (pin.equals(Pin.RESET) || pin.startsWith("RD") || pin.equals("RW") || pin.equals("CS"))
                && recording.edges(line).length == 0
                && recording.isHigh(line, 0) == high
                && (recording.unknown(recording.size() - 1) >> line & 1) == 0;
    }
}
