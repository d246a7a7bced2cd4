package org.segcom.api.transport;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Resolution;

/**
 * One module on one bus, as a transport needs to know it. Masks count pins as {@link Transport#pins()} does.
 *
 * @param selects how many chips or enable lines the module has
 * @param connected the pins that have a channel or are tied; all others read 0
 * @param tied the connected pins that are held at a fixed level
 * @param straps the strap pins that the module or the user has set; an absent one may be inferred from the traffic
 * @param settings what the user gave for each of {@link Transport#settings()}
 * @param recorded true for a capture, in which a decoder may look ahead; false for a host that waits for the answers
 */
@ProviderType
public record Link(
        BusProfile profile,
        int selects,
        int connected,
        int tied,
        Map<String, Boolean> straps,
        Resolution resolution,
        Map<String, String> settings,
        boolean recorded) {
    public Link {
        straps = Map.copyOf(straps);
        settings = Map.copyOf(settings);
    }

    /** Makes the link of a capture, with no settings. */
    public Link(
            BusProfile profile,
            int selects,
            int connected,
            int tied,
            Map<String, Boolean> straps,
            Resolution resolution) {
        this(profile, selects, connected, tied, straps, resolution, Map.of(), true);
    }

    /** Returns this link with other pins connected, and none tied. */
    public Link over(int pins) {
        return new Link(profile, selects, pins, 0, straps, resolution, settings, recorded);
    }
}
