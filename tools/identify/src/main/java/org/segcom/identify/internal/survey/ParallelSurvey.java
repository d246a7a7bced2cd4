package org.segcom.identify.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.signal.Beat;
import org.segcom.identify.internal.signal.Bits;
import org.segcom.identify.internal.signal.Recording;

/** Finds the strobes of a parallel bus: the narrowest pulses that many lines keep step with. */
final class ParallelSurvey {
    private static final double IN_STEP = 0.3;
    private static final int MOST_STROBES = 4;
    private static final int MOST_LEADS = 7;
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

    /** For each strobe, the mask of the lines that keep step with it. */
    private final Map<Pulses, Integer> followers = new LinkedHashMap<>();

    /**
     * Returns the framings on eight data lines and, unless one of those is convincing, on four with an enable. In place
     * of a bus, each names its {@link WireFormat.Kind}.
     */
    static List<Framing> of(Recording recording) {
        List<Framing> framings = new ParallelSurvey(recording, Byte.SIZE).framings();
        if (framings.stream().noneMatch(framing -> framing.cost() < CONVINCING_COST)) {
            framings.addAll(new ParallelSurvey(recording, Byte.SIZE / 2).framings());
        }
        return framings;
    }

    private ParallelSurvey(Recording recording, int width) {
        this.width = width;
        fewestInStep = width / 2 + 1;
        this.recording = recording;
        for (int line : Bits.of(recording.active())) {
            List<Pulses> either = Stream.of(true, false)
                    .flatMap(high -> Pulses.of(recording, line, high).stream())
                    .toList();
            either.stream()
                    .filter(pulses -> pulses.high() || width == Byte.SIZE)
                    .filter(pulses -> either.size() == 1 || restsBetween(pulses))
                    .forEach(pulses -> followers.put(pulses, followers(pulses)));
        }
        followers.values().removeIf(lines -> Integer.bitCount(lines) < fewestInStep);
        strobes.addAll(followers.keySet());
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
            Bits.tally(together, changed & (pulses.high() ? ~recording.levels(end) : recording.levels(end)));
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

    private int followers(Pulses pulses) {
        Beat beat = new Beat(recording, pulses.ends());
        return recording.mask(
                line -> line != pulses.line() && beat.steadiness(line) >= IN_STEP && beat.lock(line) >= IN_STEP / 4);
    }

    private List<Framing> framings() {
        List<Framing> framings = new ArrayList<>();
        List<Pulses> left = new ArrayList<>(strobes);
        for (int leads = 0; leads < MOST_LEADS && !left.isEmpty(); leads++) {
            List<Pulses> group = group(left.remove(0), left);
            // Wider pulses that enclose a strobe, such as a select's, take the same bytes but are not the strobe.
            boolean explained = framings.stream()
                    .anyMatch(earlier -> earlier.cost() < CONVINCING_COST
                            && (earlier.lines() >> group.get(0).line() & 1) != 0);
            double cost =
                    (explained ? EXPLAINED_COST : 0) + WIDE_COST * group.get(0).duty(recording);
            List<Framing> found = new ParallelRoles(recording, group, width).framings();
            found.forEach(framing -> framings.add(framing.plus(cost)));
            if (!found.isEmpty() && found.get(0).cost() < CONVINCING_COST) {
                left.removeAll(group);
            }
            // One of the strobes may be another device's, on the same data lines.
            for (int index = 0; group.size() > 1 && index < group.size() && !explained; index++) {
                List<Pulses> others = new ArrayList<>(group);
                others.remove(index);
                new ParallelRoles(recording, others, width)
                        .framings().stream()
                                .limit(2)
                                .forEach(framing -> framings.add(framing.plus(cost + LONE_STROBE_COST)));
            }
        }
        return framings;
    }

    /** Returns a strobe with those that take turns with it: the other enable, or the read strobes. */
    private List<Pulses> group(Pulses lead, List<Pulses> others) {
        List<Pulses> group = new ArrayList<>(List.of(lead));
        for (Pulses other : others) {
            if (group.size() < MOST_STROBES
                    && (floating.contains(lead) || !floating.contains(other))
                    && Integer.bitCount(followers.getOrDefault(lead, 0) & followers.getOrDefault(other, 0))
                            >= fewestInStep
                    && other.width() <= WIDEST_PARTNER * lead.width()
                    && group.stream()
                            .allMatch(member ->
                                    member.line() != other.line() && member.takesTurnsWith(other, recording))) {
                group.add(other);
            }
        }
        return group;
    }
}
