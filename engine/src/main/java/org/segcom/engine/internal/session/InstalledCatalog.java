package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.capture.CaptureReader;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.ConditionCheck;
import org.segcom.engine.internal.diagnosis.ScreenRules;
import org.segcom.engine.internal.machine.AccessRules;
import org.segcom.engine.internal.machine.ProbeRules;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.plugin.Whiteboard;
import org.segcom.engine.internal.signal.SignalRules;
import org.segcom.engine.internal.timing.TimingRules;
import org.segcom.engine.internal.wiring.SharedChannels;

/** Lists the plug-ins as plain values. One that throws when it is asked about itself is left out. */
@Component(service = Catalog.class)
public final class InstalledCatalog implements Catalog {
    private final PluginRegistry plugins;

    @Activate
    public InstalledCatalog(@Reference Whiteboard whiteboard) {
        this(whiteboard.plugins());
    }

    InstalledCatalog(PluginRegistry plugins) {
        this.plugins = plugins;
    }

    @Override
    public List<Entry<ChipDetails>> chips() {
        plugins.startAllChips();
        return entries(plugins.chips.all(), chip -> chip.info().id(), chip -> {
            ChipInfo info = chip.info();
            return new ChipDetails(
                    info, plugins.withAdapters(chip.profiles(info.supply().typical())));
        });
    }

    @Override
    public List<Entry<TransportDetails>> transports() {
        plugins.startAllChips();
        return entries(
                plugins.transports.all(),
                Transport::id,
                bus -> new TransportDetails(
                        bus.description(),
                        List.copyOf(bus.pins()),
                        List.copyOf(bus.rules()),
                        List.copyOf(bus.settings())));
    }

    @Override
    public List<Entry<LcdModule>> modules() {
        plugins.startAllChips();
        return entries(plugins.allModules(), LcdModule::id, module -> module);
    }

    @Override
    public Optional<LcdModule> module(String id) {
        plugins.startChipsFor(SessionOptions.of(id));
        return plugins.allModules().stream()
                .map(Provider::service)
                .filter(module -> module.id().equalsIgnoreCase(id))
                .findFirst();
    }

    @Override
    public List<Entry<String>> formats() {
        return entries(plugins.readers.all(), CaptureReader::id, CaptureReader::description);
    }

    @Override
    public List<Rule> commonRules() {
        return Stream.of(
                        AccessRules.ALL,
                        ProbeRules.ALL,
                        TimingRules.all(),
                        ConditionCheck.RULES,
                        ScreenRules.ALL,
                        SignalRules.ALL,
                        DriverAdvice.RULES,
                        List.of(SharedChannels.RULE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Map<Long, String> failures() {
        return plugins.failures();
    }

    @Override
    public long revision() {
        return plugins.revision();
    }

    private static <S, D> List<Entry<D>> entries(
            List<Provider<S>> bestFirst, Function<S, String> id, Function<S, D> details) {
        List<Entry<D>> entries = new ArrayList<>();
        for (Provider<S> provider : bestFirst) {
            provider.tryCall(service -> new Entry<>(
                            id.apply(service), provider.origin().name(), provider.version(), details.apply(service)))
                    .ifPresent(entries::add);
        }
        entries.sort(Comparator.comparing(Entry::id));
        return List.copyOf(entries);
    }
}
