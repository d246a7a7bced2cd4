package org.segcom.transportkit;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;

/** Counts something that is judged only when the traffic is reviewed. */
public final class Tally {
    private long count;
    private long first;

    public void add(long time) {
        if (count++ == 0) {
            first = time;
        }
    }

    public long count() {
        return count;
    }

    public void clear() {
        count = 0;
    }

    /** Reports the occurrences, if there were any. */
    public void report(DecoderReview review, Rule rule, String message) {
        if (count > 0) {
            review.report(first, rule, count, message);
        }
    }

    /** As {@link #conclude}, for traffic that would make sense with some pins inverted. */
    public void concludeInverted(DecoderReview review, Rule rule, String message, List<String> pins) {
        if (count > 0) {
            review.reportInverted(first, rule, 1, message, pins);
        }
    }

    /** Reports a single conclusion from the occurrences, if there were any. */
    public void conclude(DecoderReview review, Rule rule, String message) {
        if (count > 0) {
            review.report(first, rule, 1, message);
        }
    }
}
