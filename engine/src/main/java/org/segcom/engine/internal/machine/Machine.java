package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.Controller;
import org.segcom.api.controller.Instruction;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.engine.internal.plugin.PluginFailure;

/**
 * All the chips of a module, on their bus. It gives each cycle to the chips that the cycle selects. Not thread-safe.
 */
public final class Machine {
    /** The event that puts chips into 4-bit mode, for a capture that has missed the command which did. */
    public static final int BEGAN_IN_FOUR_BITS = Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 1);

    /** The event that says that the rest of an input, which is not replayed, holds a start-up. */
    public static final int STARTS_UP_LATER = Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 2);

    private final MachineConfig config;
    private final MachineState state;
    private final List<ChipSlot> slots;
    private final ChipSlot[] slotOfSelect;
    private final int[] unitOfSelect;
    private final @Nullable FourBitMode fourBitMode;
    private final boolean takesDataAsParameters;

    /** Makes a machine that is assumed to be powered, reset and ready. */
    public Machine(MachineConfig config) {
        this(config, new MachineState());
    }

    private Machine(MachineConfig config, MachineState state) {
        this.config = config;
        this.state = state;
        state.useBus(bus().map(config.moduleInterface()::profile).orElse(null));
        state.lateAsGiven = config.options().beganLate();
        fourBitMode = config.moduleInterface().fourBitMode().orElse(null);
        takesDataAsParameters = config.firstChip().info().instructions().stream()
                .anyMatch(instruction -> instruction.sent() != Instruction.Sent.AS_COMMANDS);
        slots = IntStream.range(0, config.chips().size())
                .mapToObj(chip -> new ChipSlot(config, config.chips().get(chip), state, () -> masterDuty(chip)))
                .toList();
        slotOfSelect = new ChipSlot[config.moduleInterface().selects()];
        unitOfSelect = new int[slotOfSelect.length];
        int select = 0;
        for (ChipSlot slot : slots) {
            for (int unit = 0; unit < slot.chip().info().units(); unit++) {
                slotOfSelect[select] = slot;
                unitOfSelect[select++] = unit;
            }
        }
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
        state.mayBeginLate |= connection.mayBeginLate() && state.step == 0;
    }

    /** Tells whether accesses must come by way of {@link #pair}. On a chip's serial bus, the width has no effect. */
    public boolean pairsNibbles() {
        return fourBitMode != null && !state.hasWholeBytes;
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
        int answer = Cycle.value(copy().apply(time, read, 0));
        return heldNibble(Integer.numberOfTrailingZeros(Cycle.selects(read))).isPresent()
                ? (answer << 4 & 0xF0) | 0x0F
                : answer;
    }

    /** Applies a {@link Cycle} that names its selects, and returns its {@link Outcome}. */
    public int apply(long time, int cycle, long line) {
        state.time = time;
        state.line = line;
        state.cycle = cycle;
        if (!Cycle.isAccess(cycle)) {
            return event(cycle);
        }
        if ((cycle & Outcome.FIRST_HALF) != 0) {
            state.nibbles.hold(cycle, time);
            return cycle;
        }
        int outcome = access(cycle, Cycle.selects(cycle));
        state.step++;
        return (cycle & ~0xFF) | outcome;
    }

    /**
     * Applies at least one cycle, and returns the {@link Outcome} of the last. It is faster than one at a time, since
     * runs of data go to a chip whole, but it does not keep {@link #overwrittenStep} up to date.
     */
    public int apply(CycleBatch cycles) {
        int last = cycles.size() - 1;
        int runEnd = 0;
        int next = 0;
        while (next < last) {
            runEnd = next < runEnd ? runEnd : endOfRun(cycles, next, last);
            int taken = runEnd - next > 1 ? writeRun(cycles, next, runEnd) : 0;
            if (taken == 0) {
                apply(cycles.time(next), cycles.cycle(next), cycles.line(next));
            }
            next += Math.max(1, taken);
        }
        return apply(cycles.time(last), cycles.cycle(last), cycles.line(last));
    }

    /** Returns the end of the cycles that differ from the first in their value alone. */
    private static int endOfRun(CycleBatch cycles, int from, int to) {
        int first = cycles.cycle(from);
        int end = from + 1;
        while (end < to && (cycles.cycle(end) ^ first) >>> Byte.SIZE == 0) {
            end++;
        }
        return end;
    }

    private int writeRun(CycleBatch cycles, int from, int to) {
        int selects = Cycle.selects(cycles.cycle(from));
        int select = Integer.numberOfTrailingZeros(selects);
        if (Cycle.kind(cycles.cycle(from)) != Cycle.WRITE
                || selects != 1 << select
                || !slotOfSelect[select].timer().isReady(cycles.time(from))) {
            return 0;
        }
        int taken = slotOfSelect[select].writeRun(unitOfSelect[select], cycles, from, to);
        state.addressed |= selects;
        state.wroteData = true;
        state.step += taken;
        return taken;
    }

    /** Assumed: with several selects, a write reaches each chip, and each must give the value that a read saw. */
    private int access(int cycle, int selects) {
        state.addressed |= selects;
        checkBus(cycle, selects);
        int outcome = 0;
        for (int rest = selects; rest != 0; rest &= rest - 1) {
            int select = Integer.numberOfTrailingZeros(rest);
            ChipSlot slot = slotOfSelect[select];
            int answer = Cycle.isRead(cycle) ? Controller.UNCERTAIN : Cycle.value(cycle);
            long began = fourBitMode == null ? state.time : state.nibbles.begin(select, cycle, fourBitMode, state);
            if (slot.timer().isReady(began) || slot.timer().accepts(state, cycle, began)) {
                answer = slot.access(unitOfSelect[select], cycle, began);
                if (fourBitMode != null && Cycle.kind(cycle) == Cycle.COMMAND) {
                    state.nibbles.executed(select, cycle, fourBitMode, state.time);
                }
            } else {
                outcome |= Outcome.DROPPED;
            }
            if (Cycle.isRead(cycle)) {
                outcome |= ReadCheck.compare(state, cycle, answer);
            }
            outcome |= rest == selects ? answer & 0xFF : 0;
        }
        if ((outcome & Outcome.CONTRADICTED) != 0 && (cycle & Cycle.EXPECTED) != 0) {
            state.failedReads++;
        }
        return outcome;
    }

    private void checkBus(int cycle, int selects) {
        if (Integer.bitCount(selects) > 1) {
            Rule rule = config.firstChip().info().exclusiveAccesses().get(Cycle.kind(cycle));
            if (rule != null) {
                state.report(
                        rule,
                        Cycle.kind(cycle),
                        () -> CycleText.of(cycle) + " came with selects " + CycleText.selects(selects)
                                + " active together");
            }
        }
        if (state.probes.supplyIsLow) {
            state.report(ProbeRules.NO_SUPPLY, 0, () -> CycleText.of(cycle) + " came while the supply was off");
        }
        BusProfile profile = state.profile;
        if (Cycle.isRead(cycle) && profile != null && !profile.readable()) {
            state.report(
                    AccessRules.UNREADABLE.citing(config.firstChip().info().partNumber() + " pin description"),
                    0,
                    () -> CycleText.of(cycle) + " is a read, but the " + profile.bus() + " bus is write-only");
        }
    }

    private int event(int cycle) {
        switch (Cycle.kind(cycle)) {
            case Cycle.MAY_BEGIN_LATE -> {
                state.mayBeginLate = true;
                state.startsUpLater |= cycle == STARTS_UP_LATER;
                if (cycle == BEGAN_IN_FOUR_BITS) {
                    state.nibbles.assumeFourBits();
                }
            }
            case Cycle.END -> endTransfer(Cycle.selects(cycle));
            case Cycle.STATUS_SEEN -> statusSeen(cycle);
            case Cycle.PROBE -> state.probes.apply(cycle, config.firstChip().info(), state, slots);
            case Cycle.RESET -> slots.forEach(ChipSlot::reset);
            case Cycle.RESET_LEVEL, Cycle.RESET_EDGE -> resetPin(cycle);
            default -> {
                // A wait only moves the time on.
            }
        }
        state.step += Outcome.isStep(cycle) ? 1 : 0;
        return cycle;
    }

    /** With two selects the status is not defined, and a reset may end at any time within its limit. */
    private void statusSeen(int seen) {
        int select = Integer.numberOfTrailingZeros(Cycle.selects(seen));
        if (state.profile != null
                && Cycle.selects(seen) == 1 << select
                && slotOfSelect[select].timer().isReady(state.time)
                && !state.probes.supplyIsLow) {
            int answer = slotOfSelect[select].access(unitOfSelect[select], Cycle.of(Cycle.STATUS, 0, 0), state.time);
            if (state.statusDuringWrites != null) {
                ReadCheck.compareDuringWrite(state, seen, answer, state.statusDuringWrites);
            }
        }
    }

    private void endTransfer(int selects) {
        for (int rest = selects; rest != 0; rest &= rest - 1) {
            int select = Integer.numberOfTrailingZeros(rest);
            slotOfSelect[select].run(model -> model.endTransfer(unitOfSelect[select]));
        }
    }

    private void resetPin(int cycle) {
        boolean idlesHigh = state.profile == null || state.profile.resetIdlesHigh();
        for (ChipSlot slot : slots) {
            if (slot.timer().hasPin()) {
                slot.timer().setPin((Cycle.value(cycle) != 0) != idlesHigh);
                if (Cycle.kind(cycle) == Cycle.RESET_EDGE) {
                    slot.reset();
                }
            }
        }
    }

    /** Says what a command or a parameter would do now; for any other step, an empty text. */
    public String describe(int step) {
        boolean isCommand = Cycle.kind(step) == Cycle.COMMAND;
        if (!isCommand && !(takesDataAsParameters && Cycle.kind(step) == Cycle.WRITE)) {
            return "";
        }
        int select = Integer.numberOfTrailingZeros(Cycle.selects(step));
        int unit = unitOfSelect[select];
        int value = Cycle.value(step);
        return slotOfSelect[select].call(
                model -> isCommand ? model.describe(unit, value) : model.describeWrite(unit, value));
    }

    /** Tells whether the first chip that an access selects is in the middle of an instruction. */
    public boolean awaitsParameter(int access) {
        int select = Integer.numberOfTrailingZeros(Cycle.selects(access));
        return slotOfSelect[select].call(model -> model.awaitsParameter(unitOfSelect[select]));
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
        return timerOf(access).readiness(state.nibbles.began(access, time));
    }

    /** Returns when the reset time and busy time of the first chip that an access selects are over. */
    public long readyAt(int access) {
        return timerOf(access).readyAt();
    }

    private BusyTimer timerOf(int access) {
        return slotOfSelect[Integer.numberOfTrailingZeros(Cycle.selects(access))].timer();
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

    /** Tells whether the traffic is taken to have begun after the initialisation. */
    public boolean beganLate() {
        return state.addressed != 0 && state.lateAsGiven.orElse(state.mayHaveBegunLate() && !state.startsUpLater);
    }

    /** Tells whether the traffic holds a reset or an initialisation, or switches the display before it draws. */
    public boolean sawStartUp() {
        return state.sawStartUp;
    }

    /** Tells whether nothing but its first commands shows that the traffic did not begin late. */
    public boolean isTakenAsFromStart() {
        return state.mayBeginLate && !state.wasReset && state.lateAsGiven.isEmpty() && !beganLate();
    }

    public long failedReads() {
        return state.failedReads;
    }

    public List<Finding> findings() {
        return state.findings.findings();
    }
}
