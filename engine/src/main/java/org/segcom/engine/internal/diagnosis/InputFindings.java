package org.segcom.engine.internal.diagnosis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Margin;

/**
 * What was found and assumed before the traffic reached the machine: by readers, wiring, decoders and timing gauges.
 */
public record InputFindings(List<Finding> findings, List<Margin> margins, List<String> assumptions) {
    public static final InputFindings NONE = new InputFindings(List.of(), List.of(), List.of());

    /** Returns this with more findings and assumptions. */
    public InputFindings and(List<Finding> moreFindings, Collection<String> moreAssumptions) {
        return new InputFindings(
                Stream.concat(findings.stream(), moreFindings.stream()).toList(),
                margins,
                Stream.concat(assumptions.stream(), moreAssumptions.stream())
                        .distinct()
                        .toList());
    }
}
