package org.segcom.chipkit.uc16xx;

import java.util.List;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chipkit.DriveVoltage;
import org.segcom.chipkit.Ladder;

/**
 * The family's LCD supply, as it is set.
 *
 * @param bias N, for a bias of 1/N
 * @param nominalVop in volts, at 25 degrees
 */
public record Regulator(int bias, double nominalVop, double percentPerKelvin) {
    /** Assumed: the glass suits 9.3 V at 1/9 bias. That is EV 114 on the ST7525, as public drivers set. */
    private static final double IDEAL_DRIVE = new DriveVoltage(9 * (0.8 + 0.00204 * 114), 9).rms(Uc16xxModel.FULL_DUTY);

    /** Returns Vop at a temperature, for a check that must not allocate. */
    public static double vop(double nominalVop, double percentPerKelvin, double celsius) {
        return nominalVop * (1 + (celsius - Conditions.ROOM_TEMPERATURE) * percentPerKelvin / 100);
    }

    public double vop(double celsius) {
        return vop(nominalVop, percentPerKelvin, celsius);
    }

    /** Approximates {@link Analogue#contrast()} at a duty of 1/N. */
    public double contrast(int duty) {
        return Ladder.contrast(new DriveVoltage(nominalVop, bias).rms(duty) / IDEAL_DRIVE);
    }

    /** Returns the drive, with the ST7525's levels. The notes say what is assumed. */
    public Analogue analogue(double frameRate, double celsius, double contrast, String... notes) {
        return new DriveVoltage(vop(celsius), bias)
                .aroundGround(frameRate, OptionalDouble.of(percentPerKelvin), contrast, List.of(notes));
    }
}
