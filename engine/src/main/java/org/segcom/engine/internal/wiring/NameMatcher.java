package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.segcom.api.transport.Pin;

/** Gives pins the channels whose names suggest them. */
final class NameMatcher {
    private static final int ALIASES_PER_COST = 100;

    /**
     * A channel that may be a pin.
     *
     * @param family the scope and prefix that it shares with the other lines of its device
     */
    private record Guess(int pin, int channel, String family, boolean namesADisplay, int depth, int cost) {}

    /**
     * What the names gave.
     *
     * @param channelOfPin the pins that were matched
     * @param ambiguous the pins that several channels fit equally, with those channels
     * @param cost how far the names stray from the pins' own, in all
     */
    record Result(Map<Integer, Integer> channelOfPin, Map<Integer, List<Integer>> ambiguous, int cost) {}

    private NameMatcher() {}

    /** Matches the pins in a mask to the channels that are not yet taken. */
    static Result match(List<Pin> pins, int freePins, ChannelLookup channels, Collection<Integer> taken) {
        List<Guess> guesses = guesses(pins, freePins, channels);
        Comparator<Guess> order = order(guesses);
        guesses.sort(order);
        Set<Integer> usedSignals = new HashSet<>();
        taken.forEach(channel -> usedSignals.add(channels.get(channel).signal()));
        Map<Integer, Integer> channelOfPin = new HashMap<>();
        Map<Integer, List<Integer>> ambiguous = new TreeMap<>();
        int cost = 0;
        for (Guess guess : guesses) {
            if (channelOfPin.containsKey(guess.pin())
                    || !usedSignals.add(channels.get(guess.channel()).signal())) {
                continue;
            }
            channelOfPin.put(guess.pin(), guess.channel());
            cost += guess.cost();
            List<Integer> rivals = guesses.stream()
                    .filter(other -> other.pin() == guess.pin() && order.compare(other, guess) == 0)
                    .map(Guess::channel)
                    .filter(other -> other == guess.channel()
                            || !usedSignals.contains(channels.get(other).signal()))
                    .distinct()
                    .toList();
            if (rivals.size() > 1) {
                ambiguous.put(guess.pin(), rivals);
            }
        }
        return new Result(channelOfPin, ambiguous, cost);
    }

    /** Prefers lines that are marked as a display's, then those of the device with the most pins of this bus. */
    private static Comparator<Guess> order(List<Guess> guesses) {
        Map<String, Integer> pinsOfFamily = new HashMap<>();
        guesses.forEach(guess -> pinsOfFamily.merge(guess.family(), 1 << guess.pin(), (a, b) -> a | b));
        return Comparator.<Guess, Boolean>comparing(guess -> !guess.namesADisplay())
                .thenComparingInt(guess -> -Integer.bitCount(pinsOfFamily.getOrDefault(guess.family(), 0)))
                .thenComparingInt(Guess::depth)
                .thenComparingInt(Guess::cost);
    }

    private static List<Guess> guesses(List<Pin> pins, int freePins, ChannelLookup channels) {
        List<List<String>> keysOfPin = pins.stream().map(NameMatcher::keys).toList();
        List<Guess> guesses = new ArrayList<>();
        for (int channel = 0; channel < channels.size(); channel++) {
            String scope = channels.scope(channel);
            int depth = (int) scope.chars().filter(letter -> letter == '.').count();
            for (ChannelName.Reading reading :
                    ChannelName.readings(channels.get(channel).name())) {
                for (int pin = 0; pin < pins.size(); pin++) {
                    int alias = keysOfPin.get(pin).indexOf(reading.key());
                    if (alias >= 0 && (freePins >> pin & 1) != 0) {
                        int cost = reading.cost() * ALIASES_PER_COST + alias;
                        guesses.add(new Guess(
                                pin, channel, scope + reading.prefix(), reading.namesADisplay(), depth, cost));
                    }
                }
            }
        }
        return guesses;
    }

    /** Returns the keys of a pin's name and aliases, likeliest first. */
    static List<String> keys(Pin pin) {
        return Stream.concat(Stream.of(pin.name()), pin.aliases().stream())
                .map(ChannelName::key)
                .toList();
    }
}
