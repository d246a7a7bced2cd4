package org.segcom.workbench.internal.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.History;
import org.segcom.api.session.TimeSpan;

/**
 * The pins over a stretch of time, and the steps that they made.
 *
 * @param pins empty if the stretch holds no part of the capture
 * @param complete false if the stretch has more edges than are sent
 * @param steps empty if there are too many to label
 * @param captured the times of the first and last pin levels, wherever the stretch lies; null if there are none
 */
public record WaveformView(
        List<String> pins,
        List<History.Sample> samples,
        boolean complete,
        List<Label> steps,
        @Nullable TimeSpan captured) {
    private static final int MOST_SAMPLES = 20_000;
    private static final int MOST_LABELS = 200;

    record Label(long time, String text) {}

    public static WaveformView of(History history, long from, long to) {
        TimeSpan captured = history.pinSpan().orElse(null);
        long end = captured == null ? to : Math.min(to, captured.to());
        Optional<History.Waveform> waveform =
                captured == null || from > end ? Optional.empty() : history.waveform(from, end, MOST_SAMPLES);
        return waveform.map(cut -> new WaveformView(
                        cut.pins(), cut.samples(), cut.complete(), labels(history, from, end), captured))
                .orElse(new WaveformView(List.of(), List.of(), true, List.of(), captured));
    }

    /** A step with a line came as text, though it may have the time of the capture's last edge. */
    private static List<Label> labels(History history, long from, long to) {
        long first = history.positionAt(from);
        long count = history.positionAt(to) - first;
        return history.steps(first, count > MOST_LABELS ? 0 : (int) count).stream()
                .filter(step -> step.place().line() == 0)
                .map(step -> new Label(step.place().time(), step.text()))
                .toList();
    }
}
