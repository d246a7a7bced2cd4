package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Wiring;
import org.segcom.api.tool.WiringCheck.Fault;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.api.transport.WireFormat.Role;
import org.segcom.identify.internal.recording.Recording;

/**
 * One simple fault, as the change to a wiring that makes up for it.
 *
 * @param pins those that it inverts, exchanges or reverses
 * @param order for the bit order of a serial bus, which bit comes first; otherwise empty
 */
public record WiringChange(Fault fault, List<String> pins, String order) {
    private static final Pattern DATA_LINE = Pattern.compile("D\\d");

    /** Returns the changes that invert lines or reverse the bits. Only a line that moves can be seen as inverted. */
    public static List<WiringChange> ofPolarity(WiringGuess wiring, Transport bus, Recording recording) {
        WireFormat format = bus.wireFormat().orElse(null);
        boolean shifted = format != null && format.kind() == WireFormat.Kind.SHIFTED;
        Map<Role, String> roles = format == null ? Map.of() : format.pins();
        List<String> moving =
                pinsOf(wiring, bus, pin -> recording.edges(wiring.line(pin)).length > (pin.equals(Pin.RESET) ? 1 : 0));
        List<String> data = pinsOf(wiring, bus, DATA_LINE.asMatchPredicate());
        List<String> selects = moving.stream()
                .filter(pin -> plays(pin, roles.get(Role.SELECT)))
                .toList();
        List<String> clocks =
                moving.stream().filter(pin -> plays(pin, roles.get(Role.CLOCK))).toList();
        Set<WiringChange> changes = new LinkedHashSet<>();
        changes.add(new WiringChange(Fault.SELECT_INVERTED, selects, ""));
        changes.add(new WiringChange(shifted ? Fault.CLOCK_PHASE : Fault.LINE_INVERTED, clocks, ""));
        changes.add(new WiringChange(Fault.LINE_INVERTED, data, ""));
        for (String pin : moving) {
            // Which line is which bit has to be known before one can be singled out.
            if (!(shifted && clocks.contains(pin)) && !(data.contains(pin) && wiring.unordered() != 0)) {
                changes.add(new WiringChange(
                        selects.contains(pin) ? Fault.SELECT_INVERTED : Fault.LINE_INVERTED, List.of(pin), ""));
            }
        }
        if (wiring.unordered() == 0) {
            changes.add(new WiringChange(Fault.BIT_ORDER, data, ""));
        }
        changes.removeIf(change -> change.pins().isEmpty());
        if (bus.settings().stream().anyMatch(setting -> setting.name().equals(WireFormat.BIT_ORDER))) {
            Stream.of("lsb", "msb").forEach(first -> changes.add(new WiringChange(Fault.BIT_ORDER, List.of(), first)));
        }
        return List.copyOf(changes);
    }

    /** Returns the changes that exchange two lines. */
    public static List<WiringChange> ofPairs(WiringGuess wiring, Transport bus, Recording recording) {
        List<String> pins = pinsOf(wiring, bus, pin -> true);
        Predicate<String> moves = pin -> recording.edges(wiring.line(pin)).length > 0;
        List<WiringChange> changes = new ArrayList<>();
        for (int second = 1; second < pins.size(); second++) {
            for (String first : pins.subList(0, second)) {
                List<String> pair = List.of(first, pins.get(second));
                // A reset or RW that rests is as it should be, or stuck.
                if (pair.contains(Pin.RESET)
                        ? pair.stream().allMatch(moves)
                        : pair.contains("RW") ? moves.test("RW") : pair.stream().anyMatch(moves)) {
                    changes.add(new WiringChange(Fault.LINES_EXCHANGED, pair, ""));
                }
            }
        }
        return changes;
    }

    private static List<String> pinsOf(WiringGuess wiring, Transport bus, Predicate<String> test) {
        return bus.pins().stream()
                .map(Pin::name)
                .filter(pin -> wiring.line(pin) >= 0)
                .filter(test)
                .toList();
    }

    private static boolean plays(String pin, @Nullable String role) {
        return role != null && pin.matches(Pattern.quote(role) + "\\d?");
    }

    public boolean inverts() {
        return fault != Fault.LINES_EXCHANGED && fault != Fault.BIT_ORDER;
    }

    public boolean singlesOutDataLine() {
        return pins.size() <= 2 && pins.stream().anyMatch(DATA_LINE.asMatchPredicate());
    }

    /** Returns the pin whose line another gets. */
    public String sourceOf(String pin) {
        return inverts() || !pins.contains(pin) ? pin : pins.get(pins.size() - 1 - pins.indexOf(pin));
    }

    /** Returns the entries of a pin map that change. */
    public Map<String, String> entries(Wiring wiring) {
        if (inverts()) {
            return wiring.inverting(pins);
        }
        Map<String, String> entries = new LinkedHashMap<>();
        pins.forEach(pin -> entries.put(pin, wiring.map().getOrDefault(sourceOf(pin), SessionOptions.NONE)));
        return order.isEmpty() ? entries : Map.of(WireFormat.BIT_ORDER, order);
    }

    /** Returns a whole pin map with this change made. */
    public Map<String, String> appliedTo(String bus, Map<String, String> map) {
        Map<String, String> changed = new LinkedHashMap<>(map);
        changed.putAll(entries(new Wiring(bus, map, List.of())));
        return Collections.unmodifiableMap(changed);
    }

    /** Tells whether timing is then measured between other edges. */
    public boolean movesEdges() {
        return !pins.stream()
                .allMatch(pin -> DATA_LINE.matcher(pin).matches() || (inverts() && pin.matches("A0|SD[AI]")));
    }

    /** Names the fault, as a sentence with no full stop. */
    public String describe() {
        boolean one = pins.size() == 1;
        String names = pins.size() > 2 && DATA_LINE.matcher(pins.get(0)).matches()
                ? pins.get(0) + " to " + pins.get(pins.size() - 1)
                : String.join(" and ", pins);
        return switch (fault) {
            case LINE_INVERTED -> names + (one ? " looks" : " look") + " inverted";
            case SELECT_INVERTED ->
                (one ? "The select " + names + " looks" : "The selects " + names + " look") + " inverted";
            case CLOCK_PHASE ->
                "The clock phase looks wrong: the data is meant for the falling edge of " + names
                        + ", as in SPI mode 1 or 2, but the chip samples it at the rising one";
            case LINES_EXCHANGED -> names + " look exchanged";
            case BIT_ORDER ->
                order.isEmpty()
                        ? "The bit order looks reversed: " + names + " are wired the other way round"
                        : "The bit order looks reversed: the bytes come " + order.toUpperCase(Locale.ROOT)
                                + " first, but the chip takes the " + (order.equals("lsb") ? "MSB" : "LSB") + " first";
        };
    }
}
