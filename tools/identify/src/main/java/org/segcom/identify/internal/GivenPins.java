package org.segcom.identify.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringGuess;

/** The part of the wiring that the user gave, looked up on each bus that has those pins. */
final class GivenPins {
    private static final Pattern WHOLE_DATA_BUS = Pattern.compile("(?i)D(\\[7:0])?");
    private static final Pattern DEVICE_ADDRESS = Pattern.compile("(?i)(0x)?([0-6]\\p{XDigit}|7[0-7])");

    private final CaptureChannels channels;
    private final Map<String, String> map = new LinkedHashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    /**
     * Takes a pin map.
     *
     * @throws InputException if it names a channel that the capture lacks, or pins that no one bus has
     */
    GivenPins(Map<String, String> given, CaptureChannels channels, Collection<Transport> buses) {
        this.channels = channels;
        // What is a setting on one bus is a pin on another, so it counts only where no bus has such a pin.
        List<Pin> ofBus = buses.stream()
                .flatMap(bus -> bus.settings().stream())
                .filter(setting ->
                        buses.stream().allMatch(bus -> pin(setting.name(), bus).isEmpty()))
                .toList();
        given.forEach((pin, channel) -> {
            Optional<Pin> setting = ofBus.stream()
                    .filter(each -> CaptureChannels.means(pin, each))
                    .findFirst();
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
                map.put(
                        WiringGuess.dataPin(bit),
                        CaptureChannels.tie(channel).isPresent() ? channel : vector + "[" + bit + "]");
            }
        });
        for (String channel : map.values()) {
            if (CaptureChannels.tie(channel).isEmpty() && channels.find(channel).isEmpty()) {
                throw new InputException("There is no channel '" + channel + "'. The capture's channels are: "
                        + channels.all().stream()
                                .map(channels::label)
                                .distinct()
                                .limit(64)
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        String address = settings.get(WireFormat.I2C_ADDRESS);
        if (address != null && !DEVICE_ADDRESS.matcher(address).matches()) {
            throw new InputException(WireFormat.I2C_ADDRESS + "=" + address
                    + ": write the 7-bit address in hex, such as 3C for a module marked 78");
        }
        if (!given.isEmpty() && buses.stream().noneMatch(this::suit)) {
            throw new InputException("None of the buses "
                    + buses.stream().map(Transport::id).collect(Collectors.joining(", ")) + " has all of the pins "
                    + String.join(", ", given.keySet()) + ".");
        }
    }

    Map<String, String> settings() {
        return settings;
    }

    /** Tells whether a bus has every pin and setting that was given. */
    boolean suit(Transport bus) {
        return map.keySet().stream().allMatch(name -> pin(name, bus).isPresent())
                && bus.settings().stream().map(Pin::name).toList().containsAll(settings.keySet());
    }

    boolean include(Channel channel) {
        return map.values().stream()
                .flatMap(text -> channels.find(text).stream())
                .anyMatch(found -> found.signal() == channel.signal());
    }

    /** Returns the line or tie of each pin that was given. */
    Map<String, Integer> on(Transport bus, Recording recording) {
        Map<String, Integer> lines = new HashMap<>();
        map.forEach((name, text) -> pin(name, bus).ifPresent(pin -> lines.put(pin, channels.line(text, recording))));
        return lines;
    }

    private static Optional<String> pin(String name, Transport bus) {
        return bus.pins().stream()
                .filter(pin -> CaptureChannels.means(name, pin))
                .map(Pin::name)
                .max(Comparator.comparing(name::equalsIgnoreCase));
    }
}
