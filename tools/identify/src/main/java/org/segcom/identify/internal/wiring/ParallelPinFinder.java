package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Information;
import org.segcom.identify.internal.recording.Recording;

/** Finds the other pins of a parallel bus whose strobes are known: the selects, RW, A0 and the data lines. */
final class ParallelPinFinder {
    private static final double SURE = 0.5;
    private static final double PLAUSIBLE = 0.2;
    private static final int MOST_STRAYS = 3;
    private static final int KEPT_FOR_EACH_CHOICE = 4;
    private static final double UNRELATED_LINE_COST = 20;
    private static final double LEFT_OVER_COST = 15;
    private static final double TIED_DATA_COST = 20;
    private static final double UNSTEADY_COST = 30;
    private static final double EXTRA_PIN_COST = 3;
    private static final double LATENESS_WEIGHT = 8;
    private static final double SPLIT_BYTE_COST = 6;
    private static final double OPPOSITE_A0_COST = 6;
    private static final int NO_LINE = -1;

    /** A choice of strobes and selects, with the masks of the select lines and of the read strobes. */
    private record ControlPins(Map<String, Integer> pins, int selectLines, int reads, double cost) {
        ControlPins with(Map<String, Integer> selects, double extra) {
            Map<String, Integer> all = new HashMap<>(pins);
            all.putAll(selects);
            int lines = selects.values().stream().reduce(0, (mask, line) -> mask | 1 << line);
            return new ControlPins(all, lines, reads, cost + extra);
        }
    }

    /** A wiring, with the {@link WordEntropy} of the traffic under it. */
    private record MeasuredWiring(WiringGuess wiring, double bits) {
        /** Entropies differ by thousands of bits for irrelevant reasons, so only the logarithm of the excess counts. */
        WiringGuess costedAgainst(double shortest) {
            return wiring.plusCost(2 * Information.ofCount((bits - shortest) / 16));
        }
    }

    private final Recording recording;
    private final List<Pulses> strobes;
    private final int width;
    private final int fewestLines;
    private final boolean enables;
    private final ParallelWords sampled;
    private final double[] bitsAlone = new double[Integer.SIZE];
    private final int[] plausible;

    ParallelPinFinder(Recording recording, List<Pulses> strobes, int width) {
        this.width = width;
        // One of eight may well stay low all along.
        fewestLines = width == Byte.SIZE ? width - 1 : width;
        this.recording = recording;
        this.strobes = strobes;
        enables = strobes.get(0).high();
        sampled = new ParallelWords(recording, strobes);
        for (int line : sampled.varyingLines) {
            bitsAlone[line] = WordEntropy.bitsAlone(sampled.words, line);
        }
        plausible = Arrays.stream(sampled.varyingLines)
                .filter(line -> sampled.membership(line) >= PLAUSIBLE)
                .toArray();
    }

    /** Returns the likeliest wirings, cheapest first. */
    List<WiringGuess> wirings() {
        if (plausible.length < fewestLines) {
            return List.of();
        }
        List<List<MeasuredWiring>> choices = strobeRoles().stream()
                .flatMap(this::withSelects)
                .map(this::withAddress)
                .toList();
        double shortest = choices.stream()
                .flatMap(List::stream)
                .mapToDouble(MeasuredWiring::bits)
                .min()
                .orElse(0);
        return choices.stream()
                .flatMap(choice -> choice.stream()
                        .map(measured -> measured.costedAgainst(shortest))
                        .sorted(WiringGuess.CHEAPEST_FIRST)
                        .limit(KEPT_FOR_EACH_CHOICE))
                .map(this::withSteadySelect)
                .sorted(WiringGuess.CHEAPEST_FIRST)
                .toList();
    }

    private List<ControlPins> strobeRoles() {
        List<List<String>> sets = switch (strobes.size()) {
            case 1 -> List.of(List.of(enables ? "E" : "WR"));
            case 2 -> enables ? List.of(List.of("E1", "E2")) : List.of(List.of("WR", "RD"), List.of("WR1", "WR2"));
            case 3 -> enables ? List.of() : List.of(List.of("WR1", "WR2", "RD1"));
            default -> enables ? List.of() : List.of(List.of("WR1", "WR2", "RD1", "RD2"));
        };
        List<ControlPins> roles = new ArrayList<>();
        sets.forEach(names -> assign(names, Map.of(), roles));
        return roles;
    }

