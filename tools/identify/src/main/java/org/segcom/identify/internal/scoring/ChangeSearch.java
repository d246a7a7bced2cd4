package org.segcom.identify.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.segcom.api.bus.CharacterCodes;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.tool.WiringCheck.Fault;
import org.segcom.api.transport.Link;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringChange;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Tries simple changes on a wiring, and keeps one under which the traffic is plainly the chip's when it was not. */
public final class ChangeSearch {
    private static final int MOST_CYCLES = 4000;
    private static final int MOST_REPLAYS = 6;

    /** The best of a hundred changes gains some ten bits by chance. */
    private static final double LEAST_GAIN = 16;

    /** There are many more pairs than lines, and so more that fit by chance. */
    private static final double EXCHANGE_COST = 2;

    private static final double TIE_BITS = 1;
    private static final int STRAY_ACCESSES = 4;

    /**
     * A change that explains the traffic.
     *
     * @param before the commands without it
     * @param rivals other changes that give other bytes, and fit as well
     */
    public record Result(WiringChange change, CommandScorer.Score before, List<WiringChange> rivals) {}

    private record Reading(WiringGuess wiring, TrafficStatistics statistics, LineOrderSearch.Guess guess) {}

    private record Trial(WiringChange change, TrialResult result) {
        double bits() {
            return result.bits() - (change.fault() == Fault.LINES_EXCHANGED ? EXCHANGE_COST : 0);
        }

        int[] accesses() {
            return result.statistics().traffic().accesses();
        }
    }

    private final Recording recording;
    private final WiringCheck.Traffic traffic;
    private final CommandScorer scorer;

    public ChangeSearch(Recording recording, WiringCheck.Traffic traffic) {
        this.recording = recording;
        this.traffic = traffic;
        scorer = new CommandScorer(traffic.chip());
    }

    public Optional<Result> best(WiringGuess wiring, List<WiringChange> changes) {
        TrialResult asWired = read(wiring).map(this::replay).orElse(null);
        if (asWired == null) {
            return Optional.empty();
        }
        // If the chip is selected for some traffic, then what passes while it is not is another device's.
        boolean selectsWork =
                wiring.selects() == 1 && asWired.statistics().traffic().accesses().length > STRAY_ACCESSES;
        List<Trial> trials = changes.stream()
                .filter(change -> !(selectsWork && change.fault() == Fault.SELECT_INVERTED))
                .flatMap(change -> read(wiring.changedBy(change)).stream())
                .filter(reading -> reading.guess().bits() > asWired.guess().bits())
                .sorted(Comparator.comparingDouble(reading -> -reading.guess().bits()))
                .limit(MOST_REPLAYS)
                .map(reading -> new Trial(reading.wiring().change().orElseThrow(), replay(reading)))
                .filter(trial -> trial.result().isConvincing() && isBacked(trial, asWired))
                .sorted(Comparator.comparingDouble(trial -> -trial.bits()))
                .toList();
        return trials.stream()
                .findFirst()
                .filter(best -> best.bits() >= asWired.bits() + LEAST_GAIN)
                .map(best -> new Result(
                        best.change(),
                        asWired.guess().commands(),
                        trials.stream()
                                .filter(other -> other.bits() > best.bits() - TIE_BITS
                                        && !Arrays.equals(other.accesses(), best.accesses()))
                                .map(Trial::change)
                                .toList()));
    }

    /** One bit turns the addresses of one chip into those of another, so it takes a start-up to single out a line. */
    private static boolean isBacked(Trial trial, TrialResult asWired) {
        return ChipEvidence.of(trial.result()) == ChipEvidence.START_UP
                || (!trial.change().singlesOutDataLine() && ChipEvidence.of(asWired) != ChipEvidence.START_UP);
    }

    private Optional<Reading> read(WiringGuess wiring) {
        Link link = traffic.link();
        boolean characters = link.profile().option(CharacterCodes.class).isPresent();
        return RecordingDecoder.decode(recording, wiring, traffic.bus(), link, MOST_CYCLES)
                .map(cycles -> traffic.chip().resetPin() == ChipInfo.ResetPin.LEVEL
                        ? cycles.outsideReset(link.profile().resetIdlesHigh())
                        : cycles)
                .map(TrafficStatistics::new)
                .map(statistics ->
                        new Reading(wiring, statistics, LineOrderSearch.unchanged(statistics, scorer, characters)));
    }

    private TrialResult replay(Reading reading) {
        Snapshot end = traffic.replay().apply(reading.statistics().traffic().replay(LineOrder.UNCHANGED, false));
        return new TrialResult(reading.statistics(), reading.guess(), false, ReplaySummary.of(end), 0);
    }
}
