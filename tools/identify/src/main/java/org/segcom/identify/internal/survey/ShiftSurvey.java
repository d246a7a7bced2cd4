package org.segcom.identify.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.WireFormat;
import org.segcom.api.transport.WireFormat.Role;
import org.segcom.identify.internal.signal.Beat;
import org.segcom.identify.internal.signal.Bits;
import org.segcom.identify.internal.signal.Recording;

/** Finds the pins of a clocked serial bus around one clock: selects frame its words, and any A0 holds through each. */
final class ShiftSurvey {
    private static final double IN_STEP = 0.2;
    private static final int MOST_DATA_LINES = 2;
    private static final int MOST_RESET_EDGES = 4;
    private static final double NO_SELECT_COST = 5;
    private static final double STRANGER_COST = 10;
    private static final double SHUT_OUT_COST = 8;
    private static final double RESTLESS_COST = 16;
    private static final double RW_COST = 2;

    /** About what the rhythm of A0 costs a bus that has the line. */
    private static final double NO_ADDRESS_COST = 4;

    /** The selects, which may be none, with the bytes that each frames. */
    private record Gating(List<Integer> selects, List<Shifted> parts, int reset, double cost) {
        int sum(ToIntFunction<Shifted> count) {
            return parts.stream().mapToInt(count).sum();
        }
    }

    private final Recording recording;
    private final int clock;
    private final int[] clocks;
    private final Beat beat;
    private final int[] others;
    private final String bus;
    private final Map<Role, String> roles;
    private final int bits;
    private final boolean selectsHigh;

    ShiftSurvey(Recording recording, int clock, int[] clocks, Beat beat, String bus, WireFormat format) {
        this.bus = bus;
        roles = format.pins();
        bits = format.bits();
        selectsHigh = format.selectsHigh();
        this.recording = recording;
        this.clock = clock;
        this.clocks = clocks;
        this.beat = beat;
        others = Bits.of(recording.active() & ~recording.freeRunning() & ~(1 << clock));
    }

    List<Framing> framings() {
        List<Framing> framings = new ArrayList<>();
        if (Arrays.stream(others).anyMatch(line -> beat.lock(line) >= IN_STEP)) {
            gatings().forEach(gating -> addFramings(gating, framings));
        }
        return framings;
    }

    private List<Gating> gatings() {
        List<Gating> singles = new ArrayList<>();
        List<Gating> all = new ArrayList<>();
        all.add(new Gating(
                List.of(), List.of(Shifted.from(recording, clocks, bits, 0)), Framing.ABSENT, NO_SELECT_COST));
        for (int line : others) {
            Shifted shifted = Shifted.selectedBy(recording, clocks, bits, line, selectsHigh);
            if (shifted.isFramed()) {
                singles.add(gating(List.of(line), List.of(shifted)));
            }
            // With no select, only a reset can clear the bit count of clocks that came as the pins woke up.
            int[] edges = recording.edges(line);
            int strays = Recording.countBefore(clocks, edges[edges.length - 1]);
            if (edges.length <= MOST_RESET_EDGES && strays > 0 && strays < bits) {
                all.add(new Gating(
                        List.of(), List.of(Shifted.from(recording, clocks, bits, strays)), line, NO_SELECT_COST + 1));
            }
        }
        for (int index = 0; index < singles.size(); index++) {
            Shifted first = singles.get(index).parts().get(0);
            for (Gating other : singles.subList(index + 1, singles.size())) {
                Shifted second = other.parts().get(0);
                int line = other.selects().get(0);
                if (first.bytesWith(line, selectsHigh) < 0.7 * Math.min(first.bytes(), second.bytes())) {
                    all.add(gating(List.of(singles.get(index).selects().get(0), line), List.of(first, second)));
                }
            }
        }
        all.addAll(singles);
        return all;
    }

    private Gating gating(List<Integer> selects, List<Shifted> parts) {
        double bytes = parts.stream().mapToInt(Shifted::bytes).sum();
        int together = selects.size() == 1 ? 0 : parts.get(0).bytesWith(selects.get(1), selectsHigh);
        double cost = SHUT_OUT_COST * (1 - (bytes - together) * bits / clocks.length)
                + 2 * RESTLESS_COST * together / bytes
                + Bits.ofCount(parts.stream().mapToInt(Shifted::broken).sum())
                + selects.stream().mapToDouble(this::selectCost).average().orElse(0);
        return new Gating(selects, parts, Framing.ABSENT, cost);
    }

    /** A select may lead and trail its clocks by any time, but it does not pulse without them. */
    private double selectCost(int line) {
        int[] edges = recording.edges(line);
        int empty = 0;
        int useful = 0;
        for (int edge = 1; edge < edges.length; edge++) {
            int before = Recording.countBefore(clocks, edges[edge - 1]);
            if (recording.isHigh(line, edges[edge]) != selectsHigh && before < clocks.length) {
                if (before == Recording.countBefore(clocks, edges[edge])) {
                    empty++;
                } else {
                    useful++;
                }
            }
        }
        double sure = Math.max(beat.lock(line), useful / (useful + empty + 3.0));
        return 0.7 * STRANGER_COST * (1 - sure);
    }

