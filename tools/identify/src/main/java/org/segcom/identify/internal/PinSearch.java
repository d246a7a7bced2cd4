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
import java.util.stream.Stream;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.fit.Audition;
import org.segcom.identify.internal.fit.Census;
import org.segcom.identify.internal.fit.Decoding;
import org.segcom.identify.internal.fit.Fit;
import org.segcom.identify.internal.fit.OrderSearch;
import org.segcom.identify.internal.fit.Traffic;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;
import org.segcom.identify.internal.survey.Survey;

/** Tries each framing of a recording on each family of modules: first against its table, then, if promising, its model. */
final class PinSearch {
    private static final int MOST_AUDITIONS = 8;
    private static final int MOST_AUDITIONS_A_FAMILY = 3;
    private static final double MARGIN = 40;
    private static final double FAMILY_MARGIN = 20;

    /** What it takes to name one order of eight lines; so much evidence can be had from noise by choosing well. */
    private static final double ORDER_BITS = 15;

    /** Drivers cut a chip's execution time short, but one that allowed a quarter of it would never have worked. */
    private static final double HASTE_COST = 60;

    private record Decoded(Traffic traffic, Census census) {}

    /** What a decoder's output depends on. */
    private record DecoderKey(Framing framing, int selects, BusProfile withoutLimits) {}

    private record Trial(
            Family family,
            Framing framing,
            BusProfile profile,
            Decoded decoded,
            List<OrderSearch.Guess> guesses,
            double handicap) {
        double bits() {
            return guesses.get(0).bits() - cost(framing) - handicap;
        }
    }

    private final Sessions sessions;
    private final Map<String, Transport> buses;
    private final SessionOptions known;
    private final Names names;
    private final GivenPins given;
    private final Recording recording;
    private final Map<String, Clues> clues = new HashMap<>();
    private final Map<DecoderKey, Optional<Decoded>> decoded = new HashMap<>();

    PinSearch(
            Sessions sessions,
            Map<String, Transport> buses,
            SessionOptions known,
            Names names,
            GivenPins given,
            Recording recording) {
        this.sessions = sessions;
        this.buses = buses;
        this.known = known;
        this.names = names;
        this.given = given;
        this.recording = recording;
        buses.values().stream()
                .filter(given::suit)
                .forEach(bus -> clues.put(bus.id(), new Clues(bus, recording, given)));
    }

    Identifier.Identification run(List<Family> families) {
        if (recording.active() == 0) {
            return Ranking.of(List.of(), "No channel of the capture ever changes.");
        }
        Map<String, WireFormat> formats = new TreeMap<>();
        buses.forEach((id, bus) -> bus.wireFormat().ifPresent(format -> formats.put(id, format)));
        List<Framing> survey = Survey.of(recording, formats);
        List<Framing> surveyed = Framings.surveyed(survey, clues);
        List<Trial> trials = new ArrayList<>();
        for (Family family : families) {
            for (BusProfile profile : family.profiles()) {
                framings(family, profile.bus(), surveyed)
                        .forEach(framing -> trial(family, profile, framing).ifPresent(trials::add));
            }
        }
        trials.sort(Comparator.comparingDouble(trial -> -trial.bits()));
        List<Contender> contenders = promising(trials).stream()
                .flatMap(trial -> withReset(trial).stream().flatMap(framing -> audition(trial, framing)))
                .toList();
        return Ranking.of(contenders, description(survey, surveyed, contenders));
    }

    private Stream<Framing> framings(Family family, String bus, List<Framing> surveyed) {
        Clues onBus = clues.get(bus);
        if (onBus == null) {
            return Stream.empty();
        }
        SessionOptions options = family.modulesOn(bus).get(0).withMap(known.map());
        boolean oneOfTwo = family.selects() == 2 && known.moduleId().isPresent();
        return Stream.concat(
                        Framings.named(sessions, options, onBus, names, recording).stream(),
                        surveyed.stream()
                                .filter(framing -> framing.bus().equals(bus))
                                .map(framing -> oneOfTwo && framing.selects() == 1 ? framing.asFirstOfTwo() : framing))
                .filter(framing -> framing.selects() == Math.min(family.selects(), 2));
    }

    private Optional<Trial> trial(Family family, BusProfile profile, Framing framing) {
        return decode(family, framing, profile)
                .filter(traffic -> traffic.census().count(Cycle.COMMAND) > 0)
                .map(traffic -> new Trial(
                        family,
                        framing,
                        profile,
                        traffic,
                        guesses(family, profile, framing, traffic),
                        haste(family.chip(), traffic)))
                .filter(trial -> !trial.guesses().isEmpty());
    }

    private static double haste(ChipInfo chip, Decoded decoded) {
        return chip.executionTime() > 0 && decoded.traffic().usualGap() < chip.executionTime() / 4 ? HASTE_COST : 0;
    }

    /** On eight lines, a command that selects four bits would make the chip pair up all that follows. */
    private static List<OrderSearch.Guess> guesses(
            Family family, BusProfile profile, Framing framing, Decoded decoded) {
        Optional<FourBitMode> unused = profile.option(FourBitMode.class)
                .filter(mode -> !decoded.traffic().cameInHalves());
        return OrderSearch.best(decoded.census(), family.vocabulary(), family.characters(), framing.loose()).stream()
                .filter(guess -> unused.stream()
                        .noneMatch(mode ->
                                guess.commands().listed().stream().anyMatch(command -> mode.isOnAfter(false, command))))
                .toList();
    }

