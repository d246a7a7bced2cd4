package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.segcom.api.SafeText;
import org.segcom.api.transport.Pin;

/**
 * Says which channels were passed over, though their names suggest a pin as well as that of the one which was taken.
 */
final class ChannelChoices {
    private static final int MOST_NAMED = 4;

    private ChannelChoices() {}

    /**
     * Returns a sentence for each choice.
     *
     * @param matched the pins that got their channel by its name
     * @param taken every channel that has a pin, or has been accounted for
     */
    static List<String> of(
            List<Pin> pins, Map<Integer, Integer> matched, Collection<Integer> taken, ChannelLookup channels) {
        Map<Integer, List<String>> rivals = new TreeMap<>();
        for (int channel = 0; channel < channels.size(); channel++) {
            int spare = channel;
            if (taken.stream()
                    .anyMatch(used ->
                            channels.get(used).signal() == channels.get(spare).signal())) {
                continue;
            }
            Set<String> stems = ChannelName.stems(channels.get(spare).name());
            matched.forEach((pin, used) -> {
                boolean isPort =
                        channels.get(used).name().equals(channels.get(spare).name()) && channels.covers(used, spare);
                List<String> named = rivals.getOrDefault(pin, List.of());
                if (named.size() < MOST_NAMED
                        && !isPort
                        && !Collections.disjoint(stems, NameMatcher.keys(pins.get(pin)))) {
                    rivals.computeIfAbsent(pin, any -> new ArrayList<>()).add(channels.label(spare));
                }
            });
        }
        List<String> sentences = new ArrayList<>();
        rivals.forEach((pin, others) -> {
            String name = pins.get(pin).name();
            // One data line speaks for the rest.
            if (!name.matches("D[1-7]") || sentences.stream().noneMatch(earlier -> earlier.matches("D\\d .*"))) {
                sentences.add(
                        name + " is taken from the channel " + channels.label(Objects.requireNonNull(matched.get(pin)))
                                + ", but could be " + String.join(" or ", others) + "; choose with --map "
                                + SafeText.shellWord(name + "=" + others.get(0)) + ".");
            }
        });
        return sentences;
    }
}
