package org.segcom.chip.st7565.internal;

import java.util.List;

/**
 * The circuit that makes the drive voltage V0 from a resistor ratio and the electronic volume.
 *
 * @param reference VREG in volts
 * @param ratios 1 + Rb/Ra, by the value of its register
 * @param lowest the least V0 at which the chip works
 * @param highest the greatest
 */
record Regulator(double reference, List<Double> ratios, double lowest, double highest) {
    static final List<Double> SITRONIX_RATIOS = List.of(3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5);

    /** Returns V0 at 25 degrees. */
    double v0(int ratio, int volume) {
        return ratios.get(ratio) * (1 - (63 - volume) / 162.0) * reference;
    }
}
