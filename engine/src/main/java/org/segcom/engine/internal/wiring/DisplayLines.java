package org.segcom.engine.internal.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.SafeText;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.transport.Pin;
import org.segcom.engine.internal.machine.ModuleInterface;

/**
 * Amends what the names gave, where a module of one chip shares its bus with other displays. It takes one select, and
 * with it the lines that are named like that one: {@code DC2} with {@code CS2}, {@code LCD_RST} with {@code LCD_CS}.
 */
final class DisplayLines {
    /** The pins of which each display on a bus needs one to itself. */
    private static final Pattern SELECT = Pattern.compile("CS|E|WR");

    /** A channel that is named as a pin. Its scope and {@link ChannelName#tag} tell whose pin it is. */
    private record Line(int channel, String scope, String tag) {
        boolean goesWith(Line other) {
            return scope.equals(other.scope) && tag.equals(other.tag);
        }
    }

    final Map<Integer, Integer> channelOfPin;
    final Map<Integer, List<Integer>> ambiguous;

    /** The channels that are taken to be other displays'. */
    final Set<Integer> passedOver = new HashSet<>();

    final List<String> choices = new ArrayList<>();

    private final ModuleInterface module;
    private final List<Pin> pins;
    private final UserWiring given;
    private final ChannelLookup channels;
    private final String secondSelect;
    private final Set<Integer> followers = new HashSet<>();

    DisplayLines(
            ModuleInterface module,
            String bus,
            List<Pin> pins,
            UserWiring given,
            NameMatcher.Result matched,
            ChannelLookup channels) {
        this.module = module;
        this.pins = pins;
        this.given = given;
        this.channels = channels;
        secondSelect = module.profile(bus)
                .option(SecondSelect.class)
                .map(SecondSelect::pin)
                .orElse("");
        channelOfPin = new HashMap<>(matched.channelOfPin());
        ambiguous = new TreeMap<>(matched.ambiguous());
        IntStream.range(0, module.selects() == 1 ? pins.size() : 0)
                .filter(pin -> SELECT.matcher(name(pin)).matches())
                .boxed()
                .sorted(Comparator.comparing(pin -> !isGiven(pin)))
                .forEach(this::choose);
    }

    private void choose(int select) {
        List<Line> lines = lines(select);
        boolean givenByNumber = numbered(select).anyMatch(given.channelOfPin::containsKey);
        if (lines.size() < 2 || followers.contains(select) || (givenByNumber && !isGiven(select))) {
            return;
        }
        Optional<Line> named = lineOf((isGiven(select) ? given.channelOfPin : channelOfPin).get(select), lines);
        List<Line> displays = displaysBeside(named.orElse(lines.get(0)), lines);
        boolean chooses = !isGiven(select)
                && displays.size() > 1
                && named.map(line -> ChannelName.tagsADisplay(line.tag())).orElse(true);
        (chooses ? Optional.of(displays.get(0)) : named.filter(line -> !ambiguous.containsKey(select)))
                .ifPresent(own -> {
                    assign(select, own);
                    follow(select, own, lines);
                    if (chooses) {
                        offer(select, own, displays.subList(1, displays.size()));
                    }
                    noteSecondSelect(select);
                });
    }

    /** Returns a line for each display in a scope. One that names this kind of display comes first, then by tag. */
    private List<Line> displaysBeside(Line one, List<Line> lines) {
        Set<String> tags = new HashSet<>();
        return lines.stream()
                .filter(line -> line.scope().equals(one.scope()) && ChannelName.tagsADisplay(line.tag()))
                .sorted(Comparator.comparing((Line line) -> !ChannelName.namesADisplay(line.tag()))
                        .thenComparing(line -> line.tag().contains("oled") != module.emissive())
                        .thenComparing(Line::tag)
                        .thenComparing(line -> !channelOfPin.containsValue(line.channel())))
                .filter(line -> tags.add(line.tag()))
                .toList();
    }

