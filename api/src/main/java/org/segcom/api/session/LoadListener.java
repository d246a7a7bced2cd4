package org.segcom.api.session;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.panel.Screen;

/** Follows and limits a load. It is called on the loading thread, with no lock held. */
@ConsumerType
public interface LoadListener {
    /** Follows nothing and limits nothing. */
    LoadListener NONE = new LoadListener() {};

    /** Returns the time, on the input's own clock, after which traffic is left out. */
    default long untilTime() {
        return Long.MAX_VALUE;
    }

    /** Returns the line of a trace after which traffic is left out. */
    default long untilLine() {
        return Long.MAX_VALUE;
    }

    /** Returns how many steps of the input, as a {@link History} counts them, come before the traffic that is left out. */
    default long untilStep() {
        return Long.MAX_VALUE;
    }

    /** Is called after each batch, with the share done if that is known. Returns false to stop. */
    default boolean progressed(OptionalDouble share) {
        return true;
    }

    /** Tells whether {@link #answered} is wanted. A read then waits for a model, as on a {@link Bus}. */
    default boolean wantsAnswers() {
        return false;
    }

    /** Takes the value of each read in a trace, in order. */
    default void answered(int value) {}

    /**
     * Returns the simulated time between calls of {@link #shown}, or 0 for none. Samples miss screens and catch half-drawn
     * ones; {@link Session#watch} does neither.
     */
    default long frameInterval() {
        return 0;
    }

    /** Takes the screen at the end of each interval that had traffic. */
    default void shown(long time, Screen screen) {}
}
