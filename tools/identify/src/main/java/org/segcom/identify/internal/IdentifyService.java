package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.scoring.DecodedTraffic;

/** Identifies an input among whatever chips, modules and buses are installed when it is asked. */
@Component
public final class IdentifyService implements Identifier {
    private final Sessions sessions;
    private final Captures captures;
    private final Catalog catalog;

    @Reference
    private volatile List<Transport> transports = List.of();

    @Activate
    public IdentifyService(@Reference Sessions sessions, @Reference Captures captures, @Reference Catalog catalog) {
        this.sessions = sessions;
        this.captures = captures;
        this.catalog = catalog;
    }

    @Override
    public Identification identify(Source source, SessionOptions known) {
        Map<String, Transport> buses = buses(known);
        List<ModuleGroup> groups = groups(known);
        CaptureChannels channels;
        try (Capture capture = captures.open(source)) {
            if (capture instanceof CycleCapture trace) {
                DecodedTraffic traffic = DecodedTraffic.of(trace);
                return traffic.transferCycles() > 0
                        ? TransferSearch.run(traffic, sessions, buses, groups, known)
                        : TraceSearch.run(traffic, sessions, groups, known);
            }
            channels = new CaptureChannels(
                    ((PinCapture) capture).channels(), known.map().values());
        }
        if (!source.isRepeatable()) {
            throw new InputException(
                    source.name() + ": a capture must be read twice to identify it; save it to a file");
        }
        if (channels.all().isEmpty()) {
            return new Identification(List.of(), "The capture has no logic channels.");
        }
        GivenPins given = new GivenPins(known.map(), channels, buses.values());
        SearchScope scope = new SearchScope(sessions, buses, groups, channels, known, given);
        return new CaptureSearch(scope, () -> (PinCapture) captures.open(source)).run();
    }

    private Map<String, Transport> buses(SessionOptions known) {
        // Asking the catalog starts the buses that a run has held back, so it must come before they are read.
        Set<String> installed =
                catalog.transports().stream().map(Catalog.Entry::id).collect(Collectors.toSet());
        Map<String, Transport> buses = new TreeMap<>();
        transports.forEach(transport -> buses.put(transport.id(), transport));
        buses.keySet().retainAll(installed);
        known.bus().ifPresent(bus -> {
            if (!buses.containsKey(bus)) {
                throw new InputException(
                        "There is no bus '" + bus + "'; the installed ones are " + String.join(", ", buses.keySet()));
            }
            buses.keySet().retainAll(Set.of(bus));
        });
        return buses;
    }

    /** Returns the groups that can take what the user has said, or throws the reason why none can. */
    private List<ModuleGroup> groups(SessionOptions known) {
        if (known.moduleId().isPresent()) {
            sessions.open(known.withoutHistory()).close();
        }
        List<ModuleGroup> suited = new ArrayList<>();
        Optional<InputException> refusal = Optional.empty();
        for (ModuleGroup group : ModuleGroup.all(catalog, known)) {
            try {
                if (!known.straps().isEmpty() || !known.files().isEmpty()) {
                    sessions.open(group.modules().get(0)).close();
                }
                suited.add(group);
            } catch (InputException unsuited) {
                refusal = Optional.of(unsuited);
            }
        }
        if (suited.isEmpty() && refusal.isPresent()) {
            throw refusal.get();
        }
        return suited;
    }
}
