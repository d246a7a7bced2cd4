package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.segcom.api.InputException;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.ModulePort;
import org.segcom.engine.internal.machine.Setup;
import org.segcom.engine.internal.plugin.Lineage;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.Plugins;
import org.segcom.engine.internal.plugin.Provider;

/** Chooses the plug-ins for one session, as bundles come, go and fail. Not thread-safe. */
public final class Casting {
    private final Plugins plugins;
    private final SessionOptions options;
    private final boolean moduleComesWithChip;
    private final Map<String, Lineage<Chip>> chips = new LinkedHashMap<>();
    private final Map<String, Lineage<Transport>> transports = new LinkedHashMap<>();
    private final Lineage<Panel> panels;
    private LcdModule module;

    /**
     * Finds the module that the options name.
     *
     * @throws InputException if there is none
     */
    Casting(Plugins plugins, SessionOptions options) {
        this.plugins = plugins;
        this.options = options;
        module = options.customModule().orElseGet(() -> installedModule(plugins, options));
        moduleComesWithChip = options.customModule().isEmpty()
                && plugins.modules.all().stream().noneMatch(own -> own.service().equals(module));
        if (module.chips().isEmpty()) {
            throw new InputException("Module " + module.id() + " has no chip");
        }
        module.chips().forEach(slot -> chips.computeIfAbsent(slot.chip(), this::chipLineage));
        panels = new Lineage<>(plugins.panels, provider -> Optional.of(true));
    }

    /**
     * Returns the module that the options name, as its bus sees it.
     *
     * @throws InputException if it is not installed, or does not suit the options
     */
    public static ModulePort port(Plugins plugins, SessionOptions options) {
        return new Casting(plugins, options).choose().setup().port();
    }

    private static LcdModule installedModule(Plugins plugins, SessionOptions options) {
        List<LcdModule> all =
                plugins.allModules().stream().map(Provider::service).toList();
        String id = options.moduleId().orElse("");
        return all.stream()
                .filter(module -> module.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException((id.isEmpty()
                                ? "No module was named"
                                : "There is no module '" + id + "'")
                        + "; installed are: "
                        + all.stream().map(LcdModule::id).distinct().sorted().collect(Collectors.joining(", "))));
    }

    private Lineage<Chip> chipLineage(String id) {
        return new Lineage<>(
                plugins.chips,
                provider -> provider.tryAsk(Chip::info)
                        .map(info -> info.id().equals(id)
                                && pinOf(id)
                                        .map(pin -> isVersion(provider, pin))
                                        .orElse(true)));
    }

    private Optional<String> pinOf(String chip) {
        return options.chipVersion().filter(pin -> module.chips().get(0).chip().equals(chip));
    }

    private static boolean isVersion(Provider<?> provider, String version) {
        try {
            return provider.origin().version().equals(Version.parseVersion(version));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    /** Adds a bus to those that the session needs a transport for. */
    void need(String bus) {
        transports.computeIfAbsent(
                bus,
                id -> new Lineage<>(
                        plugins.transports,
                        provider -> provider.tryAsk(Transport::id).map(id::equals)));
    }

    /**
     * Returns the best plug-ins that are to be had.
     *
     * @throws InputException if one is missing, or they do not suit the options
     */
    Cast choose() {
        Map<String, Provider<Chip>> chipById = new HashMap<>();
        chips.forEach((id, lineage) -> chipById.put(
                id,
                require(
                        lineage,
                        "chip " + id + pinOf(id).map(pin -> " version " + pin).orElse(""))));
        Map<String, Provider<Transport>> transportByBus = new HashMap<>();
        transports.forEach((bus, lineage) -> transportByBus.put(bus, require(lineage, "the " + bus + " bus")));
        List<Provider<Chip>> slots = providersOf(module, chipById);
        LcdModule current = !moduleComesWithChip
                ? module
                : slots.get(0).ask(Chip::modules).stream()
                        .filter(other ->
                                other.id().equals(module.id()) && chipIds(other).equals(chipIds(module)))
                        .findFirst()
                        .orElse(module);
        return new Cast(
                Setup.of(current, options, slots, require(panels, "the panel"), plugins::withAdapters),
                Map.copyOf(transportByBus));
    }

    private static List<Provider<Chip>> providersOf(LcdModule module, Map<String, Provider<Chip>> chipById) {
        return chipIds(module).stream()
                .map(id -> Objects.requireNonNull(chipById.get(id)))
                .toList();
    }

    private static List<String> chipIds(LcdModule module) {
        return module.chips().stream().map(LcdModule.Slot::chip).toList();
    }

    private static <T> Provider<T> require(Lineage<T> lineage, String role) {
        return lineage.choose()
                .orElseThrow(() -> new InputException(lineage.trouble().orElse("No bundle provides " + role)));
    }

    /** Records that the session now runs on these. */
    void adopt(Cast cast) {
        module = cast.setup().module();
        for (Setup.Part part : cast.setup().chips()) {
            Objects.requireNonNull(chips.get(part.info().id())).adopt(part.provider());
        }
        transports.forEach((bus, lineage) -> lineage.adopt(cast.transport(bus)));
        panels.adopt(cast.setup().panel());
    }

    /** Rules a plug-in out, and tells whether that leaves anything new to try. */
    boolean reject(PluginFailure failure) {
        return lineages().anyMatch(lineage -> lineage.reject(failure));
    }

    boolean hasTransports() {
        return transports.values().stream().allMatch(lineage -> lineage.choose().isPresent());
    }

    void releaseRemoved() {
        lineages().forEach(Lineage::releaseRemoved);
    }

    /** Says why the session does not run on the best installed plug-ins, if it does not. */
    Optional<String> trouble() {
        return lineages().flatMap(lineage -> lineage.trouble().stream()).findFirst();
    }

    private Stream<Lineage<?>> lineages() {
        List<Lineage<?>> all = new ArrayList<>(chips.values());
        all.addAll(transports.values());
        all.add(panels);
        return all.stream();
    }
}
