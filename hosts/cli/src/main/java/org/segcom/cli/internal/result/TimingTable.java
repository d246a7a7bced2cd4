package org.segcom.cli.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.Time;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.Resolution;
import org.segcom.api.session.Margin;
import org.segcom.cli.internal.io.TextFormat;

/** Shows each timing margin, and how far the whole bus could be sped up before the first limit is reached. */
final class TimingTable {
    private TimingTable() {}

    static String of(List<Margin> margins, Optional<Resolution> resolution) {
        if (resolution.isEmpty()) {
            return "Timing was not checked: a trace has no pin edges. 'segcom encode' makes some.\n";
        }
        if (!resolution.get().timed()) {
            return "Timing was not checked: the capture has neither times nor a sample rate.\n";
        }
        if (margins.isEmpty()) {
            return "No timing limit of this chip applies to this traffic.\n";
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("symbol", "interval", "limit", "worst", "margin", "verdict"));
        margins.forEach(margin -> rows.add(row(margin)));
        double period = resolution.get().period();
        String heading = period == 0
                ? "Timing, from exact times:\n"
                : "Timing, with each edge known to " + Time.format(Math.round(period)) + ":\n";
        return heading + TextFormat.table(rows) + headroom(margins, period);
    }

    private static List<String> row(Margin margin) {
        Limit limit = margin.limit();
        long spare = margin.worst() - limit.minimum();
        String verdict = switch (margin.verdict()) {
            case MET -> "met";
            case BROKEN -> "BROKEN at " + Time.format(margin.end());
            case TOO_COARSE -> "too coarse to tell" + rateToTell(margin);
        };
        return List.of(
                limit.symbol(),
                limit.interval().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                Time.format(limit.minimum()),
                Time.format(margin.worst()),
                (spare > 0 ? "+" : "") + Time.format(spare),
                limit.advisory() ? verdict + " (advisory)" : verdict);
    }

    private static String rateToTell(Margin margin) {
        if (margin.rateToTell().isEmpty()) {
            return "";
        }
        BigDecimal megahertz = BigDecimal.valueOf(margin.rateToTell().getAsDouble() / 1e6);
        return "; sample at "
                + megahertz
                        .round(new MathContext(3, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString() + " MHz";
    }

    private static String headroom(List<Margin> margins, double period) {
        List<Margin> scaling =
                margins.stream().filter(TimingTable::scalesWithTheBus).toList();
        String exceptions = symbols(scaling.stream()
                .filter(margin -> margin.verdict() == Margin.Verdict.BROKEN
                        && margin.recurringVerdict() != Margin.Verdict.BROKEN));
        String aside = exceptions.isEmpty()
                ? ""
                : "That leaves out " + exceptions + ", broken only once or twice, which is no matter of speed.\n";
        Optional<Margin> broken = scaling.stream()
                .filter(margin -> margin.recurringVerdict() == Margin.Verdict.BROKEN)
                .min(Comparator.comparingDouble(
                        margin -> (double) margin.recurring() / margin.limit().minimum()));
        if (broken.isPresent()) {
            Limit limit = broken.get().limit();
            long recurring = broken.get().recurring();
            return (recurring <= 0
                            ? "No speed meets " + limit.symbol()
                                    + ": its two edges come together, or in the wrong order.\n"
                            : "The bus is too fast: it must run "
                                    + times((double) limit.minimum() / recurring, RoundingMode.UP) + " slower to meet "
                                    + limit.symbol() + ".\n")
                    + aside;
        }
        if (!exceptions.isEmpty()) {
            return "The recurring intervals break no limit. " + aside;
        }
        Optional<Margin> met = scaling.stream()
                .filter(margin -> margin.verdict() == Margin.Verdict.MET)
                .min(Comparator.comparingDouble(margin -> ratio(margin, period)));
        if (met.isEmpty()) {
            return "";
        }
        String unknown = symbols(scaling.stream().filter(margin -> margin.verdict() == Margin.Verdict.TOO_COARSE));
        return "The bus could run " + times(ratio(met.get(), period), RoundingMode.DOWN) + " as fast before it reaches "
                + met.get().limit().symbol()
                + (unknown.isEmpty() ? ".\n" : ", leaving aside " + unknown + ", which this capture cannot judge.\n");
    }

    private static boolean scalesWithTheBus(Margin margin) {
        Interval interval = margin.limit().interval();
        return margin.limit().minimum() > 0 && interval != Interval.RESET_PULSE && interval != Interval.RESET_RECOVERY;
    }

    private static String symbols(Stream<Margin> margins) {
        return margins.map(margin -> margin.limit().symbol()).distinct().collect(Collectors.joining(", "));
    }

    /** Returns the worst interval, less its uncertainty, as a multiple of the limit. */
    private static double ratio(Margin margin, double uncertainty) {
        return (margin.worst() - uncertainty) / margin.limit().minimum();
    }

    private static String times(double factor, RoundingMode towardsSafety) {
        return BigDecimal.valueOf(factor)
                        .setScale(2, towardsSafety)
                        .stripTrailingZeros()
                        .toPlainString() + " times";
    }
}
