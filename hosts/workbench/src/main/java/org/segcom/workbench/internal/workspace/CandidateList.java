package org.segcom.workbench.internal.workspace;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Wiring;
import org.segcom.api.tool.Identifier;
import org.segcom.hostkit.OptionValues;

/**
 * The candidates for a capture.
 *
 * @param candidates best first
 * @param fromTraffic true if the traffic was judged; false if only the channels' names were
 */
public record CandidateList(List<RankedOptions> candidates, String summary, boolean fromTraffic) {
    /**
     * A candidate's options and the evidence for them. Candidates that cannot be told apart share a rank.
     *
     * @param display the entry of the map that chooses it, if the bus has several displays
     */
    public record RankedOptions(
            @SerializedName("setup") OptionsJson options,
            int rank,
            List<String> evidence,
            @Nullable String display) {}

    /** Lists what was found. A module that was given stays on offer, even if nothing was. */
    static CandidateList identified(Identifier.Identification found, SessionOptions given) {
        if (found.candidates().isEmpty() && given.moduleId().isPresent()) {
            RankedOptions own =
                    new RankedOptions(OptionsJson.of(given), 1, List.of("Its file came with the capture."), null);
            return new CandidateList(List.of(own), found.summary(), false);
        }

        List<RankedOptions> candidates = found.candidates().stream()
                .map(candidate -> new RankedOptions(
                        OptionsJson.of(candidate.applyTo(given)),
                        candidate.rank(),
                        candidate.evidence(),
                        candidate.display().isEmpty() ? null : OptionValues.mapText(candidate.display())))
                .toList();
        return new CandidateList(candidates, found.summary(), true);
    }

    /** Lists the modules whose pins the channels are named after. */
    static CandidateList byNames(WorkbenchServices services, List<Channel> channels) {
        List<RankedOptions> candidates = services.catalog().modules().stream()
                .map(Catalog.Entry::id)
                .distinct()
                .flatMap(module -> wired(services.sessions(), module, channels).stream())
                .toList();
        return new CandidateList(
                candidates, "No bundle that identifies traffic is installed, so the module is yours to choose.", false);
    }

    private static Optional<RankedOptions> wired(Sessions sessions, String module, List<Channel> channels) {
        try {
            Wiring wiring = sessions.wire(SessionOptions.of(module), channels);
            return Optional.of(new RankedOptions(
                    OptionsJson.of(
                            SessionOptions.of(module).withBus(wiring.bus()).withMap(wiring.map())),
                    1,
                    List.of("The channels are named as the pins of the " + wiring.bus() + " bus."),
                    null));
        } catch (InputException namesDoNotFit) {
            return Optional.empty();
        }
    }
}
