package org.segcom.identify.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.DriverCheck;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrafficStatistics;

/** Tries a session's traffic on every installed module, as {@code identify} does with a trace. */
@Component
public final class DriverCheckService implements DriverCheck {
    @Override
    public Optional<BetterFit> betterFit(Traffic traffic) {
        TrafficStatistics statistics =
                new TrafficStatistics(DecodedTraffic.of(traffic.cycles()).withNibblesJoined());
        Optional<String> bus = traffic.options().bus();
        return TraceSearch.candidates(
                        statistics, traffic.sessions(), ModuleGroup.all(traffic.catalog(), traffic.options()), bus)
                .stream()
                .findFirst()
                // Those chips have buses of their own, and their traffic does not tell one board from another.
                .filter(named -> !named.trial().summary().small())
                .flatMap(named -> {
                    // The user's straps and files are those of the named chip.
                    SessionOptions plain =
                            bus.map(SessionOptions.DEFAULTS::withBus).orElse(SessionOptions.DEFAULTS);
                    List<LcdModule> fillable = traffic.catalog().modules().stream()
                            .map(Catalog.Entry::details)
                            .filter(module -> named.trial().summary().isColour() || canFill(statistics, module))
                            .toList();
                    List<ModuleGroup> groups = ModuleGroup.of(traffic.catalog(), fillable, plain).stream()
                            .filter(group -> bus.map(group::hasBus).orElse(true))
                            .filter(group -> group.unlisted(statistics).size() <= CommandScorer.MOST_BORROWED)
                            .toList();
                    return FitComparison.verdict(
                            named, Ranking.ranks(TraceSearch.candidates(statistics, traffic.sessions(), groups, bus)));
                });
    }

    /** Spares the replay of a graphic glass that has more dots than were sent. */
    private static boolean canFill(TrafficStatistics statistics, LcdModule module) {
        return ReplaySummary.isCharacters(module)
                || module.glass().width() * module.glass().height() <= Byte.SIZE * statistics.count(Cycle.WRITE);
    }

    @Override
    public Optional<String> relatedCommands(Traffic traffic) {
        TrafficStatistics statistics =
                new TrafficStatistics(DecodedTraffic.of(traffic.cycles()).withNibblesJoined());
        List<ChipInfo> installed = traffic.catalog().chips().stream()
                .map(chip -> chip.details().info())
                .toList();
        return ModuleGroup.all(traffic.catalog(), traffic.options()).stream()
                .findFirst()
                .flatMap(own -> RelatedChip.describe(own.chip(), own.unlisted(statistics), installed));
    }
}
