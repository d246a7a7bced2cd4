package org.segcom.identify.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.signal.Bits;
import org.segcom.identify.internal.signal.Gather;
import org.segcom.identify.internal.signal.Recording;

/** Deals out the roles on a parallel bus whose strobes are known: the selects, RW, A0 and the data lines. */
final class ParallelRoles {
    private static final double SURE = 0.5;
    private static final double PLAUSIBLE = 0.2;
    private static final int MOST_STRAYS = 3;
    private static final int KEPT_FOR_EACH_CHOICE = 4;
    private static final double STRANGER_COST = 20;
    private static final double LEFT_OVER_COST = 15;
    private static final double TIED_DATA_COST = 20;
    private static final double RESTLESS_COST = 30;
    private static final double EXTRA_PIN_COST = 3;
    private static final double LATENESS_WEIGHT = 8;
    private static final double SPLIT_BYTE_COST = 6;
    private static final int NO_LINE = -1;

    /** Pins for the strobes and selects, with the lines that must be low for the display, and those of reads. */
    private record Control(Map<String, Integer> pins, int gates, int reads, double cost) {
        Control with(Map<String, Integer> selects, double extra) {
            Map<String, Integer> all = new HashMap<>(pins);
            all.putAll(selects);
            int lines = selects.values().stream().reduce(0, (mask, line) -> mask | 1 << line);
            return new Control(all, lines, reads, cost + extra);
        }
    }

    /** A framing with the length of the words under it. */
    private record Coded(Framing framing, double bits) {
        /** Lengths differ by thousands of bits for reasons that are no evidence, so only their scale counts. */
        Framing against(double shortest) {
            return framing.plus(2 * Bits.ofCount((bits - shortest) / 16));
        }
    }

    private final Recording recording;
    private final List<Pulses> strobes;
    private final int width;
    private final int fewestLines;
    private final boolean enables;
    private final Strobed strobed;
    private final double[] bitsAlone = new double[Integer.SIZE];
    private final int[] plausible;

    ParallelRoles(Recording recording, List<Pulses> strobes, int width) {
        this.width = width;
        // One of eight may well stay low all along.
        fewestLines = width == Byte.SIZE ? width - 1 : width;
        this.recording = recording;
        this.strobes = strobes;
        enables = strobes.get(0).high();
        strobed = new Strobed(recording, strobes);
        for (int line : strobed.companions) {
            bitsAlone[line] = WordCode.bitsAlone(strobed.words, line);
        }
        plausible = Arrays.stream(strobed.companions)
                .filter(line -> strobed.belonging(line) >= PLAUSIBLE)
                .toArray();
    }

    /** Returns the likeliest framings, cheapest first. */
    List<Framing> framings() {
        if (plausible.length < fewestLines) {
            return List.of();
        }
        List<List<Coded>> choices = strobeRoles().stream()
                .flatMap(this::withSelects)
                .map(this::withAddress)
                .toList();
        double shortest = choices.stream()
                .flatMap(List::stream)
                .mapToDouble(Coded::bits)
                .min()
                .orElse(0);
        return choices.stream()
                .flatMap(choice -> choice.stream()
                        .map(coded -> coded.against(shortest))
                        .sorted(Framing.CHEAPEST_FIRST)
                        .limit(KEPT_FOR_EACH_CHOICE))
                .map(this::withSteadySelect)
                .sorted(Framing.CHEAPEST_FIRST)
                .toList();
    }

    private List<Control> strobeRoles() {
        List<List<String>> sets = switch (strobes.size()) {
            case 1 -> List.of(List.of(enables ? "E" : "WR"));
            case 2 -> enables ? List.of(List.of("E1", "E2")) : List.of(List.of("WR", "RD"), List.of("WR1", "WR2"));
            case 3 -> enables ? List.of() : List.of(List.of("WR1", "WR2", "RD1"));
            default -> enables ? List.of() : List.of(List.of("WR1", "WR2", "RD1", "RD2"));
        };
        List<Control> roles = new ArrayList<>();
        sets.forEach(names -> deal(names, Map.of(), roles));
        return roles;
    }

