package org.segcom.engine.internal.timing;

import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.transport.Gauge;

/** Measures the reset pin, which is the same on every bus, from the cycles that a decoder delivers. */
public final class ResetTiming {
    private final Gauge pulse;
    private final Gauge recovery;
    private final boolean idlesHigh;
    private long assertedAt = Gauge.NEVER;
    private long releasedAt = Gauge.NEVER;

    public ResetTiming(TimingCheck timing, ChipInfo chip, BusProfile profile, Resolution resolution) {
        pulse = timing.gauge(chip.resetLimits(), Interval.RESET_PULSE, resolution);
        recovery = timing.gauge(chip.resetLimits(), Interval.RESET_RECOVERY, resolution);
        idlesHigh = profile.resetIdlesHigh();
    }

    public void saw(long time, int cycle) {
        if (Cycle.kind(cycle) == Cycle.RESET_EDGE) {
            edge(time, (Cycle.value(cycle) != 0) == idlesHigh);
        } else if (Cycle.kind(cycle) == Cycle.RESET) {
            releasedAt = time;
        } else if (releasedAt != Gauge.NEVER && Cycle.isAccess(cycle) && Cycle.kind(cycle) != Cycle.STATUS) {
            recovery.measure(releasedAt, time);
            releasedAt = Gauge.NEVER;
        }
    }

    private void edge(long time, boolean toIdle) {
        if (toIdle) {
            pulse.measure(assertedAt, time);
        }
        assertedAt = toIdle ? Gauge.NEVER : time;
        releasedAt = toIdle ? time : Gauge.NEVER;
    }
}
