package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.bus.ControlBytes;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.swap.PluginSelector;
import org.segcom.engine.internal.wiring.ChannelMapper;

/** Chooses a module to decode with, for a user who names none. */
final class DefaultModule {
    private record Candidate(SessionOptions options, int pinsUsed, boolean plain, int selects) {}

    private DefaultModule() {}

    /** Returns the options with the installed module that accounts for most of the capture's channels. */
    static SessionOptions choose(PluginRegistry plugins, SessionOptions options, Capture capture) {
        plugins.startAllChips();
        List<Candidate> candidates = new ArrayList<>();
        List<InputException> wiringFaults = new ArrayList<>();
        for (Provider<LcdModule> module : plugins.allModules()) {
            SessionOptions withModule = options.withModule(module.service().id());
            moduleInterface(plugins, withModule).ifPresent(target -> {
                try {
                    int used = capture instanceof PinCapture pins
                            ? ChannelMapper.map(target, withModule, plugins, pins.channels())
                                    .size()
                            : target.selects();
                    // A chip that pairs nibbles or strips control bytes would alter the bytes of one that does not.
                    boolean plain = target.profiles().values().stream()
                            .allMatch(profile -> profile.option(FourBitMode.class)
                                            .isEmpty()
                                    && profile.option(ControlBytes.class).isEmpty());
                    candidates.add(new Candidate(withModule, used, plain, target.selects()));
                } catch (InputException unwired) {
                    wiringFaults.add(unwired);
                }
            });
        }
        return candidates.stream()
                .min(Comparator.<Candidate>comparingInt(one -> -one.pinsUsed())
                        .thenComparing(one -> !one.plain())
                        .thenComparingInt(Candidate::selects)
                        .thenComparing(one -> one.options().moduleId().orElse("")))
                .map(Candidate::options)
                .orElseThrow(() -> new InputException(capture.name() + ": " + whyNone(options, wiringFaults)));
    }

    private static Optional<ModuleInterface> moduleInterface(PluginRegistry plugins, SessionOptions withModule) {
        try {
            return Optional.of(PluginSelector.moduleInterface(plugins, withModule));
        } catch (InputException lacksTheBusOrAStrap) {
            return Optional.empty();
        }
    }

    private static String whyNone(SessionOptions options, List<InputException> wiringFaults) {
        return wiringFaults.stream()
                .map(fault -> String.valueOf(fault.getMessage()))
                .min(Comparator.comparingInt(String::length))
                .orElse("no installed module suits the options"
                        + options.bus()
                                .map(bus -> " and has the bus '" + bus + "'")
                                .orElse(""));
    }
}
