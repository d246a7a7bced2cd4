package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;

/** Finds the bus that a capture's channels belong to, and assigns them to its pins. */
public final class ChannelMapper {
    private static final Comparator<ChannelMapping> BEST_FIRST = Comparator.comparingInt(
                    (ChannelMapping mapping) -> -mapping.distinctiveMatches())
            .thenComparing(mapping -> !mapping.isComplete())
            .thenComparingInt(mapping -> -mapping.size())
            .thenComparingInt(ChannelMapping::cost);

    private ChannelMapper() {}

    /**
     * Assigns channels to the bus that the options name, or else to the one that their names point to.
     *
     * @throws InputException if that cannot be done; it says what to type
     */
    public static ChannelMapping map(
            ModuleInterface module, SessionOptions options, PluginRegistry plugins, List<Channel> channels) {
        ChannelLookup list = new ChannelLookup(channels);
        ChannelMapping mapping = options.bus()
                .map(bus -> new ChannelMapping(module, options.map(), bus, transport(plugins, bus), list))
                .orElseGet(() -> guessBus(module, options, plugins, list));
        if (!mapping.isComplete()) {
            throw mapping.error();
        }
        return mapping;
    }

    private static Provider<Transport> transport(PluginRegistry plugins, String bus) {
        return plugins.transport(bus)
                .orElseThrow(() -> new InputException("No transport for the " + bus + " bus is installed"));
    }

    private static ChannelMapping guessBus(
            ModuleInterface module, SessionOptions options, PluginRegistry plugins, ChannelLookup channels) {
        List<ChannelMapping> mappings = new ArrayList<>();
        List<InputException> errors = new ArrayList<>();
        for (String bus : module.profiles().keySet()) {
            try {
                mappings.add(new ChannelMapping(module, options.map(), bus, transport(plugins, bus), channels));
            } catch (InputException error) {
                errors.add(error);
            }
        }
        if (mappings.isEmpty()) {
            // A bus that lacks a pin of the map was not meant, and so has no say in what is wrong with it.
            throw errors.stream()
                    .filter(error -> !(error instanceof UserWiring.NoSuchPin))
                    .findFirst()
                    .orElseGet(() -> new InputException(errors.stream()
                            .map(Throwable::getMessage)
                            .distinct()
                            .collect(Collectors.joining("\n"))));
        }
        mappings.sort(BEST_FIRST);
        ChannelMapping best = mappings.get(0);
        if (mappings.size() > 1 && (best.distinctiveMatches() == 0 || BEST_FIRST.compare(best, mappings.get(1)) == 0)) {
            throw new InputException("The channel names do not settle the bus. " + channels + "\nGive --bus (one of "
                    + String.join(", ", module.profiles().keySet())
                    + ") and --map PIN=CHANNEL,..., or try segcom identify.");
        }
        return best;
    }
}
