package org.segcom.workbench.internal.view;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.History;
import org.segcom.api.session.Margin;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.workbench.internal.workspace.ConfiguredSession;
import org.segcom.workbench.internal.workspace.OptionsJson;

/**
 * What a session has made of all its traffic.
 *
 * @param waiting true while a bundle that it needs is missing
 * @param message why it waits, or why it has not moved to a new version
 * @param version of the first chip's bundle
 */
public record ResultView(
        @SerializedName("setup") OptionsJson options,
        String version,
        boolean waiting,
        @Nullable String message,
        long length,
        @Nullable String bus,
        @Nullable Map<String, String> wiring,
        List<FindingView> findings,
        List<MarginView> margins,
        List<String> assumptions) {

    /**
     * A finding.
     *
     * @param position just after its first occurrence
     * @param cause the index of the finding that it follows from
     * @param suggestion an option that puts it right, by its name and text on the command line
     * @param statement the message without the words that offer the suggestion
     */
    record FindingView(
            Rule rule,
            String severity,
            String message,
            long count,
            long position,
            long time,
            long line,
            Finding.@Nullable Timing timing,
            @Nullable Integer cause,
            @Nullable Map<String, String> suggestion,
            String statement) {}

    /** The worst measurement against one limit. */
    record MarginView(String symbol, String interval, long measured, long limit, long end, String verdict) {}

    public static ResultView of(ConfiguredSession configured) {
        SessionStatus status = configured.session().status();
        Snapshot snapshot = configured.session().snapshot();
        boolean waiting = status.state() == SessionStatus.State.WAITING;
        return new ResultView(
                configured.options(),
                snapshot.chips().get(0).version(),
                waiting,
                status.message().orElse(null),
                snapshot.place().step(),
                snapshot.bus().orElse(null),
                snapshot.wiring().map(Wiring::map).orElse(null),
                flatten(snapshot, waiting ? null : configured.session().history()),
                snapshot.margins().stream().map(ResultView::timing).toList(),
                snapshot.assumptions());
    }

    private static List<FindingView> flatten(Snapshot snapshot, @Nullable History history) {
        List<FindingView> views = new ArrayList<>();
        for (Finding finding : snapshot.findings()) {
            int index = views.size();
            finding.andConsequences()
                    .forEach(each -> views.add(found(
                            each,
                            views.size() == index ? null : index,
                            positionOf(each.place(), snapshot.place(), history))));
        }
        return views;
    }

    /** What a decoder or a reader concludes from the traffic as a whole has a time, but the first or last step for its own. */
    private static long positionOf(Place place, Place end, @Nullable History history) {
        boolean byTime =
                (place.step() == 0 || place.step() >= end.step()) && place.time() > 0 && place.time() < end.time();
        return Math.min(
                end.step(),
                byTime && history != null ? Math.max(1, history.positionAt(place.time())) : place.step() + 1);
    }

    private static FindingView found(Finding finding, @Nullable Integer cause, long position) {
        Place place = finding.place();
        return new FindingView(
                finding.rule(),
                finding.severity().label(),
                finding.message(),
                finding.count(),
                position,
                place.time(),
                place.line(),
                finding.timing().orElse(null),
                cause,
                finding.suggestion().isEmpty() ? null : finding.suggestion(),
                finding.statement());
    }

    private static MarginView timing(Margin margin) {
        Limit limit = margin.limit();
        return new MarginView(
                limit.symbol(),
                words(limit.interval()),
                margin.worst(),
                limit.minimum(),
                margin.end(),
                words(margin.verdict()));
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
