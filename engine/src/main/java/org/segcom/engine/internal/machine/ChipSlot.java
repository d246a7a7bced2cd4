package org.segcom.engine.internal.machine;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.Limit;
import org.segcom.api.capture.Source;
import org.segcom.api.controller.ChipState;
import org.segcom.api.controller.Conditions;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.ControllerContext;
import org.segcom.api.finding.Rule;
import org.segcom.api.panel.LcdModule;
import org.segcom.engine.internal.plugin.PluginFailure;

/** One chip in a machine. It calls the chip's model, and is the context that the model reports to. */
public final class ChipSlot implements ControllerContext {
    private final MachineConfig config;
    private final MachineConfig.ChipConfig chip;
    private final Controller model;
    private final ChipState atPowerOn;
    private final Supplier<OptionalInt> masterDuty;
    private MachineState state;
    private BusyTimer timer;
    private Provenance provenance = new Provenance(0);
    private @Nullable CycleBatch offered;
    private int firstOffered;
    private boolean dataIsUsed;

    ChipSlot(
            MachineConfig config, MachineConfig.ChipConfig chip, MachineState state, Supplier<OptionalInt> masterDuty) {
        this.masterDuty = masterDuty;
        this.config = config;
        this.chip = chip;
        this.state = state;
        timer = new BusyTimer(chip.info());
        model = chip.provider().call(service -> service.create(this));
        atPowerOn = call(Controller::state);
        provenance = new Provenance(atPowerOn.memories().stream()
                .mapToInt(memory -> memory.firstCell() + memory.size())
                .max()
                .orElse(0));
    }

