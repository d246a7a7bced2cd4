package org.segcom.chip.st7525.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.chipkit.Ladder;

/**
 * The built-in LCD supply (section 7, Voltage Regulator Circuits).
 *
 * @param bias N, for a bias of 1/N
 * @param contrast EV
 */
record Regulator(int bias, int contrast) {
    static final double MINIMUM_VOP = 4.8;
    static final double MAXIMUM_VOP = 11.5;
    static final double LOWEST_VDD2 = 2.4;

    private static final double PERCENT_PER_KELVIN = -0.06;

    /** Assumed: the glass suits this drive, which is typical of public drivers: 9.3 V at 1/9 bias. */
    private static final double IDEAL_DRIVE = new Regulator(9, 114).meanDrive();

    /** Returns Vop at 25 degrees. */
    double vop() {
        return vop(bias, contrast, Conditions.ROOM_TEMPERATURE);
    }

    double vop(double celsius) {
        return vop(bias, contrast, celsius);
    }

    static double vop(int bias, int contrast, double celsius) {
        return bias
                * (0.8 + 0.00204 * contrast)
                * (1 + (celsius - Conditions.ROOM_TEMPERATURE) * PERCENT_PER_KELVIN / 100);
    }

    double vg(double celsius) {
        return 2 * vop(celsius) / bias;
    }

    Analogue analogue(double frameRate, double celsius) {
        double vop = vop(celsius);
        double vg = vg(celsius);
        double vm = vg / 2;
        // Assumed: V0 and XV0, which are Vop apart (section 13), move together. XV0 rests on VSS in the negative frame
        // and V0 on VG in the positive one. Only so do the frames balance, with V0 >= VG > VSS >= XV0 (section 6).
        double xv0 = vg - vop;
        Map<String, Double> ladder = new LinkedHashMap<>();
        ladder.put("V0", vop);
        ladder.put("VG", vg);
        ladder.put("VM", vm);
        ladder.put("VSS", 0.0);
        ladder.put("XV0", 0.0);
        return new Analogue(
                frameRate,
                bias,
                vop,
                ladder,
                OptionalDouble.of(PERCENT_PER_KELVIN),
                Ladder.contrast(meanDrive() / IDEAL_DRIVE),
                new Analogue.Levels(xv0, vm, vg, 0),
                new Analogue.Levels(vop, vm, 0, vg),
                0,
                List.of(
                        "The glass is taken to suit a Vop of 9.3 V at 1/9 bias, at any duty and temperature.",
                        "V0 and XV0 are those of the negative frame. In the positive one, both are lower by Vop - VG.",
                        "The frame rate is the datasheet's for 1/65 duty."));
    }

    /** Returns the RMS voltage across a dot that is dark in one frame and clear in the next, at full duty. */
    private double meanDrive() {
        double selected = (bias * bias + (bias - 2) * (bias - 2)) / 2.0;
        return vop() / bias * Math.sqrt((selected + St7525Model.FULL_DUTY - 1) / St7525Model.FULL_DUTY);
    }
}
