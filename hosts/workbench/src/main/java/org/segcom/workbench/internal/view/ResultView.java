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
        long length = snapshot.place().step();
        return new ResultView(
                configured.options(),
                snapshot.chips().get(0).version(),
                status.state() == SessionStatus.State.WAITING,
                status.message().orElse(null),
                length,
                snapshot.bus().orElse(null),
                snapshot.wiring().map(Wiring::map).orElse(null),
                flatten(snapshot.findings(), length),
                snapshot.margins().stream().map(ResultView::timing).toList(),
                snapshot.assumptions());
    }

    private static List<FindingView> flatten(List<Finding> findings, long length) {
        List<FindingView> views = new ArrayList<>();
        for (Finding finding : findings) {
            int index = views.size();
            views.add(found(finding, null, length));
            finding.consequences().forEach(consequence -> views.add(found(consequence, index, length)));
        }
        return views;
    }

    private static FindingView found(Finding finding, @Nullable Integer cause, long length) {
        Place place = finding.place();
        return new FindingView(
                finding.rule(),
                finding.severity().label(),
                finding.message(),
                finding.count(),
                Math.min(length, place.step() + 1),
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
