package org.segcom.identify.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;

/** The part of the wiring that the user gave, looked up on each bus that has those pins. */
final class GivenPins {
    private static final Pattern WHOLE_DATA_BUS = Pattern.compile("(?i)D(\\[7:0])?");
    private static final Map<String, Integer> TIES = Map.of(
            SessionOptions.LOW, Framing.LOW, SessionOptions.HIGH, Framing.HIGH, SessionOptions.NONE, Framing.ABSENT);

    private final Names names;
    private final Map<String, String> map = new LinkedHashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    /**
     * Takes a pin map.
     *
     * @throws InputException if it names a channel that the capture lacks, or pins that no one bus has
     */
    GivenPins(Map<String, String> given, Names names, Collection<Transport> buses) {
        this.names = names;
        // What is a setting on one bus is a pin on another, so settings count only where the bus is given.
        List<Pin> ofBus = buses.size() == 1 ? buses.iterator().next().settings() : List.of();
        given.forEach((pin, channel) -> {
            Optional<Pin> setting =
                    ofBus.stream().filter(each -> Names.means(pin, each)).findFirst();
            if (setting.isPresent()) {
                settings.put(setting.get().name(), channel);
                return;
            }
            if (!WHOLE_DATA_BUS.matcher(pin).matches()) {
                map.put(pin, channel);
                return;
            }
            String vector = channel.replaceFirst("\\s*\\[\\d+:\\d+]$", "");
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                map.put(Framing.dataPin(bit), tie(channel).isPresent() ? channel : vector + "[" + bit + "]");
            }
        });
        for (String channel : map.values()) {
            if (tie(channel).isEmpty() && names.find(channel).isEmpty()) {
                throw new InputException("There is no channel '" + channel + "'. The capture's channels are: "
                        + names.channels().stream()
                                .map(names::label)
                                .distinct()
                                .limit(64)
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        if (!map.isEmpty() && buses.stream().noneMatch(this::suit)) {
            throw new InputException("None of the buses "
                    + buses.stream().map(Transport::id).collect(Collectors.joining(", ")) + " has all of the pins "
                    + String.join(", ", given.keySet()) + ".");
        }
    }

    Map<String, String> settings() {
        return settings;
    }

    /** Tells whether a bus has every pin that was given. */
    boolean suit(Transport bus) {
        return map.keySet().stream().allMatch(name -> pin(name, bus).isPresent());
    }

    boolean include(Channel channel) {
        return map.values().stream()
                .flatMap(text -> names.find(text).stream())
                .anyMatch(found -> found.signal() == channel.signal());
    }

    /** Returns the line or tie of each pin that was given. */
    Map<String, Integer> on(Transport bus, Recording recording) {
        Map<String, Integer> lines = new HashMap<>();
        map.forEach((name, text) -> pin(name, bus).ifPresent(pin -> lines.put(pin, line(text, names, recording))));
        return lines;
    }

    /** Returns the line or tie that a text in a pin map stands for; a channel that was not recorded is absent. */
    static int line(String text, Names names, Recording recording) {
        return names.find(text)
                .filter(channel -> tie(text).isEmpty() || channel.name().equals(text))
                .flatMap(channel -> IntStream.range(0, recording.lines())
                        .filter(line -> recording.channel(line).signal() == channel.signal())
                        .boxed()
                        .findFirst())
                .or(() -> tie(text))
                .orElse(Framing.ABSENT);
    }

    /** Returns the text for a line or tie in a pin map. */
    static String text(int line, Names names, Recording recording) {
        return switch (line) {
            case Framing.LOW -> SessionOptions.LOW;
            case Framing.HIGH -> SessionOptions.HIGH;
            case Framing.ABSENT -> SessionOptions.NONE;
            default -> names.label(recording.channel(line));
        };
    }

    private static Optional<Integer> tie(String text) {
        return Optional.ofNullable(TIES.get(text.toLowerCase(Locale.ROOT)));
    }

    private static Optional<String> pin(String name, Transport bus) {
        return bus.pins().stream()
                .filter(pin -> Names.means(name, pin))
                .map(Pin::name)
                .max(Comparator.comparing(name::equalsIgnoreCase));
    }
}
