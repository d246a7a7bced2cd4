package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.Kinship;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrafficStatistics;

/**
 * The modules that share a first chip, a number of selects and a kind of glass, and so read traffic alike.
 *
 * @param modules the options that play traffic into each
 */
record ModuleGroup(
        ChipInfo chip,
        List<BusProfile> profiles,
        CommandScorer commandScorer,
        Kinship.Family family,
        int selects,
        boolean characters,
        List<SessionOptions> modules) {
    private record GroupKey(String chip, int selects, boolean characters) {}

    /** Returns the groups of the installed modules, or of the one that the user named. */
    static List<ModuleGroup> all(Catalog catalog, SessionOptions known) {
        return of(catalog, modules(catalog, known), known);
    }

    /** Returns the groups of some modules, leaving out those whose chips are not installed. */
    static List<ModuleGroup> of(Catalog catalog, Collection<LcdModule> modules, SessionOptions known) {
        Map<String, Catalog.ChipDetails> chips = new HashMap<>();
        catalog.chips().forEach(entry -> chips.putIfAbsent(entry.id(), entry.details()));
        Map<GroupKey, List<SessionOptions>> grouped = new LinkedHashMap<>();
        for (LcdModule module : modules) {
            List<Catalog.ChipDetails> parts = module.chips().stream()
                    .flatMap(slot -> Stream.ofNullable(chips.get(slot.chip())))
                    .toList();
            if (!parts.isEmpty() && parts.size() == module.chips().size()) {
                int selects =
                        parts.stream().mapToInt(part -> part.info().units()).sum();
                GroupKey key = new GroupKey(parts.get(0).info().id(), selects, ReplaySummary.isCharacters(module));
                grouped.computeIfAbsent(key, any -> new ArrayList<>())
                        .add(known.withModule(module)
                                .withMap(Map.of())
                                .withoutHistory()
                                .withoutDriverCheck());
            }
        }
        List<ChipInfo> installed =
                chips.values().stream().map(Catalog.ChipDetails::info).toList();
        Map<String, Kinship.Family> families = Kinship.families(grouped.keySet().stream()
                .map(key -> Objects.requireNonNull(chips.get(key.chip())).info())
                .distinct()
                .toList());
        List<ModuleGroup> groups = new ArrayList<>();
        grouped.forEach((key, members) -> {
            Catalog.ChipDetails chip = Objects.requireNonNull(chips.get(key.chip()));
            CommandScorer scorer = new CommandScorer(chip.info(), chip.profiles(), installed);
            groups.add(new ModuleGroup(
                    chip.info(),
                    chip.profiles(),
                    scorer,
                    Objects.requireNonNull(families.get(key.chip())),
                    key.selects(),
                    key.characters(),
                    members));
        });
        return groups;
    }

    private static Collection<LcdModule> modules(Catalog catalog, SessionOptions known) {
        Map<String, LcdModule> modules = new LinkedHashMap<>();
        known.customModule().ifPresent(module -> modules.put(module.id(), module));
        catalog.modules().stream()
                .filter(entry -> known.moduleId().map(entry.id()::equals).orElse(true))
                .forEach(entry -> modules.putIfAbsent(entry.id(), entry.details()));
        return modules.values();
    }

    List<SessionOptions> modulesOn(String bus) {
        return modules.stream().map(module -> module.withBus(bus)).toList();
    }

    /** Returns the commands of some traffic that the chip does not list. */
    List<Integer> unlisted(TrafficStatistics statistics) {
        return LineOrderSearch.unchanged(statistics, commandScorer, characters)
                .commands()
                .unlisted();
    }

    boolean hasBus(String bus) {
        return profiles.stream().anyMatch(profile -> profile.bus().equals(bus));
    }

    boolean hasResetPin() {
        return chip.resetPin() != ChipInfo.ResetPin.NONE;
    }

    /** Returns how long the chip ignores accesses after a reset. */
    long recovery() {
        return chip.takesEarlyAccesses()
                ? chip.deafTime()
                : chip.resetLimits().stream()
                        .filter(limit -> limit.interval() == Interval.RESET_RECOVERY)
                        .mapToLong(Limit::minimum)
                        .max()
                        .orElse(0);
    }
}
