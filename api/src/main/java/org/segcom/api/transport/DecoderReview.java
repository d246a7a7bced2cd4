package org.segcom.api.transport;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.finding.Rule;

/** Takes what a decoder concludes from the traffic so far. */
@ProviderType
public interface DecoderReview {
    /** Reports something that happened {@code count} times, first at {@code time}. */
    void report(long time, Rule rule, long count, String message);

    /** As {@link #report}, for traffic that would make sense with some pins inverted. The user is offered that. */
    default void reportInverted(long time, Rule rule, long count, String message, List<String> pins) {
        report(time, rule, count, message);
    }

    /** Offers the user these changes to the pin map, with the finding of a rule that was just reported. */
    default void suggestMap(Rule rule, Map<String, String> changes) {}

    /** Offers the user another bus, if the module has it, with the finding of a rule that was just reported. */
    default void suggestBus(Rule rule, String bus) {}

    /** Notes something that the decoder took for granted, as a sentence. */
    void assume(String assumption);
}
