package org.segcom.chip.st7565.internal;

/**
 * How a glass of unknown make answers to the drive. Drivers that work on real modules set anything from 6 to 12.2 V,
 * taken at the chip's default bias, so only a drive well outside that range is known to be wrong.
 */
final class GlassResponse {
    static final String NOTE = "The glass is taken to suit any V0 from 6 to 12.2 V at the default bias, since real"
            + " ones differ that widely.";

    /** The corners of the curve. */
    private static final double[] VOLTS = {4.5, 6, 12.2, 13.8};

    private static final double[] CONTRAST = {0, 0.4, 0.6, 1};

    private GlassResponse() {}

    /** Approximates {@link Analogue#contrast()} from the V0 that gives the same RMS voltage at the default bias. */
    static double contrast(double volts) {
        double contrast = 0;
        for (int corner = 1; corner < VOLTS.length; corner++) {
            double share = (volts - VOLTS[corner - 1]) / (VOLTS[corner] - VOLTS[corner - 1]);
            contrast += (CONTRAST[corner] - CONTRAST[corner - 1]) * Math.max(0, Math.min(1, share));
        }
        return contrast;
    }
}
