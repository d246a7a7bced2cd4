package org.segcom.engine.internal.screens;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.machine.Machine;

/**
 * Plays bursts into a machine of its own, which stays behind the session's until it is known where pictures end. So only
 * finished pictures are ever made. One thread queues the work under the session's lock, and any may run it outside.
 */
final class ScreenPlayer {
    /** How often a picture that moves by itself is looked at. No chip scans its glass faster. */
    private static final long SAMPLE_INTERVAL = 4 * Time.MS;

    private static final long LONGEST_MOVEMENT = 60 * Time.S;

    private final Consumer<ScreenWatch.Shown> receiver;
    private final Queue<Runnable> queued = new ConcurrentLinkedQueue<>();
    private @Nullable Machine machine;
    private @Nullable Screen shown;
    private Place lastStep = Place.START;
    private boolean beganLate;
    private boolean isBetweenPictures = true;
    private long began;
    private boolean movementWasCut;
    private boolean hasFailed;

    ScreenPlayer(Consumer<ScreenWatch.Shown> receiver) {
        this.receiver = receiver;
    }

    /** Returns a player in the same state. Nothing may be queued. */
    synchronized ScreenPlayer copy(Consumer<ScreenWatch.Shown> otherReceiver) {
        ScreenPlayer copy = new ScreenPlayer(otherReceiver);
        copy.machine = machine == null ? null : machine.copy();
        copy.shown = shown;
        copy.lastStep = lastStep;
        copy.beganLate = beganLate;
        copy.isBetweenPictures = isBetweenPictures;
        copy.began = began;
        copy.movementWasCut = movementWasCut;
        return copy;
    }

    void play(Burst burst) {
        queued.add(() -> apply(burst));
    }

    /** Says that the picture is finished after the bursts so far. */
    void finished() {
        queued.add(() -> {
            if (!isBetweenPictures) {
                show(lastStep, false);
                isBetweenPictures = true;
            }
        });
    }

    /** Says that the traffic is over. The picture may have changed since the last step, as when the supply went. */
    void ended() {
        queued.add(() -> {
            if (machine != null) {
                Place end = shown == null ? lastStep : machine.place();
                began = end.time();
                show(end, true);
                machine = null;
            }
        });
    }

    /** Does what is queued, and gives the receiver its screens. */
    synchronized void run() {
        try {
            for (Runnable work = queued.poll(); work != null && !hasFailed; work = queued.poll()) {
                work.run();
            }
        } catch (RuntimeException | Error thrown) {
            hasFailed = true;
            throw thrown;
        }
    }

    synchronized List<String> notes() {
        return movementWasCut
                ? List.of("A picture that moves by itself is followed for the first " + Time.format(LONGEST_MOVEMENT)
                        + " of a pause only.")
                : List.of();
    }

    private void apply(Burst burst) {
        // A preview plays the same burst.
        machine = burst.machine == null ? machine : burst.machine.copy();
        if (machine == null) {
            return;
        }
        Machine target = machine;
        beganLate = burst.beganLate;
        CycleList cycles = burst.cycles;
        for (int index = 0; index < cycles.size(); index++) {
            if (isBetweenPictures) {
                followMovement(target, cycles.time(index));
                began = cycles.time(index);
                isBetweenPictures = !BurstCutter.canDraw(cycles.cycle(index));
            }
            target.apply(cycles.time(index), cycles.cycle(index), cycles.line(index));
        }
        lastStep = burst.end > 0 ? target.place() : lastStep;
    }

    private void followMovement(Machine target, long until) {
        Place from = target.place();
        // Samples lie on one grid, however the pause is divided into waits.
        long time = from.time() + SAMPLE_INTERVAL - Math.floorMod(from.time() - lastStep.time(), SAMPLE_INTERVAL);
        for (; time <= until && target.isMoving(); time += SAMPLE_INTERVAL) {
            if (time - lastStep.time() > LONGEST_MOVEMENT) {
                movementWasCut = true;
                return;
            }
            target.apply(time, Cycle.of(Cycle.WAIT, 0, 0), from.line());
            began = time;
            show(target.place(), false);
        }
    }

    /** The blank glass that a chip starts with is no picture, unless no other comes. */
    private void show(Place place, boolean isLast) {
        Screen screen = new DrivenGlass(Objects.requireNonNull(machine), beganLate).screen();
        Screen last = shown;
        if (last == null ? isLast || !isBlank(screen) : !screen.equals(last) && !(isBlank(screen) && isBlank(last))) {
            shown = screen;
            receiver.accept(new ScreenWatch.Shown(screen, began, place));
        }
    }

    private static boolean isBlank(Screen screen) {
        return screen.frame().darkDots() == 0 && screen.blinkFrame().darkDots() == 0;
    }
}
