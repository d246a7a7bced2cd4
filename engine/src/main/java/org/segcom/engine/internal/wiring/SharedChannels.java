package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.segcom.api.Place;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** Names each channel that is mapped to several pins. */
public final class SharedChannels {
    public static final Rule RULE = new Rule(
            "channel-on-two-pins",
            Severity.WARNING,
            Rule.GARBLES_EDGES + 2,
            "One channel is mapped to two pins that carry different signals.",
            "Give each pin its own channel in --map, or tie one that was not probed, as in RW=low.",
            "");

    /** Boards do wire selects and strobes together. */
    private static final Pattern GATE = Pattern.compile("(CS|E|WR|RD)\\d?");

    final List<Finding> findings = new ArrayList<>();
    final List<String> intended = new ArrayList<>();

    /**
     * Looks through a wiring.
     *
     * @param inverted the mask of the pins that take their channel inverted
     */
    SharedChannels(List<String> pins, Map<Integer, Integer> channelOfPin, int inverted, ChannelLookup channels) {
        Map<Integer, Integer> pinOfSignal = new HashMap<>();
        channelOfPin.forEach((pin, channel) -> {
            Integer other = pinOfSignal.putIfAbsent(channels.get(channel).signal(), pin);
            if (other == null) {
                return;
            }
            String text = "The channel " + channels.label(channel) + " is mapped to two pins, both " + pins.get(other)
                    + " and " + pins.get(pin);
            boolean throughInverter = ((inverted >> pin ^ inverted >> other) & 1) != 0;
            if (throughInverter
                    || (GATE.matcher(pins.get(pin)).matches()
                            && GATE.matcher(pins.get(other)).matches()
                            && !isNumberedPair(pins.get(pin), pins.get(other)))) {
                intended.add(text + ", which is taken to be how the board is wired.");
            } else {
                findings.add(Finding.of(RULE, text, Place.START));
            }
        });
    }

    /** Two chips on one select would both get everything. */
    private static boolean isNumberedPair(String pin, String other) {
        return pin.matches("\\D+\\d") && other.matches(pin.replaceAll("\\d", "") + "\\d");
    }
}
