package org.segcom.identify.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.signal.Bits;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;

/** What the user's pin map demands of a framing on one bus, and what the channels' names suggest. */
final class Clues {
    private static final double NAME_BITS = 3;

    private final Map<String, Integer> given;
    private final Map<String, Integer> suggested = new HashMap<>();

    Clues(Transport bus, Recording recording, GivenPins pins) {
        given = pins.on(bus, recording);
        for (Pin pin : bus.pins()) {
            suggested.put(pin.name(), recording.mask(line -> Names.suggests(recording.channel(line), pin)));
        }
    }

    /** Returns a framing with the given pins and with credit for the names; empty if it contradicts the user. */
    Optional<Framing> applyTo(Framing framing) {
        return Stream.of(framing, framing.swapped())
                .flatMap(either -> withGiven(either).stream())
                .map(either -> either.plus(-NAME_BITS * namesMatched(either)))
                .min(Comparator.comparingDouble(Framing::cost));
    }

    /** Tells whether nothing but the traffic says which select is the first. */
    boolean leaveSelectsOpen(Framing framing) {
        Framing swapped = framing.swapped();
        return framing.selects() > 1
                && namesMatched(swapped) == namesMatched(framing)
                && given.keySet().stream().allMatch(pin -> swapped.line(pin) == framing.line(pin));
    }

    boolean isPin(String name) {
        return suggested.containsKey(name);
    }

    /** Returns the mask of the lines whose names suggest a pin. */
    int suggestedFor(String pin) {
        return suggested.getOrDefault(pin, 0);
    }

    int namesMatched(Framing framing) {
        return (int) framing.pins().keySet().stream()
                .filter(pin -> framing.line(pin) >= 0 && (suggestedFor(pin) >> framing.line(pin) & 1) != 0)
                .count();
    }

    private Optional<Framing> withGiven(Framing framing) {
        Framing result = framing;
        for (Map.Entry<String, Integer> entry : given.entrySet()) {
            String pin = entry.getKey();
            int line = entry.getValue();
            int bit = looseBit(result, each -> Framing.dataPin(each).equals(pin));
            if (bit >= 0) {
                Framing before = result;
                int holder =
                        looseBit(result, each -> before.line(Framing.dataPin(each)) == Math.max(line, Framing.LOW));
                if (holder < 0) {
                    return Optional.empty();
                }
                result = result.with(Framing.dataPin(holder), result.line(pin)).settling(1 << bit);
            } else if (result.line(pin) != line && line >= 0 && clashes(result, pin, line)) {
                return Optional.empty();
            }
            result = result.with(pin, line);
        }
        return Optional.of(result);
    }

    private static boolean clashes(Framing framing, String pin, int line) {
        return framing.line(pin) >= 0 || (framing.lines() >> line & 1) != 0;
    }

    private static int looseBit(Framing framing, IntPredicate test) {
        return Arrays.stream(Bits.of(framing.loose())).filter(test).findFirst().orElse(-1);
    }
}
