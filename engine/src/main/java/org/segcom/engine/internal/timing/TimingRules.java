package org.segcom.engine.internal.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** A rule for each interval that a datasheet can limit. */
public final class TimingRules {
    static final Rule TOO_COARSE = new Rule(
            "timing-too-coarse",
            Severity.INFO,
            Rule.REMARK - 10,
            "An interval lies within one sample of its limit, so the capture cannot tell whether the limit is met.",
            "Capture again at a higher sample rate.",
            "");
    static final Rule BORROWED = new Rule(
            "timing-borrowed-limit",
            Severity.INFO,
            Rule.REMARK,
            "An interval is shorter than a limit taken from a related chip, because this chip's datasheet has none.",
            "Slow the bus down if the real display misbehaves.",
            "");

    private static final int WEIGHT = Rule.CAUSE + 5;

    private static final Set<Interval> REPORTED_BY_THE_MACHINE =
            Set.of(Interval.RESET_RECOVERY, Interval.EXECUTION, Interval.DISCHARGE);

    private record Wording(String name, String advice) {}

    private TimingRules() {}

    public static List<Rule> all() {
        Stream<Rule> limits = Arrays.stream(Interval.values())
                .filter(interval -> !REPORTED_BY_THE_MACHINE.contains(interval))
                .map(TimingRules::rule);
        return Stream.concat(limits, Stream.of(TOO_COARSE, BORROWED)).toList();
    }

    static Rule broken(Limit limit) {
        return (limit.advisory() ? BORROWED : rule(limit.interval())).citing(limit.source());
    }

    public static boolean isOfClock(Interval interval) {
        return interval == Interval.CLOCK_HIGH || interval == Interval.CLOCK_LOW;
    }

    static String describe(Interval interval) {
        return wording(interval).name();
    }

    private static Rule rule(Interval interval) {
        Wording wording = wording(interval);
        return new Rule(
                "timing-" + interval.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                Severity.WARNING,
                WEIGHT,
                "The " + wording.name() + " is shorter than the datasheet allows.",
                wording.advice(),
                "");
    }

    private static Wording wording(Interval interval) {
        return switch (interval) {
            case CYCLE -> new Wording("bus cycle", "Leave more time from one access to the next.");
            case WRITE_PULSE -> new Wording("write strobe", "Hold the strobe active for longer.");
            case READ_PULSE -> new Wording("read strobe", "Hold the strobe active for longer before taking the data.");
            case WRITE_IDLE -> new Wording("pause after a write strobe", "Leave the strobe inactive for longer.");
            case READ_IDLE -> new Wording("pause after a read strobe", "Leave the strobe inactive for longer.");
            case ADDRESS_SETUP -> new Wording("address set-up time", "Set A0 and RW earlier.");
            case ADDRESS_HOLD ->
                new Wording("address hold time", "Wait until the byte is over before changing A0 or RW.");
            case DATA_SETUP ->
                new Wording("data set-up time", "Put the data out earlier, or delay the edge that takes it.");
            case DATA_HOLD -> new Wording("data hold time", "Keep the data for longer after the edge that takes it.");
            case CLOCK_PERIOD -> new Wording("clock period", "Lower the clock rate.");
            case CLOCK_HIGH ->
                new Wording("clock high time", "Lower the clock rate, or hold the clock high for longer.");
            case CLOCK_LOW -> new Wording("clock low time", "Lower the clock rate, or hold the clock low for longer.");
            case SELECT_SETUP ->
                new Wording("select set-up time", "Wait after selecting the chip before the first clock.");
            case SELECT_HOLD ->
                new Wording("select hold time", "Wait after the last clock or strobe before deselecting the chip.");
            case SELECT_IDLE -> new Wording("pause between two selects", "Leave the chip deselected for longer.");
            case START_SETUP ->
                new Wording("set-up time of a repeated START", "Hold SCL high for longer before SDA falls.");
            case START_HOLD -> new Wording("hold time of START", "Wait after SDA falls before SCL does.");
            case STOP_SETUP -> new Wording("set-up time of STOP", "Hold SCL high for longer before SDA rises.");
            case BUS_FREE -> new Wording("bus free time", "Wait after STOP before the next START.");
            case RESET_PULSE -> new Wording("reset pulse", "Hold RST active for longer.");
            case RESET_RECOVERY -> new Wording("wait after a reset", "Wait for longer before the first command.");
            case READ_ACCESS ->
                new Wording("wait for the data of a read", "Give the chip its access time before taking the data.");
            case DISCHARGE -> new Wording("wait before the supply goes", "Switch the display off sooner.");
            case EXECUTION -> new Wording("wait after an instruction", "Wait for longer before the next one.");
        };
    }
}
