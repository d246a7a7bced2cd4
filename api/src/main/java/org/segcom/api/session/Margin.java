package org.segcom.api.session;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.bus.Limit;

/**
 * The shortest occurrence of an interval, against its limit. Times are in picoseconds.
 *
 * @param end the time at which that occurrence ended
 * @param rateToTell for {@link Verdict#TOO_COARSE}, the sample rate in hertz that would settle such a measurement
 * @param recurring the shortest occurrence, leaving out one or two that stand apart from many others
 */
@ProviderType
public record Margin(
        Limit limit,
        long worst,
        long end,
        Verdict verdict,
        OptionalDouble rateToTell,
        long recurring,
        Verdict recurringVerdict) {
    /** Makes a margin whose worst occurrence is no exception. */
    public Margin(Limit limit, long worst, long end, Verdict verdict, OptionalDouble rateToTell) {
        this(limit, worst, end, verdict, rateToTell, worst, verdict);
    }

    /** What a capture can say about a limit, given that it knows each edge only to one sample. */
    public enum Verdict {
        BROKEN,
        TOO_COARSE,
        MET
    }
}
