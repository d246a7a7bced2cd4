package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.machine.ModulePort;
import org.segcom.engine.internal.pipeline.Casting;
import org.segcom.engine.internal.plugin.Plugins;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.wiring.Wirer;

/** Chooses a module to decode with, for a user who names none. */
final class StandInModule {
    private record Fit(SessionOptions options, int pinsUsed, boolean plain, int selects) {}

    private StandInModule() {}

    /** Returns the options with the installed module that accounts for most of the capture's channels. */
    static SessionOptions choose(Plugins plugins, SessionOptions options, Capture capture) {
        plugins.startAllChips();
        List<Fit> fits = new ArrayList<>();
        List<InputException> wiringFaults = new ArrayList<>();
        for (Provider<LcdModule> module : plugins.allModules()) {
            SessionOptions candidate = options.withModule(module.service().id());
            port(plugins, candidate).ifPresent(port -> {
                try {
                    int used = capture instanceof PinCapture pins
                            ? Wirer.wire(port, candidate, plugins, pins.channels())
                                    .size()
                            : port.selects();
                    // A chip that pairs nibbles or strips control bytes would alter the bytes of one that does not.
                    boolean plain = port.profiles().values().stream()
                            .allMatch(profile -> profile.options().isEmpty());
                    fits.add(new Fit(candidate, used, plain, port.selects()));
                } catch (InputException unwired) {
                    wiringFaults.add(unwired);
                }
            });
        }
        return fits.stream()
                .min(Comparator.<Fit>comparingInt(fit -> -fit.pinsUsed())
                        .thenComparing(fit -> !fit.plain())
                        .thenComparingInt(Fit::selects)
                        .thenComparing(fit -> fit.options().moduleId().orElse("")))
                .map(Fit::options)
                .orElseThrow(() -> new InputException(capture.name() + ": " + whyNone(options, wiringFaults)));
    }

    private static Optional<ModulePort> port(Plugins plugins, SessionOptions candidate) {
        try {
            return Optional.of(Casting.port(plugins, candidate));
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
