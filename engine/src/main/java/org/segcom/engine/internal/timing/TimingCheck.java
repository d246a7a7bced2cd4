package org.segcom.engine.internal.timing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.segcom.api.Place;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Margin;
import org.segcom.api.transport.Gauge;

/** The gauges of a session. */
public final class TimingCheck {
    private final Map<Key, LimitGauge> gauges = new LinkedHashMap<>();
    private final Supplier<Place> here;

    /** Intervals that share a symbol and a minimum are one parameter of the datasheet, and share a gauge. */
    private record Key(String symbol, long minimum, double period) {}

    public TimingCheck(Supplier<Place> here) {
        this.here = here;
    }

    /** Returns the gauge for an interval under some limits. If they do not limit it, it has no margin. */
    public Gauge gauge(List<Limit> limits, Interval interval, Resolution resolution) {
        for (Limit limit : limits) {
            if (limit.interval() == interval && resolution.timed()) {
                return gauges.computeIfAbsent(
                        new Key(limit.symbol(), limit.minimum(), resolution.period()),
                        key -> new LimitGauge(limit, resolution.period(), here));
            }
        }
        // Of the same class as the others, so that a decoder's calls stay monomorphic and are inlined.
        LimitGauge unlimited = new LimitGauge(new Limit(interval, "", 0, "", true), resolution.period(), here);
        return resolution.timed()
                ? gauges.computeIfAbsent(new Key(interval.name(), -1, resolution.period()), key -> unlimited)
                : unlimited;
    }

    /** Returns the earliest pulse that is far too short to be meant. Of two that meet, the shorter is the stray one. */
    public Optional<StrayPulse> strayPulse() {
        return gauges.values().stream()
                .flatMap(gauge -> gauge.strayPulse().stream())
                .min(Comparator.<StrayPulse>comparingLong(stray -> stray.place().step())
                        .thenComparingLong(StrayPulse::width));
    }

    public List<Margin> margins() {
        return gauges.values().stream()
                .flatMap(gauge -> gauge.margin().stream())
                .toList();
    }

    public List<Finding> findings() {
        return gauges.values().stream()
                .filter(gauge ->
                        gauge.margin().filter(TimingCheck::isReportedHere).isPresent())
                .flatMap(gauge -> gauge.finding().stream())
                .toList();
    }

    /** An access that is too soon after a reset is reported where it is dropped. */
    private static boolean isReportedHere(Margin margin) {
        return margin.limit().interval() != Interval.RESET_RECOVERY || margin.verdict() != Margin.Verdict.BROKEN;
    }
}
