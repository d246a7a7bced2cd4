package org.segcom.api.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;

/** Works out which bus, wiring and module an input belongs to. */
@ProviderType
public interface Identifier {
    /**
     * A way to replay the input.
     *
     * @param bus empty only for a trace that does not show it
     * @param map as {@link SessionOptions#withMap} takes it; for a trace, no more than chooses a display
     * @param rank from 1; candidates that the traffic cannot tell apart share a rank
     * @param score from 0 to 1, how well the traffic fits
     * @param evidence why, as sentences
     * @param asWired the map as the chip gets the traffic. It differs from {@code map} if that makes up for a fault.
     * @param cautions what someone who acts on it must be told, such as that fault, as sentences
     * @param display where the bus has several displays, the entry of the map that chooses this one; otherwise empty
     */
    record Candidate(
            String module,
            Optional<String> bus,
            Map<String, String> map,
            int rank,
            double score,
            List<String> evidence,
            Map<String, String> asWired,
            List<String> cautions,
            Map<String, String> display) {
        /** Makes a candidate for the only display. */
        public Candidate(
                String module,
                Optional<String> bus,
                Map<String, String> map,
                int rank,
                double score,
                List<String> evidence,
                Map<String, String> asWired,
                List<String> cautions) {
            this(module, bus, map, rank, score, evidence, asWired, cautions, Map.of());
        }

        /** Makes a candidate that needs no caution. */
        public Candidate(
                String module,
                Optional<String> bus,
                Map<String, String> map,
                int rank,
                double score,
                List<String> evidence) {
            this(module, bus, map, rank, score, evidence, map, List.of());
        }

        /** Returns the options with this module, bus and wiring. */
        public SessionOptions applyTo(SessionOptions options) {
            SessionOptions wired = options.withModule(module).withMap(map);
            return bus.map(wired::withBus).orElse(wired);
        }
    }

    /**
     * What was found.
     *
     * @param candidates best first, and one display after another if there are several; empty if nothing fits
     * @param summary what the traffic looks like, or why nothing fits, as sentences
     */
    record Identification(List<Candidate> candidates, String summary) {
        /** Returns the candidates of each display. */
        public List<List<Candidate>> byDisplay() {
            return List.copyOf(candidates.stream()
                    .collect(Collectors.groupingBy(Candidate::display, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
    }

    /**
     * Reads as much of a repeatable source as it needs.
     *
     * @param known whatever the user has already said: module, bus, part of the map, straps
     * @throws InputException if the input cannot be read
     */
    Identification identify(Source source, SessionOptions known);
}
