package org.segcom.chip.s4562.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.segcom.api.controller.Analogue;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.Ladder;

/**
 * The booster, the regulator with its reference, and the bias ladder (DC Characteristics, Table 4).
 *
 * @param boost 2 or 3; or 0 if the board is not known to use the booster
 * @param biasSetting BS
 * @param highReference DV0
 */
record PowerSupply(Conditions conditions, int boost, int biasSetting, boolean highReference) {
    static final String DOUBLER = "DOUBLER";
    static final String TRIPLER = "TRIPLER";

    /** Assumed, as is the 1/6.7 of an external ladder, unless they are given. */
    private static final double TYPICAL_V5 = 8;

    private static final double HIGHEST_TRIPLED_SUPPLY = 3.6;
    private static final int EXTERNAL_LADDER = 3;
    private static final double[] BIASES = {6.7, 5, 4, 6.7};
    private static final double[] LOWEST_V5 = {5.5, 4.5, 4, 0};

    static int boost(ControllerContext context) {
        if (context.strap(TRIPLER)) {
            return 3;
        }
        return context.strap(DOUBLER) ? 2 : 0;
    }

    Analogue analogue(double frameRate, int contrast) {
        Ladder ladder = new Ladder(BIASES[biasSetting], TYPICAL_V5);
        boolean external = biasSetting == EXTERNAL_LADDER;
        Conditions driven = new Conditions(
                conditions.vdd(),
                conditions.celsius(),
                OptionalDouble.of(v5()),
                conditions.vdd2(),
                external ? conditions.bias() : OptionalDouble.empty(),
                conditions.clock());
        Analogue drive = ladder.analogue(driven, frameRate, OptionalDouble.of(percentPerKelvin()));

        Map<String, Double> levels = new LinkedHashMap<>(drive.ladder());
        double reference = (highReference ? 2.2 : 1.6) * drift();
        levels.put("VREF", conditions.vdd() - reference);
        if (boost != 0) {
            levels.put("VOUT", conditions.vdd() - boosted());
        }
        List<String> notes = new ArrayList<>(List.of(
                "The datasheet gives no frame rate; it is taken as 70 Hz at the datasheet's clock for this duty.",
                "Contrast is " + contrast + " of 15. What it adds to V5 depends on resistors on the board.",
                "VREF is " + volts(reference) + " below VDD.",
                external ? ladder.describeBias(conditions) : "The bias is that of the chip's own ladder.",
                isRegulated()
                        ? "V5 is taken to be " + volts(wanted() / drift()) + " at 25 °C, and to drift as VREF does."
                        : "V5 is taken to come from outside."));
        notes.addAll(drive.notes());
        // A board picks the reference that follows its glass, so drift alone does not spoil the contrast.
        double contrastOnGlass = Ladder.contrast(v5() / (isRegulated() ? drift() : 1) / TYPICAL_V5);
        return new Analogue(
                frameRate,
                drive.bias(),
                drive.vop(),
                levels,
                drive.temperatureCoefficient(),
                contrastOnGlass,
                drive.positive(),
                drive.negative(),
                drive.idle(),
                notes);
    }

    /** Reports only what follows from figures that the user gave. */
    void review(Review review) {
        if (boost == 3 && conditions.vdd() > HIGHEST_TRIPLED_SUPPLY) {
            review.report(
                    S4562Rules.BOOSTER_RANGE,
                    () -> "The booster triples a supply of " + volts(conditions.vdd()) + "; the limit is 3.6 V");
        }
        if (conditions.vlcd().isEmpty()) {
            return;
        }
        if (v5() < wanted()) {
            review.report(
                    S4562Rules.BOOSTER_RANGE,
                    1,
                    () -> "V5 is set to " + volts(wanted()) + ", but the booster gives only " + volts(boosted()));
        }
        if (v5() < LOWEST_V5[biasSetting] && conditions.bias().isEmpty()) {
            review.report(
                    S4562Rules.BIAS_NEEDS_MORE,
                    () -> "V5 is " + volts(v5()) + ", but the chip's ladder needs " + volts(LOWEST_V5[biasSetting])
                            + " at a bias of " + Registers.BIAS.text(biasSetting));
        }
    }

    /** An LCD supply that is given with no booster is taken to come from outside. */
    private boolean isRegulated() {
        return boost != 0 || conditions.vlcd().isEmpty();
    }

    private double v5() {
        return boost == 0 ? wanted() : Math.min(wanted(), boosted());
    }

    private double wanted() {
        return conditions.vlcd().orElse(TYPICAL_V5) * (isRegulated() ? drift() : 1);
    }

    private double boosted() {
        return boost * conditions.vdd();
    }

    private double percentPerKelvin() {
        return highReference ? 0.01 : -0.13;
    }

    private double drift() {
        return 1 + (conditions.celsius() - Conditions.ROOM_TEMPERATURE) * percentPerKelvin() / 100;
    }

    private static String volts(double value) {
        return String.format(Locale.ROOT, "%.2f V", value);
    }
}
