package org.segcom.workbench.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.transport.Pin;
import org.segcom.hostkit.ModuleSummary;
import org.segcom.workbench.internal.workspace.WorkbenchLimits;

/** What is installed, with all that the options form needs to know of it. */
public record CatalogView(
        long revision,
        List<ChipKind> chips,
        List<ModuleKind> modules,
        List<BusKind> buses,
        List<String> formats,
        long uploadLimit) {

    record ChipKind(
            String id,
            String partNumber,
            String bundle,
            String version,
            List<String> buses,
            double typicalVdd,
            Map<String, String> straps,
            Map<String, String> files,
            List<String> conditions,
            List<String> probes) {}

    record ModuleKind(
            String id,
            String description,
            List<String> chips,
            int chipCount,
            String size,
            String kind,
            boolean rare,
            List<String> names) {}

    record BusKind(String id, String description, List<String> pins, List<String> settings) {}

    public static CatalogView of(Catalog catalog, WorkbenchLimits limits) {
        long revision = catalog.revision();
        List<Catalog.Entry<Catalog.ChipDetails>> chips = catalog.chips();
        return new CatalogView(
                revision,
                chips.stream().map(CatalogView::chip).toList(),
                newest(catalog.modules())
                        .map(entry -> module(entry.details(), chips))
                        .toList(),
                newest(catalog.transports()).map(CatalogView::bus).toList(),
                newest(catalog.formats()).map(Catalog.Entry::id).toList(),
                limits.uploadBytes());
    }

    private static <T> Stream<Catalog.Entry<T>> newest(List<Catalog.Entry<T>> newestFirst) {
        Map<String, Catalog.Entry<T>> byId = new LinkedHashMap<>();
        newestFirst.forEach(entry -> byId.putIfAbsent(entry.id(), entry));
        return byId.values().stream();
    }

    private static ChipKind chip(Catalog.Entry<Catalog.ChipDetails> entry) {
        ChipInfo info = entry.details().info();
        return new ChipKind(
                entry.id(),
                info.partNumber(),
                entry.bundle(),
                entry.version(),
                entry.details().profiles().stream().map(BusProfile::bus).toList(),
                info.supply().typical(),
                info.straps(),
                info.files(),
                info.ratings().stream()
                        .map(rating -> rating.quantity().name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList(),
                info.probes().stream().map(probe -> probe.pin().name()).toList());
    }

    private static ModuleKind module(LcdModule module, List<Catalog.Entry<Catalog.ChipDetails>> chips) {
        ModuleSummary summary = ModuleSummary.of(module, chips);
        return new ModuleKind(
                module.id(),
                module.description(),
                module.chips().stream().map(LcdModule.Slot::chip).distinct().toList(),
                module.chips().size(),
                summary.size(),
                summary.kind(),
                module.rare(),
                summary.names());
    }

    private static BusKind bus(Catalog.Entry<Catalog.TransportDetails> entry) {
        return new BusKind(
                entry.id(),
                entry.details().description(),
                entry.details().pins().stream().map(Pin::name).toList(),
                entry.details().settings().stream().map(Pin::name).toList());
    }
}
