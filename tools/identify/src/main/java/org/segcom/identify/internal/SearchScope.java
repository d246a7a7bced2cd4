package org.segcom.identify.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.wiring.WiringGuess;

/** What a search of one capture chooses among, and what the user has already said. */
record SearchScope(
        Sessions sessions,
        Map<String, Transport> buses,
        List<ModuleGroup> groups,
        CaptureChannels channels,
        SessionOptions known,
        GivenPins given) {
    Transport transport(WiringGuess wiring) {
        return Objects.requireNonNull(buses.get(wiring.bus()));
    }

    /** Returns the scope of one display on a kind of bus, which an entry of the map chooses. */
    SearchScope narrowedTo(WireFormat.Kind kind, Map.Entry<String, String> choice) {
        Map<String, Transport> ofKind = new TreeMap<>(buses);
        ofKind.values()
                .removeIf(bus ->
                        bus.wireFormat().filter(format -> format.kind() == kind).isEmpty());
        Map<String, String> map = new LinkedHashMap<>(known.map());
        map.put(choice.getKey(), choice.getValue());
        return new SearchScope(
                sessions,
                ofKind,
                groups.stream().filter(group -> group.selects() == 1).toList(),
                channels,
                known.withMap(map),
                new GivenPins(map, channels, ofKind.values()));
    }

    /** Returns the wiring that a replay would take from the channels' names; empty if they are too few or conflict. */
    Optional<Wiring> wireByName(SessionOptions options) {
        try {
            return Optional.of(sessions.wire(options, channels.all()));
        } catch (InputException undecided) {
            return Optional.empty();
        }
    }
}
