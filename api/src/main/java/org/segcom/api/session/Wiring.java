package org.segcom.api.session;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which channel is which pin.
 *
 * @param map each pin in use, in the bus's order, with its channel or tie as {@link SessionOptions#withMap} takes it
 * @param assumptions a sentence for each absent pin that has a default
 */
@ProviderType
public record Wiring(String bus, Map<String, String> map, List<String> assumptions) {
    public Wiring {
        map = Collections.unmodifiableMap(new LinkedHashMap<>(map));
        assumptions = List.copyOf(assumptions);
    }

    /** Returns the entries of a pin map that take some of the pins inverted, or upright if they are inverted now. */
    public Map<String, String> inverting(Collection<String> pins) {
        Map<String, String> changed = new LinkedHashMap<>(map);
        changed.keySet().retainAll(pins);
        changed.replaceAll((pin, channel) -> channel.startsWith(SessionOptions.INVERTED)
                ? channel.substring(SessionOptions.INVERTED.length())
                : SessionOptions.INVERTED + channel);
        return changed;
    }
}
