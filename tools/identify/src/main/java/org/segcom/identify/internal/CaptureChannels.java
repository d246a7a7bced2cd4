package org.segcom.identify.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.transport.Pin;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringGuess;

/** A capture's channels: finds the one that a pin map means, and tells which pin a channel's name suggests. */
final class CaptureChannels {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern DATA_PIN = Pattern.compile("D\\d");

    private static final Map<String, Integer> TIES = Map.of(
            SessionOptions.LOW,
            WiringGuess.LOW,
            SessionOptions.HIGH,
            WiringGuess.HIGH,
            SessionOptions.NONE,
            WiringGuess.ABSENT);

    private final List<Channel> channels;

    /** The signals that the user's map inverts. They are recorded inverted, and their labels say so. */
    private final Set<Integer> inverted = new HashSet<>();

    CaptureChannels(List<Channel> channels, Collection<String> mapped) {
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

    List<Channel> all() {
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

    /** Returns the line or tie that a text in a pin map stands for. A channel that was not recorded is absent. */
    int line(String text, Recording recording) {
        return find(text)
                .filter(channel -> tie(text).isEmpty() || channel.name().equals(text))
                .flatMap(channel -> IntStream.range(0, recording.lines())
                        .filter(line -> recording.channel(line).signal() == channel.signal())
                        .boxed()
                        .findFirst())
                .or(() -> tie(text))
                .orElse(WiringGuess.ABSENT);
    }

    /** Returns the tie that a text such as {@code low} stands for. */
    static Optional<Integer> tie(String text) {
        return Optional.ofNullable(TIES.get(text.toLowerCase(Locale.ROOT)));
    }

    /** Tells whether a name is a pin's own, or one of its aliases. */
    static boolean means(String name, Pin pin) {
        return Stream.concat(Stream.of(pin.name()), pin.aliases().stream()).anyMatch(key(name)::equalsIgnoreCase);
    }

    /** Tells whether a channel's name holds a control pin's. Data pins never count: analysers call any channel D0. */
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
