package org.segcom.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.SafeText;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.TextFormat;
import org.segcom.cli.internal.result.ExitStatus;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.CatalogSearch;
import org.segcom.hostkit.ModuleSummary;

/** {@code segcom list}. */
final class ListCommand {
    /** One kind of thing that bundles provide. */
    private enum Kind {
        CHIPS("Chips"),
        TRANSPORTS("Buses"),
        MODULES("Modules"),
        FORMATS("File formats");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    /**
     * Something that is installed.
     *
     * @param otherNames what it is found by, besides its id and description
     */
    private record Item(
            Kind kind, Catalog.Entry<?> entry, String description, List<String> drivers, List<String> otherNames) {
        List<String> names() {
            return Stream.of(List.of(entry.id(), description), drivers, otherNames)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private ListCommand() {}

    static int run(Arguments arguments, CommandContext context) throws IOException {
        Catalog catalog = context.services().get(Catalog.class);
        List<String> words = arguments.operands();
        List<Item> found = CatalogSearch.find(items(catalog), Item::names, words);
        if (arguments.has(Option.JSON)) {
            context.streams().print(json(found));
        } else {
            context.streams().print(words.isEmpty() ? overview(catalog, found) : details(found, words));
        }
        return ExitStatus.DONE;
    }

    private static List<Item> items(Catalog catalog) {
        List<Item> items = new ArrayList<>();
        List<Catalog.Entry<Catalog.ChipDetails>> chips = catalog.chips();
        for (Catalog.Entry<Catalog.ChipDetails> chip : chips) {
            String part = chip.details().info().partNumber();
            items.add(
                    new Item(Kind.CHIPS, chip, part + " on " + buses(chip.details(), ", "), List.of(), List.of(part)));
        }
        catalog.transports()
                .forEach(bus ->
                        items.add(new Item(Kind.TRANSPORTS, bus, bus.details().description(), List.of(), List.of())));
        for (Catalog.Entry<LcdModule> entry : catalog.modules()) {
            LcdModule module = entry.details();
            List<String> names = ModuleSummary.of(module, chips).names();
            items.add(new Item(Kind.MODULES, entry, module.description(), module.drivers(), names));
        }
        catalog.formats()
                .forEach(format -> items.add(new Item(Kind.FORMATS, format, format.details(), List.of(), List.of())));
        return items;
    }

    private static String buses(Catalog.ChipDetails chip, String separator) {
        return chip.profiles().stream().map(BusProfile::bus).collect(Collectors.joining(separator));
    }

    /** One line for each chip, so that it fits a screen. */
    private static String overview(Catalog catalog, List<Item> items) {
        List<Catalog.Entry<LcdModule>> modules = catalog.modules();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Chip", "Part", "Version", "Buses", "Modules")));
        Set<String> chipBundles = new HashSet<>();
        for (Catalog.Entry<Catalog.ChipDetails> chip : catalog.chips()) {
            chipBundles.add(chip.bundle());
            List<String> ids = modules.stream()
                    .map(Catalog.Entry::details)
                    .filter(module ->
                            module.chips().stream().anyMatch(slot -> slot.chip().equals(chip.id())))
                    .sorted(Comparator.comparing(LcdModule::rare))
                    .map(LcdModule::id)
                    .distinct()
                    .toList();
            rows.add(List.of(
                    chip.id(),
                    chip.details().info().partNumber(),
                    chip.version(),
                    buses(chip.details(), " "),
                    ids.isEmpty() ? "" : ids.get(0) + (ids.size() > 1 ? " +" + (ids.size() - 1) : "")));
        }
        String own = ids(
                items.stream()
                        .filter(item -> !chipBundles.contains(item.entry().bundle()))
                        .toList(),
                Kind.MODULES);
        return TextFormat.table(rows) + "\n" + (own.isEmpty() ? "" : "Your modules: " + own + "\n")
                + "Buses: " + ids(items, Kind.TRANSPORTS) + "\nFile formats: " + ids(items, Kind.FORMATS)
                + "\n'segcom list WORD' finds modules by part number, size or driver name.\n";
    }

    private static String ids(List<Item> items, Kind kind) {
        return items.stream()
                .filter(item -> item.kind() == kind)
                .map(item -> item.entry().id())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static String details(List<Item> found, List<String> words) {
        StringJoiner text = new StringJoiner("\n")
                .setEmptyValue("Nothing that is installed matches " + SafeText.quote(String.join(" ", words))
                        + ". 'segcom list' shows the chips, and 'segcom install' adds one.\n");
        for (Kind kind : Kind.values()) {
            List<List<String>> rows = found.stream()
                    .filter(item -> item.kind() == kind)
                    .map(item -> List.of(
                            item.entry().id(),
                            item.description()
                                    + (kind == Kind.MODULES
                                            ? ""
                                            : " (" + item.entry().bundle() + " "
                                                    + item.entry().version() + ")")))
                    .toList();
            if (!rows.isEmpty()) {
                text.add(kind.heading + "\n" + TextFormat.table(rows));
            }
        }
        return text.toString();
    }

    private static String json(List<Item> items) throws IOException {
        return JsonOutput.object(json -> {
            for (Kind kind : Kind.values()) {
                json.name(kind.name().toLowerCase(Locale.ROOT)).beginArray();
                for (Item item :
                        items.stream().filter(each -> each.kind() == kind).toList()) {
                    json.beginObject();
                    json.name("id").value(item.entry().id());
                    json.name("bundle").value(item.entry().bundle());
                    json.name("version").value(item.entry().version());
                    json.name("description").value(item.description());
                    if (kind == Kind.MODULES) {
                        json.name("drivers").beginArray();
                        for (String driver : item.drivers()) {
                            json.value(driver);
                        }
                        json.endArray();
                    }
                    json.endObject();
                }
                json.endArray();
            }
        });
    }
}
