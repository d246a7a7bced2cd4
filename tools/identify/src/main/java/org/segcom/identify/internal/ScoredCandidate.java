package org.segcom.identify.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;
import org.segcom.identify.internal.scoring.ChipEvidence;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrialResult;
import org.segcom.identify.internal.wiring.WiringGuess;

/**
 * A module, bus and wiring after their trial replay, before they are ranked.
 *
 * @param map the wiring as a session takes it; empty for a trace
 * @param asWired the map without what makes up for a fault
 * @param cost what speaks against that wiring
 * @param penalty lowers its rank but never rules it out, since the cause may be a fault of the firmware
 * @param compared the picture by which it is like other candidates or not
 * @param wiringEvidence how the wiring was found, as sentences
 * @param cautions what the user must be told of the wiring, as sentences
 */
record ScoredCandidate(
        ChipInfo chip,
        TrialResult trial,
        Optional<String> bus,
        Map<String, String> map,
        Map<String, String> asWired,
        double cost,
        double penalty,
        ReplaySummary compared,
        List<String> wiringEvidence,
        List<String> cautions) {

    private static final double LEAST_SHARE = 0.55;
    private static final double LEAST_BITS = 12;
    private static final int FEWEST_COMMANDS = 4;
    private static final double FULL_SHARE_BITS = 12;
    private static final double RESET_BITS = 3;
    private static final double DOUBT_BITS = 6;

    /** Makes the candidate of a trace, which has no wiring. */
    static ScoredCandidate ofTrace(ChipInfo chip, TrialResult trial, Optional<String> bus) {
        return new ScoredCandidate(chip, trial, bus, Map.of(), Map.of(), 0, 0, trial.summary(), List.of(), List.of());
    }

    /**
     * Returns this candidate, whose chip drops the first accesses after the reset, in the place of the same one without
     * a reset pin. Firmware that does not wait is no evidence for a chip that needs it to, nor against.
     */
    ScoredCandidate insteadOf(ScoredCandidate plain) {
        double excess = Math.max(0, Math.min(bits() - plain.bits(), plain.cost - cost) - RESET_BITS);
        return new ScoredCandidate(
                chip, trial, bus, map, asWired, cost, penalty + excess, plain.compared, wiringEvidence, cautions);
    }

    String module() {
        return trial.summary().module().id();
    }

    boolean hasFourLines() {
        return trial.statistics().traffic().cameInNibbles() && map.containsKey(WiringGuess.dataPin(Byte.SIZE - 1));
    }

    double bits() {
        return trial.bits() - cost - penalty;
    }

    /** Tells whether the traffic can be for this chip at all. Broken rules do not count: most firmware has faults. */
    boolean isPlausible() {

        if (trial.summary().small()) {
            // It has too few commands for their number to say much, and the evidence is the stricter for that.
            return ChipEvidence.of(trial) != ChipEvidence.NONE && trial.share() >= LEAST_SHARE;
        }
        return ChipEvidence.of(trial) != ChipEvidence.NONE
                && trial.share() >= LEAST_SHARE
                && trial.guess().bits() - Math.max(0, cost) + FULL_SHARE_BITS * Math.pow(trial.share(), 4) >= LEAST_BITS
                && trial.guess().commands().bits() > 0
                && (map.isEmpty()
                        || map.containsKey("A0")
                        || trial.guess().commands().framed()
                        || hasEnoughToTell());
    }

    /** On a bus with no A0 line, a few words of any device would pass for commands, so more evidence is needed. */
    private boolean hasEnoughToTell() {
        return trial.guess().commands().listed().size() >= FEWEST_COMMANDS
                || (ReplaySummary.isCharacters(trial.summary().module())
                        && trial.guess().dataBits() >= LEAST_BITS);
    }

    /**
     * Tells whether the traffic cannot tell another candidate from this better one. Timing and the lesser rules do not
     * count, since much firmware breaks them; commands that only this chip lists do. But drivers for a common chip
     * often send a few of a relative's, so those do not single out a rare one.
     */
    boolean isLike(ScoredCandidate other) {
        long foreign = other.unlisted().stream()
                .filter(command -> !unlisted().contains(command))
                .count();
        return bus.equals(other.bus)
                && busLines().equals(other.busLines())
                && compared.isLike(other.compared)
                && foreign <= (isRare() && !other.isRare() ? CommandScorer.MOST_BORROWED : 0);
    }

    /**
     * Tells whether another candidate makes another picture of the same RAM, with too little between them to be sure.
     * The colours of a glass never show in the traffic, only those that the driver takes it to have.
     */
    boolean mayAsWellBe(ScoredCandidate other) {
        ReplaySummary own = trial.summary();
        boolean sameChip = chip.equals(other.chip);
        boolean close = other.bits() > bits() - DOUBT_BITS;
        return own.showsAsMuchAs(other.trial.summary())
                && !ReplaySummary.isCharacters(own.module())
                && (own.isColour() ? sameChip || close : sameChip && close);
    }

    List<Integer> unlisted() {
        return trial.guess().commands().unlisted();
    }

    boolean isRare() {
        return trial.summary().module().rare();
    }

    /** Whether a line is taken for the reset pin depends on each chip's reset time. */
    private Map<String, String> busLines() {
        Map<String, String> lines = new HashMap<>(map);
        lines.remove(Pin.RESET);
        lines.values().removeIf(SessionOptions.NONE::equals);
        return lines;
    }
}
