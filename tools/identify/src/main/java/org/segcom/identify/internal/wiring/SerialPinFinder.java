package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.WireFormat;
import org.segcom.api.transport.WireFormat.Role;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.EdgeAlignment;
import org.segcom.identify.internal.recording.Information;
import org.segcom.identify.internal.recording.Recording;

/** Finds the other pins of a serial bus, given its clock. A select frames whole words, and A0 is steady within each. */
final class SerialPinFinder {
    private static final double ALIGNED = 0.2;
    private static final int MOST_DATA_LINES = 2;
    private static final int MOST_RESET_EDGES = 4;
    private static final double NO_SELECT_COST = 5;
    private static final double UNRELATED_LINE_COST = 10;
    private static final double UNSELECTED_CLOCKS_COST = 8;
    private static final double UNSTEADY_COST = 16;
    private static final double RW_COST = 2;

    /** About the usual {@link CommandDataPattern} cost, so that a bus with no A0 line has no advantage. */
    private static final double NO_ADDRESS_COST = 4;

    /** A choice of up to two selects, with the words that each frames. */
    private record SelectChoice(List<Integer> selects, List<SerialWords> parts, int reset, double cost) {
        int sum(ToIntFunction<SerialWords> count) {
            return parts.stream().mapToInt(count).sum();
        }
    }

    private final Recording recording;
    private final int clock;
    private final int[] clocks;
    private final EdgeAlignment alignment;
    private final int[] others;
    private final String bus;
    private final Map<Role, String> roles;
    private final int bits;
    private final boolean selectsHigh;

    SerialPinFinder(
            Recording recording, int clock, int[] clocks, EdgeAlignment alignment, String bus, WireFormat format) {
        this.bus = bus;
        roles = format.pins();
        bits = format.bits();
        selectsHigh = format.selectsHigh();
        this.recording = recording;
        this.clock = clock;
        this.clocks = clocks;
        this.alignment = alignment;
        others = BitMasks.positions(recording.active() & ~recording.freeRunning() & ~(1 << clock));
    }

    List<WiringGuess> wirings() {
        List<WiringGuess> wirings = new ArrayList<>();
        if (Arrays.stream(others).anyMatch(line -> alignment.overall(line) >= ALIGNED)) {
            selectChoices().forEach(choice -> addWirings(choice, wirings));
        }
        return wirings;
    }

    private List<SelectChoice> selectChoices() {
        List<SelectChoice> singles = new ArrayList<>();
        List<SelectChoice> all = new ArrayList<>();
        all.add(noSelect(0, WiringGuess.ABSENT, NO_SELECT_COST));
        for (int line : others) {
            SerialWords counted = SerialWords.selectedBy(recording, clocks, bits, line, selectsHigh);
            if (counted.isFramed()) {
                singles.add(selectChoice(List.of(line), List.of(counted)));
            }
            // With no select, only a reset can clear the bit count of clocks that came as the pins woke up.
            int[] edges = recording.edges(line);
            int strays = Recording.countBefore(clocks, edges[edges.length - 1]);
            if (edges.length <= MOST_RESET_EDGES && strays > 0 && strays < bits) {
                all.add(noSelect(strays, line, NO_SELECT_COST + 1));
            }
        }
        for (int index = 0; index < singles.size(); index++) {
            SerialWords first = singles.get(index).parts().get(0);
            for (SelectChoice other : singles.subList(index + 1, singles.size())) {
                SerialWords second = other.parts().get(0);
                int line = other.selects().get(0);
                if (first.bytesWith(line, selectsHigh) < 0.7 * Math.min(first.bytes(), second.bytes())) {
                    all.add(selectChoice(List.of(singles.get(index).selects().get(0), line), List.of(first, second)));
                }
            }
        }
        all.addAll(singles);
        return all;
    }

    private SelectChoice noSelect(int firstClock, int reset, double cost) {
        return new SelectChoice(List.of(), List.of(SerialWords.from(recording, clocks, bits, firstClock)), reset, cost);
    }

    private SelectChoice selectChoice(List<Integer> selects, List<SerialWords> parts) {
        double bytes = parts.stream().mapToInt(SerialWords::bytes).sum();
        int together = selects.size() == 1 ? 0 : parts.get(0).bytesWith(selects.get(1), selectsHigh);
        double cost = UNSELECTED_CLOCKS_COST * (1 - (bytes - together) * bits / clocks.length)
                + 2 * UNSTEADY_COST * together / bytes
                + Information.ofCount(
                        parts.stream().mapToInt(SerialWords::broken).sum())
                + selects.stream().mapToDouble(this::selectCost).average().orElse(0);
        return new SelectChoice(selects, parts, WiringGuess.ABSENT, cost);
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
        double sure = Math.max(alignment.overall(line), useful / (useful + empty + 3.0));
        return 0.7 * UNRELATED_LINE_COST * (1 - sure);
    }