    /** Gives the names to the strobes in every way, up to an exchange of the two selects. */
    private void deal(List<String> names, Map<String, Integer> dealt, List<Control> roles) {
        if (dealt.size() < names.size()) {
            for (Pulses strobe : strobes) {
                if (!dealt.containsValue(strobe.line())) {
                    Map<String, Integer> more = new HashMap<>(dealt);
                    more.put(names.get(dealt.size()), strobe.line());
                    deal(names, more, roles);
                }
            }
        } else if (names.size() % 2 == 1
                || names.contains("RD")
                || dealt.getOrDefault(names.get(0), 0) < dealt.getOrDefault(names.get(1), 0)) {
            int reads = names.stream()
                    .filter(name -> name.startsWith("RD"))
                    .mapToInt(name -> 1 << dealt.getOrDefault(name, 0))
                    .sum();
            roles.add(new Control(dealt, 0, reads, 0));
        }
    }

    /** Adds no select, one that shuts out another device's words, or a pair that takes turns. */
    private Stream<Control> withSelects(Control control) {
        List<Control> options = new ArrayList<>(List.of(control));
        if (!control.pins().containsKey(enables ? "E" : "WR")) {
            return options.stream();
        }
        int words = strobed.words.length;
        for (int first : strobed.companions) {
            if (strobed.restlessness(first) > SURE) {
                continue;
            }
            if (plausible.length > width + 1
                    && strobed.belonging(first) >= SURE
                    && strobed.count(1 << first, 1 << first) > MOST_STRAYS) {
                options.add(control.with(Map.of("CS", first), 3 * EXTRA_PIN_COST + doubt(first)));
            }
            for (int second : strobed.companions) {
                int both = 1 << first | 1 << second;
                int alone = Math.min(strobed.count(both, 1 << first), strobed.count(both, 1 << second));
                int together = strobed.count(both, 0);
                boolean foreign = strobed.count(both, both) > MOST_STRAYS;
                if (first < second
                        && alone > MOST_STRAYS
                        && (foreign ? together <= alone / 16 : together <= 2 * alone)) {
                    double cost = foreign
                            ? 3 * EXTRA_PIN_COST + doubt(first) + doubt(second)
                            : idling(first) + idling(second) - EXTRA_PIN_COST;
                    options.add(control.with(
                            Map.of("CS1", first, "CS2", second), cost + EXTRA_PIN_COST * together / words));
                }
            }
        }
        return options.stream();
    }

