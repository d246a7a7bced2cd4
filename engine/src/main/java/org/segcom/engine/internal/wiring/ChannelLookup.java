package org.segcom.engine.internal.wiring;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.capture.Channel;

/** Finds a capture's channels by the names that a user gives them. */
final class ChannelLookup {
    private static final int MOST_LISTED = 64;

    private final List<Channel> channels;

    ChannelLookup(List<Channel> channels) {
        this.channels = channels;
    }

    int size() {
        return channels.size();
    }

    Channel get(int index) {
        return channels.get(index);
    }

    /** Returns the scopes that a channel lies in, such as {@code tb.lcd.}, or an empty text. */
    String scope(int index) {
        Channel channel = channels.get(index);
        return channel.path().endsWith(channel.name())
                ? channel.path()
                        .substring(0, channel.path().length() - channel.name().length())
                : "";
    }

    /** Tells whether two channels are surely one signal, or one is a port that the other is passed down to. */
    boolean covers(int outer, int inner) {
        return get(outer).signal() == get(inner).signal()
                || (scope(inner).startsWith(scope(outer))
                        && scope(inner).length() > scope(outer).length());
    }

    /** Returns the shortest text that {@link #find} resolves to a channel. */
    String label(int index) {
        Channel channel = channels.get(index);
        boolean unique = channels.stream()
                .noneMatch(other -> other.name().equals(channel.name()) && other.signal() != channel.signal());
        return unique ? channel.name() : channel.path();
    }

    boolean hasExactly(String name) {
        return channels.stream().anyMatch(channel -> channel.name().equals(name));
    }

    /**
     * Finds the channel that a user means, by the strictest comparison that finds any.
     *
     * @throws InputException if there is none, or more than one
     */
    int find(String text) {
        String key = ChannelName.key(text);
        List<Predicate<Channel>> comparisons = List.of(
                channel -> channel.path().equals(text),
                channel -> channel.name().equals(text) || channel.path().endsWith("." + text),
                channel ->
                        channel.name().equalsIgnoreCase(text) || channel.path().equalsIgnoreCase(text),
                channel -> !key.isEmpty() && ChannelName.key(channel.name()).equals(key));
        for (Predicate<Channel> comparison : comparisons) {
            List<Integer> found = IntStream.range(0, size())
                    .filter(index -> comparison.test(get(index)))
                    .boxed()
                    .sorted(Comparator.comparingInt(index -> scope(index).length()))
                    .toList();
            if (found.stream().anyMatch(other -> !covers(found.get(0), other))) {
                throw new InputException("'" + text + "' may be any of " + paths(found) + "; give one in full");
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        throw new InputException("There is no channel '" + text + "'. " + this);
    }

    String paths(List<Integer> indexes) {
        return indexes.stream().map(index -> get(index).path()).collect(Collectors.joining(", "));
    }

    /** Lists the channels as a sentence. */
    @Override
    public String toString() {
        if (channels.isEmpty()) {
            return "The capture has no logic channels.";
        }
        String listed = IntStream.range(0, Math.min(size(), MOST_LISTED))
                .mapToObj(this::label)
                .distinct()
                .collect(Collectors.joining(", "));
        return "The capture's channels are: " + listed
                + (size() > MOST_LISTED ? " and " + (size() - MOST_LISTED) + " more." : ".");
    }
}