    private void addWirings(SelectChoice choice, List<WiringGuess> wirings) {
        List<Integer> free = Arrays.stream(others)
                .filter(line -> !choice.selects().contains(line) && line != choice.reset())
                .boxed()
                .toList();
        List<Integer> steady =
                free.stream().filter(line -> holdsThroughWords(choice, line)).toList();
        List<Integer> data = free.stream()
                .filter(line ->
                        alignment.overall(line) >= ALIGNED && !steady.contains(line) && activity(choice, line) > 0)
                .sorted(Comparator.comparingDouble(line -> -activity(choice, line)))
                .limit(MOST_DATA_LINES)
                .toList();
        for (int in : data) {
            double cost = choice.cost()
                    + UNRELATED_LINE_COST * (1 - alignment.overall(in))
                    + (in == data.get(0) ? 0 : RW_COST);
            if (roles.containsKey(Role.ADDRESS)) {
                int out = data.stream().filter(line -> line != in).findFirst().orElse(WiringGuess.ABSENT);
                steady.forEach(
                        a0 -> addWithAddress(choice, in, out, a0, steady, cost + controlCost(choice, a0), wirings));
            } else if (!choice.selects().isEmpty()) {
                wirings.add(wiring(choice, Map.of(Role.DATA_IN, in), cost + NO_ADDRESS_COST));
            }
        }
    }

    private void addWithAddress(
            SelectChoice choice,
            int in,
            int out,
            int a0,
            List<Integer> steady,
            double cost,
            List<WiringGuess> wirings) {
        patternCost(choice, a0, 0)
                .ifPresent(pattern ->
                        wirings.add(wiring(choice, Map.of(Role.DATA_IN, in, Role.ADDRESS, a0), cost + pattern)));
        for (int rw : steady) {
            if (roles.containsKey(Role.READ) && rw != a0 && alignment.overall(rw) >= ALIGNED) {
                double extra = controlCost(choice, rw) + readCost(choice, in, rw) - RW_COST;
                Map<Role, Integer> lines =
                        Map.of(Role.DATA_IN, in, Role.ADDRESS, a0, Role.READ, rw, Role.DATA_OUT, out);
                patternCost(choice, a0, 1 << rw)
                        .ifPresent(pattern -> wirings.add(wiring(choice, lines, cost + pattern + extra)));
            }
        }
    }

    /** Tells whether a line changes from byte to byte, and hardly more often than that. */
    private static boolean holdsThroughWords(SelectChoice choice, int line) {
        int between = choice.sum(part -> part.changesBetweenBytes(line));
        return between > 0 && choice.sum(part -> part.changesInBytes(line)) <= 1.1 * between;
    }

    private double activity(SelectChoice choice, int line) {
        return alignment.overall(line) * Information.ofCount(choice.sum(part -> part.changesInBytes(line)));
    }

    private double controlCost(SelectChoice choice, int line) {
        double within = choice.sum(part -> part.bytesWithChange(line, 0));
        double between = choice.sum(part -> part.changesBetweenBytes(line));
        return UNSTEADY_COST * within / (between + 1) + UNRELATED_LINE_COST / 2 * (1 - alignment.regularity(line));
    }

    /** The host has nothing to send while it reads. */
    private static double readCost(SelectChoice choice, int in, int rw) {
        return UNRELATED_LINE_COST
                * choice.sum(part -> part.bytesWithChange(in, 1 << rw))
                / choice.sum(part -> part.bytesWithChange(in, 0));
    }

    private static OptionalDouble patternCost(SelectChoice choice, int a0, int reads) {
        List<CommandDataPattern> patterns =
                choice.parts().stream().map(part -> part.pattern(a0, reads)).toList();
        return patterns.stream().anyMatch(CommandDataPattern::hasBoth)
                ? patterns.stream().mapToDouble(CommandDataPattern::cost).average()
                : OptionalDouble.empty();
    }

    /** Gives the lines the names that the bus has for their roles. */
    private WiringGuess wiring(SelectChoice choice, Map<Role, Integer> lines, double cost) {
        Map<String, Integer> pins = new HashMap<>();
        roles.forEach((role, pin) -> {
            Integer line = role == Role.CLOCK ? Integer.valueOf(clock) : lines.get(role);
            if (line != null) {
                pins.put(pin, line);
            }
        });
        List<Integer> selects = choice.selects();
        for (int index = 0; index < selects.size(); index++) {
            pins.put(
                    roles.getOrDefault(Role.SELECT, "CS") + (selects.size() == 1 ? "" : index + 1), selects.get(index));
        }
        if (choice.reset() >= 0) {
            pins.put(Pin.RESET, choice.reset());
        }
        String words = bits < Byte.SIZE
                ? choice.sum(SerialWords::bursts) + " transfers"
                : choice.sum(SerialWords::bytes) + (bits == Byte.SIZE ? " bytes" : " words of " + bits + " bits");
        return new WiringGuess(bus, pins, 0, cost, "a clocked serial bus with " + words);
    }
}
