package org.segcom.engine.internal.machine;

import java.util.Optional;
import org.segcom.api.Time;

/**
 * Judges whether traffic began after the initialisation. Firmware may draw before it has set the chip up, so a start-up
 * speaks for what came shortly before it. One that comes later, or after the display was switched or reset, is a
 * restart, and speaks only for what follows.
 */
final class Beginning implements Cloneable {
    /** Pins that wake up make some strobes, long before the firmware runs. */
    static final int STRAY_STEPS = 16;

    /** In steps. A start-up may fill a small RAM between two of its settings. */
    private static final int LONGEST_SET_UP_GAP = 64;

    private static final long LONGEST_START_UP = Time.S;

    boolean mayBeLate;
    boolean wroteData;

    /** What the user says. */
    Optional<Boolean> given = Optional.empty();

    /** What {@link #wasLate} says once traffic has come that this machine has not had yet. */
    Optional<Boolean> foreseen = Optional.empty();

    /** The time of the first step that cannot be a stray. */
    long underWaySince;

    private boolean sawStartUp;
    private boolean wasReset;
    private boolean startedUpFirst;
    private boolean hasShownPicture;
    private int lastSetUp = -1;
    private long lastSetUpStep;

    void setUp(MachineState now, int instruction) {
        if (lastSetUp >= 0 && instruction != lastSetUp && now.step - lastSetUpStep <= LONGEST_SET_UP_GAP) {
            startUp(now);
        }
        lastSetUp = instruction;
        lastSetUpStep = now.step;
    }

    void switched(MachineState now) {
        if (!wroteData) {
            startUp(now);
        }
        hasShownPicture |= wroteData && now.step > STRAY_STEPS;
    }

    void reset(MachineState now, boolean byPin) {
        wasReset |= byPin;
        switched(now);
        startUp(now);
    }

    void screenshot() {
        hasShownPicture |= wroteData;
    }

    /** Tells whether the traffic so far lacks a start-up. */
    boolean lacksStartUp() {
        return given.isPresent() ? given.get() && !wasReset : mayBeLate && !sawStartUp;
    }

    /** Tells whether the start of the traffic was late, whatever came after it. */
    boolean wasLate(MachineState now) {
        return foreseen.orElse(now.addressed != 0 && given.orElse(mayBeLate && !startedUpFirst));
    }

    /** Tells whether the present state rests on an initialisation that was missed. */
    boolean isLate(MachineState now) {
        return wasLate(now) && (given.isPresent() || !sawStartUp);
    }

    /** Tells whether {@link #wasLate} holds whatever follows. */
    boolean isSettled(MachineState now) {
        return now.addressed != 0 && (sawStartUp || given.isPresent() || !mayBeLate || isOver(now));
    }

    boolean isTakenAsFromStart(MachineState now) {
        return mayBeLate && !wasReset && given.isEmpty() && !isLate(now);
    }

    Beginning copy() {
        try {
            return (Beginning) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void startUp(MachineState now) {
        startedUpFirst |= !isOver(now);
        sawStartUp = true;
    }

    private boolean isOver(MachineState now) {
        return hasShownPicture || (now.step > STRAY_STEPS && now.time - underWaySince > LONGEST_START_UP);
    }
}
