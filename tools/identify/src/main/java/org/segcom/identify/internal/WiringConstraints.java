package org.segcom.identify.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Applies to the wirings of one bus what the user's pin map demands and what the channels' names suggest. */
final class WiringConstraints {
    private static final double NAME_BITS = 3;

    private final Map<String, Integer> given;
    private final Map<String, Integer> suggested = new HashMap<>();

    WiringConstraints(Transport bus, Recording recording, GivenPins pins) {
        given = pins.on(bus, recording);
        for (Pin pin : bus.pins()) {
            suggested.put(pin.name(), recording.mask(line -> CaptureChannels.suggests(recording.channel(line), pin)));
        }
    }

    /** Adds the user's pins to a wiring, and credits each name that agrees. Empty if it contradicts the user. */
    Optional<WiringGuess> applyTo(WiringGuess wiring) {
        return Stream.of(wiring, wiring.swapped())
                .flatMap(either -> withGiven(either).stream())
                .map(either -> either.plusCost(-NAME_BITS * namesMatched(either)))
                .min(Comparator.comparingDouble(WiringGuess::cost));
    }

    /** Tells whether nothing but the traffic says which select is the first. */
    boolean leaveSelectsOpen(WiringGuess wiring) {
        WiringGuess swapped = wiring.swapped();
        return wiring.selects() > 1
                && namesMatched(swapped) == namesMatched(wiring)
                && given.keySet().stream().allMatch(pin -> swapped.line(pin) == wiring.line(pin));
    }

    boolean isGiven(String pin) {
        return given.containsKey(pin);
    }

    boolean hasSecondSelect() {
        return suggested.keySet().stream().anyMatch(pin -> pin.endsWith("2") && !pin.startsWith("D"));
    }

    boolean isPin(String name) {
        return suggested.containsKey(name);
    }

    /** Returns the mask of the lines whose names suggest a pin. */
    int suggestedFor(String pin) {
        return suggested.getOrDefault(pin, 0);
    }

    /**
     * Tells whether a pin such as CS, which the user left open, has one of two lines that are named for it: as CS1 and
     * CS2, or in any way if they take turns in one of some wirings.
     */
    boolean isOneOfTwo(String pin, int line, List<WiringGuess> proposed) {
        if (line < 0 || isGiven(pin) || !isPin(pin + 1)) {
            return false;
        }
        return (isSuggested(pin + 1, line) && suggestedFor(pin + 2) != 0)
                || proposed.stream()
                        .flatMap(wiring -> Stream.of(wiring, wiring.swapped()))
                        .anyMatch(pair -> pair.line(pin + 1) == line && isSuggested(pin, pair.line(pin + 2)));
    }

    private boolean isSuggested(String pin, int line) {
        return line >= 0 && (suggestedFor(pin) >> line & 1) != 0;
    }

    int namesMatched(WiringGuess wiring) {
        return (int) wiring.pins().keySet().stream()
                .filter(pin -> isSuggested(pin, wiring.line(pin)))
                .count();
    }

    private Optional<WiringGuess> withGiven(WiringGuess wiring) {
        WiringGuess result = wiring;
        for (Map.Entry<String, Integer> entry : given.entrySet()) {
            String pin = entry.getKey();
            int line = entry.getValue();
            int bit = unorderedBit(result, each -> WiringGuess.dataPin(each).equals(pin));
            if (bit >= 0) {
                WiringGuess before = result;
                int holder = unorderedBit(
                        result, each -> before.line(WiringGuess.dataPin(each)) == Math.max(line, WiringGuess.LOW));
                if (holder < 0) {
                    return Optional.empty();
                }
                result = result.with(WiringGuess.dataPin(holder), result.line(pin))
                        .withOrderFixed(1 << bit);
            } else if (result.line(pin) != line && line >= 0 && clashes(result, pin, line)) {
                return Optional.empty();
            }
            result = result.with(pin, line);
        }
        return Optional.of(result);
    }

    private static boolean clashes(WiringGuess wiring, String pin, int line) {
        return wiring.line(pin) >= 0 || (wiring.lines() >> line & 1) != 0;
    }

    private static int unorderedBit(WiringGuess wiring, IntPredicate test) {
        return Arrays.stream(BitMasks.positions(wiring.unordered()))
                .filter(test)
                .findFirst()
                .orElse(-1);
    }
}
