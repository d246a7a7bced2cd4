package org.segcom.identify.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Transport;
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

    /** Returns the wiring that a replay would take from the channels' names; empty if they are too few or conflict. */
    Optional<Wiring> wireByName(SessionOptions options) {
        try {
            return Optional.of(sessions.wire(options, channels.all()));
        } catch (InputException undecided) {
            return Optional.empty();
        }
    }
}
