package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.scoring.ChipEvidence;
import org.segcom.identify.internal.scoring.DecodedTraffic;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.RecordingDecoder;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.scoring.TrialReplay;
import org.segcom.identify.internal.scoring.TrialResult;
import org.segcom.identify.internal.wiring.BusFinder;
import org.segcom.identify.internal.wiring.WiringChange;
import org.segcom.identify.internal.wiring.WiringGuess;

/**
 * Identifies a recording. Each wiring is decoded and scored against the instruction table of each group of modules,
 * which is cheap. Only the best of those get a trial replay. If none shows a start-up, simple faults are tried.
 */
final class RecordingSearch {
    private static final int MOST_REPLAYS = 8;
    private static final int MOST_REPLAYS_A_GROUP = 3;
    /** A trial replay does not make up for a table that is this far behind the best. */
    static final double MARGIN = 40;

    private static final double GROUP_MARGIN = 20;
    private static final int MOST_MENDED = 3;
    private static final double FAULT_COST = 10;

    /** About log2(8!). The best of all orders of eight lines finds this much evidence even in noise. */
    private static final double ORDER_BITS = 15;

    /** Drivers cut a chip's execution time short, but one that allowed a quarter of it would never have worked. */
    private static final double TOO_FAST_COST = 60;

    /** What a decoder's output depends on. */
    private record DecoderKey(WiringGuess wiring, int selects, BusProfile withoutLimits) {}

    /** A wiring, scored against a chip's instruction table under the best orders of its data lines. */
    private record TableMatch(
            ModuleGroup group,
            WiringGuess wiring,
            BusProfile profile,
            TrafficStatistics statistics,
            List<LineOrderSearch.Guess> guesses,
            double penalty) {
        double bits() {
            return guesses.get(0).bits() - cost(wiring) - penalty;
        }
    }

    private final SearchScope scope;
    private final Recording recording;
    private final List<WiringGuess> proposed;
    private final Map<String, WiringConstraints> constraintsByBus = new HashMap<>();
    private final Map<DecoderKey, Optional<TrafficStatistics>> decoded = new HashMap<>();

    RecordingSearch(SearchScope scope, Recording recording) {
        this.scope = scope;
        this.recording = recording;
        GivenPins given = scope.given();
        scope.buses().values().stream()
                .filter(given::suit)
                .forEach(bus -> constraintsByBus.put(bus.id(), new WiringConstraints(bus, recording, given)));
        Map<String, WireFormat> formats = new TreeMap<>();
        scope.buses().forEach((id, bus) -> bus.wireFormat().ifPresent(format -> formats.put(id, format)));
        proposed = BusFinder.of(recording, formats);
    }

    Identifier.Identification run() {
        if (recording.active() == 0) {
            return Ranking.of(List.of(), "No channel of the capture ever changes.");
        }

        List<WiringGuess> shortlist = WiringShortlist.of(proposed, constraintsByBus);
        List<ScoredCandidate> candidates = search((group, bus) -> wirings(group, bus, shortlist));
        if (candidates.stream()
                .noneMatch(candidate ->
                        candidate.isPlausible() && ChipEvidence.of(candidate.trial()) == ChipEvidence.START_UP)) {
            List<WiringGuess> likeliest = shortlist.stream()
                    .filter(wiring -> wiring.cost() < shortlist.get(0).cost() + GROUP_MARGIN)
                    .toList();
            Stream<ScoredCandidate> mended =
                    search((group, bus) -> wirings(group, bus, likeliest)
                                    .limit(MOST_MENDED)
                                    .flatMap(this::changed))
                            .stream()
                            .filter(candidate -> candidate.trial().isConvincing()
                                    && ChipEvidence.of(candidate.trial()) == ChipEvidence.START_UP);
            candidates = Stream.concat(candidates.stream(), mended).toList();
        }
        return Ranking.of(candidates, new CaptureDescription(recording, proposed, shortlist).given(candidates));
    }

