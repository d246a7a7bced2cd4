package org.segcom.engine.internal.machine;

import java.util.Objects;
import java.util.Optional;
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

/** One chip's place in a machine: its model, and the context that the model sees. */
public final class Socket implements ControllerContext {
    private final Setup setup;
    private final Setup.Part part;
    private final Ledger ledger;
    private final Controller model;
    private Gate gate;
    private Provenance provenance = new Provenance(0);
    private @Nullable CycleBatch offered;
    private int firstOffered;

    /** A socket's state, free of the model's classes. */
    record Saved(ChipState state, Gate gate, Provenance provenance) {}

    Socket(Setup setup, Setup.Part part, Ledger ledger) {
        this.setup = setup;
        this.part = part;
        this.ledger = ledger;
        gate = new Gate(part.info());
        model = part.provider().ask(chip -> chip.create(this));
        provenance = new Provenance(ask(Controller::state).memories().stream()
                .mapToInt(memory -> memory.firstCell() + memory.size())
                .max()
                .orElse(0));
    }

    public Setup.Part part() {
        return part;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** Asks the model something, blaming its bundle if it throws. */
    public <R> R ask(Function<Controller, R> question) {
        return part.provider().ask(chip -> question.apply(model));
    }

    /** As {@link #ask}, with no answer. */
    public void tell(Consumer<Controller> action) {
        part.provider().tell(() -> action.accept(model));
    }

    Gate gate() {
        return gate;
    }

    /** Makes an access that began at a time and that the gate admits. A read returns what the model does, and a write its own value. */
    int access(int unit, int cycle, long time) {
        int kind = Cycle.kind(cycle);
        int value = Cycle.value(cycle);
        try {
            if (kind == Cycle.WRITE) {
                provenance.countDataWrite();
                model.write(unit, value);
                return value;
            }
            if (kind == Cycle.COMMAND) {
                model.command(unit, value);
                return value;
            }
            return kind == Cycle.READ ? model.read(unit) : status(unit, cycle, time);
        } catch (RuntimeException | Error thrown) {
            throw part.provider().blame(thrown);
        }
    }

    /** Offers data writes that the gate admits, and returns how many the model took. */
    int writeRun(int unit, CycleBatch cycles, int from, int to) {
        offered = cycles;
        firstOffered = from;
        try {
            return Objects.checkIndex(model.writeRun(unit, cycles, from, to), to - from + 1);
        } catch (RuntimeException | Error thrown) {
            throw part.provider().blame(thrown);
        }
    }

    private int status(int unit, int cycle, long time) {
        Controller.Readiness readiness = gate.readiness(time);
        if (readiness == Controller.Readiness.READY && gate.isExecuting(time)) {
            readiness = Controller.Readiness.BUSY;
        }
        int flag = part.info().busyFlag();
        // The real chip's clock is not known, so what it answered in a capture says when it was ready.
        if (flag != 0 && (cycle & Cycle.OBSERVED) != 0) {
            if ((cycle & flag) != 0) {
                return Cycle.value(cycle) | Controller.UNCERTAIN;
            }
            gate.endBusy();
        }
        // Reset and busy times are maxima, so a real chip may well be ready already.
        int uncertain = readiness == Controller.Readiness.READY ? 0 : Controller.UNCERTAIN;
        return model.status(unit, gate.isOpen(time) ? Controller.Readiness.READY : readiness) | uncertain;
    }

    void reset() {
        tell(Controller::reset);
        gate.startReset(ledger);
        ledger.nibbles.reset();
        provenance.switched(false, ledger);
        ledger.sawStartUp = true;
    }

    Saved save() {
        return new Saved(ask(Controller::state), new Gate(part.info(), gate), provenance.copy());
    }

    /** Takes over a saved state, and tells whether the model accepted it. */
    boolean restore(Saved saved) {
        boolean accepted = saved.provenance().cells() == provenance.cells()
                && ask(controller -> {
                    try {
                        controller.restore(saved.state());
                        return true;
                    } catch (IllegalArgumentException doesNotFit) {
                        return false;
                    }
                });
        gate = new Gate(part.info(), saved.gate());
        provenance = saved.provenance().copy();
        return accepted;
    }

    @Override
    public Optional<String> bus() {
        return Optional.ofNullable(ledger.profile).map(BusProfile::bus);
    }

    @Override
    public boolean strap(String name) {
        return part.straps().getOrDefault(name, false);
    }

    @Override
    public Conditions conditions() {
        return setup.conditions();
    }

    @Override
    public double clock() {
        return setup.module().clock();
    }

    @Override
    public Optional<Source> file(String name) {
        return Optional.ofNullable(setup.options().files().get(name));
    }

    @Override
    public void stored(int cell) {
        provenance.stored(cell, ledger);
    }

    @Override
    public void storedRun(int firstCell, int stride, int count) {
        provenance.storedRun(firstCell, stride, Objects.requireNonNull(offered), firstOffered, count, ledger);
    }

    @Override
    public void busyFor(long duration, Rule rule) {
        gate.startBusy(ledger, duration, rule);
    }

    @Override
    public void rotated(int firstCell, int count, int distance) {
        provenance.rotated(firstCell, count, distance);
    }

    @Override
    public long time() {
        return ledger.time;
    }

    @Override
    public void executes(Limit time, Rule rule) {
        if (ledger.isTimed()) {
            gate.startExecution(ledger, time, rule);
        }
    }

    @Override
    public Optional<LcdModule> assumeInitialised(String assumption) {
        if (!ledger.mayHaveBegunLate()) {
            return Optional.empty();
        }
        ledger.assumptions = Stream.concat(ledger.assumptions.stream(), Stream.of(assumption))
                .distinct()
                .toList();
        return Optional.of(setup.module());
    }

    @Override
    public void switchedDisplay(boolean on) {
        provenance.switched(on, ledger);
        ledger.sawStartUp = true;
    }

    @Override
    public void resetByCommand() {
        ledger.sawStartUp = true;
    }

    @Override
    public void mark(Rule rule) {
        provenance.mark(rule, ledger.place());
    }

    @Override
    public void report(Rule rule, int subject, Supplier<String> message) {
        ledger.report(rule, subject, message);
    }
}
