package org.segcom.engine.internal.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.Margin;
import org.segcom.api.transport.Gauge;

/** Holds measurements against one limit, at one sample period. */
final class LimitGauge implements Gauge {
    /** Keeps a limit that is a whole number of samples from being tipped over by rounding. */
    private static final double SAMPLE_TOLERANCE = 1e-4;

    private static final int FINER_WHEN_ON_THE_LIMIT = 10;

    private static final long LONGEST_GLITCH = 20 * Time.NS;
    private static final int STEPS_OF_A_START = 8;

    private final Limit limit;
    private final double period;
    private final long brokenBelow;
    private final long metFrom;
    private final Supplier<Place> here;
    private final Tally broken = new Tally();
    private final Tally tooCoarse = new Tally();

    private final IntervalCounts counts;

    private long worst = Long.MAX_VALUE;
    private long worstEnd;
    private long countedBelow = Long.MAX_VALUE;
    private long noteBelow = Long.MAX_VALUE;

    private static final class Tally {
        long count;
        Place first = Place.START;
        long firstDuration;
    }

    /** Makes a gauge; {@code here} gives the step that the session has reached. */
    LimitGauge(Limit limit, double period, Supplier<Place> here) {
        this.limit = limit;
        this.period = period;
        this.here = here;
        counts = new IntervalCounts(here, !TimingRules.isOfClock(limit.interval()));
        if (period == 0) {
            brokenBelow = limit.minimum();
            metFrom = limit.minimum();
        } else {
            // The bounds lie half-way between whole samples, because files round their times.
            double samples = limit.minimum() / period;
            brokenBelow = Math.round((Math.floor(samples + SAMPLE_TOLERANCE) - 0.5) * period);
            metFrom = Math.round((Math.ceil(samples - SAMPLE_TOLERANCE) + 0.5) * period);
        }
    }

    @Override
    public void measure(long start, long end) {

        if (end - start < noteBelow && start != NEVER) {
            note(end - start, end);
        }
    }

    @Override
    public long ignoresFrom() {
        return noteBelow;
    }

    private void note(long duration, long end) {
        if (duration < countedBelow) {
            count(duration, end);
        }
        if (duration < metFrom) {
            Tally tally = duration < brokenBelow ? broken : tooCoarse;
            if (tally.count++ == 0) {
                tally.first = new Place(end, 0, here.get().step());
                tally.firstDuration = duration;
            }
        }
    }

    private void count(long duration, long end) {
        if (duration < worst) {
            worst = duration;
            worstEnd = end;
        }
        counts.add(duration, end);
        countedBelow = counts.ceiling();
        noteBelow = Math.max(countedBelow, metFrom);
    }

    /** Returns the pulses that are far too short to be meant, if this measures pulses. */
    Optional<StrayPulse> strayPulse() {
        Interval interval = limit.interval();
        if (interval == Interval.RESET_PULSE) {
            return Optional.of(new StrayPulse(interval, worst, limit.minimum(), 1, broken.first))
                    .filter(stray -> broken.count == 1 && broken.first.step() > STEPS_OF_A_START && isGlitch(worst));
        }
        // A strobe may be short on purpose, and nothing else would show that it was one too many.
        boolean isStrobe =
                interval == Interval.WRITE_PULSE || interval == Interval.WRITE_IDLE || interval == Interval.READ_PULSE;
        return isStrobe || TimingRules.isOfClock(interval)
                ? counts.strays(interval).filter(stray -> !isStrobe || isGlitch(stray.width()))
                : Optional.empty();
    }

    private boolean isGlitch(long width) {
        return width <= (period > 0 ? 1.5 * period : LONGEST_GLITCH)
                || (period > 0 && width <= Math.min(2.5 * period, 5 * LONGEST_GLITCH));
    }

    Optional<Margin> margin() {
        if (worst == Long.MAX_VALUE || limit.symbol().isEmpty()) {
            return Optional.empty();
        }
        Margin.Verdict verdict = verdict(worst);
        long recurring = counts.recurring().orElse(worst);
        OptionalDouble rate =
                verdict == Margin.Verdict.TOO_COARSE ? OptionalDouble.of(rateToTell()) : OptionalDouble.empty();
        return Optional.of(new Margin(limit, worst, worstEnd, verdict, rate, recurring, verdict(recurring)));
    }

    Optional<Finding> finding() {
        return switch (verdict(worst)) {
            case MET -> Optional.empty();
            case BROKEN -> Optional.of(finding(TimingRules.broken(limit), measured(broken), broken));
            case TOO_COARSE ->
                Optional.of(finding(
                        TimingRules.TOO_COARSE.citing(limit.source()),
                        measured(tooCoarse) + "; samples " + Time.format(Math.round(period))
                                + " apart cannot tell, but " + megahertz(rateToTell()) + " could",
                        tooCoarse));
        };
    }

    /** A finding lies at its first occurrence, so a worse one that comes later is given with its own time. */
    private String measured(Tally tally) {
        return limit.symbol() + " (" + TimingRules.describe(limit.interval()) + ") is "
                + Time.format(tally.firstDuration)
                + ", against a minimum of " + Time.format(limit.minimum())
                + (Time.format(worst).equals(Time.format(tally.firstDuration))
                        ? ""
                        : "; at " + Time.format(worstEnd) + " it is as short as " + Time.format(worst));
    }

    private Finding finding(Rule rule, String message, Tally tally) {
        Finding.Timing timing = new Finding.Timing(limit.symbol(), worst, limit.minimum(), worstEnd);
        return new Finding(rule, message, tally.count, tally.first, Optional.of(timing));
    }

    private Margin.Verdict verdict(long duration) {
        if (duration < brokenBelow) {
            return Margin.Verdict.BROKEN;
        }
        return duration < metFrom ? Margin.Verdict.TOO_COARSE : Margin.Verdict.MET;
    }

    /** A period no longer than the distance from the limit settles it. Right on the limit, no period does for sure. */
    private double rateToTell() {
        double distance = (double) Math.abs(worst - limit.minimum());
        return Time.S / Math.max(distance, period / FINER_WHEN_ON_THE_LIMIT);
    }

    private static String megahertz(double hertz) {
        BigDecimal rounded = BigDecimal.valueOf(hertz / 1e6).round(new MathContext(2, RoundingMode.UP));
        return rounded.stripTrailingZeros().toPlainString() + " MHz";
    }
}
