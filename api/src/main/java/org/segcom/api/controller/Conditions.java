package org.segcom.api.controller;

import java.util.OptionalDouble;

/**
 * What a chip works under.
 *
 * @param vdd the logic supply in volts
 * @param celsius the ambient temperature
 * @param vlcd the size of an external LCD supply in volts, if the user gave one
 * @param vdd2 the supply of the analogue circuits in volts, if the user gave one
 * @param bias N, for an external ladder with a bias of 1/N, if the user or the module gives one
 * @param clock in hertz, if the user or the module gives one
 */
public record Conditions(
        double vdd,
        double celsius,
        OptionalDouble vlcd,
        OptionalDouble vdd2,
        OptionalDouble bias,
        OptionalDouble clock) {
    public static final double ROOM_TEMPERATURE = 25;

    /** Makes conditions that leave VDD2, the bias and the clock to the chip. */
    public Conditions(double vdd, double celsius, OptionalDouble vlcd) {
        this(vdd, celsius, vlcd, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Returns the value of a quantity, if it was given. */
    public OptionalDouble of(Rating.Quantity quantity) {
        return switch (quantity) {
            case VDD2 -> vdd2;
            case VLCD -> vlcd;
            case TEMPERATURE -> OptionalDouble.of(celsius);
            case BIAS -> bias;
            case CLOCK -> clock;
        };
    }
}
