package org.segcom.engine.internal.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Probe;
import org.segcom.api.tool.Setups;
import org.segcom.engine.internal.log.SpelledName;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.machine.ProbedPins;
import org.segcom.engine.internal.pipeline.CycleObserver;

/**
 * Writes the cycles that pass it as a trace. A trace has its own clock, of one microsecond a byte, so a second machine
 * follows on that clock: it shows where a wait is needed for the trace to take and drop the same bytes as the original.
 */
public final class TraceWriter implements CycleObserver {
    /** Shorter pauses are the bus's own pace, and would only clutter the trace. */
    private static final long SHORTEST_PAUSE = 100 * Time.US;

    /** The same between the characters of a text, on a chip that drivers wait for after each. */
    private static final long SHORTEST_PAUSE_IN_TEXT = 10 * Time.MS;

    private final TraceText text = new TraceText();
    private final Appendable out;
    private final Machine replica;
    private final long shortestPauseInData;
    private final SpelledName spelled = new SpelledName();
    private BiPredicate<String, Place> keepsScreenshot = (name, place) -> true;
    /** Present until the set-up has been written, which waits for the bus to be known. */
    private Optional<Setups> unstated;

    private long replicaTime;
    private long lastTime;
    private int lastKind = -1;
    private boolean started;
    private boolean resetPending;
    private boolean inInstruction;
    private boolean saidLate;
    private int selects = 1;

    /** While the picture moves, the trace keeps exactly this far behind the original's clock. */
    private OptionalLong lag = OptionalLong.empty();

    /** Makes a writer that states the set-up below the heading, if it is given the service for that. */
    public TraceWriter(MachineConfig config, String heading, Optional<Setups> setups, Appendable out) {
        unstated = setups;
        this.out = out;
        replica = new Machine(config);
        shortestPauseInData = config.firstChip().info().executionTime() > 0 ? SHORTEST_PAUSE_IN_TEXT : SHORTEST_PAUSE;
        text.line("", heading);
    }

    /** Leaves out the screenshots whose name and place fail a test. */
    public void keepScreenshots(BiPredicate<String, Place> test) {
        keepsScreenshot = test;
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        stateSetup(machine);
        if (Cycle.kind(cycle) == Cycle.SCREENSHOT) {
            spelled.add(cycle)
                    .filter(name -> keepsScreenshot.test(name, new Place(time, line, machine.step())))
                    .ifPresent(name -> screenshot(machine, time, name));
        }
        if (Cycle.kind(cycle) == Cycle.END) {
            select(cycle);
            text.line("end", "");
            replica.apply(replicaTime, cycle, 0);
        }
        if (Cycle.kind(cycle) == Cycle.PROBE) {
            probe(machine, time, cycle);
        }
        if (!Outcome.isStep(cycle)) {
            return machine.apply(time, cycle, line);
        }
        long pause = pauseBefore(machine, time, cycle);
        if (!Cycle.isAccess(cycle)) {
            // The edges of one pulse are one reset, which counts from the last of them.
            if (!resetPending) {
                pause(pause);
            }
            resetPending = true;
            inInstruction = false;
            lag = OptionalLong.empty();
            lastTime = time;
            return machine.apply(time, cycle, line);
        }
        lastTime = time + Cycle.TRACE_STEP;
        Controller.Readiness readiness = machine.readiness(cycle, time);
        String meaning = machine.describe(cycle);
        int outcome = machine.apply(time, cycle, line);
        if ((Cycle.kind(cycle) == Cycle.WRITE && machine.beganLate())
                || !machine.assumptions().isEmpty()) {
            sayLate();
        }
        if (keepInStep(cycle, readiness, pause)) {
            access(cycle, outcome, meaning);
        } else {
            text.line("", CycleText.of(cycle) + StepText.remark(outcome));
        }
        if (!meaning.isEmpty()) {
            followInstruction(machine, cycle);
        }
        return outcome;
    }

    @Override
    public void end(Machine machine) {
        stateSetup(machine);
        if (resetPending) {
            reset();
        }
        lag.ifPresent(behind -> pause(machine.place().time() - behind - replicaTime));
        for (int select = 0; select < machine.config().moduleInterface().selects(); select++) {
            heldNibble(machine, select);
        }
        text.endRun();
        machine.probes()
                .stoppedClock(
                        machine.config().firstChip().info(), machine.place().time())
                .ifPresent(clock -> {
                    pinLevel(clock, false);
                    pause(clock.tolerance() + 1);
                });
        if (machine.beganLate()) {
            sayLate();
        }
    }