    /** Gives the names to the strobes in every way, up to an exchange of the two selects. */
    private void assign(List<String> names, Map<String, Integer> assigned, List<ControlPins> roles) {
        if (assigned.size() < names.size()) {
            for (Pulses strobe : strobes) {
                if (!assigned.containsValue(strobe.line())) {
                    Map<String, Integer> more = new HashMap<>(assigned);
                    more.put(names.get(assigned.size()), strobe.line());
                    assign(names, more, roles);
                }
            }
        } else if (names.size() % 2 == 1
                || names.contains("RD")
                || assigned.getOrDefault(names.get(0), 0) < assigned.getOrDefault(names.get(1), 0)) {
            int reads = names.stream()
                    .filter(name -> name.startsWith("RD"))
                    .mapToInt(name -> 1 << assigned.getOrDefault(name, 0))
                    .sum();
            roles.add(new ControlPins(assigned, 0, reads, 0));
        }
    }

    /** Returns the choices of selects: none, one that is high for another device's words, or a pair that alternates. */
    private Stream<ControlPins> withSelects(ControlPins control) {
        List<ControlPins> options = new ArrayList<>(List.of(control));
        if (!control.pins().containsKey(enables ? "E" : "WR")) {
            return options.stream();
        }
        int words = sampled.words.length;
        for (int first : sampled.varyingLines) {
            if (sampled.shareInPulse(first) > SURE) {
                continue;
            }
            if (plausible.length > width + 1
                    && sampled.membership(first) >= SURE
                    && sampled.count(1 << first, 1 << first) > MOST_STRAYS) {
                options.add(control.with(Map.of("CS", first), 3 * EXTRA_PIN_COST + controlCost(first)));
            }
            for (int second : sampled.varyingLines) {
                int both = 1 << first | 1 << second;
                int alone = Math.min(sampled.count(both, 1 << first), sampled.count(both, 1 << second));
                int together = sampled.count(both, 0);
                boolean foreign = sampled.count(both, both) > MOST_STRAYS;
                if (first < second
                        && alone > MOST_STRAYS
                        && (foreign ? together <= alone / 16 : together <= 2 * alone)) {
                    double cost = foreign
                            ? 3 * EXTRA_PIN_COST + controlCost(first) + controlCost(second)
                            : selectCost(first) + selectCost(second) - EXTRA_PIN_COST;
                    options.add(control.with(
                            Map.of("CS1", first, "CS2", second), cost + EXTRA_PIN_COST * together / words));
                }
            }
        }
        return options.stream();
    }

