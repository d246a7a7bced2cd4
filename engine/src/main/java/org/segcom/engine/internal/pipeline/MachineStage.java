package org.segcom.engine.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.machine.PinConnection;

/** The part of a pipeline behind the decoder: a machine, and all that is kept of what it did. Not thread-safe. */
public final class MachineStage implements AutoCloseable {
    private final @Nullable CycleLog log;
    private final Screenshots screenshots = new Screenshots(Screenshot.MOST_BYTES);
    private final FirstCycles first;
    private @Nullable Machine machine;
    private @Nullable CycleObserver observer;
    private int connections;
    private int lastOutcome;
    private long lastStep = Long.MAX_VALUE;
    private long lastTime = Long.MAX_VALUE;
    private boolean hasStopped;

    public MachineStage(Machine machine) {
        this.machine = machine;
        first = new FirstCycles(machine.config().module().glass());
        log = machine.config().options().keepsHistory() ? new CycleLog(machine) : null;
    }

    public Machine machine() {
        return Objects.requireNonNull(machine, "the session is waiting for a plug-in");
    }

    void replace(@Nullable Machine replacement) {
        machine = replacement;
    }

    void observeWith(@Nullable CycleObserver next) {
        observer = next;
    }

    /** Drops what comes after a position or a time, until this is called again. */
    void stopAt(long position, long time) {
        lastTime = time;
        lastStep = position;
        hasStopped = false;
    }

    public void connect(long time, PinConnection connection) {
        machine().connect(connection);
        if (connection.mayBeginLate() && machine().step() == 0) {
            first.add(time, Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 0));
        }
        if (log != null) {
            log.connected(time, connections++);
        }
    }

    public void cycles(CycleBatch cycles) {
        Machine target = machine();
        first.add(cycles);
        if (cycles.size() > 0 && observer == null && !target.pairsNibbles() && endsBeforeStop(target, cycles)) {
            lastOutcome = target.apply(cycles, log == null ? BatchListener.NONE : log);
            return;
        }
        for (int i = 0; i < cycles.size(); i++) {
            if (target.pairsNibbles() && Cycle.isAccess(cycles.cycle(i))) {
                applyPaired(target, cycles.time(i), cycles.cycle(i), cycles.line(i));
            } else {
                apply(target, cycles.time(i), cycles.cycle(i), cycles.line(i));
            }
        }
    }

    public void screenshot(long time, String name, long line) {
        if (hasStopped) {
            return;
        }
        Machine target = machine();
        for (int cycle : Cycle.screenshot(name)) {
            apply(target, time, cycle, line);
        }
        screenshots.add(name, target.place(), new DrivenGlass(target, target.beganLate()).screen());
    }

    public Screenshots screenshots() {
        return screenshots;
    }

    /** Takes a snapshot that has no findings on the edges, and says so. */
    public Snapshot snapshotOfChips(InputFindings fromReaders) {
        InputFindings given =
                fromReaders.and(List.of(), List.of("The timing and the wiring have yet to be checked for this chip."));
        return Snapshots.take(machine(), machine().beganLate(), given, screenshots.list(), findings -> List.of());
    }

    HeldCycles firstCycles() {
        return first.held();
    }

    int lastAnswer() {
        return Cycle.value(lastOutcome);
    }

    Optional<CycleLog> log() {
        return Optional.ofNullable(log);
    }

    @Override
    public void close() {
        if (log != null) {
            log.close();
        }
    }

    private boolean endsBeforeStop(Machine target, CycleBatch cycles) {
        return cycles.size() < lastStep - target.step() && cycles.time(cycles.size() - 1) <= lastTime;
    }

    private void applyPaired(Machine target, long time, int access, long line) {
        // A trace's read of a nibble is answered with that nibble, whichever half of a byte it is.
        boolean readsNibble = Cycle.isRead(access) && CycleText.isNibble(access) && (access & Outcome.FROM_PINS) == 0;
        int answer = readsNibble ? target.peek(time, access) : 0;
        target.pair(access, paired -> apply(target, time, paired, line));
        if (readsNibble) {
            lastOutcome = Cycle.nibble((access & ~0xFF) | answer);
        }
    }

    private void apply(Machine target, long due, int cycle, long line) {
        if (due > lastTime && Cycle.kind(cycle) != Cycle.WAIT) {
            return;
        }
        long time = Math.min(due, lastTime);
        hasStopped |= target.step() >= lastStep && Outcome.isStep(cycle);
        if (hasStopped) {
            return;
        }
        lastOutcome = observer == null ? target.apply(time, cycle, line) : observer.apply(target, time, cycle, line);
        if (log != null) {
            log.applied(target, time, cycle, line);
        }
    }
}
