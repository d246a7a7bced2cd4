package org.segcom.engine.internal.screens;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.machine.ChipSlot;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;

/** Cuts the cycles that a machine applies into bursts. Not thread-safe. */
final class BurstCutter {
    /** In cycles, and enough for a colour frame. */
    private static final int LONGEST_BURST = 1 << 18;

    private final long settle;
    private final Pauses pauses;
    private final UpdateFinder finder;
    private Burst open = new Burst();
    private Burst closed = new Burst();

    /** Weak, so that a watch which sees no traffic lets go of a replaced model. */
    private WeakReference<@Nullable Machine> followed = new WeakReference<>(null);

    private @Nullable PinConnection connection;
    private boolean beganLate;
    private boolean hasStarted;
    private long lastStepTime;
    private int lastStep;
    private boolean endsHere;
    private GlassCells glass = GlassCells.NONE;

    /** The bytes of data since the last command or store, of which a colour dot takes several. */
    private int bytes;

    BurstCutter(long settle, Pauses pauses, UpdateFinder finder) {
        this.settle = settle;
        this.pauses = pauses;
        this.finder = finder;
    }

    /** Returns a cutter with the same bursts, which takes no more cycles. */
    BurstCutter copyToFinish(UpdateFinder otherFinder) {
        BurstCutter copy = new BurstCutter(settle, pauses, otherFinder);
        copy.open = open.copy();
        copy.closed = closed;
        return copy;
    }

    /** Applies a cycle by way of another observer, if there is one, and returns its {@link Outcome}. */
    int apply(Machine machine, long time, int cycle, long line, @Nullable CycleObserver inner) {
        if (!follows(machine)) {
            follow(machine);
        }
        int storesBefore = machine.stores();
        int lastCell = machine.storedCell();
        int outcome = inner == null ? machine.apply(time, cycle, line) : inner.apply(machine, time, cycle, line);
        beganLate = machine.beganLate();
        if (canDraw(cycle)) {
            step(machine, time, cycle, line, machine.stores() - storesBefore, lastCell);
        } else {
            idle(time, cycle, line);
        }
        return outcome;
    }

    /** Starts again from a copy of the machine, which may have changed in another way than by cycles. */
    void follow(Machine machine) {
        beganLate = machine.beganLate();
        closeAll();
        followed = new WeakReference<>(machine);
        connection = machine.connection().orElse(null);
        open.machine = machine.copy();
        glass = GlassCells.of(machine);
        finder.useGlass(glass);
    }

    /** Takes a pause after the last step that no cycle shows yet. */
    void pausing(long duration) {
        if (passTime(lastStepTime + Math.max(duration, latest().pause)) >= standingPause() && open.end > 0) {
            close();
        }
        finder.decide();
    }

    /** Tells whether the traffic so far ends in a long pause. */
    boolean isPausing() {
        return hasStarted && pauses.isLong(latest().pause);
    }

    /** Hands over all that is left. */
    void finish() {
        closeAll();
        open.beganLate = beganLate;
        finder.finish(open);
    }

    /** Tells whether a cycle can change the picture. Polling the status cannot, so that is part of a pause. */
    static boolean canDraw(int cycle) {
        return Outcome.isStep(cycle) && Cycle.kind(cycle) != Cycle.STATUS;
    }

    @SuppressWarnings("ReferenceEquality") // A swap replaces the machine, and each capture has its own connection.
    private boolean follows(Machine machine) {
        return machine == followed.get() && machine.connection().orElse(null) == connection;
    }

    private void closeAll() {
        while (open.cycles.size() > 0) {
            close();
        }
    }

    private void step(Machine machine, long time, int cycle, long line, int stores, int lastCell) {
        long gap = passTime(time);
        if (hasStarted && Cycle.isAccess(cycle) && Cycle.isAccess(lastStep)) {
            pauses.measure(gap, cycle, line);
        }
        boolean isCommand = Cycle.kind(cycle) == Cycle.COMMAND;
        boolean clears = isCommand && stores >= glass.cleared();
        // An address that sticks at the end of a page writes one cell again and again.
        boolean wraps = stores > 0 && machine.overwrittenStep() >= open.firstStep && machine.storedCell() != lastCell;
        boolean leavesData = open.writes != null && (wraps || clears || (stores == 0 && isCommand));
        boolean withinData = Cycle.kind(cycle) == Cycle.WRITE && Cycle.kind(lastStep) == Cycle.WRITE;
        if (open.end > 0 && (endsHere || leavesData || cuts(gap, withinData))) {
            close();
        }
        if (open.end == 0) {
            open.firstStep = machine.step() - 1;
        }
        open.cycles.add(time, cycle, line);
        open.end = open.cycles.size();
        open.pause = 0;
        open.readsRam |= Cycle.kind(cycle) == Cycle.READ;
        bytes = bytes << Byte.SIZE | Cycle.value(cycle);
        if (stores > 0) {
            stored(machine, cycle, stores, clears);
        }
        bytes = glass.hasLevels() && stores == 0 && !isCommand ? bytes : 0;
        endsHere = clears || open.end >= LONGEST_BURST || (isCommand && switchedOn(machine));
        hasStarted = true;
        lastStepTime = time;
        lastStep = cycle;
    }

    private boolean cuts(long gap, boolean withinData) {
        if (settle == ScreenWatch.BY_PATTERN) {
            return withinData ? pauses.isLong(gap) : pauses.isNoticeable(gap);
        }
        return settle == ScreenWatch.EVERY_CHANGE ? !withinData || pauses.isLong(gap) : gap >= settle;
    }

    /** Switching the display on belongs to the picture that was drawn before it. */
    private static boolean switchedOn(Machine machine) {
        for (ChipSlot slot : machine.slots()) {
            if (slot.provenance().switchedOn().map(Place::step).orElse(-1L) == machine.step() - 1) {
                return true;
            }
        }
        return false;
    }

    private void stored(Machine machine, int cycle, int stores, boolean clears) {
        RamWrites writes = open.writes;
        if (writes == null) {
            writes = new RamWrites(
                    (long) machine.storedCell() << Cycle.MAX_SELECTS | Cycle.selects(cycle), glass.blank());
            writes.byCommand = clears;
            open.writes = writes;
        }
        writes.add(bytes, stores, machine.overwrittenStep());
    }

    private void idle(long time, int cycle, long line) {
        boolean followsStep = open.end > 0 && open.end == open.cycles.size();
        open.cycles.add(time, cycle, line);
        if (followsStep && Cycle.kind(cycle) == Cycle.END) {
            open.end++;
            return;
        }
        // A live reader should not have to wait for the next picture to get this one.
        boolean stands = passTime(time) >= standingPause();
        if ((stands && open.end > 0) || open.cycles.size() >= LONGEST_BURST) {
            close();
        }
        if (stands && Cycle.kind(cycle) == Cycle.WAIT) {
            finder.decide();
        }
    }

    private long standingPause() {
        return settle == ScreenWatch.BY_PATTERN ? Pauses.VISIBLE : Math.max(1, settle);
    }

    /** Lengthens the pause after the last step, and returns it. */
    private long passTime(long time) {
        long pause = hasStarted ? time - lastStepTime : 0;
        latest().pause = pause;
        return pause;
    }

    /** Returns the burst that has the last step. */
    private Burst latest() {
        return open.end > 0 ? open : closed;
    }

    private void close() {
        Burst next = new Burst();
        if (open.end > 0) {
            open.cycles.moveTo(next.cycles, open.end);
        } else {
            open.pause = closed.pause;
        }
        open.beganLate = beganLate;
        closed = open;
        open = next;
        finder.add(closed);
    }
}