    private void addFramings(Gating gating, List<Framing> framings) {
        List<Integer> free = Arrays.stream(others)
                .filter(line -> !gating.selects().contains(line) && line != gating.reset())
                .boxed()
                .toList();
        List<Integer> steady = free.stream().filter(line -> holds(gating, line)).toList();
        List<Integer> data = free.stream()
                .filter(line -> beat.lock(line) >= IN_STEP && !steady.contains(line) && busyness(gating, line) > 0)
                .sorted(Comparator.comparingDouble(line -> -busyness(gating, line)))
                .limit(MOST_DATA_LINES)
                .toList();
        for (int in : data) {
            double cost = gating.cost() + STRANGER_COST * (1 - beat.lock(in)) + (in == data.get(0) ? 0 : RW_COST);
            if (roles.containsKey(Role.ADDRESS)) {
                int out = data.stream().filter(line -> line != in).findFirst().orElse(Framing.ABSENT);
                steady.forEach(
                        a0 -> addWithAddress(gating, in, out, a0, steady, cost + controlCost(gating, a0), framings));
            } else if (!gating.selects().isEmpty()) {
                framings.add(framing(gating, Map.of(Role.DATA_IN, in), cost + NO_ADDRESS_COST));
            }
        }
    }

    private void addWithAddress(
            Gating gating, int in, int out, int a0, List<Integer> steady, double cost, List<Framing> framings) {
        rhythmCost(gating, a0, 0)
                .ifPresent(rhythm ->
                        framings.add(framing(gating, Map.of(Role.DATA_IN, in, Role.ADDRESS, a0), cost + rhythm)));
        for (int rw : steady) {
            if (roles.containsKey(Role.READ) && rw != a0 && beat.lock(rw) >= IN_STEP) {
                double extra = controlCost(gating, rw) + readCost(gating, in, rw) - RW_COST;
                Map<Role, Integer> lines =
                        Map.of(Role.DATA_IN, in, Role.ADDRESS, a0, Role.READ, rw, Role.DATA_OUT, out);
                rhythmCost(gating, a0, 1 << rw)
                        .ifPresent(rhythm -> framings.add(framing(gating, lines, cost + rhythm + extra)));
            }
        }
    }

    /** Tells whether a line changes from byte to byte, and hardly more often than that. */
    private static boolean holds(Gating gating, int line) {
        int between = gating.sum(part -> part.changesBetweenBytes(line));
        return between > 0 && gating.sum(part -> part.changesInBytes(line)) <= 1.1 * between;
    }

    private double busyness(Gating gating, int line) {
        return beat.lock(line) * Bits.ofCount(gating.sum(part -> part.changesInBytes(line)));
    }

    private double controlCost(Gating gating, int line) {
        double within = gating.sum(part -> part.bytesWithChange(line, 0));
        double between = gating.sum(part -> part.changesBetweenBytes(line));
        return RESTLESS_COST * within / (between + 1) + STRANGER_COST / 2 * (1 - beat.steadiness(line));
    }

    /** The host has nothing to send while it reads. */
    private static double readCost(Gating gating, int in, int rw) {
        return STRANGER_COST
                * gating.sum(part -> part.bytesWithChange(in, 1 << rw))
                / gating.sum(part -> part.bytesWithChange(in, 0));
    }

    private static Optional<Double> rhythmCost(Gating gating, int a0, int reads) {
        List<Rhythm> rhythms =
                gating.parts().stream().map(part -> part.rhythm(a0, reads)).toList();
        return rhythms.stream().anyMatch(Rhythm::hasBoth)
                ? Optional.of(
                        rhythms.stream().mapToDouble(Rhythm::cost).average().orElse(0))
                : Optional.empty();
    }

    /** Gives the lines the names that the bus has for their roles. */
    private Framing framing(Gating gating, Map<Role, Integer> lines, double cost) {
        Map<String, Integer> pins = new HashMap<>();
        roles.forEach((role, pin) -> {
            Integer line = role == Role.CLOCK ? Integer.valueOf(clock) : lines.get(role);
            if (line != null) {
                pins.put(pin, line);
            }
        });
        List<Integer> selects = gating.selects();
        for (int index = 0; index < selects.size(); index++) {
            pins.put(
                    roles.getOrDefault(Role.SELECT, "CS") + (selects.size() == 1 ? "" : index + 1), selects.get(index));
        }
        if (gating.reset() >= 0) {
            pins.put(Pin.RESET, gating.reset());
        }
        return new Framing(
                bus,
                pins,
                0,
                cost,
                "a clocked serial bus with " + gating.sum(Shifted::bytes)
                        + (bits == Byte.SIZE ? " bytes" : " words of " + bits + " bits"));
    }
}