    /** Returns the candidates among some wirings of each group and bus. */
    private List<ScoredCandidate> search(BiFunction<ModuleGroup, String, Stream<WiringGuess>> wirings) {
        List<TableMatch> matches = new ArrayList<>();
        for (ModuleGroup group : scope.groups()) {
            for (BusProfile profile : group.profiles()) {
                wirings.apply(group, profile.bus())
                        .forEach(wiring -> match(group, profile, wiring).ifPresent(matches::add));
            }
        }
        matches.sort(Comparator.comparingDouble(match -> -match.bits()));
        return promising(matches).stream()
                .flatMap(match -> withReset(match).stream().flatMap(wiring -> replay(match, wiring)))
                .toList();
    }

    /** Returns a wiring under each simple fault. Lines that are exchanged are found as a wiring of their own. */
    private Stream<WiringGuess> changed(WiringGuess wiring) {
        return WiringChange.ofPolarity(wiring, transport(wiring), recording).stream()
                .filter(change -> !change.pins().contains(Pin.RESET))
                .map(change -> wiring.changedBy(change).plusCost(FAULT_COST));
    }

    private Stream<WiringGuess> wirings(ModuleGroup group, String bus, List<WiringGuess> shortlist) {
        WiringConstraints constraints = constraintsByBus.get(bus);
        if (constraints == null) {
            return Stream.empty();
        }
        SessionOptions options =
                group.modulesOn(bus).get(0).withMap(scope.known().map());
        boolean oneOfTwo = group.selects() == 2 && scope.known().moduleId().isPresent();
        return Stream.concat(
                        WiringShortlist.named(scope, options, constraints, recording).stream(),
                        shortlist.stream()
                                .filter(wiring -> wiring.bus().equals(bus))
                                .map(wiring -> oneOfTwo && wiring.selects() == 1 ? wiring.asFirstOfTwo() : wiring))
                .filter(wiring -> wiring.selects() == Math.min(group.selects(), 2));
    }

    private Optional<TableMatch> match(ModuleGroup group, BusProfile profile, WiringGuess wiring) {
        return decode(group, wiring, profile)
                .filter(statistics -> statistics.count(Cycle.COMMAND) > 0)
                .map(statistics -> new TableMatch(
                        group,
                        wiring,
                        profile,
                        statistics,
                        guesses(group, profile, wiring, statistics),
                        tooFastCost(group.chip(), statistics.traffic())))
                .filter(match -> !match.guesses().isEmpty());
    }

    private static double tooFastCost(ChipInfo chip, DecodedTraffic traffic) {
        return chip.executionTime() > 0 && traffic.usualGap() < chip.executionTime() / 4 ? TOO_FAST_COST : 0;
    }

    /** Returns the best orders. Traffic on eight lines cannot have selected 4-bit mode, so such orders are dropped. */
    private static List<LineOrderSearch.Guess> guesses(
            ModuleGroup group, BusProfile profile, WiringGuess wiring, TrafficStatistics statistics) {
        Optional<FourBitMode> unused = profile.option(FourBitMode.class)
                .filter(mode -> !statistics.traffic().cameInNibbles());
        return LineOrderSearch.best(statistics, group.commandScorer(), group.characters(), wiring.unordered()).stream()
                .filter(guess -> unused.stream()
                        .noneMatch(mode ->
                                guess.commands().listed().stream().anyMatch(command -> mode.isOnAfter(false, command))))
                .toList();
    }

    private Optional<TrafficStatistics> decode(ModuleGroup group, WiringGuess wiring, BusProfile profile) {
        Map<String, Boolean> straps = new HashMap<>();
        scope.known().straps().forEach((strap, level) -> straps.put(strap.toUpperCase(Locale.ROOT), level));
        Map<String, String> settings = scope.given().settings();
        Link link = new Link(profile, group.selects(), 0, 0, straps, recording.resolution(), settings, true);
        return decoded.computeIfAbsent(
                new DecoderKey(wiring, group.selects(), profile.withLimits(List.of())),
                key -> RecordingDecoder.decode(recording, wiring, transport(wiring), link, DecodedTraffic.MOST_CYCLES)
                        .map(TrafficStatistics::new));
    }

