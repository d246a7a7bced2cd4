package org.segcom.workbench.internal.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.History;
import org.segcom.api.session.PinSpan;

/**
 * The pins over a stretch of time, and the steps that they made.
 *
 * @param pins empty if the stretch holds no part of the capture
 * @param complete false if the stretch has more edges than are sent
 * @param steps empty if there are too many to label
 * @param captured where the pin edges begin and end, wherever the stretch lies; null if there are none
 */
public record WaveformView(
        List<String> pins,
        List<History.Sample> samples,
        boolean complete,
        List<Label> steps,
        @Nullable PinSpan captured) {
    private static final int MOST_SAMPLES = 20_000;
    private static final int MOST_LABELS = 200;

    record Label(long time, String text) {}

    public static WaveformView of(History history, long from, long to) {
        PinSpan captured = history.pinSpan().orElse(null);
        if (captured == null || from > captured.to()) {
            return empty(captured);
        }
        long end = Math.min(to, captured.to());
        return history.waveform(from, end, MOST_SAMPLES)
                .map(cut -> new WaveformView(
                        cut.pins(), cut.samples(), cut.complete(), labels(history, from, end, captured), captured))
                .orElse(empty(captured));
    }

    private static WaveformView empty(@Nullable PinSpan captured) {
        return new WaveformView(List.of(), List.of(), true, List.of(), captured);
    }

    private static List<Label> labels(History history, long from, long to, PinSpan captured) {
        long first = history.positionAt(from);
        long count = Math.min(history.positionAt(to), captured.position()) - first;
        if (count <= 0 || count > MOST_LABELS) {
            return List.of();
        }
        return history.steps(first, (int) count).stream()
                .map(step -> new Label(step.place().time(), step.text()))
                .toList();
    }
}
