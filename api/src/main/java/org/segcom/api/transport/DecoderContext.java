package org.segcom.api.transport;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Reporter;
import org.segcom.api.finding.Rule;

/** Where a decoder sends what it finds. */
@ProviderType
public interface DecoderContext {
    /**
     * Delivers a {@link Cycle} with its selects, at the time of the edge that completes it. The reset pin is delivered
     * as {@link Cycle#RESET_LEVEL} once and {@link Cycle#RESET_EDGE} after that; the session checks its timing.
     */
    void cycle(long time, int cycle);

    /** Returns the byte that a {@link Cycle#STATUS} or {@link Cycle#READ} would give now. Slow, and has no effect. */
    int peek(long time, int cycle);

    /** Returns the gauge of an interval, to keep. One that the chip sets no limit on ignores its measurements. */
    Gauge gauge(Interval interval);

    /** Returns a gauge for a limit that is not in the link's profile, such as one behind an adapter. */
    default Gauge gauge(Limit limit) {
        return (start, end) -> {};
    }

    /** Reports an occurrence at a time; see {@link Reporter#report(Rule, int, Supplier)}. */
    void report(long time, Rule rule, int subject, Supplier<String> message);
}
