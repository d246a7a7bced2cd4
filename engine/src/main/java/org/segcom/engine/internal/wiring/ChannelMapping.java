package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.controller.Probe;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.Provider;

/** A capture's channels assigned to the pins of one bus. Some pins may still lack one. */
public final class ChannelMapping {
    private static final Pattern DATA_LINE = Pattern.compile("D\\d");

    private final ModuleInterface module;
    private final Map<String, String> userMap;
    private final String bus;
    private final ChannelLookup channels;
    private final List<Pin> declared;
    private final List<String> pins;
    private final int busPins;
    private final UserWiring given;
    private final int cost;
    private final DisplayLines guessed;
    private final Map<Integer, Integer> channelOfPin = new TreeMap<>();
    private final int connected;
    private final int probed;
    private final PinCheck check;

    ChannelMapping(
            ModuleInterface module,
            Map<String, String> userMap,
            String bus,
            Provider<Transport> transport,
            ChannelLookup channels) {
        this.module = module;
        this.userMap = userMap;
        this.bus = bus;
        this.channels = channels;
        List<Pin> own = transport.call(Transport::pins);
        busPins = own.size();
        declared = Stream.concat(own.stream(), module.chip().probes().stream().map(Probe::pin))
                .limit(EdgeBatch.MAX_PINS)
                .toList();
        pins = declared.stream().map(Pin::name).toList();
        given = new UserWiring(userMap, bus, declared, transport.call(Transport::settings), channels);
        NameMatcher.Result matched =
                NameMatcher.match(declared, ~given.mentioned, channels, given.channelOfPin.values());
        cost = matched.cost();
        guessed = new DisplayLines(module, bus, own, given, matched, channels);
        channelOfPin.putAll(guessed.channelOfPin);
        // Nothing needs a probe, so one that several channels fit is left out.
        guessed.ambiguous.keySet().stream().filter(pin -> pin >= busPins).forEach(channelOfPin::remove);
        channelOfPin.putAll(given.channelOfPin);
        connected = channelOfPin.keySet().stream().reduce(given.tied, (mask, pin) -> mask | 1 << pin);
        probed = (int) (connected & -1L << busPins);
        Link link = Links.of(
                module,
                connection(
                        new Wiring(bus, Map.of(), List.of()), connected, Resolution.EXACT, true, List.of(), List.of()),
                connected);
        check = transport.call(service -> service.check(link));
    }

    public String bus() {
        return bus;
    }

    /** Returns the channel of each pin, as {@link PinCapture#read} takes it. */
    public int[] selection() {
        return IntStream.range(0, pins.size())
                .map(pin -> has(recorded(), pin)
                        ? channelOfPin.getOrDefault(pin, PinCapture.NO_CHANNEL)
                        : PinCapture.NO_CHANNEL)
                .toArray();
    }

    /** Returns the mask of the pins that are the opposite of what a reader gives: those inverted or tied high. */
    public int flipped() {
        return (given.tiedHigh | given.inverted) & recorded();
    }

    public PinConnection connection(Resolution resolution, boolean captured) {
        Map<Integer, Integer> inUse = new TreeMap<>(channelOfPin);
        inUse.keySet().removeIf(pin -> !has(check.used() | probed, pin));
        SharedChannels shared = new SharedChannels(pins, inUse, given.inverted, channels);
        Map<Integer, Integer> matched = new TreeMap<>(inUse);
        matched.keySet().removeAll(given.channelOfPin.keySet());
        List<Integer> taken = Stream.concat(inUse.values().stream(), guessed.passedOver.stream())
                .toList();
        List<String> choices = new ArrayList<>(guessed.choices);
        choices.addAll(ChannelChoices.of(declared, matched, taken, channels));
        choices.addAll(shared.intended);
        guessed.ambiguous.forEach((pin, rivals) -> {
            if (pin >= busPins) {
                choices.add(pins.get(pin) + " is left out, since it may be any of " + channels.paths(rivals) + ".");
            }
        });
        return connection(wiring(), recorded(), resolution, captured, choices, shared.findings);
    }

    private PinConnection connection(
            Wiring wiring,
            int recorded,
            Resolution resolution,
            boolean captured,
            List<String> choices,
            List<Finding> findings) {
        return new PinConnection(
                wiring,
                pins,
                busPins,
                recorded,
                given.tied & recorded,
                resolution,
                captured,
                Map.copyOf(given.settings),
                List.copyOf(choices),
                List.copyOf(findings));
    }

    public Wiring wiring() {
        Map<String, String> map = new LinkedHashMap<>();
        for (int pin = 0; pin < pins.size(); pin++) {
            Integer channel = channelOfPin.get(pin);
            if (has(check.used() | probed, pin)) {
                String tie = has(given.tiedHigh, pin) ? SessionOptions.HIGH : SessionOptions.LOW;
                String mark = has(given.inverted, pin) ? SessionOptions.INVERTED : "";
                map.put(pins.get(pin), channel == null ? tie : mark + channels.label(channel));
            }
        }
        map.putAll(given.settings);
        return new Wiring(bus, map, Links.assumptions(module, check, pins, connected));
    }

    /** Returns how many pins are in use. */
    public int size() {
        return Integer.bitCount(check.used());
    }

    boolean isComplete() {
        return check.missing().isEmpty() && ambiguities().isEmpty();
    }

    /** Counts the matches that say something about the bus. D0 to D7 do not: analysers call any channel that. */
    int distinctiveMatches() {
        return (int) channelOfPin.keySet().stream()
                .filter(pin ->
                        pin < busPins && !DATA_LINE.matcher(pins.get(pin)).matches())
                .filter(pin -> !check.missing().isEmpty() || has(recorded(), pin))
                .count();
    }

    int cost() {
        return cost;
    }

    /** Says what is missing or ambiguous, and what to type. */
    InputException error() {
        StringJoiner text = new StringJoiner("\n");
        Map<String, String> map = new LinkedHashMap<>(userMap);
        if (!check.missing().isEmpty()) {
            text.add("No channel matches " + String.join(", ", check.missing()) + " of the " + bus + " bus.");
            check.missing().forEach(pin -> map.put(pin, "CHANNEL"));
        }
        for (int pin : ambiguities()) {
            List<Integer> rivals = guessed.ambiguous.getOrDefault(pin, List.of());
            text.add(pins.get(pin) + " may be any of " + channels.paths(rivals) + ".");
            map.put(pins.get(pin), channels.get(rivals.get(0)).path());
        }
        String typed = map.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
        return new InputException(text.add(channels.toString())
                .add("Name the channels with --bus " + bus + " --map " + SafeText.shellWord(typed)
                        + " (or PIN=low or PIN=high for a pin that was not probed), or try segcom identify.")
                .toString());
    }

    private List<Integer> ambiguities() {
        return guessed.ambiguous.keySet().stream()
                .filter(pin -> has(check.used(), pin))
                .toList();
    }

    /** The reset pin is kept even if this chip has none, since the session may be switched to one that has. */
    private int recorded() {
        return check.used() | probed | (connected & Links.resetMask(pins));
    }

    private static boolean has(int mask, int pin) {
        return (mask >> pin & 1) != 0;
    }
}
