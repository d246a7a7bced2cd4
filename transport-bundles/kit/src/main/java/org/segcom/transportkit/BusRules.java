package org.segcom.transportkit;

import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** The rules that more than one bus reports. Most are hints, about traffic that breaks no datasheet rule. */
public final class BusRules {
    public static final Rule LINE_STUCK = hint(
            "bus-line-stuck",
            Rule.GARBLES_BYTES,
            "A line that the traffic needs never changes.",
            "Check its wire, the probe, the port's direction and the pin map.");
    public static final Rule BYTE_CUT_SHORT = hint(
            "bus-byte-cut-short",
            Rule.CAUSE + 10,
            "A transfer ends in mid-byte, so the chip drops those bits.",
            "Wait until the last bit has left the shift register before ending the transfer.");

    static final Rule SAMPLED_LATE = new Rule(
            "read-sampled-late",
            Severity.WARNING,
            Rule.CAUSE + 5,
            "A host that drives the pins takes the data of a read when the chip may have let go of the lines.",
            "Take the data before ending the strobe.",
            "");
    static final Rule NOT_SELECTED = hint(
            "bus-not-selected",
            Rule.ROOT_CAUSE + 2,
            "There is traffic on the bus, but no chip is selected for any of it.",
            "Make the select active during each transfer, and check that the right line is wired to it.");
    public static final Rule SELECT_INVERTED = hint(
            "bus-select-inverted",
            Rule.ROOT_CAUSE + 2,
            "The select is inactive during the traffic and active outside it.",
            "Check the polarity in the driver, and any inverter between the probe and the chip.");
    static final Rule SHARED = hint(
            "bus-shared",
            Rule.REMARK,
            "Some of the traffic passes while no chip is selected.",
            "Nothing, if another device shares the bus. Otherwise select the chip for those transfers too.");
    static final Rule LEVEL_UNKNOWN = hint(
            "bus-level-unknown",
            Rule.SUSPECT,
            "A byte is taken while one of its lines is x or z.",
            "Drive data and address for the whole transfer. The unknown lines were read as low.");
    static final Rule STROBE_INVERTED = hint(
            "bus-strobe-inverted",
            Rule.ROOT_CAUSE,
            "The strobe rests at its active level, so the address changes during each access.",
            "Let the strobe rest inactive, or check that the module is strapped for this bus.");
    static final Rule EXTRA_CLOCKS = hint(
            "bus-extra-clocks",
            Rule.GARBLES_BYTES + 1,
            "Clocks come between the reset and the first byte, and no select puts the count right again.",
            "Set the clock to its idle level before the reset ends, or drive the select.");
    static final Rule STRAY_SELECT = new Rule(
            "stray-pulse",
            Severity.WARNING,
            Rule.LOCAL_DAMAGE,
            "A select is released for a moment in the middle of a byte.",
            "Shorten the probe's ground lead and capture again. If the real display goes wrong too, look for noise on that line.",
            "");
    static final Rule A0_IN_BYTE = hint(
            "bus-a0-mid-byte",
            Rule.CAUSE + 10,
            "A0 changes while a byte is being shifted, and the chip takes its level at the eighth clock.",
            "Wait until the last bit has left the shift register before changing A0.");
    static final Rule STARTS_IN_BYTE = hint(
            "bus-starts-mid-byte",
            Rule.SUSPECT + 15,
            "The capture starts inside a byte. Where the traffic shows where the next begins, the bits before that are left out.",
            "Trigger the capture on the select or on reset.");
    static final Rule NINE_BIT_WORDS = hint(
            "bus-nine-bit-words",
            Rule.GARBLES_BYTES + 2,
            "The words have nine bits, as on a 3-wire bus that sends the A0 flag first.",
            "Use the driver's 4-wire mode: eight bits a word, with A0 on a line of its own.");
    static final Rule EIGHT_BIT_WORDS = hint(
            "bus-eight-bit-words",
            Rule.GARBLES_BYTES + 2,
            "The words have eight bits, on a bus whose words are longer.",
            "Use the driver's 3-wire mode; or, if the module is strapped for four wires, probe A0 and use the spi bus.");

    static final Rule CLOCK_MODE = hint(
            "bus-clock-mode",
            Rule.ROOT_CAUSE + 1,
            "Data changes on the rising clock edge, which is where the chip samples it.",
            "Use SPI mode 0 or 3, in which data changes on the falling edge.");

    private BusRules() {}

    public static Rule hint(String id, int weight, String summary, String advice) {
        return new Rule(id, Severity.INFO, weight, summary, advice, "");
    }
}
