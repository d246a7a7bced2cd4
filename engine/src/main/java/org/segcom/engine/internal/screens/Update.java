package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What has been drawn since the last finished picture. Not thread-safe. */
final class Update {
    /** A byte has eight dots, so drawing them one at a time writes it no oftener than this. */
    private static final int MOST_PLOTTED = Byte.SIZE;

    /** Fewer cells than this are often drawn twice within one picture. */
    private static final int LARGE = 16;

    private final List<RamWrites> writes = new ArrayList<>();
    /** The indices of the writes, by where they start. */
    private final Map<Long, List<Integer>> byStart = new HashMap<>();

    private boolean draws;
    private boolean readsRam;

    /** The number of writes in the {@link Redraw} that it began with, or 0. */
    int redrawWrites;

    /** Its beginning was not seen. */
    boolean isCutOff;

    /** The writes that were about to be repeated when it ended, if that is why it did. */
    List<RamWrites> loop = List.of();

    Update copy() {
        Update copy = new Update();
        copy.writes.addAll(writes);
        byStart.forEach((start, indices) -> copy.byStart.put(start, new ArrayList<>(indices)));
        copy.draws = draws;
        copy.readsRam = readsRam;
        copy.redrawWrites = redrawWrites;
        copy.isCutOff = isCutOff;
        copy.loop = loop;
        return copy;
    }

    void add(Burst burst) {
        readsRam |= burst.readsRam;
        RamWrites written = burst.writes;
        if (written != null) {
            if (writes.size() == Lookahead.MOST_BURSTS) {
                writes.clear();
                byStart.clear();
            }
            draws |= !written.erases();
            byStart.computeIfAbsent(written.start, start -> new ArrayList<>()).add(writes.size());
            writes.add(written);
        }
    }

    List<RamWrites> writes() {
        return writes;
    }

    boolean isRedrawAlone() {
        return redrawWrites > 0 && redrawWrites == writes.size();
    }

    boolean draws() {
        return draws;
    }

    /** Tells whether it wrote one value everywhere. */
    boolean onlyFills() {
        return writes.stream().allMatch(write -> write.fill >= 0 && write.fill == writes.get(0).fill);
    }

    boolean onlyErases() {
        return !draws && !writes.isEmpty();
    }

    /** Returns its last writes if the traffic now starts on them again, as a loop with no pause does; or else none. */
    List<RamWrites> repeatedBy(Lookahead ahead, Update before) {
        Burst next = ahead.at(0);
        if (next == null || next.writes == null || next.readsRam || readsRam) {
            return List.of();
        }
        if (!before.loop.isEmpty()
                && next.writes.isLike(before.loop.get(0))
                && byStart.containsKey(next.writes.start)) {
            return before.loop;
        }
        // The erasing of a line starts where its text does, and so does a write that wraps round at the end of a page.
        List<Integer> earlier = byStart.getOrDefault(next.writes.start, List.of());
        for (int back = 1; back <= Math.min(2, earlier.size()); back++) {
            int from = earlier.get(earlier.size() - back);
            if (writes.get(from).doesSameAs(next.writes)) {
                List<RamWrites> pass = List.copyOf(writes.subList(from, writes.size()));
                return isLoop(pass, ahead) ? pass : List.of();
            }
        }
        return List.of();
    }

    /** Plotting dots from a buffer repeats writes too, but only a few times, and it only adds dots or only takes them. */
    private static boolean isLoop(List<RamWrites> pass, Lookahead ahead) {
        int fewestRepeats = RamWrites.cells(pass) >= LARGE ? 1 : 2;
        long ones = ones(pass);
        int direction = 0;
        boolean mayBePlotting = true;
        for (int repeats = 1; repeats <= MOST_PLOTTED; repeats++) {
            List<RamWrites> coming = ahead.writes(0, repeats * pass.size(), Pauses.VISIBLE);
            List<RamWrites> repeat =
                    coming.subList(Math.min(coming.size(), (repeats - 1) * pass.size()), coming.size());
            if (!RamWrites.areAlike(pass, repeat)) {
                return false;
            }
            long change = ones(repeat) - ones;
            mayBePlotting &= Math.abs(change) <= RamWrites.cells(repeat) && change * direction >= 0;
            if (repeats >= fewestRepeats && !mayBePlotting) {
                return true;
            }
            direction = change == 0 ? direction : Long.signum(change);
            ones += change;
            pass = repeat;
        }
        return true;
    }

    private static long ones(List<RamWrites> writes) {
        return writes.stream().mapToLong(write -> write.ones).sum();
    }
}