    private Optional<Decoded> decode(Family family, Framing framing, BusProfile profile) {
        Transport bus = Objects.requireNonNull(buses.get(framing.bus()));
        Map<String, Boolean> straps = new HashMap<>();
        known.straps().forEach((strap, level) -> straps.put(strap.toUpperCase(Locale.ROOT), level));
        return decoded.computeIfAbsent(
                new DecoderKey(framing, family.selects(), profile.withLimits(List.of())),
                key -> Decoding.of(
                                recording,
                                framing,
                                bus,
                                new Link(
                                        profile,
                                        family.selects(),
                                        0,
                                        0,
                                        straps,
                                        recording.resolution(),
                                        given.settings(),
                                        true))
                        .map(traffic -> new Decoded(traffic, new Census(traffic))));
    }

    private static List<Trial> promising(List<Trial> bestFirst) {
        Map<Family, List<Trial>> ofFamily = new HashMap<>();
        List<Trial> chosen = new ArrayList<>();
        for (Trial trial : bestFirst) {
            List<Trial> better = ofFamily.computeIfAbsent(trial.family(), family -> new ArrayList<>());
            boolean promising = better.isEmpty()
                    ? trial.bits() > bestFirst.get(0).bits() - MARGIN
                    : trial.bits() > bestFirst.get(0).bits() - FAMILY_MARGIN
                            && better.size() < MOST_AUDITIONS_A_FAMILY
                            && chosen.size() < MOST_AUDITIONS;
            if (promising) {
                better.add(trial);
                chosen.add(trial);
            }
        }
        return chosen;
    }

    private Stream<Contender> audition(Trial trial, Framing framing) {
        String bus = framing.bus();
        Clues onBus = cluesFor(framing);
        Decoded traffic = decode(trial.family(), framing, trial.profile()).orElse(trial.decoded());
        List<SessionOptions> modules = trial.family().modulesOn(bus);
        List<Fit> fits = new Audition(sessions, traffic.traffic(), traffic.census(), onBus.leaveSelectsOpen(framing))
                .of(modules, trial.guesses());
        return fits.stream().map(fit -> {
            Framing ordered = framing.reordered(fit.guess().order().bits());
            Framing wired = fit.swapped() ? ordered.swapped() : ordered;
            return new Contender(
                    trial.family().chip(),
                    fit,
                    Optional.of(bus),
                    new PinMaps(sessions, names, given.settings(), recording)
                            .of(wired, modules.get(0), trial.profile(), Objects.requireNonNull(buses.get(bus))),
                    cost(framing),
                    trial.handicap(),
                    List.of(wiringEvidence(wired, onBus, traffic.census())));
        });
    }

    private List<Framing> withReset(Trial trial) {
        Framing framing = trial.framing();
        if (!trial.family().hasResetPin() || framing.pins().containsKey(Pin.RESET)) {
            return List.of(framing);
        }
        return new ResetLine(
                        recording,
                        trial.decoded().traffic(),
                        trial.profile().resetIdlesHigh(),
                        trial.family().recovery())
                .addTo(framing, cluesFor(framing).suggestedFor(Pin.RESET));
    }

    private static double cost(Framing framing) {
        return framing.cost() + ORDER_BITS * Integer.bitCount(framing.loose()) / Byte.SIZE;
    }

    private Clues cluesFor(Framing framing) {
        return Objects.requireNonNull(clues.get(framing.bus()));
    }

    private static String wiringEvidence(Framing framing, Clues onBus, Census census) {
        int matched = onBus.namesMatched(framing);
        String source = framing.description().equals(Framings.NAMED)
                ? "Wired as the channels are named or mapped"
                : "Wired as the edges show" + (matched == 0 ? "" : ", and as " + matched + " channel names suggest");
        return source + ", the bus carries " + TraceSearch.contents(census) + ".";
    }

    private String description(List<Framing> survey, List<Framing> surveyed, List<Contender> contenders) {
        int active = Integer.bitCount(recording.active());
        String opening = (recording.isWhole()
                        ? "In the capture, "
                        : "In the first " + Time.format(recording.time(recording.size() - 1) - recording.time(0))
                                + " of the capture, ")
                + active
                + (active == 1 ? " channel changes. " : " channels change. ");
        Optional<Contender> best =
                contenders.stream().filter(Contender::isPlausible).max(Comparator.comparingDouble(Contender::bits));
        Optional<String> bus = best.flatMap(Contender::bus);
        Optional<Framing> seen = surveyed.stream()
                .filter(framing -> bus.map(framing.bus()::equals).orElse(true))
                .filter(framing ->
                        best.isEmpty() || framing.hasFourLines() == best.get().hasFourLines())
                .findFirst();
        if (seen.isPresent()) {
            return opening + "The edges show " + seen.get().description() + "."
                    + (contenders.isEmpty() ? " No installed chip takes commands from it." : "");
        } else if (bus.isPresent()) {
            return opening + "The wiring comes from the names.";
        }
        return opening
                + (survey.isEmpty()
                        ? "The edges show no bus that these chips have: no strobe with A0 and eight or four data lines, no clock"
                                + " with words of data, and no I2C."
                        : "The edges show " + survey.get(0).description()
                                + ", which does not agree with the bus or the pins that were given.");
    }
}