    @Override
    public void deliver() {
        try {
            text.drainTo(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void stateSetup(Machine machine) {
        if (unstated.isPresent()) {
            unstated.get().comments(machine.config().optionsOn(machine.bus())).forEach(line -> text.line(line, ""));
            unstated = Optional.empty();
        }
    }

    /** Edges of the scan's signals are left out: they are many, and would not keep their times. */
    private void probe(Machine machine, long time, int cycle) {
        Probe probe = ProbedPins.probeOf(cycle, machine.config().firstChip().info());
        if (probe.role() != Probe.Role.CLOCK && probe.role() != Probe.Role.FRAME) {
            if (started) {
                catchUp(machine, time, cycle);
            }
            pinLevel(probe, ProbedPins.isHigh(cycle));
            replica.apply(replicaTime, cycle, 0);
        }
    }

    private void pinLevel(Probe probe, boolean high) {
        text.line("#! segcom-pin " + probe.pin().name() + (high ? " high" : " low"), "");
    }

    /** Writes the reset and the wait that lie before an event that is no step. */
    private void catchUp(Machine machine, long time, int event) {
        if (resetPending) {
            reset();
        }
        long pause = pauseBefore(machine, time, event);
        if (pause > 0) {
            pause(pause);
            lastTime = time;
        }
    }

    private void screenshot(Machine machine, long time, String name) {
        catchUp(machine, time, Cycle.of(Cycle.SCREENSHOT, 0, 0));
        if (machine.beganLate()) {
            sayLate();
        }
        text.line("screenshot " + name, "");
    }

    /** Returns the wait to write before a step, or 0. */
    private long pauseBefore(Machine machine, long time, int step) {
        boolean timed =
                machine.connection().map(pins -> pins.resolution().timed()).orElse(true);
        long pause = started && timed && !inInstruction ? time - lastTime : 0;
        boolean inData = lastKind == Cycle.WRITE && Cycle.kind(step) == Cycle.WRITE;
        started = true;
        lastKind = Cycle.kind(step);
        if (lag.isPresent()) {
            return time - lag.getAsLong() - replicaTime;
        }
        return pause < (inData ? shortestPauseInData : SHORTEST_PAUSE) ? 0 : pause;
    }

    private void followInstruction(Machine machine, int cycle) {
        inInstruction = machine.awaitsParameter(cycle);
        if (!inInstruction) {
            text.endRun();
        }
        if (!machine.isMoving()) {
            lag = OptionalLong.empty();
        } else if (lag.isEmpty()) {
            lag = OptionalLong.of(lastTime - replicaTime);
        }
    }

    /** Brings the replica to the same readiness as the original, and tells whether the access can then be written. */
    private boolean keepInStep(int cycle, Controller.Readiness original, long pause) {
        if (resetPending) {
            reset();
        }
        long untilReady = Math.max(replica.readyAt(cycle), replicaTime) - replicaTime;
        if (original == Controller.Readiness.READY) {
            pause(Math.max(pause, untilReady));
            return true;
        }
        if (pause + Time.US < untilReady) {
            pause(pause);
        }
        if (untilReady == 0 && original == Controller.Readiness.RESETTING) {
            // Nothing has changed since the reset, so another does no harm and starts the reset time again.
            reset();
        }
        return replica.readyAt(cycle) > replicaTime || Cycle.kind(cycle) == Cycle.STATUS;
    }

    private void access(int cycle, int outcome, String meaning) {
        select(cycle);
        int asInTrace = Cycle.of(Cycle.kind(cycle), selects, cycle) | (cycle & Cycle.NIBBLE);
        int replayed = replica.apply(replicaTime, asInTrace, 0);
        replicaTime += Cycle.TRACE_STEP;
        String comment = (meaning + StepText.remark(outcome)).strip();
        boolean valued = !Cycle.isRead(cycle) || isWorthExpecting(cycle, outcome, replayed);
        if (CycleText.isNibble(cycle)) {
            text.line(CycleText.of(valued ? cycle : asInTrace), comment);
        } else if (meaning.isEmpty()) {
            text.add(CycleText.keyword(cycle), valued ? Cycle.value(cycle) : TraceText.ANY_VALUE, comment);
        } else {
            if (!inInstruction) {
                text.endRun();
            }
            text.addToInstruction(CycleText.keyword(cycle), Cycle.value(cycle), comment);
        }
    }

    private void select(int cycle) {
        if (Cycle.selects(cycle) != selects) {
            selects = Cycle.selects(cycle);
            text.line("select " + CycleText.selects(selects), "");
        }
    }

    private void heldNibble(Machine machine, int select) {
        machine.heldNibble(select).ifPresent(half -> {
            String step = CycleText.of(Cycle.nibble(half & ~Cycle.OBSERVED));
            select(Cycle.of(0, 1 << select, 0));
            if (replica.isFourBit(select)) {
                text.line(step, "The first half of a byte");
            } else {
                text.line("", step + " is the first half of a byte");
            }
        });
    }

    /** A replay must not fail on a value that the datasheet leaves open, such as that of a dummy read. */
    private static boolean isWorthExpecting(int read, int outcome, int replayed) {
        boolean seen = (read & (Cycle.OBSERVED | Cycle.EXPECTED)) != 0;
        return seen && (Cycle.value(read) == Cycle.value(replayed) || (outcome & Outcome.CONTRADICTED) != 0);
    }

    private void sayLate() {
        if (!saidLate) {
            saidLate = true;
            text.line("", "The capture holds no initialisation. The next line makes a replay take the display as on.");
            text.line("#! began late", "");
            replica.apply(replicaTime, Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 0), 0);
        }
    }

    private void reset() {
        resetPending = false;
        text.line("reset", "");
        replica.apply(replicaTime, Cycle.of(Cycle.RESET, 0, 0), 0);
    }

    private void pause(long duration) {
        long microseconds = (duration + Time.US - 1) / Time.US;
        if (microseconds > 0) {
            text.line("wait " + (microseconds % 1000 == 0 ? microseconds / 1000 + "ms" : microseconds + "us"), "");
            replicaTime += microseconds * Time.US;
        }
    }
}
