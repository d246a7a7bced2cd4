package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Finding;
import org.segcom.engine.internal.plugin.PluginFailure;

/** All the chips of a module, on their bus. Not thread-safe. */
public final class Machine {
    /** The event that puts chips into 4-bit mode, for a capture that has missed the command which did. */
    public static final int BEGAN_IN_FOUR_BITS = Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 1);

    private final MachineConfig config;
    private final MachineState state;
    private final List<ChipSlot> slots;
    private final ChipBus chips;
    private final boolean takesDataAsParameters;

    /** Makes a machine that is assumed to be powered, reset and ready. */
    public Machine(MachineConfig config) {
        this(config, new MachineState());
    }

    private Machine(MachineConfig config, MachineState state) {
        this.config = config;
        this.state = state;
        state.useBus(bus().map(config.moduleInterface()::profile).orElse(null));
        state.beginning.given = config.options().beganLate();
        takesDataAsParameters = config.firstChip().info().instructions().stream()
                .anyMatch(instruction -> instruction.sent() != Instruction.Sent.AS_COMMANDS);
        slots = IntStream.range(0, config.chips().size())
                .mapToObj(chip -> new ChipSlot(config, config.chips().get(chip), state, () -> masterDuty(chip)))
                .toList();
        chips = new ChipBus(config, slots);
    }

    private OptionalInt masterDuty(int chip) {
        int master = config.module().chips().get(chip).timingFrom();
        return master == chip
                ? OptionalInt.empty()
                : OptionalInt.of(
                        slots.get(master).call(model -> model.drive(false).duty()));
    }

    /** Makes a machine in a saved state; empty if the models cannot take that state over. */
    public static Optional<Machine> resume(MachineConfig config, Checkpoint checkpoint) {
        Machine machine = new Machine(config, checkpoint.state.copy());
        boolean restored = machine.slots.size() == checkpoint.slots.size();
        for (int i = 0; restored && i < machine.slots.size(); i++) {
            restored = machine.slots.get(i).restore(checkpoint.slots.get(i));
        }
        return restored ? Optional.of(machine) : Optional.empty();
    }

    public Checkpoint save() {
        return new Checkpoint(state.copy(), slots.stream().map(ChipSlot::save).toList());
    }

    /** Returns a machine in the same state, to try something on. */
    public Machine copy() {
        return resume(config, save())
                .orElseThrow(() -> new PluginFailure(config.firstChip().provider(), "it cannot restore its own state"));
    }

    /** Says where the cycles that follow come from. */
    public void connect(PinConnection connection) {
        state.useBus(config.moduleInterface().profile(connection.bus()));
        state.connection = connection;
        state.beginning.mayBeLate |= connection.mayBeginLate() && state.step == 0;
    }

    /** Tells whether accesses must come by way of {@link #pair}. On a chip's serial bus, the width has no effect. */
    public boolean pairsNibbles() {
        return chips.hasFourBitMode() && !state.hasWholeBytes;
    }

    /**
     * Turns an access into the cycles that chips with a 4-bit mode make of it. The receiver must apply each at once.
     */
    public void pair(int access, IntConsumer receiver) {
        state.nibbles.pair(access, receiver);
    }

    /** Returns the nibble that a chip in 4-bit mode holds while it waits for the rest of the byte. */
    public OptionalInt heldNibble(int select) {
        return state.nibbles.half(select);
    }

    public boolean isFourBit(int select) {
        return state.nibbles.isFourBit(select);
    }

    /** Returns what one strobe of a read would find on the data lines, and changes nothing. */
    public int peek(long time, int read) {
        MachineState trial = state.copy();
        List<Runnable> undo = slots.stream().map(slot -> slot.tryRead(trial)).toList();
        int answer;
        try {
            answer = Cycle.value(chips.apply(trial, time, read, 0));
        } finally {
            undo.forEach(Runnable::run);
        }
        return heldNibble(Integer.numberOfTrailingZeros(Cycle.selects(read))).isPresent()
                ? (answer << 4 & 0xF0) | 0x0F
                : answer;
    }

    /** Applies a {@link Cycle} that names its selects, and returns its {@link Outcome}. */
    public int apply(long time, int cycle, long line) {
        return chips.apply(state, time, cycle, line);
    }

    /**
     * Applies some cycles, and returns the {@link Outcome} of the last. It is faster than one at a time, since runs of
     * data go to a chip whole, but it does not keep {@link #overwrittenStep} and {@link #stores} up to date.
     */
    public int apply(CycleBatch cycles, BatchListener listener) {
        int outcome = 0;
        int runEnd = 0;
        for (int next = 0; next < cycles.size(); ) {
            runEnd = next < runEnd ? runEnd : endOfRun(cycles, next);
            int taken = runEnd - next > 1 ? chips.applyRun(state, cycles, next, runEnd) : 0;
            if (taken == 0) {
                outcome = listener.apply(this, cycles.time(next), cycles.cycle(next), cycles.line(next));
                next++;
            } else {
                listener.appliedRun(this, cycles, next, next + taken);
                next += taken;
                outcome = state.cycle;
            }
        }
        return outcome;
    }

    /** Returns the end of the cycles that differ from the first in their value alone. */
    private static int endOfRun(CycleBatch cycles, int from) {
        int first = cycles.cycle(from);
        int end = from + 1;
        while (end < cycles.size() && (cycles.cycle(end) ^ first) >>> Byte.SIZE == 0) {
            end++;
        }
        return end;
    }

    /** Says what a command or a parameter would do now; for any other step, an empty text. */
    public String describe(int step) {
        boolean isCommand = Cycle.kind(step) == Cycle.COMMAND;
        if (!isCommand && !(takesDataAsParameters && Cycle.kind(step) == Cycle.WRITE)) {
            return "";
        }
        int unit = chips.unitOf(step);
        int value = Cycle.value(step);
        return chips.slotOf(step)
                .call(model -> isCommand ? model.describe(unit, value) : model.describeWrite(unit, value));
    }

    /** Tells whether the first chip that an access selects is in the middle of an instruction. */
    public boolean awaitsParameter(int access) {
        return chips.slotOf(access).call(model -> model.awaitsParameter(chips.unitOf(access)));
    }

    /** Tells whether the picture changes as time passes, with no traffic. */
    public boolean isMoving() {
        return slots.stream().anyMatch(slot -> slot.call(Controller::isMoving));
    }

    /** Returns what the models have taken for granted, as sentences. */
    public List<String> assumptions() {
        return state.assumptions;
    }

    /** Returns how ready the first chip that an access selects is at a time. */
    public Controller.Readiness readiness(int access, long time) {
        return chips.slotOf(access).timer().readiness(state.nibbles.began(access, time));
    }

    /** Returns when the reset time and busy time of the first chip that an access selects are over. */
    public long readyAt(int access) {
        return chips.slotOf(access).timer().readyAt();
    }

    public MachineConfig config() {
        return config;
    }

    public ProbedPins probes() {
        return state.probes;
    }

    public List<ChipSlot> slots() {
        return slots;
    }

    /** Returns how many RAM cells its chips have. */
    public int cells() {
        return slots.stream().mapToInt(slot -> slot.provenance().cells()).sum();
    }

    public Optional<String> bus() {
        return connection().map(PinConnection::bus).or(() -> config.options().bus());
    }

    public Optional<PinConnection> connection() {
        return Optional.ofNullable(state.connection);
    }

    /** Returns the time and line of the last cycle, and the number of steps so far. */
    public Place place() {
        return state.place();
    }

    public long step() {
        return state.step;
    }

    /** Returns the step that had last written the cell which the latest write replaced, or -1. */
    public long overwrittenStep() {
        return state.overwrittenStep;
    }

    /** Returns the first step that wrote a cell for the second time in this frame, or {@link Long#MAX_VALUE}. */
    public long rewrittenAt() {
        return state.rewrittenAt;
    }

    /** Begins a frame at a step, after which no cell has yet been written twice. */
    public void beginFrame(long step) {
        state.frameBegan = step;
        state.rewrittenAt = Long.MAX_VALUE;
    }

    /** Returns a count that rises with each cell that is stored. Only cycles that are applied one at a time count. */
    public int stores() {
        return state.stores;
    }

    /** Returns the cell that was stored last. */
    public int storedCell() {
        return state.storedCell;
    }

    /** Returns the mask of the selects that any access has reached. */
    public int addressed() {
        return state.addressed;
    }

    /** Tells whether the present state is taken to rest on an initialisation that the traffic does not hold. */
    public boolean beganLate() {
        return state.beginning.isLate(state);
    }

    /** Tells whether the start of the traffic is taken to be late, even if the display has been started anew since. */
    public boolean startWasLate() {
        return state.beginning.wasLate(state);
    }

    /** Tells whether no further traffic can change {@link #startWasLate}. */
    public boolean isStartSettled() {
        return state.beginning.isSettled(state);
    }

    /** Takes {@link #startWasLate} from a machine that has had more of the same traffic. */
    public void foresee(boolean startWasLate) {
        state.beginning.foreseen = Optional.of(startWasLate);
    }

    /** Tells whether the traffic is of a kind that can begin after the initialisation. */
    public boolean mayBeginLate() {
        return state.beginning.mayBeLate;
    }

    /** Tells whether nothing but its first commands shows that the traffic did not begin late. */
    public boolean isTakenAsFromStart() {
        return state.beginning.isTakenAsFromStart(state);
    }

    public long failedReads() {
        return state.failedReads;
    }

    public List<Finding> findings() {
        return state.findings.findings();
    }
}
