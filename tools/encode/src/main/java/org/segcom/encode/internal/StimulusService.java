package org.segcom.encode.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.Chip;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Stimulus;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;

/** Plays a trace through a session, for the values of its reads, and through a transport's encoder. */
@Component
public final class StimulusService implements Stimulus {
    /** Below this, the phases of a cycle do not fit the VCD's steps of 1 ns. */
    private static final long SHORTEST_PERIOD = 10 * Time.NS;

    private final BundleContext context;
    private final Sessions sessions;
    private final Captures captures;

    /** Fetched only when needed: a second try at a chip that did not initialise would hide why from its author. */
    @Reference
    private volatile List<ServiceReference<Chip>> chips = List.of();

    @Reference
    private volatile List<Transport> transports = List.of();

    @Activate
    public StimulusService(BundleContext context, @Reference Sessions sessions, @Reference Captures captures) {
        this.context = context;
        this.sessions = sessions;
        this.captures = captures;
    }

    @Override
    public void writeVcd(Source trace, SessionOptions options, long period, Appendable vcd) throws IOException {
        if (period != 0 && (period < SHORTEST_PERIOD || period > Time.S)) {
            throw new InputException("The period must lie between 10 ns and 1 s, not " + Time.format(period));
        }
        try (Session session = sessions.open(options.withoutHistory());
                Capture capture = captures.open(trace)) {
            if (!(capture instanceof CycleCapture cycles)) {
                throw new InputException(trace.name() + " holds pin edges, not a trace; decode it first");
            }
            Snapshot start = session.snapshot();
            ChipInfo chip = start.chips().get(0).info();
            BusProfile profile = profile(chip, start.conditions().vdd(), options.bus());
            Transport transport = transport(profile.bus());
            Link link = link(start, chip, profile, settings(transport, options.map()), options);
            VcdWriter writer = new VcdWriter(vcd);
            Encoder encoder = transport.encoder(link, VcdWriter.roundUp(period), writer::write);
            Map<Integer, String> pins = pins(transport, encoder, chip);
            String title = start.module().id() + " on the " + transport.id() + " bus";
            writer.begin(
                    Stream.concat(Stream.of(title), start.assumptions().stream())
                            .collect(Collectors.joining(". ")),
                    pins);
            AccessEncoder accesses =
                    new AccessEncoder(encoder, chip, profile.option(FourBitMode.class), pins.containsValue("D0"));
            new TracePlayer(cycles, encoder, accesses, chip, profile).playThrough(session);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static Link link(
            Snapshot start, ChipInfo chip, BusProfile profile, Map<String, String> settings, SessionOptions options) {
        List<Limit> limits = new ArrayList<>(profile.limits());
        limits.addAll(chip.resetLimits());
        Map<String, Boolean> straps =
                new HashMap<>(start.module().chips().get(0).straps());
        straps.putAll(options.straps());
        int selects =
                start.chips().stream().mapToInt(view -> view.info().units()).sum();
        return new Link(profile.withLimits(limits), selects, 0, 0, straps, Resolution.EXACT, settings, true);
    }

    /** Returns the entries of the wiring that are settings of the bus. The pins are never renamed. */
    private static Map<String, String> settings(Transport transport, Map<String, String> map) {
        Map<String, String> settings = new HashMap<>();
        for (Pin setting : transport.settings()) {
            map.forEach((name, value) -> {
                if (Stream.concat(Stream.of(setting.name()), setting.aliases().stream())
                        .anyMatch(name::equalsIgnoreCase)) {
                    settings.put(setting.name(), value);
                }
            });
        }
        if (!transport.settings().isEmpty() && settings.size() < map.size()) {
            throw new InputException("To encode for the " + transport.id() + " bus, map only these, each once: "
                    + transport.settings().stream().map(Pin::name).collect(Collectors.joining(" ")));
        }
        return settings;
    }

    private BusProfile profile(ChipInfo info, double vdd, Optional<String> bus) {
        // Of two versions of a chip, the session's own comes first.
        List<BusProfile> own = chips.stream()
                .map(context::getService)
                .filter(Objects::nonNull)
                .filter(chip -> chip.info().id().equals(info.id()))
                .max(Comparator.comparing(chip -> chip.info().equals(info)))
                .orElseThrow(() -> new InputException("The chip " + info.id() + " is no longer installed"))
                .profiles(vdd);
        List<BusProfile> profiles = Stream.concat(
                        own.stream(), transports.stream().flatMap(transport -> transport.profileAmong(own).stream()))
                .toList();
        String choice = profiles.stream().map(BusProfile::bus).distinct().collect(Collectors.joining(", "));
        return profiles.stream()
                .filter(profile -> bus.map(profile.bus()::equals).orElse(own.size() == 1))
                .findFirst()
                .orElseThrow(() -> new InputException("Name a bus that the " + info.partNumber() + " has: " + choice));
    }

    private Transport transport(String bus) {
        return transports.stream()
                .filter(transport -> transport.id().equals(bus))
                .findFirst()
                .orElseThrow(() -> new InputException("No transport for the " + bus + " bus is installed"));
    }

    /** Returns the names of the pins to write, by bit. */
    private static Map<Integer, String> pins(Transport transport, Encoder encoder, ChipInfo chip) {
        Map<Integer, String> names = new TreeMap<>();
        List<Pin> pins = transport.pins();
        for (int bit = 0; bit < pins.size(); bit++) {
            if ((encoder.pins() >>> bit & 1) != 0) {
                names.put(bit, pins.get(bit).name());
            }
        }
        if (chip.resetPin() == ChipInfo.ResetPin.NONE) {
            names.values().remove(Pin.RESET);
        }
        return names;
    }
}
