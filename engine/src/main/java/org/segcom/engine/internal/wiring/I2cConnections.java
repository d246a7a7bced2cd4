package org.segcom.engine.internal.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.PluginRegistry;

/** Connects the raw I2C transfers of a trace to whichever of a module's buses has an I2C wire. */
public final class I2cConnections {
    private I2cConnections() {}

    /**
     * Makes the connection.
     *
     * @param looksAhead whether the decoder may hold the first transfers back
     * @throws InputException if there is not exactly one such bus, or the map does not suit it
     */
    public static PinConnection of(
            ModuleInterface module, SessionOptions options, PluginRegistry plugins, boolean looksAhead) {
        Map<String, WireFormat> buses = new LinkedHashMap<>();
        for (String bus : module.profiles().keySet()) {
            plugins.transport(bus)
                    .flatMap(transport -> transport.call(Transport::wireFormat))
                    .filter(format -> format.kind() == WireFormat.Kind.I2C)
                    .ifPresent(format -> buses.put(bus, format));
        }
        String bus = choose(module, List.copyOf(buses.keySet()), options.bus());
        Map<WireFormat.Role, String> pins =
                Objects.requireNonNull(buses.get(bus)).pins();
        List<Channel> channels =
                List.of(channel(pins, WireFormat.Role.CLOCK, 0), channel(pins, WireFormat.Role.DATA_IN, 1));

        // A map may be left over from a capture of the same board. Only its settings mean anything here.
        Map<String, String> settings = new LinkedHashMap<>(options.map());
        settings.remove(SessionOptions.SELECT);
        plugins.transport(bus)
                .orElseThrow()
                .call(Transport::pins)
                .forEach(pin ->
                        settings.keySet().removeIf(name -> NameMatcher.keys(pin).contains(ChannelName.key(name))));
        return ChannelMapper.map(module, options.withBus(bus).withMap(settings), plugins, channels)
                .connection(Resolution.EXACT, looksAhead)
                .ofTrace();
    }

    private static String choose(ModuleInterface module, List<String> buses, Optional<String> given) {
        if (buses.isEmpty()) {
            throw new InputException(module.id() + " cannot be on I2C, only on "
                    + String.join(", ", module.profiles().keySet()) + "; name a module that can with --module");
        }
        if (given.map(buses::contains).orElse(buses.size() == 1)) {
            return given.orElse(buses.get(0));
        }
        throw new InputException(
                given.map(bus -> "the " + bus + " bus carries no I2C").orElse("several buses carry I2C")
                        + "; give --bus " + String.join(" or ", buses));
    }

    private static Channel channel(Map<WireFormat.Role, String> pins, WireFormat.Role role, int signal) {
        String name = pins.getOrDefault(role, role.name());
        return new Channel(name, name, signal);
    }
}
