package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Probe;
import org.segcom.api.transport.Gauge;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.machine.ProbedPins;
import org.segcom.engine.internal.timing.TimingCheck;

/**
 * Turns the edges of the pins outside the bus into cycles. It holds them back until the decoder has got as far, so that
 * the machine has all cycles in the order of time.
 */
final class ProbeWatcher {
    /** With this many waiting, the bus is taken to be idle, and not its decoder to be behind. */
    private static final int MOST_HELD = 1 << 15;

    private final List<Watched> pins;
    private final CycleReceiver receiver;
    private final long[] times = new long[MOST_HELD];
    private final int[] cycles = new int[MOST_HELD];
    private int first;
    private int held;

    private static final class Watched {
        final Probe.Role role;
        final int index;
        final int mask;
        final Gauge high;
        final Gauge low;
        final Gauge period;
        int level = -1;
        long since = Gauge.NEVER;
        long rose = Gauge.NEVER;

        Watched(Probe probe, int index, int mask, TimingCheck timing, Resolution resolution) {
            role = probe.role();
            this.index = index;
            this.mask = mask;
            high = gauge(probe, Interval.CLOCK_HIGH, timing, resolution);
            low = gauge(probe, Interval.CLOCK_LOW, timing, resolution);
            period = gauge(probe, Interval.CLOCK_PERIOD, timing, resolution);
        }

        /** Without a limit, its pulses would be taken for those of the bus's clock. */
        private static Gauge gauge(Probe probe, Interval interval, TimingCheck timing, Resolution resolution) {
            boolean limited = probe.limits().stream().anyMatch(limit -> limit.interval() == interval);
            return timing.gauge(probe.limits(), interval, limited ? resolution : Resolution.UNTIMED);
        }
    }

    private ProbeWatcher(List<Watched> pins, CycleReceiver receiver) {
        this.pins = pins;
        this.receiver = receiver;
    }

    /** Returns a watcher, if the edges hold any of the chip's probes. */
    static Optional<ProbeWatcher> of(
            ChipInfo chip, PinConnection connection, TimingCheck timing, CycleReceiver receiver) {
        List<Watched> pins = new ArrayList<>();
        for (Probe probe : chip.probes()) {
            int pin = connection.pins().lastIndexOf(probe.pin().name());
            boolean needsTimes = probe.role() == Probe.Role.CLOCK || probe.role() == Probe.Role.FRAME;
            if (pin >= connection.busPins()
                    && (connection.recorded() >> pin & 1) != 0
                    && (!needsTimes || connection.resolution().timed())) {
                pins.add(new Watched(probe, chip.probes().indexOf(probe), 1 << pin, timing, connection.resolution()));
            }
        }
        return pins.isEmpty() ? Optional.empty() : Optional.of(new ProbeWatcher(pins, receiver));
    }

    void hold(EdgeBatch edges) {
        for (int index = 0; index < edges.size(); index++) {
            for (int next = 0; next < pins.size(); next++) {
                Watched pin = pins.get(next);
                int level = Integer.bitCount(edges.levels(index) & pin.mask);
                if (level != pin.level && (edges.unknown(index) & pin.mask) == 0) {
                    changed(pin, edges.time(index), level);
                }
            }
        }
    }

    private void changed(Watched pin, long time, int level) {
        boolean isEdge = pin.level >= 0;
        (level == 0 ? pin.high : pin.low).measure(pin.since, time);
        if (isEdge && level != 0) {
            pin.period.measure(pin.rose, time);
            pin.rose = time;
        }
        pin.level = level;
        pin.since = isEdge ? time : Gauge.NEVER;
        add(time, ProbedPins.cycle(pin.index, level != 0, isEdge));
        if (isEdge && pin.role == Probe.Role.SUPPLY) {
            add(time, Cycle.of(Cycle.RESET, 0, 0));
        }
    }

    private void add(long time, int cycle) {
        if (held == MOST_HELD) {
            release(times[first]);
        }
        int at = (first + held++) % MOST_HELD;
        times[at] = time;
        cycles[at] = cycle;
    }

    /** Passes on what came up to a time. */
    void release(long until) {
        for (; held > 0 && times[first] <= until; held--, first = (first + 1) % MOST_HELD) {
            receiver.cycle(times[first], cycles[first]);
        }
    }
}
