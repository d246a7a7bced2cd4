package org.segcom.identify.internal.wiring;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.segcom.identify.internal.recording.BitMasks;

/**
 * A guess at the bus, and at which line is each of its pins.
 *
 * @param pins each pin's line, or {@link #LOW}, {@link #HIGH} or {@link #ABSENT}
 * @param unordered the mask of the data pins whose lines are known, but not in which order
 * @param cost how much the edges and the names speak against it
 * @param description what the edges show, as a phrase
 * @param change what has to be done to the lines before the traffic makes sense
 */
public record WiringGuess(
        String bus,
        Map<String, Integer> pins,
        int unordered,
        double cost,
        String description,
        Optional<WiringChange> change) {
    public static final int LOW = -1;
    public static final int HIGH = -2;
    public static final int ABSENT = -3;

    static final Comparator<WiringGuess> CHEAPEST_FIRST = Comparator.comparingDouble(WiringGuess::cost);

    public WiringGuess {
        pins = Map.copyOf(pins);
    }

    /** Makes a guess that takes the lines as they are. */
    public WiringGuess(String bus, Map<String, Integer> pins, int unordered, double cost, String description) {
        this(bus, pins, unordered, cost, description, Optional.empty());
    }

    public static String dataPin(int bit) {
        return "D" + bit;
    }

    public int line(String pin) {
        return pins.getOrDefault(pin, ABSENT);
    }

    /** Returns the mask of the lines in use. */
    public int lines() {
        return pins.values().stream().filter(line -> line >= 0).reduce(0, (mask, line) -> mask | 1 << line);
    }

    /** Returns how many chips or halves it tells apart. */
    public int selects() {
        return pins.keySet().stream().anyMatch(pin -> isNumbered(pin) && line(pin) != ABSENT) ? 2 : 1;
    }

    public WiringGuess with(String pin, int line) {
        Map<String, Integer> changed = new HashMap<>(pins);
        changed.put(pin, line);
        return withPins(changed);
    }

    /** Tells whether it has the upper four data lines alone. */
    public boolean hasFourLines() {
        return line(dataPin(0)) == ABSENT && line(dataPin(Byte.SIZE - 1)) != ABSENT;
    }

    WiringGuess onBus(String otherBus) {
        return new WiringGuess(otherBus, pins, unordered, cost, description, change);
    }

    public WiringGuess plusCost(double bits) {
        return new WiringGuess(bus, pins, unordered, cost + bits, description, change);
    }

    public WiringGuess changedBy(WiringChange other) {
        return new WiringGuess(bus, pins, unordered, cost, description, Optional.of(other));
    }

    /** Returns this wiring with the data pins of a mask staying on their lines. */
    public WiringGuess withOrderFixed(int dataPins) {
        return new WiringGuess(bus, pins, unordered & ~dataPins, cost, description, change);
    }

    /** Returns this wiring with the line of each data pin {@code n} moved to pin {@code order[n]}. */
    public WiringGuess reordered(int[] order) {
        Map<String, Integer> changed = new HashMap<>(pins);
        for (int bit : BitMasks.positions(unordered)) {
            changed.put(dataPin(order[bit]), line(dataPin(bit)));
        }
        return withPins(changed);
    }

    /** Returns this wiring with selects 1 and 2 exchanged. */
    public WiringGuess swapped() {
        return renamed(pin -> isNumbered(pin) ? pin.substring(0, pin.length() - 1) + (pin.endsWith("1") ? 2 : 1) : pin);
    }

    /** Returns a wiring of one select as the first of two, of which the second gets no traffic. */
    public WiringGuess asFirstOfTwo() {
        return renamed(pin -> Set.of("E", "WR", "RD", "CS").contains(pin) ? pin + 1 : pin);
    }

    /** Returns a wiring of two selects as one for a display on each, and any other as it is. */
    public Stream<WiringGuess> halves() {
        return selects() == 1
                ? Stream.of(this)
                : Stream.of(firstHalf(), swapped().firstHalf());
    }

    private WiringGuess firstHalf() {
        Map<String, Integer> first = new HashMap<>(pins);
        first.keySet().removeIf(pin -> isNumbered(pin) && pin.endsWith("2"));
        return withPins(first).renamed(pin -> isNumbered(pin) ? pin.substring(0, pin.length() - 1) : pin);
    }

    WiringGuess renamed(Function<String, String> newName) {
        Map<String, Integer> changed = new HashMap<>();
        pins.forEach((pin, line) -> changed.put(newName.apply(pin), line));
        return withPins(changed);
    }

    private WiringGuess withPins(Map<String, Integer> changed) {
        return new WiringGuess(bus, changed, unordered, cost, description, change);
    }

    private static boolean isNumbered(String pin) {
        return !pin.startsWith("D") && (pin.endsWith("1") || pin.endsWith("2"));
    }
}
