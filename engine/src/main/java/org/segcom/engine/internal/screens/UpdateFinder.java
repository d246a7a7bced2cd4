package org.segcom.engine.internal.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.session.ScreenWatch;

/**
 * Decides after which bursts the picture is finished, and passes them on in order. A picture is finished when the traffic
 * pauses, redraws the glass, or starts on the same writes again. Not thread-safe.
 */
final class UpdateFinder {
    private final long settle;
    private final Pauses pauses;
    private final ScreenPlayer player;
    private Lookahead ahead = new Lookahead();
    private RedrawRun redraws = new RedrawRun();
    private GlassCells glass = GlassCells.NONE;
    private Update update = new Update();
    private Update before = new Update();

    /** The burst that was passed on last, until its pause has been judged. */
    private @Nullable Burst unjudged;

    /** How many of the pauses to come lie within one picture. */
    private int withinPicture;

    private int retryAt;

    private long lastPause;
    private long passedOver;
    private long longestPassedOver;
    private final List<String> notes = new ArrayList<>();

    UpdateFinder(long settle, Pauses pauses, ScreenPlayer player) {
        this.settle = settle;
        this.pauses = pauses;
        this.player = player;
    }

    /** Returns a finder in the same state, which passes its bursts to another player. */
    UpdateFinder copy(ScreenPlayer otherPlayer) {
        UpdateFinder copy = new UpdateFinder(settle, pauses, otherPlayer);
        copy.ahead = ahead.copy();
        copy.redraws = redraws.copy();
        copy.glass = glass;
        copy.update = update.copy();
        copy.before = before;
        copy.unjudged = unjudged;
        copy.withinPicture = withinPicture;
        copy.retryAt = retryAt;
        copy.lastPause = lastPause;
        copy.passedOver = passedOver;
        copy.longestPassedOver = longestPassedOver;
        copy.notes.addAll(notes);
        return copy;
    }

    void useGlass(GlassCells next) {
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
            update.redrawWrites = redraw.writes(ahead);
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
            ShortPause.Verdict verdict = new ShortPause(ahead, pauses, update, before).judge(burst.pause);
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

    /** A trace ends where its author meant it to. */
    private boolean endsWithinRedraw() {
        return pauses.onPins()
                && ahead.hasEnded()
                && update.redrawWrites == 0
                && !pauses.isLong(lastPause)
                && redraws.isCutShort(update.writes());
    }

    private void endUpdate(boolean isPicture) {
        if (update.isCutOff) {
            notes.add("The capture begins in the middle of a redraw, so its first picture is left out as half-drawn.");
        } else if (isPicture) {
            player.finished();
        }
        if (!update.writes().isEmpty()) {
            redraws.add(update.writes(), glass);
            before = update;
            update = new Update();
        }
    }
}
