package org.segcom.transportkit;

import static org.segcom.api.transport.Gauge.NEVER;

import java.util.Optional;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;

/** Measures a serial clock while the chip sends, against the slower limits of {@link SerialReads}. */
final class AnswerTiming {
    private final Gauge period;
    private final Gauge high;
    private final Gauge low;

    /** The last rising clock, if the chip sent its bit. */
    private long rose = NEVER;

    private long fell = NEVER;

    AnswerTiming(BusProfile profile, DecoderContext context) {
        period = gauge(profile, Interval.CLOCK_PERIOD, context);
        high = gauge(profile, Interval.CLOCK_HIGH, context);
        low = gauge(profile, Interval.CLOCK_LOW, context);
    }

    /** Returns the shortest time for which the clock may be high or low, if the two are equally long. */
    static long halfPeriod(BusProfile profile) {
        long period = minimum(profile, Interval.CLOCK_PERIOD);
        return Math.max(
                (period + 1) / 2,
                Math.max(minimum(profile, Interval.CLOCK_HIGH), minimum(profile, Interval.CLOCK_LOW)));
    }

    private static long minimum(BusProfile profile, Interval interval) {
        return limit(profile, interval).map(Limit::minimum).orElse(0L);
    }

    private static Gauge gauge(BusProfile profile, Interval interval, DecoderContext context) {
        return limit(profile, interval).map(context::gauge).orElse((start, end) -> {});
    }

    private static Optional<Limit> limit(BusProfile profile, Interval interval) {
        return profile.option(SerialReads.class).stream()
                .flatMap(reads -> reads.limits().stream())
                .filter(limit -> limit.interval() == interval)
                .findFirst();
    }

    void clockRose(long time, boolean chipSends) {
        if (chipSends && rose != NEVER) {
            period.measure(rose, time);
            high.measure(rose, fell);
            low.measure(fell, time);
        }
        rose = chipSends ? time : NEVER;
    }

    void clockFell(long time) {
        fell = time;
    }
}
