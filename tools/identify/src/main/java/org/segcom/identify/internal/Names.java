package org.segcom.identify.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;

/** A capture's channels, and what their names say. */
final class Names {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern DATA_PIN = Pattern.compile("D\\d");

    private final List<Channel> channels;

    /** The signals that the user's map takes inverted. They are recorded so, and labelled so. */
    private final Set<Integer> inverted = new HashSet<>();

    Names(List<Channel> channels, Collection<String> mapped) {
        this.channels = channels;
        for (String text : mapped) {
            find(text)
                    .filter(channel -> text.startsWith(SessionOptions.INVERTED)
                            && !channel.name().equals(text))
                    .ifPresent(channel -> inverted.add(channel.signal()));
        }
    }

    boolean isInverted(Channel channel) {
        return inverted.contains(channel.signal());
    }

    List<Channel> channels() {
        return channels;
    }

    /** Returns the shortest text that names a channel in a pin map. */
    String label(Channel channel) {
        boolean unique = channels.stream()
                .noneMatch(other -> other.name().equals(channel.name()) && other.signal() != channel.signal());
        return (isInverted(channel) ? SessionOptions.INVERTED : "") + (unique ? channel.name() : channel.path());
    }

    /** Finds the channel that a pin map means, by the strictest comparison that finds any. */
    Optional<Channel> find(String mapped) {
        boolean inverts = mapped.startsWith(SessionOptions.INVERTED)
                && channels.stream().noneMatch(channel -> channel.name().equals(mapped));
        String text =
                inverts ? mapped.substring(SessionOptions.INVERTED.length()).strip() : mapped;
        return Stream.<Predicate<Channel>>of(
                        channel -> channel.path().equals(text),
                        channel -> channel.name().equals(text) || channel.path().endsWith("." + text),
                        channel -> channel.path().equalsIgnoreCase(text),
                        channel -> !key(text).isEmpty() && key(channel.name()).equals(key(text)))
                .flatMap(
                        test -> channels.stream()
                                .filter(test)
                                .min(Comparator.comparingInt(
                                        channel -> channel.path().length()))
                                .stream())
                .findFirst();
    }

    /** Tells whether a name is a pin's own, or one of its aliases. */
    static boolean means(String name, Pin pin) {
        return Stream.concat(Stream.of(pin.name()), pin.aliases().stream()).anyMatch(key(name)::equalsIgnoreCase);
    }

    /** Tells whether a word of a channel's name is a control pin's. Analysers call any channel D0, so that is no hint. */
    static boolean suggests(Channel channel, Pin pin) {
        return !DATA_PIN.matcher(pin.name()).matches()
                && (means(channel.name(), pin)
                        || SEPARATORS
                                .splitAsStream(channel.name())
                                .anyMatch(word -> means(word, pin) || means(word.replaceFirst("^[nN]", ""), pin)));
    }

    private static String key(String name) {
        return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
