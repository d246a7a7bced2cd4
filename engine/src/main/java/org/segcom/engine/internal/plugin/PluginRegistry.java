package org.segcom.engine.internal.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.controller.Chip;
import org.segcom.api.host.ChipStarter;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Panel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.DriverCheck;
import org.segcom.api.tool.Setups;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.transport.Transport;

/** Everything that is installed. It knows nothing of the framework, so tests can fill it by hand. Thread-safe. */
public final class PluginRegistry {
    private final AtomicLong revision = new AtomicLong();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    private volatile @Nullable ChipStarter starter;
    private volatile @Nullable WiringCheck wiringCheck;
    private volatile @Nullable DriverCheck driverCheck;
    private volatile Supplier<Optional<Setups>> setups = Optional::empty;
    private volatile Supplier<Map<Long, String>> componentFailures = Map::of;

    public final ProviderList<Chip> chips = new ProviderList<>(this::changed, true);
    public final ProviderList<Transport> transports = new ProviderList<>(this::changed, false);
    public final ProviderList<Panel> panels = new ProviderList<>(this::changed, false);
    public final ProviderList<LcdModule> modules = new ProviderList<>(this::changed, false);
    public final ProviderList<CaptureReader> readers = new ProviderList<>(this::changed, false);

    /** Calls the listener after each change, on the thread that made it. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Announces a change, to a list or to the {@link Origin#bundleChange()} of a plug-in that was in one. */
    public void changed() {
        revision.incrementAndGet();
        listeners.forEach(Runnable::run);
    }

    public long revision() {
        return revision.get();
    }

    /** Returns every module with the bundle that brings it: users' own first, and then in the order of the chips. */
    public List<Provider<LcdModule>> allModules() {
        List<Provider<LcdModule>> all = new ArrayList<>(modules.all());
        for (Provider<Chip> chip : chips.all()) {
            for (LcdModule module : chip.tryCall(Chip::modules).orElse(List.of())) {
                all.add(new Provider<>(module, chip.origin(), chip.serial()));
            }
        }
        return all;
    }

    void setComponentFailures(Supplier<Map<Long, String>> failures) {
        componentFailures = failures;
    }

    /** Returns, by bundle id, why a component did not come up or a chip cannot describe itself. */
    public Map<Long, String> failures() {
        Map<Long, String> failures = new TreeMap<>(componentFailures.get());
        for (Provider<Chip> chip : chips.all()) {
            try {
                chip.call(service -> List.of(
                        service.modules(),
                        service.profiles(service.info().supply().typical())));
            } catch (InputException broken) {
                failures.putIfAbsent(
                        chip.origin().id(),
                        broken instanceof PluginFailure failure
                                ? failure.problem()
                                : String.valueOf(broken.getMessage()));
            }
        }
        return failures;
    }

    void setWiringCheck(@Nullable WiringCheck check) {
        wiringCheck = check;
    }

    public Optional<WiringCheck> wiringCheck() {
        return Optional.ofNullable(wiringCheck);
    }

    void setDriverCheck(@Nullable DriverCheck check) {
        driverCheck = check;
    }

    public Optional<DriverCheck> driverCheck() {
        return Optional.ofNullable(driverCheck);
    }

    void setSetups(Supplier<Optional<Setups>> setups) {
        this.setups = setups;
    }

    public Optional<Setups> setups() {
        return setups.get();
    }

    void setStarter(@Nullable ChipStarter starter) {
        this.starter = starter;
    }

    /** Has any bundle started that was held back and that the options need. No session's lock may be held. */
    public void startChipsFor(SessionOptions options) {
        ChipStarter held = starter;
        if (held == null) {
            return;
        }
        String id = options.moduleId().orElse("");
        if (options.customModule().isEmpty()) {
            held.start(id.toLowerCase(Locale.ROOT));
        }
        // With no such module, the refusal names the nearest of all.
        options.customModule()
                .or(() -> allModules().stream()
                        .map(Provider::service)
                        .filter(module -> module.id().equalsIgnoreCase(id))
                        .findFirst())
                .ifPresentOrElse(module -> startChipsAndBuses(module, held), held::startAll);
    }

    private void startChipsAndBuses(LcdModule module, ChipStarter held) {
        for (LcdModule.Slot slot : module.chips()) {
            held.start(slot.chip());
            for (Provider<Chip> chip : chips.all()) {
                for (BusProfile profile : chip.tryCall(service -> profilesIf(slot.chip(), service))
                        .orElse(List.of())) {
                    held.start(profile.bus());
                }
            }
        }
    }

    private static List<BusProfile> profilesIf(String id, Chip chip) {
        return chip.info().id().equals(id) ? chip.profiles(chip.info().supply().typical()) : List.of();
    }

    /** Has all bundles started that were held back. No session's lock may be held. */
    public void startAllChips() {
        Optional.ofNullable(starter).ifPresent(ChipStarter::startAll);
    }

    /** Returns a chip's own profiles, followed by one for each further bus that an adapter gives it. */
    public List<BusProfile> withAdapters(List<BusProfile> own) {
        Map<String, BusProfile> all = new LinkedHashMap<>();
        own.forEach(profile -> all.put(profile.bus(), profile));
        for (Provider<Transport> transport : transports.all()) {
            transport
                    .tryCall(bus -> bus.profileAmong(own))
                    .flatMap(found -> found)
                    .ifPresent(found -> all.putIfAbsent(found.bus(), found));
        }
        return List.copyOf(all.values());
    }

    /** Returns the best transport for a bus. */
    public Optional<Provider<Transport>> transport(String bus) {
        return transports.all().stream()
                .filter(provider -> provider.tryCall(Transport::id).equals(Optional.of(bus)))
                .findFirst();
    }
}
