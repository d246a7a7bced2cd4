package org.segcom.chipkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;

/**
 * The drive of a chip that makes its own LCD voltages. For one that hangs them from the logic supply, see
 * {@link Ladder}.
 *
 * @param vop the span of the drive in volts
 * @param bias N, for a bias of 1/N
 */
public record DriveVoltage(double vop, double bias) {
    /** Returns the RMS voltage across a dot that is dark in one frame and clear in the next, at a duty of 1/N. */
    public double rms(int duty) {
        double selected = (bias * bias + (bias - 2) * (bias - 2)) / 2;
        return vop / bias * Math.sqrt((selected + duty - 1) / duty);
    }

    /** Returns the figures of a chip whose levels V0 to V4 all lie above ground. */
    public Analogue aboveGround(
            double frameRate, OptionalDouble temperatureCoefficient, double contrast, List<String> notes) {
        double step = vop / bias;
        Map<String, Double> taps = new LinkedHashMap<>();
        taps.put("V0", vop);
        taps.put("V1", vop - step);
        taps.put("V2", vop - 2 * step);
        taps.put("V3", 2 * step);
        taps.put("V4", step);
        taps.put("VSS", 0.0);
        return new Analogue(
                frameRate,
                bias,
                vop,
                taps,
                temperatureCoefficient,
                contrast,
                new Analogue.Levels(0, vop - step, vop, vop - 2 * step),
                new Analogue.Levels(vop, step, 0, 2 * step),
                0,
                notes);
    }

    /**
     * Returns the figures of a chip whose segments swing between ground and VG, and whose commons rest at VM and are
     * selected at V0 above it or XV0 below it. The taps are those of the negative frame.
     */
    public Analogue aroundGround(
            double frameRate, OptionalDouble temperatureCoefficient, double contrast, List<String> notes) {
        double vm = vop / bias;
        double vg = 2 * vm;
        Map<String, Double> taps = new LinkedHashMap<>();
        taps.put("V0", vop);
        taps.put("VG", vg);
        taps.put("VM", vm);
        taps.put("VSS", 0.0);
        taps.put("XV0", 0.0);
        // Assumed: V0 and XV0, which are Vop apart, move together. XV0 rests on VSS in the negative frame and V0 on VG
        // in the positive one. Only so do the frames balance, with V0 >= VG > VSS >= XV0.
        return new Analogue(
                frameRate,
                bias,
                vop,
                taps,
                temperatureCoefficient,
                contrast,
                new Analogue.Levels(vg - vop, vm, vg, 0),
                new Analogue.Levels(vop, vm, 0, vg),
                0,
                notes);
    }
}
