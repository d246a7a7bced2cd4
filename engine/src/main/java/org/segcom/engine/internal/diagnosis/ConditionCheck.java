package org.segcom.engine.internal.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.segcom.api.Place;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.Rating;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.engine.internal.machine.FindingLog;
import org.segcom.engine.internal.machine.MachineConfig;

/** Holds the supplies, temperature, bias and clock against what each chip is rated for. */
public final class ConditionCheck {
    private static final Rule SUPPLY = outOfRange("supply", "A logic or analogue supply");
    private static final Rule LCD_SUPPLY = outOfRange("lcd-supply", "The LCD supply");
    private static final Rule TEMPERATURE = outOfRange("temperature", "The temperature");
    private static final Rule BIAS = outOfRange("bias", "The bias");
    private static final Rule CLOCK = outOfRange("clock", "The clock");

    public static final List<Rule> RULES = List.of(SUPPLY, LCD_SUPPLY, TEMPERATURE, BIAS, CLOCK);

    /** @param format writes a value with its unit */
    private record Wording(Rule rule, String name, String format) {
        String of(double value) {
            return format.formatted(BigDecimal.valueOf(value)
                    .round(new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString());
        }
    }

    private ConditionCheck() {}

    /** Reports each condition that is out of range, and returns a sentence for each that no chip has a use for. */
    static List<String> check(MachineConfig config, FindingLog log) {
        Conditions conditions = config.conditions();
        List<ChipInfo> chips = config.chips().stream()
                .map(MachineConfig.ChipConfig::info)
                .distinct()
                .toList();
        for (ChipInfo chip : chips) {
            ChipInfo.Supply range = chip.supply();
            Rating rating = Rating.of(Rating.Quantity.VDD2, range.minimum(), range.maximum(), range.source());
            check(new Wording(SUPPLY, "supply", "%s V"), conditions.vdd(), chip, Stream.of(rating), log);
        }
        List<String> unused = new ArrayList<>();
        for (Rating.Quantity quantity : Rating.Quantity.values()) {
            Wording wording = wording(quantity);
            conditions.of(quantity).ifPresent(value -> {
                chips.forEach(chip -> check(wording, value, chip, ratings(chip, quantity), log));
                boolean isUsed = quantity == Rating.Quantity.TEMPERATURE
                        || chips.stream()
                                .anyMatch(chip -> chip.ratings().isEmpty()
                                        || ratings(chip, quantity).findAny().isPresent());
                if (!isUsed) {
                    unused.add("The model of the " + chips.get(0).partNumber() + " takes no " + wording.name()
                            + " from outside, so " + wording.of(value) + " has no effect.");
                }
            });
        }
        return unused;
    }

    private static Stream<Rating> ratings(ChipInfo chip, Rating.Quantity quantity) {
        return chip.ratings().stream().filter(rating -> rating.quantity() == quantity);
    }

    private static void check(Wording wording, double value, ChipInfo chip, Stream<Rating> ratings, FindingLog log) {
        ratings.filter(rating -> value < rating.minimum() || value > rating.maximum())
                .findFirst()
                .ifPresent(rating -> {
                    Rule rule = wording.rule().citing(rating.source());
                    String range = " from " + wording.of(rating.minimum())
                            + (Double.isFinite(rating.maximum()) ? " to " + wording.of(rating.maximum()) : " on");
                    log.add(
                            rating.advisory() ? rule.graded(Severity.INFO, Rule.REMARK) : rule,
                            wording.name().hashCode(),
                            "The " + wording.name() + " is " + wording.of(value) + ", but the " + chip.partNumber()
                                    + (rating.advisory() ? "'s figures hold only" : " works") + range,
                            Place.START);
                });
    }

    private static Wording wording(Rating.Quantity quantity) {
        return switch (quantity) {
            case VDD2 -> new Wording(SUPPLY, "analogue supply", "%s V");
            case VLCD -> new Wording(LCD_SUPPLY, "LCD supply", "%s V");
            case TEMPERATURE -> new Wording(TEMPERATURE, "temperature", "%s °C");
            case BIAS -> new Wording(BIAS, "bias", "1/%s");
            case CLOCK -> new Wording(CLOCK, "clock", "%s Hz");
        };
    }

    private static Rule outOfRange(String id, String subject) {
        return new Rule(
                id + "-out-of-range",
                Severity.WARNING,
                Rule.CAUSE,
                subject + " lies outside the chip's operating range.",
                "Run the chip within its range, or correct the value that was given.",
                "");
    }
}
