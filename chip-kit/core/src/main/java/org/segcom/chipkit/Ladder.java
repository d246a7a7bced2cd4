package org.segcom.chipkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;

/**
 * A bias ladder that hangs from the logic supply, with the taps V1 to V5.
 *
 * @param bias N, for the bias of 1/N that is taken if the conditions give none
 * @param typicalVlcd the span in volts that is taken if the user gives none, and that the glass is taken to suit
 */
public record Ladder(double bias, double typicalVlcd) {
    /** With this slope a glass goes from invisible to all dark within 28% either side of its ideal drive. */
    private static final double STEEPNESS = 1.8;

    /** Approximates {@link Analogue#contrast()} from the drive as a fraction of what suits the glass. */
    public static double contrast(double fractionOfIdeal) {
        return Math.max(0, Math.min(1, Analogue.IDEAL_CONTRAST + STEEPNESS * (fractionOfIdeal - 1)));
    }

    /** Says where the bias of an external ladder comes from, for the notes. */
    public String describeBias(Conditions conditions) {
        return conditions.bias().isPresent()
                ? "The bias is that of the external ladder, as given."
                : "The bias is external; 1/"
                        + BigDecimal.valueOf(bias).stripTrailingZeros().toPlainString() + " is assumed.";
    }

    /** Returns the drive of a chip that uses this ladder. The notes say what else is assumed. */
    public Analogue analogue(
            Conditions conditions, double frameRate, OptionalDouble temperatureCoefficient, String... notes) {
        double vlcd = conditions.vlcd().orElse(typicalVlcd);
        double n = conditions.bias().orElse(bias);
        double step = vlcd / n;
        double vdd = conditions.vdd();
        double v1 = vdd - step;
        double v2 = vdd - 2 * step;
        double v5 = vdd - vlcd;
        double v3 = v5 + 2 * step;
        double v4 = v5 + step;
        Map<String, Double> taps = new LinkedHashMap<>();
        taps.put("VDD", vdd);
        taps.put("V1", v1);
        taps.put("V2", v2);
        taps.put("V3", v3);
        taps.put("V4", v4);
        taps.put("V5", v5);
        List<String> allNotes = new ArrayList<>(List.of(notes));
        allNotes.add("The glass is taken to suit an LCD supply of " + typicalVlcd + " V"
                + (conditions.vlcd().isPresent() ? "." : ", which is assumed."));
        if (n < 4) {
            allNotes.add("Between 1/2 and 1/4 bias, V2 lies below V3, since no other order gives a drive with no DC.");
        }
        return new Analogue(
                frameRate,
                n,
                vlcd,
                taps,
                temperatureCoefficient,
                contrast(vlcd / typicalVlcd),
                new Analogue.Levels(v5, v1, vdd, v2),
                new Analogue.Levels(vdd, v4, v5, v3),
                vdd,
                allNotes);
    }
}