    private static List<TableMatch> promising(List<TableMatch> bestFirst) {
        Map<ModuleGroup, List<TableMatch>> ofGroup = new HashMap<>();
        List<TableMatch> chosen = new ArrayList<>();
        for (TableMatch match : bestFirst) {
            List<TableMatch> better = ofGroup.computeIfAbsent(match.group(), group -> new ArrayList<>());
            boolean promising = better.isEmpty()
                    ? match.bits() > bestFirst.get(0).bits() - MARGIN
                    : match.bits() > bestFirst.get(0).bits() - GROUP_MARGIN
                            && better.size() < MOST_REPLAYS_A_GROUP
                            && chosen.size() < MOST_REPLAYS;
            if (promising) {
                better.add(match);
                chosen.add(match);
            }
        }
        return chosen;
    }

    private Stream<ScoredCandidate> replay(TableMatch match, WiringGuess wiring) {

        WiringConstraints constraints = constraintsFor(wiring);
        TrafficStatistics statistics =
                decode(match.group(), wiring, match.profile()).orElse(match.statistics());
        List<SessionOptions> modules = match.group().modulesOn(wiring.bus());
        List<TrialResult> trials = new TrialReplay(scope.sessions(), statistics, constraints.leaveSelectsOpen(wiring))
                .run(modules, match.guesses());
        return trials.stream().map(trial -> {
            WiringGuess ordered = wiring.reordered(trial.guess().order().bits());
            WiringGuess wired = trial.swapped() ? ordered.swapped() : ordered;
            Map<String, String> asWired =
                    new PinMapWriter(scope, recording).of(wired, modules.get(0), match.profile(), transport(wiring));
            return new ScoredCandidate(
                    match.group().chip(),
                    trial,
                    Optional.of(wiring.bus()),
                    wired.change()
                            .map(change -> change.appliedTo(wiring.bus(), asWired))
                            .orElse(asWired),
                    asWired,
                    cost(wiring),
                    match.penalty(),
                    List.of(wiringEvidence(wired, constraints, statistics)),
                    Stream.concat(
                                    wired
                                            .change()
                                            .map(change -> change.describe()
                                                    + ". That is a fault, unless the probe causes it.")
                                            .stream(),
                                    otherSelects(wired))
                            .toList());
        });
    }

    /** A select that takes turns with the one that was chosen is that of another device, which may be the display. */
    private Stream<String> otherSelects(WiringGuess wiring) {
        int taken = wiring.line("CS");
        return taken < 0
                ? Stream.empty()
                : proposed.stream()
                        .filter(other -> other.bus().equals(wiring.bus()) && other.selects() == 2)
                        .map(other -> other.line("CS1") == taken
                                ? other.line("CS2")
                                : other.line("CS2") == taken ? other.line("CS1") : WiringGuess.ABSENT)
                        .filter(line -> line >= 0 && (wiring.lines() >> line & 1) == 0)
                        .distinct()
                        .map(line -> scope.channels().label(recording.channel(line)))
                        .map(other -> scope.channels().label(recording.channel(taken)) + " is taken as the select, but "
                                + other + " selects a device on this bus too; --map CS=" + other + " takes that one.");
    }

    private List<WiringGuess> withReset(TableMatch match) {
        WiringGuess wiring = match.wiring();
        if (!match.group().hasResetPin() || wiring.pins().containsKey(Pin.RESET)) {
            return List.of(wiring);
        }
        return new ResetLineFinder(
                        recording,
                        match.statistics().traffic(),
                        match.profile().resetIdlesHigh(),
                        match.group().recovery())
                .addTo(wiring, constraintsFor(wiring).suggestedFor(Pin.RESET));
    }

    private static double cost(WiringGuess wiring) {
        return wiring.cost() + ORDER_BITS * Integer.bitCount(wiring.unordered()) / Byte.SIZE;
    }

    private Transport transport(WiringGuess wiring) {
        return Objects.requireNonNull(scope.buses().get(wiring.bus()));
    }

    private WiringConstraints constraintsFor(WiringGuess wiring) {
        return Objects.requireNonNull(constraintsByBus.get(wiring.bus()));
    }

    private static String wiringEvidence(
            WiringGuess wiring, WiringConstraints constraints, TrafficStatistics statistics) {
        int matched = constraints.namesMatched(wiring);
        String source = wiring.description().equals(WiringShortlist.NAMED)
                ? "Wired as the channels are named or mapped"
                : "Wired as the edges show" + (matched == 0 ? "" : ", and as " + matched + " channel names suggest");
        return source + ", the bus carries " + TraceSearch.contents(statistics) + ".";
    }
}
