package org.segcom.chipkit.uc16xx;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chipkit.Ladder;

/**
 * The family's LCD supply, as it is set.
 *
 * @param bias N, for a bias of 1/N
 * @param nominalVop in volts, at 25 degrees
 */
public record Regulator(int bias, double nominalVop, double percentPerKelvin) {
    /** Assumed: the glass suits this drive, which is typical of public drivers: 9.3 V at 1/9 bias. */
    private static final double IDEAL_DRIVE = new Regulator(9, 9.29304, 0).meanDrive(Uc16xxModel.FULL_DUTY);

    /** Returns Vop at a temperature, for a check that must not allocate. */
    public static double vop(double nominalVop, double percentPerKelvin, double celsius) {
        return nominalVop * (1 + (celsius - Conditions.ROOM_TEMPERATURE) * percentPerKelvin / 100);
    }

    public double vop(double celsius) {
        return vop(nominalVop, percentPerKelvin, celsius);
    }

    /** Approximates {@link Analogue#contrast()} at a duty of 1/N. */
    public double contrast(int duty) {
        return Ladder.contrast(meanDrive(duty) / IDEAL_DRIVE);
    }

    /** Returns the drive, given the levels by their datasheet names and what is assumed. */
    public Analogue analogue(
            double frameRate, double celsius, double contrast, Map<String, Double> ladder, String... notes) {
        double vop = vop(celsius);
        double segment = 2 * vop / bias;
        // Assumed: a segment swings by two steps of the bias from ground, and a common rests half-way. A selected
        // common lies Vop from a dark segment. Only so do the frames balance.
        return new Analogue(
                frameRate,
                bias,
                vop,
                ladder,
                OptionalDouble.of(percentPerKelvin),
                contrast,
                new Analogue.Levels(segment - vop, segment / 2, segment, 0),
                new Analogue.Levels(vop, segment / 2, 0, segment),
                0,
                List.of(notes));
    }

    /** Returns the RMS voltage across a dot that is dark in one frame and clear in the next. */
    private double meanDrive(int duty) {
        double selected = (bias * bias + (bias - 2) * (bias - 2)) / 2.0;
        return nominalVop / bias * Math.sqrt((selected + duty - 1) / duty);
    }
}
