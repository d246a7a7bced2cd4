package org.segcom.engine.internal.wiring;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;

/**
 * The wiring that the user gave with {@code --map}, looked up on one bus and in one capture. Masks count pins as the
 * transport does.
 */
final class UserWiring {
    private static final Pattern WHOLE_DATA_BUS = Pattern.compile("(?i)D(\\[7:0])?");

    final Map<Integer, Integer> channelOfPin = new HashMap<>();
    final Map<String, String> settings = new LinkedHashMap<>();
    int tied;
    int tiedHigh;
    int inverted;
    int mentioned;

    /**
     * Looks the map up.
     *
     * @throws InputException if it names a pin that the bus lacks, or a channel that the capture lacks
     */
    UserWiring(Map<String, String> map, String bus, List<Pin> pins, List<Pin> busSettings, ChannelLookup channels) {
        map.forEach((name, channel) -> {
            Optional<Pin> setting = busSettings.stream()
                    .filter(pin -> NameMatcher.keys(pin).contains(ChannelName.key(name)))
                    .findFirst();
            if (setting.isPresent()) {
                settings.put(setting.get().name(), channel);
            } else if (WHOLE_DATA_BUS.matcher(name).matches()) {
                String vector = channel.replaceFirst("\\s*\\[\\d+:\\d+]$", "");
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    put(find("D" + bit, bus, pins), isTie(channel) ? channel : vector + "[" + bit + "]", channels);
                }
            } else {
                put(find(name, bus, pins), channel, channels);
            }
        });
    }

    private void put(int pin, String channel, ChannelLookup channels) {
        int mask = 1 << pin;
        mentioned |= mask;
        tied &= ~mask;
        tiedHigh &= ~mask;
        inverted &= ~mask;
        channelOfPin.remove(pin);
        if (channel.startsWith(SessionOptions.INVERTED) && !channels.hasExactly(channel)) {
            inverted |= mask;
            channelOfPin.put(
                    pin,
                    channels.find(
                            channel.substring(SessionOptions.INVERTED.length()).strip()));
        } else if (!isTie(channel) || channels.hasExactly(channel)) {
            channelOfPin.put(pin, channels.find(channel));
        } else if (!channel.equalsIgnoreCase(SessionOptions.NONE)) {
            tied |= mask;
            tiedHigh |= channel.equalsIgnoreCase(SessionOptions.HIGH) ? mask : 0;
        }
    }

    /** Says that the map is not one for this bus. */
    static final class NoSuchPin extends InputException {
        private static final long serialVersionUID = 1;

        NoSuchPin(String message) {
            super(message);
        }
    }

    private static boolean isTie(String channel) {
        return Stream.of(SessionOptions.LOW, SessionOptions.HIGH, SessionOptions.NONE)
                .anyMatch(channel::equalsIgnoreCase);
    }

    /**
     * Finds a pin by its name or, failing that, an alias.
     *
     * @throws InputException if the bus has no such pin
     */
    static int find(String name, String bus, List<Pin> pins) {
        String key = ChannelName.key(name);
        return IntStream.range(0, pins.size())
                .filter(pin -> NameMatcher.keys(pins.get(pin)).contains(key))
                .boxed()
                .min(Comparator.comparingInt(
                        pin -> NameMatcher.keys(pins.get(pin)).indexOf(key)))
                .orElseThrow(() -> new NoSuchPin("The " + bus + " bus has no pin '" + name + "'; its pins are "
                        + pins.stream().map(Pin::name).collect(Collectors.joining(" "))));
    }
}
