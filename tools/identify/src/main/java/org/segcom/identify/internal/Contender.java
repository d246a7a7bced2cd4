package org.segcom.identify.internal;

import org.segcom.identify.internal.survey.Framing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.controller.ChipInfo;
import org.segcom.identify.internal.fit.Fit;

/**
 * A module that some traffic was played into.
 *
 * @param map the wiring as a session takes it; empty for a trace
 * @param cost what speaks against that wiring
 * @param wiringEvidence how the wiring was found, as sentences
 */
record Contender(
        ChipInfo chip,
        Fit fit,
        Optional<String> bus,
        Map<String, String> map,
        double cost,
        List<String> wiringEvidence) {
    private static final double LEAST_SHARE = 0.55;
    private static final double LEAST_BITS = 12;
    private static final double FULL_SHARE_BITS = 12;

    String module() {
        return fit.outcome().module().id();
    }

    boolean hasFourLines() {
    return fit.census().cameInHalves() && map.containsKey(Framing.dataPin(Byte.SIZE - 1));
}

double bits() {
        return fit.bits() - cost;
    }

    /** Tells whether the traffic is the chip's at all. Faulty firmware is the usual case, so faults do not count. */
    boolean isPlausible() {
        return fit.share() >= LEAST_SHARE
                && fit.guess().bits() - Math.max(0, cost) + FULL_SHARE_BITS * Math.pow(fit.share(), 4) >= LEAST_BITS
                && fit.guess().commands().bits() > 0;
    }

    boolean isLike(Contender other) {
        return bus.equals(other.bus) && map.equals(other.map) && fit.outcome().isLike(other.fit.outcome());
    }
}
