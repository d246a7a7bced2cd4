package org.segcom.api.transport;

import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.Time;

/** Holds the measurements of one interval against its limit. */
@ProviderType
public interface Gauge {
    /** As a start: the interval began before the capture, or at a pin's first known level, and is not measured. */
    long NEVER = -Time.MAX - Time.MAX / 4;

    /** Measures one occurrence. Cheap enough to call for every edge. */
    void measure(long start, long end);

    /** Returns a length from which {@link #measure} would now change nothing, so that a decoder may skip the call. */
    default long ignoresFrom() {
        return Long.MAX_VALUE;
    }
}
