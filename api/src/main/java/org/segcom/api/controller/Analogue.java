package org.segcom.api.controller;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.segcom.api.panel.Drive;

/**
 * The analogue side of a chip, from its datasheet's formulas. The duty is in {@link Drive#duty()}.
 *
 * @param frameRate in hertz
 * @param bias N, for a bias of 1/N
 * @param vop the span of the drive in volts
 * @param ladder each drive level in volts above ground, by its datasheet name, in the order to show
 * @param temperatureCoefficient in percent a kelvin, where the datasheet gives one
 * @param contrast an approximation of the glass's response: 0 invisible, 0.5 ideal, 1 every dot dark
 * @param positive the levels while FR is high
 * @param negative the levels while FR is low
 * @param idle the level of every output while the drive is stopped
 * @param notes what is assumed in these figures, and any setting that has no formula
 */
public record Analogue(
        double frameRate,
        double bias,
        double vop,
        Map<String, Double> ladder,
        OptionalDouble temperatureCoefficient,
        double contrast,
        Levels positive,
        Levels negative,
        double idle,
        List<String> notes) {
    public static final double IDEAL_CONTRAST = 0.5;

    /** The four output levels of one frame, in volts above ground. */
    public record Levels(double commonSelected, double commonOther, double segmentDark, double segmentClear) {}

    public Analogue {
        ladder = Collections.unmodifiableMap(new LinkedHashMap<>(ladder));
        notes = List.copyOf(notes);
    }

    /** Returns these figures with another frame rate, and a note that says where it comes from. */
    public Analogue withFrameRate(double hertz, String note) {
        return new Analogue(
                hertz,
                bias,
                vop,
                ladder,
                temperatureCoefficient,
                contrast,
                positive,
                negative,
                idle,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }
}
