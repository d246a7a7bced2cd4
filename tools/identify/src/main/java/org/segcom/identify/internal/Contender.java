package org.segcom.identify.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.controller.ChipInfo;
import org.segcom.identify.internal.fit.Fit;
import org.segcom.identify.internal.fit.Outcome;
import org.segcom.identify.internal.survey.Framing;

/**
 * A module that some traffic was played into.
 *
 * @param map the wiring as a session takes it; empty for a trace
 * @param cost what speaks against that wiring
 * @param handicap what makes it less likely than its rivals, though it may only be a fault of the firmware
 * @param wiringEvidence how the wiring was found, as sentences
 */
record Contender(
        ChipInfo chip,
        Fit fit,
        Optional<String> bus,
        Map<String, String> map,
        double cost,
        double handicap,
        List<String> wiringEvidence) {
    private static final double LEAST_SHARE = 0.55;
    private static final double LEAST_BITS = 12;
    private static final int FEWEST_COMMANDS = 4;
    private static final double FULL_SHARE_BITS = 12;

    String module() {
        return fit.outcome().module().id();
    }

    boolean hasFourLines() {
        return fit.census().cameInHalves() && map.containsKey(Framing.dataPin(Byte.SIZE - 1));
    }

    double bits() {
        return fit.bits() - cost - handicap;
    }

    /** Tells whether the traffic is the chip's at all. Faulty firmware is the usual case, so faults do not count. */
    boolean isPlausible() {

        return fit.share() >= LEAST_SHARE
                && fit.guess().bits() - Math.max(0, cost) + FULL_SHARE_BITS * Math.pow(fit.share(), 4) >= LEAST_BITS
                && fit.guess().commands().bits() > 0
                && (map.isEmpty() || map.containsKey("A0") || hasEnoughToTell());
    }

    /** With no A0 line to keep step with them, a few words of any device would pass for commands. */
    private boolean hasEnoughToTell() {
        return fit.guess().commands().listed().size() >= FEWEST_COMMANDS
                || (Outcome.isCharacters(fit.outcome().module()) && fit.guess().dataBits() >= LEAST_BITS);
    }

    boolean isLike(Contender other) {
        return bus.equals(other.bus) && map.equals(other.map) && fit.outcome().isLike(other.fit.outcome());
    }
}
