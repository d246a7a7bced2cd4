package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.segcom.api.Time;

/**
 * Judges a pause that is too short to speak for itself, by the traffic around it.
 *
 * @param update what was drawn before the pause
 * @param before the update before that one
 */
record ShortPause(Lookahead ahead, Pauses pauses, Update update, Update before) {
    /** How far it looks for a longer pause. */
    private static final long NEARBY = 250 * Time.MS;

    /** @param moreBursts how many bursts are known to belong to the same picture */
    record Verdict(boolean finished, List<RamWrites> loop, int moreBursts) {
        Verdict(boolean finished) {
            this(finished, List.of(), 0);
        }
    }

    Verdict judge(long pause) {
        if (update.onlyErases()) {
            return afterErasing(pause);
        }
        return isWholeFrame(pause) ? new Verdict(true) : afterDrawing(pause);
    }

    /** A frame buffer is finished as it is sent. A fill is drawn over, and so is a background if a pause follows that. */
    private boolean isWholeFrame(long pause) {
        if (!update.isRedrawAlone() || update.onlyFills()) {
            return false;
        }
        Burst next = ahead.at(0);
        return next != null
                && next.writes != null
                && burstsToLongerPause(Math.max(pause, pauses.shortest()), true) == 0;
    }

    /** A glass that is cleared to be drawn on is no picture, but one that blinks is. */
    private Verdict afterErasing(long pause) {
        // A chip takes a few milliseconds to clear itself.
        boolean stands = update.writes().get(0).byCommand ? pauses.isLong(pause) : pauses.isNoticeable(pause);
        return new Verdict(stands && burstsToLongerPause(pause, true) == 0);
    }

    private Verdict afterDrawing(long pause) {
        List<RamWrites> loop = pauses.isLong(pause) ? List.of() : update.repeatedBy(ahead, before);
        if (!loop.isEmpty() || !pauses.isNoticeable(pause)) {
            return new Verdict(!loop.isEmpty(), loop, 0);
        }
        if (pauses.isLong(pause) && update.writes().isEmpty()) {
            return new Verdict(true);
        }
        int bursts = burstsToLongerPause(pause, pauses.isLong(pause));
        if (bursts == 0 || !pauses.isLong(pause)) {
            return new Verdict(bursts == 0);
        }
        return isRegular(bursts) ? new Verdict(false, List.of(), bursts) : new Verdict(true);
    }

    /**
     * Returns how many bursts lead up to a nearby pause that outweighs one; or 0 if there is none.
     *
     * @param sameUpdate whether to stop looking where the traffic goes back to the start of this update
     */
    private int burstsToLongerPause(long pause, boolean sameUpdate) {
        long waited = 0;
        for (int index = 0; waited < NEARBY && index < Lookahead.MOST_BURSTS; index++) {
            Burst burst = ahead.at(index);
            if (burst == null
                    || (sameUpdate
                            && burst.writes != null
                            && burst.writes.doesSameAs(update.writes().get(0)))) {
                break;
            }
            if (burst.pause / Pauses.OUTWEIGHED >= pause) {
                return index + 1;
            }
            waited += burst.pause;
        }
        return 0;
    }

    /** Tells whether this update and some more bursts write what the update before did, or the one after them does. */
    private boolean isRegular(int bursts) {
        long closing = Objects.requireNonNull(ahead.at(bursts - 1)).pause;
        List<RamWrites> rest = drawn(ahead.writes(0, bursts, closing));
        List<RamWrites> whole = new ArrayList<>(drawn(update.writes()));
        whole.addAll(rest);
        if (rest.isEmpty()
                || whole.stream().map(write -> write.start).distinct().count() < whole.size()) {
            return false;
        }
        return RamWrites.areAlike(whole, drawn(before.writes()))
                || RamWrites.areAlike(whole, drawn(ahead.writes(bursts, Lookahead.MOST_BURSTS, closing / 2)));
    }

    private static List<RamWrites> drawn(List<RamWrites> writes) {
        return writes.stream().filter(write -> !write.erases()).toList();
    }
}