    /** Gives the select's own line to each other pin that has none, or has that of another select. */
    private void follow(int select, Line own, List<Line> selects) {
        for (int pin = 0; pin < pins.size(); pin++) {
            if (pin == select || isGiven(pin) || isNumbered(pin)) {
                continue;
            }
            List<Line> lines = lines(pin);
            boolean isOpen = !channelOfPin.containsKey(pin)
                    || lineOf(channelOfPin.get(pin), lines)
                            .filter(line -> selects.stream().anyMatch(line::goesWith))
                            .isPresent();
            List<Line> fitting = lines.stream().filter(own::goesWith).toList();
            if (isOpen && fitting.size() == 1 && (lines.size() > 1 || channelOfPin.containsKey(pin))) {
                assign(pin, fitting.get(0));
                followers.add(pin);
                lines.stream()
                        .filter(line -> selects.stream().anyMatch(line::goesWith))
                        .forEach(line -> passedOver.add(line.channel()));
            }
        }
    }

    private void assign(int pin, Line line) {
        numbered(pin).filter(other -> !isSecondSelectBeside(other, line)).forEach(other -> {
            channelOfPin.remove(other);
            ambiguous.remove(other);
        });
        channelOfPin.put(pin, line.channel());
        ambiguous.remove(pin);
    }

    /** A chip numbers its own two selects in a row, as CS0 and CS1. */
    private boolean isSecondSelectBeside(int pin, Line first) {
        return name(pin).equals(secondSelect)
                && !Integer.valueOf(first.channel()).equals(channelOfPin.get(pin))
                && !(first.tag().matches("\\d")
                        && first.tag().charAt(0) + 1 != secondSelect.charAt(secondSelect.length() - 1));
    }

    private void offer(int select, Line own, List<Line> others) {
        others.forEach(line -> passedOver.add(line.channel()));
        choices.add(name(select) + " is taken from the channel " + channels.label(own.channel()) + ", but "
                + others.stream().map(line -> channels.label(line.channel())).collect(Collectors.joining(" or "))
                + " may select a second display; to show that, add --map "
                + SafeText.shellWord(
                        name(select) + "=" + channels.label(others.get(0).channel())) + ".");
    }

    private void noteSecondSelect(int select) {
        numbered(select)
                .filter(pin -> name(pin).equals(secondSelect) && channelOfPin.containsKey(pin))
                .forEach(pin -> choices.add("If " + secondSelect + " is another display's select and not this chip's,"
                        + " add --map " + secondSelect + "=none."));
    }

    /** Returns the channels that are named as a pin, less those that another kind of pin has. */
    private List<Line> lines(int pin) {
        Set<Integer> signals = new HashSet<>();
        given.channelOfPin.forEach((other, channel) -> {
            if (other != pin) {
                signals.add(channels.get(channel).signal());
            }
        });
        channelOfPin.forEach((other, channel) -> {
            if (other != pin && numbered(pin).noneMatch(other::equals)) {
                signals.add(channels.get(channel).signal());
            }
        });
        List<String> keys = NameMatcher.keys(pins.get(pin));
        List<Line> lines = new ArrayList<>();
        for (int channel = 0; channel < channels.size(); channel++) {
            Optional<String> tag = ChannelName.tag(channels.get(channel).name(), keys);
            if (tag.isPresent() && signals.add(channels.get(channel).signal())) {
                lines.add(new Line(channel, channels.scope(channel), tag.get()));
            }
        }
        return lines;
    }

    private static Optional<Line> lineOf(@Nullable Integer channel, List<Line> lines) {
        return lines.stream()
                .filter(line -> Integer.valueOf(line.channel()).equals(channel))
                .findFirst();
    }

    /** Returns the pins that stand for a pin on a module of several chips, as CS1 and CS2 do for CS. */
    private IntStream numbered(int pin) {
        String name = name(pin);
        return IntStream.range(0, pins.size())
                .filter(other -> name(other).length() == name.length() + 1
                        && name(other).startsWith(name)
                        && Character.isDigit(name(other).charAt(name.length())));
    }

    private boolean isNumbered(int pin) {
        return IntStream.range(0, pins.size()).flatMap(this::numbered).anyMatch(other -> other == pin);
    }

    private boolean isGiven(int pin) {
        return (given.mentioned >> pin & 1) != 0;
    }

    private String name(int pin) {
        return pins.get(pin).name();
    }
}