    private List<Coded> withAddress(Control control) {
        int[] free = Arrays.stream(strobed.companions)
                .filter(line -> (control.gates() >> line & 1) == 0)
                .toArray();
        int[] spare = Arrays.stream(plausible)
                .filter(line -> (control.gates() >> line & 1) == 0)
                .toArray();
        List<Coded> found = new ArrayList<>();
        for (int a0 : free) {
            if (strobed.restlessness(a0) > SURE) {
                continue;
            }
            code(control, a0, NO_LINE, spare).ifPresent(found::add);
            for (int rw : enables && spare.length > width + 1 ? spare : new int[0]) {
                if (rw != a0 && strobed.restlessness(rw) <= SURE && strobed.belonging(a0) >= PLAUSIBLE) {
                    code(control, a0, rw, spare).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<Coded> code(Control control, int a0, int rw, int[] spare) {
        int[] data = Arrays.stream(spare)
                .filter(line -> line != a0 && line != rw)
                .limit(width)
                .toArray();
        if (data.length < fewestLines) {
            return Optional.empty();
        }
        int[] gather = Gather.table(data);
        int rwMask = rw == NO_LINE ? 0 : 1 << rw;
        WordCode code = new WordCode();
        Rhythm rhythm = new Rhythm();
        // The host sets its data before the strobe or after it, but not both; the chip always answers after.
        int[] lateness = new int[4];
        int dataLines = Arrays.stream(data).reduce(0, (mask, line) -> mask | 1 << line);
        for (int index = 0; index < strobed.words.length; index++) {
            int word = strobed.words[index];
            boolean read = (word & rwMask) != 0 || (~word & control.reads()) != 0;
            boolean foreign = control.gates() != 0 && (~word & control.gates()) == 0;
            boolean high = (word >> a0 & 1) != 0;
            code.add(foreign ? WordCode.FOREIGN : Cycle.access(read, high), Gather.apply(gather, word));
            if (index > 0 && ((word ^ strobed.words[index - 1]) & dataLines) != 0) {
                lateness[(read ? 2 : 0) + ((strobed.late[index] & dataLines) != 0 ? 1 : 0)]++;
            }
            if (!read && !foreign && index % (Byte.SIZE / width) == 0) {
                rhythm.write(high);
            }
        }
        if (!rhythm.hasBoth()) {
            return Optional.empty();
        }
        Framing framing = framing(control, a0, rw, data);
        double bits =
                code.bits() + LATENESS_WEIGHT * (Bits.conditional(lateness, 2) + Math.min(lateness[1], lateness[2]));
        double cost = rhythm.cost() + (width == Byte.SIZE ? 0 : SPLIT_BYTE_COST * oddRuns(1 << a0 | rwMask));
        int used = framing.lines();
        for (int line : strobed.companions) {
            if ((used >> line & 1) == 0) {
                bits += bitsAlone[line];
                cost += strobed.belonging(line) >= SURE ? LEFT_OVER_COST * strobed.belonging(line) : 0;
            }
        }
        return Optional.of(new Coded(framing.plus(cost), bits));
    }

    /** On four lines, A0 and RW hold for both halves of a byte. A start-up has single strobes, but it comes first. */
    private double oddRuns(int lines) {
        int odd = 0;
        int start = -1;
        for (int index = 1; index < strobed.words.length; index++) {
            if (((strobed.words[index] ^ strobed.words[index - 1]) & lines) != 0) {
                odd += start > MOST_STRAYS && (index - start) % 2 == 1 ? 1 : 0;
                start = index;
            }
        }
        return Bits.ofCount(odd);
    }

    private Framing framing(Control control, int a0, int rw, int[] data) {
        Map<String, Integer> pins = new HashMap<>(control.pins());
        pins.put("A0", a0);
        double cost = control.cost() + doubt(a0);
        if (rw != NO_LINE) {
            pins.put("RW", rw);
            cost += EXTRA_PIN_COST + doubt(rw);
        }
        for (int bit = 0; bit < width; bit++) {
            pins.put(Framing.dataPin(Byte.SIZE - width + bit), bit < data.length ? data[bit] : Framing.LOW);
            cost += bit < data.length ? strangeness(data[bit]) : TIED_DATA_COST;
        }
        return new Framing(
                (enables ? WireFormat.Kind.ENABLED : WireFormat.Kind.STROBED).name(),
                pins,
                0xFF << (Byte.SIZE - width) & 0xFF,
                cost,
                (width == Byte.SIZE ? "a" : "a 4-bit") + " parallel bus with " + strobed.count + " active-"
                        + (enables ? "high" : "low") + " strobes");
    }

    private double strangeness(int line) {
        return STRANGER_COST * Math.max(0, 1 - strobed.belonging(line) / 0.7);
    }

    /** A select that changes only a few times cannot keep step, but then each change matters. */
    private double idling(int select) {
        return recording.edges(select).length > 2 * strobed.changes(select) + 2
                ? strangeness(select)
                : doubt(select) / 4;
    }

    private double doubt(int control) {
        return strangeness(control) / 2 + RESTLESS_COST * strobed.restlessness(control);
    }

    /** Adds a select that keeps step with the strobes and is low for them all, but for strays at power-up. */
    private Framing withSteadySelect(Framing framing) {
        if (framing.pins().keySet().stream().anyMatch(pin -> pin.startsWith("CS"))) {
            return framing;
        }
        return Arrays.stream(Bits.of(recording.active() & ~framing.lines()))
                .filter(line -> strobed.lock(line) >= PLAUSIBLE && isLowAfterPowerUp(line))
                .boxed()
                .max(Comparator.comparingDouble(strobed::lock))
                .map(line -> framing.with("CS", line))
                .orElse(framing);
    }

    private boolean isLowAfterPowerUp(int line) {
        return Arrays.stream(strobed.words)
                .skip(strobed.lock(line) > 0.7 ? MOST_STRAYS : 0)
                .allMatch(word -> (word >> line & 1) == 0);
    }
}
