package org.segcom.benchmarks;

import java.io.PrintStream;
import java.util.Locale;

/** Prints each result as a row of Markdown, as soon as it is known. */
final class Table {
    private final PrintStream out;

    Table(PrintStream out) {
        this.out = out;
    }

    void heading() {
        out.println("| Work | segcom | Baseline | Result | Target | Met |\n|---|---|---|---|---|---|");
    }

    void faster(String work, double seconds, String baseline, double baselineSeconds, int target) {
        double factor = baselineSeconds / seconds;
        row(
                work,
                time(seconds),
                baseline + ": " + time(baselineSeconds),
                format("%.1f times faster", factor),
                Integer.toString(target),
                factor >= target);
    }

    void slower(String work, double seconds, String baseline, double baselineSeconds, double target) {
        ratio(work, time(seconds), baseline + ": " + time(baselineSeconds), seconds / baselineSeconds, target);
    }

    void ratio(String work, String measured, String baseline, double ratio, double target) {
        row(work, measured, baseline, format("%.2f times", ratio), "at most " + target, ratio <= target);
    }

    void within(String work, double median, double worst, double limit) {
        row(work, time(median), "", "worst " + time(worst), "under " + time(limit), worst < limit);
    }

    void row(String work, String measured, String baseline, String result, String target, boolean met) {
        out.println("| " + String.join(" | ", work, measured, baseline, result, target, met ? "yes" : "**no**") + " |");
    }

    static String time(double seconds) {
        return seconds >= 1 ? format("%.2f s", seconds) : format(seconds < 0.1 ? "%.1f ms" : "%.0f ms", 1e3 * seconds);
    }

    static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