    private List<MeasuredWiring> withAddress(ControlPins control) {
        IntPredicate isFree = line -> (control.selectLines() >> line & 1) == 0;
        int[] free = Arrays.stream(sampled.varyingLines).filter(isFree).toArray();
        int[] spare = Arrays.stream(plausible).filter(isFree).toArray();
        List<MeasuredWiring> found = new ArrayList<>();
        for (int a0 : free) {
            if (sampled.shareInPulse(a0) > SURE) {
                continue;
            }
            measure(control, a0, NO_LINE, spare).ifPresent(found::add);
            for (int rw : enables && spare.length > width + 1 ? spare : new int[0]) {
                if (rw != a0 && sampled.shareInPulse(rw) <= SURE && sampled.membership(a0) >= PLAUSIBLE) {
                    measure(control, a0, rw, spare).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<MeasuredWiring> measure(ControlPins control, int a0, int rw, int[] spare) {
        int[] data = Arrays.stream(spare)
                .filter(line -> line != a0 && line != rw)
                .limit(width)
                .toArray();
        if (data.length < fewestLines) {
            return Optional.empty();
        }
        int[] gather = BitMasks.gatherTable(data);
        int rwMask = rw == NO_LINE ? 0 : 1 << rw;
        WordEntropy entropy = new WordEntropy();
        CommandDataPattern pattern = new CommandDataPattern();
        CommandDataPattern opposite = new CommandDataPattern();
        // The host sets its data before the strobe or after it, but not both; the chip always answers after.
        int[] lateness = new int[4];
        int dataLines = BitMasks.of(Arrays.stream(data));
        for (int index = 0; index < sampled.words.length; index++) {
            int word = sampled.words[index];
            boolean read = (word & rwMask) != 0 || (~word & control.reads()) != 0;
            boolean foreign = control.selectLines() != 0 && (~word & control.selectLines()) == 0;
            boolean high = (word >> a0 & 1) != 0;
            entropy.add(foreign ? WordEntropy.FOREIGN : Cycle.access(read, high), BitMasks.gather(gather, word));
            if (index > 0 && ((word ^ sampled.words[index - 1]) & dataLines) != 0) {
                lateness[(read ? 2 : 0) + ((sampled.late[index] & dataLines) != 0 ? 1 : 0)]++;
            }
            if (!read && !foreign && index % (Byte.SIZE / width) == 0) {
                pattern.write(high);
                opposite.write(!high);
            }
        }
        if (!pattern.hasBoth()) {
            return Optional.empty();
        }
        WiringGuess wiring = wiring(control, a0, rw, data);
        double bits = entropy.bits()
                + LATENESS_WEIGHT * (Information.conditionalEntropy(lateness, 2) + Math.min(lateness[1], lateness[2]));
        // A few chips on an 8080 bus take their commands with A0 high.
        double cost = Math.min(pattern.cost(), enables ? Double.MAX_VALUE : opposite.cost() + OPPOSITE_A0_COST)
                + (width == Byte.SIZE ? 0 : SPLIT_BYTE_COST * oddRuns(1 << a0 | rwMask));
        int used = wiring.lines();
        for (int line : sampled.varyingLines) {
            if ((used >> line & 1) == 0) {
                bits += bitsAlone[line];
                cost += sampled.membership(line) >= SURE ? LEFT_OVER_COST * sampled.membership(line) : 0;
            }
        }
        return Optional.of(new MeasuredWiring(wiring.plusCost(cost), bits));
    }

    /** On four lines, A0 and RW hold for both halves of a byte. A start-up has single strobes, but it comes first. */
    private double oddRuns(int lines) {
        int odd = 0;
        int start = -1;
        for (int index = 1; index < sampled.words.length; index++) {
            if (((sampled.words[index] ^ sampled.words[index - 1]) & lines) != 0) {
                odd += start > MOST_STRAYS && (index - start) % 2 == 1 ? 1 : 0;
                start = index;
            }
        }
        return Information.ofCount(odd);
    }

    private WiringGuess wiring(ControlPins control, int a0, int rw, int[] data) {
        Map<String, Integer> pins = new HashMap<>(control.pins());
        pins.put("A0", a0);
        double cost = control.cost() + controlCost(a0);
        if (rw != NO_LINE) {
            pins.put("RW", rw);
            cost += EXTRA_PIN_COST + controlCost(rw);
        }
        for (int bit = 0; bit < width; bit++) {
            pins.put(WiringGuess.dataPin(Byte.SIZE - width + bit), bit < data.length ? data[bit] : WiringGuess.LOW);
            cost += bit < data.length ? unrelatedCost(data[bit]) : TIED_DATA_COST;
        }
        return new WiringGuess(
                (enables ? WireFormat.Kind.ENABLED : WireFormat.Kind.STROBED).name(),
                pins,
                0xFF << (Byte.SIZE - width) & 0xFF,
                cost,
                (width == Byte.SIZE ? "a" : "a 4-bit") + " parallel bus with " + sampled.count + " active-"
                        + (enables ? "high" : "low") + " strobes");
    }

    private double unrelatedCost(int line) {
        return UNRELATED_LINE_COST * Math.max(0, 1 - sampled.membership(line) / 0.7);
    }

    /** A select with few edges cannot show alignment. It is still likely if accesses follow each of its changes. */
    private double selectCost(int select) {
        return recording.edges(select).length > 2 * sampled.changes(select) + 2
                ? unrelatedCost(select)
                : controlCost(select) / 4;
    }

    private double controlCost(int control) {
        return unrelatedCost(control) / 2 + UNSTEADY_COST * sampled.shareInPulse(control);
    }

    /** Adds a select that is aligned with the strobes and low for them all, except for stray ones at power-up. */
    private WiringGuess withSteadySelect(WiringGuess wiring) {
        if (wiring.pins().keySet().stream().anyMatch(pin -> pin.startsWith("CS"))) {
            return wiring;
        }
        return Arrays.stream(BitMasks.positions(recording.active() & ~wiring.lines()))
                .filter(line -> sampled.alignment(line) >= PLAUSIBLE && isLowAfterPowerUp(line))
                .boxed()
                .max(Comparator.comparingDouble(sampled::alignment))
                .map(line -> wiring.with("CS", line))
                .orElse(wiring);
    }

    private boolean isLowAfterPowerUp(int line) {
        return Arrays.stream(sampled.words)
                .skip(sampled.alignment(line) > 0.7 ? MOST_STRAYS : 0)
                .allMatch(word -> (word >> line & 1) == 0);
    }
}
