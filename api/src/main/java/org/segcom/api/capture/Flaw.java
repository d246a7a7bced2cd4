package org.segcom.api.capture;

import org.segcom.api.Place;

/**
 * Something in an input that could be read, but that makes the result doubtful.
 *
 * @param place the first occurrence, on the input's own clock
 * @param message says what is wrong there
 */
public record Flaw(Kind kind, Place place, long count, String message) {
    /** What is wrong. */
    public enum Kind {
        /** A stretch of time was not recorded. */
        GAP,
        /** A value was read in one way, but its writer may have meant another. */
        AMBIGUOUS
    }
}
