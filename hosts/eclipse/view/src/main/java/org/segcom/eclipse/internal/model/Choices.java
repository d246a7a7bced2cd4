package org.segcom.eclipse.internal.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.transport.Pin;
import org.segcom.hostkit.CatalogSearch;
import org.segcom.hostkit.ModuleSummary;

/**
 * The modules and buses that are installed.
 *
 * @param revision the catalog's
 * @param buses the names of the pins of each
 */
public record Choices(long revision, List<ModuleChoice> modules, SortedMap<String, List<String>> buses) {
    public static final Choices NONE = new Choices(-1, List.of(), new TreeMap<>());

    /** A module, and what it is listed and found by. */
    public record ModuleChoice(LcdModule module, ModuleSummary summary) {
        public String id() {
            return module.id();
        }
    }

    static Choices of(Catalog catalog) {
        long revision = catalog.revision();
        List<Catalog.Entry<Catalog.ChipDetails>> chips = catalog.chips();
        Map<String, ModuleChoice> modules = new LinkedHashMap<>();
        for (Catalog.Entry<LcdModule> entry : catalog.modules()) {
            modules.putIfAbsent(
                    entry.id(), new ModuleChoice(entry.details(), ModuleSummary.of(entry.details(), chips)));
        }
        SortedMap<String, List<String>> buses = new TreeMap<>();
        for (Catalog.Entry<Catalog.TransportDetails> bus : catalog.transports()) {
            buses.putIfAbsent(
                    bus.id(), bus.details().pins().stream().map(Pin::name).toList());
        }
        return new Choices(revision, List.copyOf(modules.values()), buses);
    }

    /** Returns the modules that {@code segcom list} finds for a text. One with that very id is first, and rare ones last. */
    public List<ModuleChoice> find(String text) {
        return CatalogSearch.find(modules, choice -> choice.summary().names(), List.of(text)).stream()
                .sorted(Comparator.comparing(
                                (ModuleChoice choice) -> !choice.id().equalsIgnoreCase(text))
                        .thenComparing(choice -> choice.module().rare()))
                .toList();
    }

    public boolean hasModule(String id) {
        return modules.stream().anyMatch(choice -> choice.id().equals(id));
    }
}
