package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Bursts that go over the whole glass once, such as the pages of a frame buffer. The picture before them is finished, and
 * none between them is.
 *
 * @param bursts how many there are, from the oldest of the lookahead; 0 if no redraw begins there
 * @param whole false if they are only the rest of a redraw whose beginning was not seen
 */
record Redraw(int bursts, boolean whole) {
    static final Redraw NONE = new Redraw(0, false);

    private static final int SHORTEST_FIRST_BURST = 8;

    /** Looks for one at the start of the lookahead. */
    static Redraw find(Lookahead ahead, GlassCells glass, Pauses pauses) {
        Burst first = ahead.at(0);
        if (first == null || first.writes == null || first.writes.cells < SHORTEST_FIRST_BURST) {
            return NONE;
        }
        if (first.writes.byCommand) {
            return new Redraw(1, true);
        }
        int bursts = glass.whole() == GlassCells.NEVER ? 0 : cover(ahead, first, glass, pauses);
        if (bursts == 0) {
            return NONE;
        }
        int rest = endOfEarlier(ahead, bursts, pauses);
        return new Redraw(rest, rest == bursts);
    }

    /** Returns how many of its bursts write RAM. */
    int writes(Lookahead ahead) {
        return (int) IntStream.range(0, bursts)
                .filter(index -> Objects.requireNonNull(ahead.at(index)).writes != null)
                .count();
    }

    /** Returns how many bursts write enough different cells for the glass, in pieces of a row of dots or more; or 0. */
    private static int cover(Lookahead ahead, Burst first, GlassCells glass, Pauses pauses) {
        long cells = 0;
        int pieces = 1;
        int end = 0;
        for (int index = 0; index < Lookahead.MOST_BURSTS; index++) {
            Burst burst = ahead.at(index);
            if (burst == null || (index > 0 && burst.writes != null && burst.writes.replaced >= first.firstStep)) {
                break;
            }
            if (burst.writes != null) {
                cells += burst.writes.cells;
                end = index + 1;
            }
            if (pauses.isNoticeable(burst.pause)) {
                if (cells >= glass.withIcons() || burst.pause >= Pauses.REST || cells < (long) pieces * glass.inRow()) {
                    break;
                }
                pieces += burst.writes == null ? 0 : 1;
            }
        }
        return cells >= glass.whole() ? end : 0;
    }

    /**
     * The end of one redraw and the start of the next cover the glass too. Returns how many of the bursts belong to the
     * first: all if they begin at the top, or else those up to the longest pause, or up to the jump to the top.
     */
    private static int endOfEarlier(Lookahead ahead, int bursts, Pauses pauses) {
        List<Integer> writing = new ArrayList<>();
        List<Long> starts = new ArrayList<>();
        int longest = 0;
        for (int index = 0; index < bursts; index++) {
            Burst burst = Objects.requireNonNull(ahead.at(index));
            if (burst.writes != null) {
                writing.add(index);
                starts.add(burst.writes.start);
            }
            longest = burst.pause > pause(ahead, longest) ? index : longest;
        }
        if (starts.size() > 3 && 2 * jumpsUp(starts).size() > starts.size()) {
            // A chip that turns the picture fills its RAM from the end.
            starts.replaceAll(start -> -start);
        }
        List<Integer> jumpsUp = jumpsUp(starts);
        if (starts.get(0).equals(Collections.min(starts))) {
            return bursts;
        }
        long ordinary = 0;
        for (int index = 0; index < bursts; index++) {
            ordinary = Math.max(ordinary, index == longest ? 0 : pause(ahead, index));
        }
        if (pauses.isNoticeable(pause(ahead, longest)) && pause(ahead, longest) > 2 * ordinary) {
            return longest + 1;
        }
        boolean rotated = jumpsUp.size() == 1 && starts.size() > 2 && starts.get(starts.size() - 1) < starts.get(0);
        return rotated ? writing.get(jumpsUp.get(0)) : bursts;
    }

    private static List<Integer> jumpsUp(List<Long> starts) {
        return IntStream.range(1, starts.size())
                .filter(index -> starts.get(index) < starts.get(index - 1))
                .boxed()
                .toList();
    }

    private static long pause(Lookahead ahead, int index) {
        return Objects.requireNonNull(ahead.at(index)).pause;
    }
}
