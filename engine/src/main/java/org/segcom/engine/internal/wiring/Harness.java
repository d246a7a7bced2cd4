package org.segcom.engine.internal.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.ModulePort;
import org.segcom.engine.internal.plugin.Provider;

/** A capture's channels laid on the pins of one bus, whether or not they are enough. */
public final class Harness {
    private static final Pattern DATA_LINE = Pattern.compile("D\\d");
    private static final Pattern SHELL_SAFE = Pattern.compile("[\\w=,.+-]+");

    private final ModulePort port;
    private final Map<String, String> userMap;
    private final String bus;
    private final ChannelList channels;
    private final List<String> pins;
    private final PinMap given;
    private final NameMatcher.Result guessed;
    private final Map<Integer, Integer> channelOfPin = new TreeMap<>();
    private final int connected;
    private final PinCheck check;

    Harness(
            ModulePort port,
            Map<String, String> userMap,
            String bus,
            Provider<Transport> transport,
            ChannelList channels) {
        this.port = port;
        this.userMap = userMap;
        this.bus = bus;
        this.channels = channels;
        List<Pin> declared = transport.ask(Transport::pins);
        pins = declared.stream().map(Pin::name).toList();
        given = new PinMap(userMap, bus, declared, transport.ask(Transport::settings), channels);
        guessed = NameMatcher.match(declared, ~given.mentioned, channels, given.channelOfPin.values());
        channelOfPin.putAll(guessed.channelOfPin());
        channelOfPin.putAll(given.channelOfPin);
        connected = channelOfPin.keySet().stream().reduce(given.tied, (mask, pin) -> mask | 1 << pin);
        Link link = Links.of(
                port, connection(new Wiring(bus, Map.of(), List.of()), connected, Resolution.EXACT, true), connected);
        check = transport.ask(service -> service.check(link));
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

    public Connection connection(Resolution resolution, boolean captured) {
        return connection(wiring(), recorded(), resolution, captured);
    }

    private Connection connection(Wiring wiring, int recorded, Resolution resolution, boolean captured) {
        return new Connection(
                wiring, pins, recorded, given.tied & recorded, resolution, captured, Map.copyOf(given.settings));
    }

    public Wiring wiring() {
        Map<String, String> map = new LinkedHashMap<>();
        for (int pin = 0; pin < pins.size(); pin++) {
            Integer channel = channelOfPin.get(pin);
            if (has(check.used(), pin)) {
                String tie = has(given.tiedHigh, pin) ? SessionOptions.HIGH : SessionOptions.LOW;
                String mark = has(given.inverted, pin) ? SessionOptions.INVERTED : "";
                map.put(pins.get(pin), channel == null ? tie : mark + channels.label(channel));
            }
        }
        map.putAll(given.settings);
        return new Wiring(bus, map, Links.assumptions(port, check, pins, connected));
    }

    /** Returns how many pins are in use. */
    public int size() {
        return Integer.bitCount(check.used());
    }

    boolean isComplete() {
        return check.missing().isEmpty() && ambiguities().isEmpty();
    }

    /** Counts the matches that say something about the bus. D0 to D7 do not: analysers call any channel that. */
    int evidence() {
        return (int) channelOfPin.keySet().stream()
                .filter(pin -> !DATA_LINE.matcher(pins.get(pin)).matches())
                .filter(pin -> !check.missing().isEmpty() || has(recorded(), pin))
                .count();
    }

    int cost() {
        return guessed.cost();
    }

    /** Says what is missing or ambiguous, and what to type. */
    InputException complaint() {
        StringJoiner text = new StringJoiner("\n");
        Map<String, String> map = new LinkedHashMap<>(userMap);
        if (!check.missing().isEmpty()) {
            text.add("No channel matches " + String.join(", ", check.missing()) + " of the " + bus + " bus.");
            check.missing().forEach(pin -> map.put(pin, "CHANNEL"));
        }
        for (int pin : ambiguities()) {
            List<Integer> rivals = guessed.ambiguous().getOrDefault(pin, List.of());
            text.add(pins.get(pin) + " may be any of " + channels.paths(rivals) + ".");
            map.put(pins.get(pin), channels.get(rivals.get(0)).path());
        }
        String typed = map.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
        return new InputException(text.add(channels.toString())
                .add("Name the channels with --bus " + bus + " --map " + quoted(typed)
                        + " (or PIN=low or PIN=high for a pin that was not probed), or try segcom identify.")
                .toString());
    }

    private List<Integer> ambiguities() {
        return guessed.ambiguous().keySet().stream()
                .filter(pin -> has(check.used(), pin))
                .toList();
    }

    /** The reset pin is kept even if this chip has none, since the session may be switched to one that has. */
    private int recorded() {
        return check.used() | (connected & Links.resetMask(pins));
    }

    private static boolean has(int mask, int pin) {
        return (mask >> pin & 1) != 0;
    }

    private static String quoted(String word) {
        return SHELL_SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
