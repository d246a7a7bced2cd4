package org.segcom.transportkit;

import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.OutputHold;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;

/**
 * Times the reads of a parallel bus from the host's side. A capture cannot show when the host takes the data, so there
 * it counts as taken at the end of the strobe. A host that drives the pins shows it by looking at them.
 */
final class ReadTiming {
    private final DecoderContext context;
    private final Gauge access;
    private final @Nullable OutputHold hold;
    private long sampledAt = Gauge.NEVER;
    private long endedAt = Gauge.NEVER;
    private boolean untaken;

    ReadTiming(Link link, DecoderContext context) {
        this.context = context;
        access = context.gauge(Interval.READ_ACCESS);
        hold = link.recorded() ? null : link.profile().option(OutputHold.class).orElse(null);
    }

    /** Notes the start of any strobe. */
    void started() {
        sampledAt = Gauge.NEVER;
        endedAt = Gauge.NEVER;
        untaken = false;
    }

    /** Notes the end of a read strobe, and tells whether its data must be kept for a host that has yet to look. */
    boolean ended(long start, long time) {
        untaken = sampledAt == Gauge.NEVER && hold != null;
        access.measure(start, sampledAt == Gauge.NEVER ? time : sampledAt);
        endedAt = time;
        return untaken;
    }

    void sampled(long time, boolean inStrobe) {
        if (inStrobe) {
            sampledAt = time;
        } else if (untaken && hold != null && !isHeld(time)) {
            OutputHold limit = hold;
            long late = time - endedAt;
            context.report(
                    time,
                    BusRules.SAMPLED_LATE,
                    0,
                    () -> "The data of a read was taken " + Time.format(late)
                            + " after its strobe, but the chip holds it for only " + Time.format(limit.duration())
                            + " (" + limit.symbol() + ")");
        }
        untaken = false;
    }

    /** Tells whether the chip is still sure to drive the data of the read that has ended. */
    boolean isHeld(long time) {
        return hold != null && endedAt != Gauge.NEVER && time - endedAt <= hold.duration();
    }
}
