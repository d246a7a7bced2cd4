package org.segcom.identify.internal;

import java.util.List;
import org.segcom.api.bus.BusProfile;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.wiring.WiringGuess;

/** A wiring, scored against a chip's instruction table under the best orders of its data lines. */
record TableMatch(
        ModuleGroup group,
        WiringGuess wiring,
        BusProfile profile,
        TrafficStatistics statistics,
        List<LineOrderSearch.Guess> guesses,
        double penalty) {
    /** About log2(8!). The best of all orders of eight lines finds this much evidence even in noise. */
    private static final double ORDER_BITS = 15;

    double bits() {
        return guesses.get(0).bits() - cost(wiring) - penalty;
    }

    /** Returns what speaks against a wiring, with the freedom that the order of its lines gives. */
    static double cost(WiringGuess wiring) {
        return wiring.cost() + ORDER_BITS * Integer.bitCount(wiring.unordered()) / Byte.SIZE;
    }
}
