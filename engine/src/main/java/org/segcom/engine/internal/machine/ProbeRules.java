package org.segcom.engine.internal.machine;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** The rules on the pins outside the bus, which are checked where a capture holds them. */
public final class ProbeRules {
    static final Rule NO_SUPPLY = new Rule(
            "access-without-supply",
            Severity.WARNING,
            Rule.ROOT_CAUSE + 3,
            "An access came while the chip's supply was off. It is drawn, but a real chip takes nothing.",
            "Switch the supply on before driving the bus. If that channel is not the supply, map it as in VDD=none.",
            "");
    static final Rule NOT_DISCHARGED = new Rule(
            "supply-off-too-soon",
            Severity.WARNING,
            Rule.SUSPECT,
            "A supply goes before the LCD supply has had its time to discharge, which may polarise the glass.",
            "Switch the display off or reset the chip, and wait out the discharge time before removing power.",
            "");
    static final Rule SUPPLY_OFF = new Rule(
            "supply-off",
            Severity.INFO,
            Rule.CAUSE + 11,
            "The screen is blank because a supply is off at the end.",
            "To see the picture before that, stop the replay sooner with --until.",
            "");
    static final Rule STOPPED = new Rule(
            "clock-stopped",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "The clock or the frame signal rests while the display is on. The scan stops, and leaves DC on the glass.",
            "Keep the clock running, or enter power save before stopping it.",
            "");
    static final Rule FRAME_SIGNAL = new Rule(
            "frame-signal-timing",
            Severity.WARNING,
            Rule.CAUSE,
            "The frame signal changes too far from an edge of the clock, or its high and low times differ.",
            "Take it from the master, or derive it from the same clock with a duty of 50%.",
            "");

    public static final List<Rule> ALL = List.of(NO_SUPPLY, NOT_DISCHARGED, SUPPLY_OFF, STOPPED, FRAME_SIGNAL);

    private ProbeRules() {}
}
