package org.segcom.engine.internal.signal;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.tool.WiringCheck;

/** The rules on a capture and its wiring that are judged for every bus. */
public final class SignalRules {
    private static final String CHECK_POLARITY =
            "Check the polarity in the driver, and any inverter between the probe and the chip.";

    static final Rule UNDERSAMPLED = warning(
            "capture-undersampled",
            Rule.GARBLES_EDGES + 1,
            "The clock or strobe is too fast for the sample rate, so edges are lost and the bytes cannot be trusted.",
            "Capture again with at least four samples in each clock period, or slow the bus down for the capture.");
    static final Rule STRAY_PULSE = warning(
            "stray-pulse",
            Rule.LOCAL_DAMAGE,
            "A clock, a strobe or the reset pin has a lone pulse that is far shorter than the others.",
            "Shorten the probe's ground lead and capture again. If the real display goes wrong too, look for noise on that line.");
    static final Rule LINE_INVERTED = warning(
            "bus-line-inverted",
            Rule.GARBLES_BYTES + 1,
            "The traffic makes sense only with one line inverted.",
            CHECK_POLARITY);
    static final Rule SELECT_INVERTED = warning(
            "bus-select-inverted",
            Rule.GARBLES_BYTES + 1,
            "The traffic makes sense only with the select inverted.",
            CHECK_POLARITY);
    static final Rule CLOCK_PHASE = warning(
            "bus-clock-mode",
            Rule.GARBLES_EDGES,
            "The traffic makes sense only if the data is taken at the falling clock edge.",
            "Use SPI mode 0 or 3, in which data changes on the falling edge.");
    static final Rule LINES_EXCHANGED = warning(
            "bus-lines-exchanged",
            Rule.GARBLES_BYTES + 1,
            "The traffic makes sense only with two lines exchanged.",
            "Check those two wires, and the driver's pin numbers. If only the probes or their names are at fault, the map is all that it takes.");
    static final Rule BIT_ORDER = warning(
            "bus-bit-order",
            Rule.GARBLES_BYTES + 1,
            "The traffic makes sense only with the bits of each byte in reverse order.",
            "Change the bit order of a serial port, or the order of the data lines of a parallel one.");

    public static final List<Rule> ALL =
            List.of(UNDERSAMPLED, STRAY_PULSE, LINE_INVERTED, SELECT_INVERTED, CLOCK_PHASE, LINES_EXCHANGED, BIT_ORDER);

    private SignalRules() {}

    static Rule of(WiringCheck.Correction correction) {
        Rule rule = switch (correction.fault()) {
            case LINE_INVERTED -> LINE_INVERTED;
            case SELECT_INVERTED -> SELECT_INVERTED;
            case CLOCK_PHASE -> CLOCK_PHASE;
            case LINES_EXCHANGED -> LINES_EXCHANGED;
            case BIT_ORDER -> BIT_ORDER;
        };
        // It has been tried out, so it comes before what a decoder merely suspects.
        return correction.movesEdges() ? rule.graded(rule.severity(), Rule.GARBLES_EDGES + 1) : rule;
    }

    private static Rule warning(String id, int weight, String summary, String advice) {
        return new Rule(id, Severity.WARNING, weight, summary, advice, "");
    }
}
