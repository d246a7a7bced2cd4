package org.segcom.engine.internal.signal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;

/**
 * Offers the user a change to the wiring.
 *
 * @param given the user's own map
 */
public record MapSuggestions(Wiring wiring, Map<String, String> given) {
    /** Adds the {@link #mapWith} some changes to a finding. */
    public Finding add(Finding finding, Map<String, String> changes) {
        return finding.suggesting("map", mapWith(changes));
    }

    /** Writes a map with some entries changed. It replaces any that the user gave, so it is then whole. */
    public String mapWith(Map<String, String> changes) {
        Map<String, String> map = new LinkedHashMap<>();
        if (!given.isEmpty()) {
            map.putAll(wiring.map());
            given.forEach((pin, channel) -> {
                if (channel.equalsIgnoreCase(SessionOptions.NONE) || pin.equals(SessionOptions.SELECT)) {
                    map.putIfAbsent(pin, channel);
                }
            });
        }
        map.putAll(changes);
        return map.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
    }
}