    public MachineConfig.ChipConfig chip() {
        return chip;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** Calls the model. If it throws, that is a {@link PluginFailure} of its bundle. */
    public <R> R call(Function<Controller, R> query) {
        return chip.provider().call(service -> query.apply(model));
    }

    /** As {@link #call}, with no answer. */
    public void run(Consumer<Controller> action) {
        chip.provider().run(() -> action.accept(model));
    }

    BusyTimer timer() {
        return timer;
    }

    /** Gives the model an access that began at a time. Returns the value that was read or written. */
    int access(int unit, int cycle, long time) {
        int kind = Cycle.kind(cycle);
        int value = Cycle.value(cycle);
        try {
            if (kind == Cycle.WRITE) {
                state.beginning.wroteData = true;
                dataIsUsed = false;
                model.write(unit, value);
                if (!dataIsUsed) {
                    provenance.loseData();
                }
                return value;
            }
            if (kind == Cycle.COMMAND) {
                model.command(unit, value);
                return value;
            }
            return kind == Cycle.READ ? model.read(unit) : status(unit, cycle, time);
        } catch (RuntimeException | Error thrown) {
            throw chip.provider().asFailure(thrown);
        }
    }

    /** Offers data writes that the chip is ready for, and returns how many the model took. */
    int writeRun(int unit, CycleBatch cycles, int from, int to) {
        offered = cycles;
        firstOffered = from;
        try {
            return Objects.checkIndex(model.writeRun(unit, cycles, from, to), to - from + 1);
        } catch (RuntimeException | Error thrown) {
            throw chip.provider().asFailure(thrown);
        }
    }

    private int status(int unit, int cycle, long time) {
        Controller.Readiness readiness = timer.readiness(time);
        if (readiness == Controller.Readiness.READY && timer.isExecuting(time)) {
            readiness = Controller.Readiness.BUSY;
        }
        int flag = chip.info().busyFlag();
        // The real chip's clock is not known, so what it answered in a capture says when it was ready.
        if (flag != 0 && (cycle & Cycle.OBSERVED) != 0) {
            if ((cycle & flag) != 0) {
                return Cycle.value(cycle) | Controller.UNCERTAIN;
            }
            timer.endBusy();
        }
        // Reset and busy times are maxima, so a real chip may well be ready already.
        int uncertain = readiness == Controller.Readiness.READY ? 0 : Controller.UNCERTAIN;
        return model.status(unit, timer.isReady(time) ? Controller.Readiness.READY : readiness) | uncertain;
    }

    void reset() {
        run(Controller::reset);
        timer.startReset(state);
        state.nibbles.reset();
        state.beginning.reset(state, true);
        switchedDisplay(false);
    }

    /** Loses what RAM held. */
    void powerOn() {
        run(controller -> controller.restore(atPowerOn));
        provenance = new Provenance(provenance.cells());
    }

    /** Works on a trial state, so that a read can be tried. Returns what puts everything back. */
    Runnable tryRead(MachineState trial) {
        Runnable undo = call(Controller::undoOfRead);
        MachineState realState = state;
        BusyTimer realTimer = timer;
        Provenance realProvenance = provenance;
        state = trial;
        timer = new BusyTimer(chip.info(), timer);
        provenance = provenance.withoutWrites();
        return () -> {
            state = realState;
            timer = realTimer;
            provenance = realProvenance;
            chip.provider().run(undo);
        };
    }

    Checkpoint.Slot save() {
        return new Checkpoint.Slot(call(Controller::state), new BusyTimer(chip.info(), timer), provenance.copy());
    }

    /** Takes over a saved state, and tells whether the model accepted it. */
    boolean restore(Checkpoint.Slot saved) {
        boolean accepted = saved.provenance().cells() == provenance.cells()
                && call(controller -> {
                    try {
                        controller.restore(saved.state());
                        return true;
                    } catch (IllegalArgumentException doesNotFit) {
                        return false;
                    }
                });
        timer = new BusyTimer(chip.info(), saved.timer());
        provenance = saved.provenance().copy();
        return accepted;
    }

    @Override
    public Optional<String> bus() {
        return Optional.ofNullable(state.profile).map(BusProfile::bus);
    }

    @Override
    public boolean strap(String name) {
        return chip.straps().getOrDefault(name, false);
    }

    @Override
    public boolean isStrapped(String name) {
        return chip.straps().containsKey(name);
    }

    @Override
    public Conditions conditions() {
        return config.conditions();
    }

    @Override
    public double clock() {
        return state.probes.clock().orElse(config.conditions().clock().orElse(0));
    }

    @Override
    public OptionalInt masterDuty() {
        return masterDuty.get();
    }

    @Override
    public Optional<Source> file(String name) {
        return Optional.ofNullable(config.options().files().get(name));
    }

    @Override
    public void stored(int cell) {
        dataIsUsed = true;
        state.stores++;
        state.storedCell = cell;
        provenance.writes.stored(cell, state);
    }

    @Override
    public void tookParameter() {
        dataIsUsed = true;
    }

    @Override
    public void storedRun(int firstCell, int stride, int count) {
        storedRun(firstCell, stride, count, 1);
    }

    @Override
    public void storedRun(int firstCell, int stride, int count, int cyclesEach) {
        provenance.writes.storedRun(
                firstCell, stride, Objects.requireNonNull(offered), firstOffered, count, cyclesEach, state);
    }

    @Override
    public void busyFor(long duration, Rule rule) {
        timer.startBusy(state, duration, rule);
    }

    @Override
    public void busyAtWorst(Limit time, Rule rule) {
        timer.startBusyAtWorst(state, time, rule);
    }

    @Override
    public void nextCommandWaits(Limit time, Rule rule) {
        timer.startCommandWait(state, time, rule);
    }

    @Override
    public void rotated(int firstCell, int count, int distance) {
        provenance.writes.rotated(firstCell, count, distance);
    }

    @Override
    public long time() {
        return state.time;
    }

    @Override
    public void executes(Limit time, Rule rule) {
        if (state.isTimed()) {
            timer.startExecution(state, time, rule);
        }
    }

    @Override
    public Optional<LcdModule> assumeInitialised(String assumption) {
        if (!state.beginning.lacksStartUp()) {
            return Optional.empty();
        }
        state.assumptions = Stream.concat(state.assumptions.stream(), Stream.of(assumption))
                .distinct()
                .toList();
        return Optional.of(config.module());
    }

    @Override
    public void switchedDisplay(boolean on) {
        provenance.switched(on, state);
        state.probes.switched(on, state);
        state.beginning.switched(state);
    }

    @Override
    public void setsUp(int instruction) {
        state.beginning.setUp(state, instruction);
    }

    @Override
    public void resetByCommand() {
        state.beginning.reset(state, false);
    }

    @Override
    public void mark(Rule rule) {
        provenance.mark(rule, state.place());
    }

    @Override
    public void report(Rule rule, int subject, Supplier<String> message) {
        state.report(rule, subject, message);
    }
}
