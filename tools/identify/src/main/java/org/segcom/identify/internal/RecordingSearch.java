package org.segcom.identify.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.scoring.ChipEvidence;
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
    private static final int MOST_FURTHER_REPLAYS = 10;
    private static final int MOST_REPLAYS_A_GROUP = 3;
    /** A trial replay does not make up for a table that is this far behind the best. */
    static final double MARGIN = 40;

    private static final double GROUP_MARGIN = 20;
    private static final int MOST_MENDED = 3;
    private static final double FAULT_COST = 10;
    private static final double HALF = 0.5;

    /** A longer recording is first tried on this many instants, which hold a start-up on any bus. */
    private static final int SCREENED_INSTANTS = 30_000;

    private static final double CLEAR_BITS = 45;

    /** More than a whole picture of 128 x 64 dots. */
    private static final int LONG_RUN = 1100;

    /** One pairing to try. */
    private record Attempt(ModuleGroup group, BusProfile profile, WiringGuess wiring) {
        Optional<TableMatch> by(TableMatcher matcher) {
            return matcher.match(group, profile, wiring);
        }
    }

    private final SearchScope scope;
    private final Recording recording;
    private final List<WiringGuess> proposed;
    private final Map<String, WiringConstraints> constraintsByBus = new HashMap<>();
    private final TableMatcher matcher;

    RecordingSearch(SearchScope scope, Recording recording) {
        this(scope, recording, BusFinder.of(recording, formats(scope)));
    }

    private RecordingSearch(SearchScope scope, Recording recording, List<WiringGuess> proposed) {
        this.proposed = proposed;
        this.scope = scope;
        this.recording = recording;
        matcher = new TableMatcher(scope, recording);
        GivenPins given = scope.given();
        scope.buses().values().stream()
                .filter(given::suit)
                .forEach(bus -> constraintsByBus.put(bus.id(), new WiringConstraints(bus, recording, given)));
    }

    private static Map<String, WireFormat> formats(SearchScope scope) {
        Map<String, WireFormat> formats = new TreeMap<>();
        scope.buses().forEach((id, bus) -> bus.wireFormat().ifPresent(format -> formats.put(id, format)));
        return formats;
    }

    Identifier.Identification run() {
        if (recording.active() == 0) {
            return Ranking.of(List.of(), "No channel of the capture ever changes.");
        }

        List<WiringGuess> shortlist = WiringShortlist.of(proposed, constraintsByBus);
        List<ScoredCandidate> candidates = search((group, profile) -> wirings(group, profile, shortlist));
        if (candidates.stream()
                .noneMatch(candidate -> candidate.isPlausible()
                        && ChipEvidence.of(candidate.trial()).singlesOutChip())) {
            List<WiringGuess> likeliest = shortlist.stream()
                    .filter(wiring -> wiring.cost() < shortlist.get(0).cost() + GROUP_MARGIN)
                    .toList();
            Stream<ScoredCandidate> mended = search((group, profile) -> wirings(group, profile, likeliest)
                            .limit(MOST_MENDED)
                            .flatMap(this::changed))
                    .stream()
                    // With so many chips and changes, some pair nearly gives a start-up by chance.
                    .filter(candidate -> candidate.unlisted().isEmpty()
                            || (!candidate.trial().summary().small()
                                    && candidate.trial().summary().coverage() > HALF))
                    .filter(candidate -> candidate.trial().isConvincing()
                            && ChipEvidence.of(candidate.trial()) == ChipEvidence.START_UP);
            candidates = Stream.concat(candidates.stream(), mended).toList();
        }
        Displays displays = new Displays(candidates);
        new SharedBus(scope, recording, proposed, shortlist)
                .devices(displays.best())
                .ifPresent(devices -> displays.tryEach(
                        devices.choices(), devices.includeBest(), choice -> searchOne(devices.kind(), choice)));
        return displays.ranked(new CaptureDescription(recording, proposed, shortlist).given(candidates));
    }

    /** Returns the candidates for the one device that an entry of the map chooses. */
    private List<ScoredCandidate> searchOne(WireFormat.Kind kind, Map.Entry<String, String> choice) {
        List<WiringGuess> halves =
                proposed.stream().flatMap(WiringGuess::halves).toList();
        RecordingSearch one = new RecordingSearch(scope.narrowedTo(kind, choice), recording, halves);
        List<WiringGuess> shortlist = WiringShortlist.of(halves, one.constraintsByBus);
        return one.search((group, profile) -> one.wirings(group, profile, shortlist));
    }

    /** Returns the candidates among some wirings of each group and bus. */
    private List<ScoredCandidate> search(BiFunction<ModuleGroup, BusProfile, Stream<WiringGuess>> wirings) {
        List<Attempt> attempts = new ArrayList<>();
        for (ModuleGroup group : scope.groups()) {
            for (BusProfile profile : group.profiles()) {
                wirings.apply(group, profile).forEach(wiring -> attempts.add(new Attempt(group, profile, wiring)));
            }
        }
        List<TableMatch> matches = matches(screened(attempts), matcher);

        List<ScoredCandidate> candidates = new ArrayList<>();
        for (TableMatch match : promising(matches)) {
            // A frame in colour takes too long to replay again, once a likelier wiring has filled a glass.
            if (candidates.stream()
                    .noneMatch(better -> better.chip().equals(match.group().chip())
                            && better.trial().summary().isColour()
                            && better.trial().summary().coverage() > HALF
                            && better.isPlausible())) {
                replay(match, matches.get(0).bits() - match.bits()).forEach(candidates::add);
            }
        }
        return candidates;
    }

    private static List<TableMatch> matches(List<Attempt> attempts, TableMatcher matcher) {
        return attempts.stream()
                .flatMap(attempt -> attempt.by(matcher).stream())
                .sorted(Comparator.comparingDouble(match -> -match.bits()))
                .toList();
    }

    /**
     * If the start of a long recording already speaks clearly for some attempts, the others are not decoded in full.
     * With the order of the lines free, even noise can seem to.
     */
    private List<Attempt> screened(List<Attempt> attempts) {
        if (recording.size() < 3 * SCREENED_INSTANTS) {
            return attempts;
        }
        List<TableMatch> early = matches(attempts, new TableMatcher(scope, recording.start(SCREENED_INSTANTS)));
        return early.isEmpty() || !isClear(early.get(0))
                ? attempts
                : promising(early).stream()
                        .map(match -> new Attempt(match.group(), match.profile(), match.wiring()))
                        .toList();
    }

    /** Where a long run of dots has begun, the rest of the recording holds few more commands, so less must do. */
    private static boolean isClear(TableMatch best) {
        return best.wiring().unordered() == 0
                && best.guesses().get(0).commands().bits()
                        >= (best.statistics().longestRun() > LONG_RUN ? CLEAR_BITS / 3 : CLEAR_BITS);
    }

    /** Returns a wiring under each simple fault. Lines that are exchanged are found as a wiring of their own. */
    private Stream<WiringGuess> changed(WiringGuess wiring) {
        return WiringChange.ofPolarity(wiring, scope.transport(wiring), recording).stream()
                .filter(change -> !change.pins().contains(Pin.RESET))
                .map(change -> wiring.changedBy(change).plusCost(FAULT_COST));
    }

    private Stream<WiringGuess> wirings(ModuleGroup group, BusProfile profile, List<WiringGuess> shortlist) {
        String bus = profile.bus();
        WiringConstraints constraints = constraintsByBus.get(bus);
        if (constraints == null) {
            return Stream.empty();
        }
        SessionOptions options =
                group.modulesOn(bus).get(0).withMap(scope.known().map());
        // A bus with no pin for a second select chains its chips.
        int selects = constraints.hasSecondSelect() ? Math.min(group.selects(), 2) : 1;
        boolean oneOfTwo =
                selects == 2 && group.selects() == 2 && scope.known().moduleId().isPresent();
        return Stream.concat(
                        WiringShortlist.named(scope, options, profile, constraints, recording).stream()
                                .filter(named -> !mayBeHalf(named, group, constraints)),
                        shortlist.stream()
                                .filter(wiring -> wiring.bus().equals(bus))
                                .map(wiring -> oneOfTwo && wiring.selects() == 1 ? wiring.asFirstOfTwo() : wiring))
                .filter(wiring -> wiring.selects() == selects);
    }

    /**
     * Names give a module of one chip the first of two selects. Where the chip also comes in pairs, that must not
     * favour the half over the whole.
     */
    private boolean mayBeHalf(WiringGuess named, ModuleGroup group, WiringConstraints constraints) {
        return scope.groups().stream()
                        .anyMatch(other -> other.selects() > 1 && other.chip().equals(group.chip()))
                && named.pins().entrySet().stream()
                        .anyMatch(pin -> constraints.isOneOfTwo(pin.getKey(), pin.getValue(), proposed));
    }

    private static List<TableMatch> promising(List<TableMatch> bestFirst) {
        Map<ModuleGroup, List<TableMatch>> ofGroup = new HashMap<>();
        List<TableMatch> chosen = new ArrayList<>();
        int firsts = 0;
        for (TableMatch match : bestFirst) {
            List<TableMatch> better = ofGroup.computeIfAbsent(match.group(), group -> new ArrayList<>());
            boolean promising = better.isEmpty()
                    ? match.bits() > bestFirst.get(0).bits() - MARGIN
                    : match.bits() > bestFirst.get(0).bits() - GROUP_MARGIN
                            && better.size() < MOST_REPLAYS_A_GROUP
                            && chosen.size() - firsts < MOST_FURTHER_REPLAYS;
            if (promising) {
                firsts += better.isEmpty() ? 1 : 0;
                better.add(match);
                chosen.add(match);
            }
        }
        return chosen;
    }

    /** Replays a match with its reset pin and, if that makes the chip drop accesses, without it too. */
    private Stream<ScoredCandidate> replay(TableMatch match, double behind) {
        List<WiringGuess> ways = withReset(match);
        List<ScoredCandidate> plain = replay(match, ways.get(0), behind).toList();
        return Stream.concat(
                plain.stream(),
                ways.stream()
                        .skip(1)
                        .flatMap(wiring -> replay(match, wiring, behind))
                        .flatMap(hasty -> plain.stream()
                                .filter(other -> other.module().equals(hasty.module()))
                                .map(hasty::insteadOf)));
    }

    private Stream<ScoredCandidate> replay(TableMatch match, WiringGuess wiring, double behind) {

        WiringConstraints constraints = constraintsFor(wiring);
        TrafficStatistics statistics =
                matcher.decode(match.group(), wiring, match.profile()).orElse(match.statistics());
        List<SessionOptions> modules = match.group().modulesOn(wiring.bus());
        List<TrialResult> trials = new TrialReplay(scope.sessions(), statistics, constraints.leaveSelectsOpen(wiring))
                .run(modules, match.guesses(), behind);
        Map<WiringGuess, Map<String, String>> maps = new HashMap<>();
        return trials.stream().map(trial -> {
            WiringGuess ordered = wiring.reordered(trial.guess().order().bits());
            WiringGuess wired = trial.swapped() ? ordered.swapped() : ordered;
            Map<String, String> asWired = maps.computeIfAbsent(
                    wired,
                    key -> new PinMapWriter(scope, recording)
                            .of(wired, modules.get(0), match.profile(), scope.transport(wiring)));
            return new ScoredCandidate(
                    match.group().chip(),
                    trial,
                    Optional.of(wiring.bus()),
                    wired.change()
                            .map(change -> change.appliedTo(wiring.bus(), asWired))
                            .orElse(asWired),
                    asWired,
                    TableMatch.cost(wiring),
                    match.penalty(),
                    trial.summary(),
                    List.of(wiringEvidence(wired, constraints, statistics)),
                    Stream.concat(
                                    wired
                                            .change()
                                            .map(change -> change.describe()
                                                    + ". That is a fault, unless the probe causes it.")
                                            .stream(),
                                    Stream.concat(
                                            otherSelects(wired),
                                            statistics.traffic().misframing().map(text -> text + ".").stream()))
                            .toList());
        });
    }

    /** A select that takes turns with the one that was chosen is that of another device, which may be the display. */
    private Stream<String> otherSelects(WiringGuess wiring) {
        int taken = wiring.line("CS");
        return taken < 0 || constraintsFor(wiring).isGiven("CS")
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
