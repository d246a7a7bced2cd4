package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.panel.Glass;
import org.segcom.api.session.ScreenWatch;

/**
 * Decides after which bursts the picture is finished, and passes them on in order. A picture is finished when the traffic
 * pauses, redraws the glass, or starts on the same writes again. Not thread-safe.
 */
final class UpdateFinder {
    /** How far a short pause looks for a longer one. */
    private static final long NEARBY = 250 * Time.MS;

    private final long settle;
    private final Pauses pauses;
    private final ScreenPlayer player;
    private final Lookahead ahead = new Lookahead();
    private Glass glass = Glass.of(1, 1);
    private Update update = new Update();
    private Update before = new Update();

    /** The burst that was passed on last, until its pause has been judged. */
    private @Nullable Burst unjudged;

    /** How many of the pauses to come lie within one picture. */
    private int withinPicture;

    private int retryAt;
    private int redrawsInARow;
    private long lastPause;
    private long passedOver;
    private long longestPassedOver;
    private final List<String> notes = new ArrayList<>();

    UpdateFinder(long settle, Pauses pauses, ScreenPlayer player) {
        this.settle = settle;
        this.pauses = pauses;
        this.player = player;
    }

    void useGlass(Glass next) {
        glass = next;
    }

    void add(Burst burst) {
        ahead.add(burst);
        if (ahead.size() >= retryAt || ahead.isFull()) {
            decide();
        }
    }

    /** Passes on all that more traffic could not change. */
    void decide() {
        while (judgePause() && passOn()) {
            // Each round decides one burst.
        }
        // Looking through the same bursts after each new one would take time with the square of their number.
        retryAt = ahead.size() + ahead.size() / Byte.SIZE;
    }

    /** Decides the rest, given the cycles after the last step. */
    void finish(Burst idle) {
        ahead.end();
        decide();
        if (endsWithinRedraw()) {
            notes.add("The capture ends in the middle of a redraw, so its last picture is left out as half-drawn.");
        } else {
            player.finished();
            player.play(idle);
            player.ended();
        }
    }

    /** Returns what was left out, as sentences. */
    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (passedOver > 0) {
            all.add((passedOver == 1 ? "A picture that stood for " : passedOver + " pictures that stood for up to ")
                    + Time.format(longestPassedOver) + " looked half-drawn, by the pattern of the traffic, and "
                    + (passedOver == 1 ? "is" : "are") + " left out.");
        }
        return all;
    }

    private boolean passOn() {
        if (ahead.size() == 0) {
            return false;
        }
        if (settle == ScreenWatch.BY_PATTERN && withinPicture == 0) {
            Redraw redraw = Redraw.find(ahead, glass, pauses);
            if (ahead.ranOut()) {
                return false;
            }
            begin(redraw);
        }
        Burst burst = ahead.remove();
        update.add(burst);
        player.play(burst);
        unjudged = burst;
        return true;
    }

    private void begin(Redraw redraw) {
        withinPicture = redraw.bursts();
        if (redraw.whole()) {
            endUpdate(update.draws());
            update.isRedraw = true;
        } else if (redraw.bursts() > 0
                && before.writes().isEmpty()
                && update.writes().isEmpty()) {
            update.isCutOff = Objects.requireNonNull(ahead.at(0)).beganLate;
        }
    }

    /** Returns false if that needs more traffic. */
    private boolean judgePause() {
        Burst burst = unjudged;
        if (burst == null) {
            return true;
        }
        boolean finished;
        if (settle != ScreenWatch.BY_PATTERN) {
            finished = burst.pause >= settle;
        } else if (withinPicture > 1) {
            finished = false;
        } else if (burst.pause >= Pauses.VISIBLE) {
            finished = true;
        } else {
            Verdict verdict = update.onlyErases() ? afterErasing(burst.pause) : afterDrawing(burst.pause);
            if (ahead.ranOut()) {
                return false;
            }
            finished = verdict.finished();
            update.loop = verdict.loop();
            withinPicture = verdict.moreBursts() + 1;
        }
        withinPicture = Math.max(0, withinPicture - 1);
        lastPause = burst.pause;
        unjudged = null;
        if (finished && !endsWithinRedraw()) {
            endUpdate(true);
        } else if (settle == ScreenWatch.BY_PATTERN && burst.writes != null && pauses.isLong(burst.pause)) {
            passedOver++;
            longestPassedOver = Math.max(longestPassedOver, burst.pause);
        }
        return true;
    }

    /** @param moreBursts how many bursts are known to belong to the same picture */
    private record Verdict(boolean finished, List<RamWrites> loop, int moreBursts) {
        Verdict(boolean finished) {
            this(finished, List.of(), 0);
        }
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
            if (burst == null || (sameUpdate && burst.writes != null && beginsAgain(burst.writes))) {
                break;
            }
            if (burst.pause / Pauses.OUTWEIGHED >= pause) {
                return index + 1;
            }
            waited += burst.pause;
        }
        return 0;
    }

    private boolean beginsAgain(RamWrites writes) {
        RamWrites first = update.writes().get(0);
        return writes.start == first.start && writes.erases() == first.erases();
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

    /** An analyser stops when its memory is full, wherever the firmware is. A trace ends where its author meant it to. */
    private boolean endsWithinRedraw() {
        List<RamWrites> last = update.writes();
        List<RamWrites> whole = before.writes();
        return pauses.onPins()
                && redrawsInARow > 1
                && ahead.hasEnded()
                && !update.isRedraw
                && !pauses.isLong(lastPause)
                && !last.isEmpty()
                && last.size() <= whole.size()
                && RamWrites.cells(last) < RamWrites.cells(whole)
                && RamWrites.areAlike(last.subList(0, last.size() - 1), whole.subList(0, last.size() - 1))
                && last.get(last.size() - 1).start == whole.get(last.size() - 1).start;
    }

    private void endUpdate(boolean isPicture) {
        if (update.isCutOff) {
            notes.add("The capture begins in the middle of a redraw, so its first picture is left out as half-drawn.");
        } else if (isPicture) {
            player.finished();
        }
        if (!update.writes().isEmpty()) {
            redrawsInARow = update.isRedraw ? redrawsInARow + 1 : 0;
            before = update;
            update = new Update();
        }
    }
}
