package org.segcom.chipkit.dcs;

import java.util.stream.IntStream;
import org.segcom.api.controller.Review;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.Drive;
import org.segcom.chipkit.CommonRules;

/**
 * The order in which a chip's own registers have its gate outputs scanned.
 *
 * @param gates how many the chip has
 * @param first the gate that shows line 0, if the scan is not reversed
 * @param lines how many lines are scanned
 * @param reversedWithin 0 for a forward scan; or else the gate after the last of those whose order is reversed
 * @param alternate true if every other gate is scanned, and then those between
 */
public record GateScan(int gates, int first, int lines, int reversedWithin, boolean alternate) {
    public static final Rule NOT_SCANNED = CommonRules.warning(
            "rows-not-scanned",
            Rule.CAUSE + 10,
            "The chip's gate settings leave rows of the glass undriven. They are drawn black.",
            "Leave these settings as they are after a reset, and check that the driver is meant for this chip.");

    /** Returns the line that a gate shows, as {@link DcsModel#lineOfGate} does. */
    public int lineOf(int gate) {
        int mirrored = reversedWithin == 0 ? gate : reversedWithin - 1 - gate;
        if (mirrored < 0) {
            return Drive.NONE;
        }
        int line = (alternate ? mirrored / 2 + mirrored % 2 * (gates / 2) : mirrored) - first;
        return line >= 0 && line < lines ? line : Drive.NONE;
    }

    /**
     * Reports rows of the glass that are not scanned, and states what is guessed.
     *
     * @param rule {@link #NOT_SCANNED} as the chip declares it
     * @param setting names the command that is to blame
     */
    public void review(Review review, Rule rule, String setting) {
        long undriven = review.module().areas().stream()
                .flatMapToInt(area -> IntStream.rangeClosed(
                        area.commons().lowest(), area.commons().highest()))
                .distinct()
                .filter(gate -> lineOf(gate) == Drive.NONE)
                .count();
        if (undriven > 0) {
            review.report(rule, () -> setting + " leaves " + undriven + " rows of the glass undriven");
        }
        if (lines > 0 && (first != 0 || alternate || (reversedWithin != 0 && lines < gates))) {
            review.assume(setting + " changes the order of the gates in a way that the datasheet only outlines, so"
                    + " the rows may lie otherwise on a real glass.");
        }
    }
}
