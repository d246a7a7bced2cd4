package org.segcom.api.controller;

import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.finding.Reporter;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;

/** What a model may ask about its module when it reviews its state. Findings here fall at their rule's mark. */
@ProviderType
public interface Review extends Reporter {
    LcdModule module();

    /** Tells whether any bit of a RAM cell has a dot on the glass, with the display on or off. */
    boolean isShown(int cell);

    /** Tells whether the traffic may have begun after initialisation, so that registers are guesses. */
    boolean beganLate();

    /** Says whether the chip is set to lay its RAM on its segments, and on its commons, in reverse order. */
    default void scansInReverse(boolean segments, boolean commons) {}

    /**
     * Offers the user an option with the finding of a rule that was just reported.
     *
     * @param option its name on the command line, such as {@code module} or {@code strap}
     * @param value as it is written there
     */
    default void suggest(Rule rule, String option, String value) {}

    /** Notes a guess of the model's on which the present picture rests, as a sentence. */
    default void assume(String assumption) {}
}
