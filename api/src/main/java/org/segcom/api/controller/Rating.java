package org.segcom.api.controller;

/**
 * The range that a datasheet allows for something that a board gives the chip. A chip with ratings has one for each
 * quantity that its model uses, so that users can be told when what they give has no effect.
 *
 * @param source the part number and section
 * @param advisory true if the chip works beyond it, but the datasheet's figures no longer hold
 */
public record Rating(Quantity quantity, double minimum, double maximum, String source, boolean advisory) {
    /** What is rated. The logic supply has a range of its own, {@link ChipInfo#supply()}. */
    public enum Quantity {
        /** The supply of the analogue circuits, in volts. */
        VDD2,
        /** The size of an external LCD supply, in volts. */
        VLCD,
        /** In degrees Celsius. */
        TEMPERATURE,
        /** N, for an external ladder with a bias of 1/N. */
        BIAS,
        /** In hertz. */
        CLOCK
    }

    public static Rating of(Quantity quantity, double minimum, double maximum, String source) {
        return new Rating(quantity, minimum, maximum, source, false);
    }

    public static Rating atLeast(Quantity quantity, double minimum, String source) {
        return of(quantity, minimum, Double.POSITIVE_INFINITY, source);
    }

    /** Returns the rating of a quantity that the model uses, and on which the datasheet sets no limit. */
    public static Rating any(Quantity quantity) {
        return atLeast(quantity, Double.NEGATIVE_INFINITY, "");
    }

    public Rating asAdvisory() {
        return new Rating(quantity, minimum, maximum, source, true);
    }
}
