package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.EdgeAlignment;
import org.segcom.identify.internal.recording.Recording;

/** Finds the strobes of a parallel bus: the narrowest pulses with which many other lines are aligned. */
final class StrobeFinder {
    private static final double ALIGNED = 0.3;
    private static final int MOST_STROBES = 4;
    private static final int MOST_GROUPS = 7;
    private static final int WIDEST_PARTNER = 12;
    private static final double CONVINCING_COST = 15;
    private static final double EXPLAINED_COST = 6;
    private static final double WIDE_COST = 3;
    private static final double LONE_STROBE_COST = 20;

    private final Recording recording;
    private final int width;
    private final int fewestInStep;
    private final List<Pulses> strobes = new ArrayList<>();
    private final List<Pulses> floating = new ArrayList<>();

    /** For each strobe, the mask of the lines that are aligned with it. */
    private final Map<Pulses, Integer> alignedLines = new LinkedHashMap<>();

    /**
     * Returns the wirings on eight data lines and, unless one of those is convincing, on four with an enable. In place
     * of a bus, each names its {@link WireFormat.Kind}.
     */
    static List<WiringGuess> of(Recording recording) {
        List<WiringGuess> wirings = new StrobeFinder(recording, Byte.SIZE).wirings();
        if (wirings.stream().noneMatch(wiring -> wiring.cost() < CONVINCING_COST)) {
            wirings.addAll(new StrobeFinder(recording, Byte.SIZE / 2).wirings());
        }
        return wirings;
    }

    private StrobeFinder(Recording recording, int width) {
        this.width = width;
        fewestInStep = width / 2 + 1;
        this.recording = recording;
        for (int line :
                BitMasks.positions(Integer.bitCount(recording.active()) > fewestInStep ? recording.active() : 0)) {
            List<Pulses> either = Stream.of(true, false)
                    .flatMap(high -> Pulses.of(recording, line, high).stream())
                    .toList();
            either.stream()
                    .filter(pulses -> pulses.high() || width == Byte.SIZE)
                    .filter(pulses -> either.size() == 1 || restsBetween(pulses))
                    .forEach(pulses -> alignedLines.put(pulses, alignedLines(pulses)));
        }
        alignedLines.values().removeIf(lines -> Integer.bitCount(lines) < fewestInStep);
        strobes.addAll(alignedLines.keySet());
        strobes.stream().filter(this::isReleasedWithOthers).forEach(floating::add);
        strobes.sort(Comparator.<Pulses>comparingInt(pulses -> recording.freeRunning() >> pulses.line() & 1)
                .thenComparing(floating::contains)
                .thenComparingLong(Pulses::width));
    }

    /** Data lines that float back to their pull-ups after each access pulse as a strobe does, but end together. */
    private boolean isReleasedWithOthers(Pulses pulses) {
        int[] together = new int[recording.lines()];
        for (int end : pulses.ends()) {
            int changed = recording.levels(end) ^ recording.levels(end - 1);
            BitMasks.countEach(together, changed & (pulses.high() ? ~recording.levels(end) : recording.levels(end)));
        }
        return strobes.stream()
                        .filter(other -> other.high() == pulses.high() && other.line() != pulses.line())
                        .filter(other -> together[other.line()] > pulses.ends().length / 3)
                        .count()
                >= MOST_STROBES;
    }

    /** A strobe rests at its idle level when the bus pauses. With no pause, either level may be the active one. */
    private boolean restsBetween(Pulses pulses) {
        int[] edges = recording.edges(pulses.line());
        long[] cycles = new long[edges.length - 2];
        Arrays.setAll(cycles, edge -> recording.time(edges[edge + 2]) - recording.time(edges[edge]));
        Arrays.sort(cycles);
        int idlePauses = 0;
        int activePauses = 0;
        for (int edge = 0; edge <= edges.length; edge++) {
            int from = edge == 0 ? 0 : edges[edge - 1];
            int to = edge == edges.length ? recording.size() - 1 : edges[edge];
            boolean last = edge == edges.length && recording.isWhole();
            if (last || recording.time(to) - recording.time(from) > 2 * cycles[cycles.length / 2]) {
                if (recording.isHigh(pulses.line(), from) == pulses.high()) {
                    activePauses++;
                } else {
                    idlePauses++;
                }
            }
        }
        return activePauses <= idlePauses + 1 && (idlePauses > activePauses || pulses.duty(recording) < 0.8);
    }

    private int alignedLines(Pulses pulses) {
        EdgeAlignment alignment = new EdgeAlignment(recording, pulses.ends());
        return recording.mask(line -> line != pulses.line()
                && alignment.regularity(line) >= ALIGNED
                && alignment.overall(line) >= ALIGNED / 4);
    }

    private List<WiringGuess> wirings() {
        List<WiringGuess> wirings = new ArrayList<>();
        List<Pulses> left = new ArrayList<>(strobes);
        for (int tried = 0; tried < MOST_GROUPS && !left.isEmpty(); tried++) {
            List<Pulses> group = group(left.remove(0), left);
            // Wider pulses that enclose a strobe, such as a select's, take the same bytes but are not the strobe.
            boolean explained = wirings.stream()
                    .anyMatch(earlier -> earlier.cost() < CONVINCING_COST
                            && (earlier.lines() >> group.get(0).line() & 1) != 0);
            double cost =
                    (explained ? EXPLAINED_COST : 0) + WIDE_COST * group.get(0).duty(recording);
            List<WiringGuess> found = new ParallelPinFinder(recording, group, width).wirings();
            found.forEach(wiring -> wirings.add(wiring.plusCost(cost)));
            if (!found.isEmpty() && found.get(0).cost() < CONVINCING_COST) {
                left.removeAll(group);
            }
            // One of the strobes may be another device's, on the same data lines.
            for (int index = 0; group.size() > 1 && index < group.size() && !explained; index++) {
                List<Pulses> others = new ArrayList<>(group);
                others.remove(index);
                new ParallelPinFinder(recording, others, width)
                        .wirings().stream()
                                .limit(2)
                                .forEach(wiring -> wirings.add(wiring.plusCost(cost + LONE_STROBE_COST)));
            }
        }
        return wirings;
    }

    /** Returns a strobe with those that take turns with it: the other enable, or the read strobes. */
    private List<Pulses> group(Pulses first, List<Pulses> others) {
        List<Pulses> group = new ArrayList<>(List.of(first));
        for (Pulses other : others) {
            if (group.size() < MOST_STROBES
                    && (floating.contains(first) || !floating.contains(other))
                    && Integer.bitCount(alignedLines.getOrDefault(first, 0) & alignedLines.getOrDefault(other, 0))
                            >= fewestInStep
                    && other.width() <= WIDEST_PARTNER * first.width()
                    && group.stream()
                            .allMatch(member ->
                                    member.line() != other.line() && member.takesTurnsWith(other, recording))) {
                group.add(other);
            }
        }
        return group;
    }
}
