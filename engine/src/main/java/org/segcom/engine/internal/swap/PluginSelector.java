package org.segcom.engine.internal.swap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.controller.Chip;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;

/** Chooses the plug-ins for one session, as bundles come, go and fail. Not thread-safe. */
public final class PluginSelector {
    private final PluginRegistry plugins;
    private final SessionOptions options;
    private final boolean moduleComesWithChip;
    private final Map<String, ChipChoice> choices = new LinkedHashMap<>();
    private final Map<String, ProviderSelector<Chip>> chips = new LinkedHashMap<>();
    private final Map<String, ProviderSelector<Transport>> transports = new LinkedHashMap<>();
    private final ProviderSelector<Panel> panels;
    private LcdModule module;

    /**
     * Finds the module that the options name, for traffic that has had some connections of pins.
     *
     * @throws InputException if there is none
     */
    PluginSelector(PluginRegistry plugins, SessionOptions options, List<PinConnection> connections) {
        this.plugins = plugins;
        this.options = options;
        module = options.customModule().orElseGet(() -> installedModule(plugins, options));
        moduleComesWithChip = options.customModule().isEmpty()
                && plugins.modules.all().stream().noneMatch(own -> own.service().equals(module));
        if (module.chips().isEmpty()) {
            throw new InputException("Module " + module.id() + " has no chip");
        }
        module.chips().forEach(slot -> chips.computeIfAbsent(slot.chip(), this::chipSelector));
        panels = new ProviderSelector<>(plugins.panels, provider -> Optional.of(true));
        connections.forEach(connection -> addBus(connection.bus()));
    }

    /**
     * Returns the module that the options name, as its bus sees it.
     *
     * @throws InputException if it is not installed, or does not suit the options
     */
    public static ModuleInterface moduleInterface(PluginRegistry plugins, SessionOptions options) {
        return new PluginSelector(plugins, options, List.of()).choose().config().moduleInterface();
    }

    private static LcdModule installedModule(PluginRegistry plugins, SessionOptions options) {
        List<LcdModule> all =
                plugins.allModules().stream().map(Provider::service).toList();
        String id = options.moduleId().orElse("");
        return all.stream()
                .filter(module -> module.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        id.isEmpty() ? "No module was named" + NearestModules.LIST : NearestModules.refusal(id, all)));
    }

    /** A pinned bundle or version is that of the module's first chip. */
    private ProviderSelector<Chip> chipSelector(String id) {
        boolean isFirst = module.chips().get(0).chip().equals(id);
        ChipChoice choice = new ChipChoice(
                plugins,
                id,
                isFirst ? options : SessionOptions.DEFAULTS,
                Optional.of(module.id()).filter(any -> moduleComesWithChip));
        choices.put(id, choice);
        return new ProviderSelector<>(plugins.chips, choice::fits);
    }

    /** Adds a bus to those that the session needs a transport for. */
    void addBus(String bus) {
        transports.computeIfAbsent(
                bus,
                id -> new ProviderSelector<>(
                        plugins.transports,
                        provider -> provider.tryCall(Transport::id).map(id::equals)));
    }

    /**
     * Returns the best plug-ins that are to be had.
     *
     * @throws InputException if one is missing, or they do not suit the options
     */
    SelectedPlugins choose() {
        Map<String, Provider<Chip>> chipById = new HashMap<>();
        chips.forEach((id, role) -> chipById.put(id, require(role, choiceOf(id)::describe)));
        Map<String, Provider<Transport>> transportByBus = new HashMap<>();
        transports.forEach((bus, role) -> transportByBus.put(bus, require(role, () -> "the " + bus + " bus")));
        List<Provider<Chip>> slots = providersOf(module, chipById);
        LcdModule current = !moduleComesWithChip
                ? module
                : slots.get(0).call(Chip::modules).stream()
                        .filter(other ->
                                other.id().equals(module.id()) && chipIds(other).equals(chipIds(module)))
                        .findFirst()
                        .orElse(module);
        return new SelectedPlugins(
                MachineConfig.of(current, options, slots, require(panels, () -> "the panel"), plugins::withAdapters),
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

    private <T> Provider<T> require(ProviderSelector<T> role, Supplier<String> name) {
        return role.choose()
                .orElseThrow(() -> new InputException(
                        role.problem(plugins::failures).orElseGet(() -> "No bundle provides " + name.get())));
    }

    /** Records that the session now runs on these. */
    void adopt(SelectedPlugins selected) {
        module = selected.config().module();
        for (MachineConfig.ChipConfig chip : selected.config().chips()) {
            Objects.requireNonNull(chips.get(chip.info().id())).adopt(chip.provider());
            choiceOf(chip.info().id()).adopt(chip.provider());
        }
        transports.forEach((bus, role) -> role.adopt(selected.transport(bus)));
        panels.adopt(selected.config().panel());
    }

    /** Rules a plug-in out, and tells whether that leaves anything new to try. */
    boolean reject(PluginFailure failure) {
        return roles().anyMatch(role -> role.reject(failure));
    }

    boolean hasTransports() {
        return transports.values().stream().allMatch(role -> role.choose().isPresent());
    }

    void releaseRemoved() {
        roles().forEach(ProviderSelector::releaseRemoved);
    }

    /** Says why the session does not run on the best installed plug-ins, if it does not. */
    Optional<String> problem() {
        return roles().flatMap(role -> role.problem(plugins::failures).stream()).findFirst();
    }

    /** Says that several bundles offer one of the chips, if the user has not chosen among them. */
    Optional<String> rivals() {
        return choices.values().stream()
                .flatMap(choice -> choice.rivals().stream())
                .reduce((first, next) -> first + " " + next);
    }

    private ChipChoice choiceOf(String id) {
        return Objects.requireNonNull(choices.get(id));
    }

    private Stream<ProviderSelector<?>> roles() {
        List<ProviderSelector<?>> all = new ArrayList<>(chips.values());
        all.addAll(transports.values());
        all.add(panels);
        return all.stream();
    }
}
