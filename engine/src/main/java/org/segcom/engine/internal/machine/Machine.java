package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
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

/** A module's chips on their bus. It deals each cycle to the chips that it selects. Not thread-safe. */
public final class Machine {
    /** The event that puts chips into 4-bit mode, for a capture that has missed the command which did. */
    public static final int BEGAN_IN_FOUR_BITS = Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 1);

    private final Setup setup;
    private final Ledger ledger;
    private final List<Socket> sockets;
    private final Socket[] socketOfSelect;
    private final int[] unitOfSelect;
    private final @Nullable FourBitMode fourBitMode;
    private final boolean takesDataAsParameters;

    /** Makes a machine that is powered, reset and ready. */
    public Machine(Setup setup) {
        this(setup, new Ledger());
    }

    private Machine(Setup setup, Ledger ledger) {
        this.setup = setup;
        this.ledger = ledger;
        ledger.profile = bus().map(setup.port()::profile).orElse(null);
        fourBitMode = setup.port().fourBitMode().orElse(null);
        takesDataAsParameters = setup.lead().info().instructions().stream()
                .anyMatch(instruction -> instruction.sent() != Instruction.Sent.AS_COMMANDS);
        sockets = setup.chips().stream()
                .map(part -> new Socket(setup, part, ledger))
                .toList();
        socketOfSelect = new Socket[setup.port().selects()];
        unitOfSelect = new int[socketOfSelect.length];
        int select = 0;
        for (Socket socket : sockets) {
            for (int unit = 0; unit < socket.part().info().units(); unit++) {
                socketOfSelect[select] = socket;
                unitOfSelect[select++] = unit;
            }
        }
    }

    /** Makes a machine in a saved state; empty if the setup's models cannot take that state over. */
    public static Optional<Machine> resume(Setup setup, Checkpoint checkpoint) {
        Machine machine = new Machine(setup, checkpoint.ledger.copy());
        boolean restored = machine.sockets.size() == checkpoint.sockets.size();
        for (int slot = 0; restored && slot < machine.sockets.size(); slot++) {
            restored = machine.sockets.get(slot).restore(checkpoint.sockets.get(slot));
        }
        return restored ? Optional.of(machine) : Optional.empty();
    }

    public Checkpoint save() {
        return new Checkpoint(ledger.copy(), sockets.stream().map(Socket::save).toList());
    }

    /** Returns a machine in the same state, to try something on. */
    public Machine copy() {
        return resume(setup, save())
                .orElseThrow(() -> new PluginFailure(setup.lead().provider(), "it cannot restore its own state"));
    }

    /** Says where the cycles that follow come from. */
    public void connect(Connection connection) {
        ledger.profile = setup.port().profile(connection.bus());
        ledger.connection = connection;
        ledger.mayBeginLate |= connection.captured() && ledger.step == 0;
    }

    /** Tells whether accesses must come by way of {@link #pair}. */
    public boolean pairsNibbles() {
        return fourBitMode != null;
    }

    /** Turns an access into the cycles that chips with a 4-bit mode make of it. The receiver must apply each at once. */
    public void pair(int access, IntConsumer receiver) {
        ledger.nibbles.pair(access, receiver);
    }

    /** Returns the nibble that a chip in 4-bit mode holds while it waits for the rest of the byte. */
    public OptionalInt heldNibble(int select) {
        return ledger.nibbles.half(select);
    }

    public boolean isFourBit(int select) {
        return ledger.nibbles.isFourBit(select);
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
        ledger.time = time;
        ledger.line = line;
        ledger.cycle = cycle;
        if (!Cycle.isAccess(cycle)) {
            return event(cycle);
        }
        if ((cycle & Outcome.FIRST_HALF) != 0) {
            ledger.nibbles.hold(cycle, time);
            return cycle;
        }
        int selects = Cycle.selects(cycle);
        ledger.addressed |= selects;
        int select = Integer.numberOfTrailingZeros(selects);
        Socket socket = socketOfSelect[select];
        int outcome;
        // Nearly all traffic is a write to one chip that is ready.
        if (selects == 1 << select
                && !Cycle.isRead(cycle)
                && fourBitMode == null
                && socket.gate().isOpen(time)) {
            outcome = socket.access(unitOfSelect[select], cycle, time);
        } else {
            outcome = checkedAccess(cycle, selects);
        }
        ledger.step++;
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
                || !socketOfSelect[select].gate().isOpen(cycles.time(from))) {
            return 0;
        }
        int taken = socketOfSelect[select].writeRun(unitOfSelect[select], cycles, from, to);
        ledger.addressed |= selects;
        ledger.step += taken;
        return taken;
    }

    private int checkedAccess(int cycle, int selects) {
        checkBus(cycle, selects);
        int outcome = 0;
        for (int rest = selects; rest != 0; rest &= rest - 1) {
            int select = Integer.numberOfTrailingZeros(rest);
            Socket socket = socketOfSelect[select];
            int answer = Cycle.isRead(cycle) ? Controller.UNCERTAIN : Cycle.value(cycle);
            long began = fourBitMode == null ? ledger.time : ledger.nibbles.begin(select, cycle, fourBitMode, ledger);
            if (socket.gate().isOpen(began) || socket.gate().admits(ledger, cycle, began)) {
                answer = socket.access(unitOfSelect[select], cycle, began);
                if (fourBitMode != null && Cycle.kind(cycle) == Cycle.COMMAND) {
                    ledger.nibbles.executed(select, Cycle.value(cycle), fourBitMode);
                }
            } else {
                outcome |= Outcome.DROPPED;
            }
            if (Cycle.isRead(cycle)) {
                outcome |= ReadCheck.compare(ledger, cycle, answer);
            }
            outcome |= rest == selects ? answer & 0xFF : 0;
        }
        if ((outcome & Outcome.CONTRADICTED) != 0 && (cycle & Cycle.EXPECTED) != 0) {
            ledger.failedReads++;
        }
        return outcome;
    }

    private void checkBus(int cycle, int selects) {
        if (Integer.bitCount(selects) > 1) {
            Rule rule = setup.lead().info().exclusiveAccesses().get(Cycle.kind(cycle));
            if (rule != null) {
                ledger.report(
                        rule,
                        Cycle.kind(cycle),
                        () -> CycleText.of(cycle) + " came with selects " + CycleText.selects(selects)
                                + " active together");
            }
        }
        BusProfile profile = ledger.profile;
        if (Cycle.isRead(cycle) && profile != null && !profile.readable()) {
            ledger.report(
                    BusRules.UNREADABLE.citing(setup.lead().info().partNumber() + " pin description"),
                    0,
                    () -> CycleText.of(cycle) + " is a read, but the " + profile.bus() + " bus is write-only");
        }
    }

    private int event(int cycle) {
        switch (Cycle.kind(cycle)) {
            case Cycle.MAY_BEGIN_LATE -> {
                ledger.mayBeginLate = true;
                if (cycle == BEGAN_IN_FOUR_BITS) {
                    ledger.nibbles.assumeFourBits();
                }
            }
            case Cycle.END -> endTransfer(Cycle.selects(cycle));
            case Cycle.RESET -> sockets.forEach(Socket::reset);
            case Cycle.RESET_LEVEL, Cycle.RESET_EDGE -> resetPin(cycle);
            default -> {
                // A wait only moves the time on.
            }
        }
        ledger.step += Outcome.isStep(cycle) ? 1 : 0;
        return cycle;
    }

    private void endTransfer(int selects) {
        for (int rest = selects; rest != 0; rest &= rest - 1) {
            int select = Integer.numberOfTrailingZeros(rest);
            socketOfSelect[select].tell(model -> model.endTransfer(unitOfSelect[select]));
        }
    }

    private void resetPin(int cycle) {
        boolean idlesHigh = ledger.profile == null || ledger.profile.resetIdlesHigh();
        for (Socket socket : sockets) {
            if (socket.gate().hasPin()) {
                socket.gate().setPin((Cycle.value(cycle) != 0) != idlesHigh);
                if (Cycle.kind(cycle) == Cycle.RESET_EDGE) {
                    socket.reset();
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
        return socketOfSelect[select].ask(
                model -> isCommand ? model.describe(unit, value) : model.describeWrite(unit, value));
    }

    /** Tells whether the first chip that an access selects is in the middle of an instruction. */
    public boolean awaitsParameter(int access) {
        int select = Integer.numberOfTrailingZeros(Cycle.selects(access));
        return socketOfSelect[select].ask(model -> model.awaitsParameter(unitOfSelect[select]));
    }

    /** Tells whether the picture changes as time passes, with no traffic. */
    public boolean isMoving() {
        return sockets.stream().anyMatch(socket -> socket.ask(Controller::isMoving));
    }

    /** Returns what the models have taken for granted, as sentences. */
    public List<String> assumptions() {
        return ledger.assumptions;
    }

    /** Returns how ready the first chip that an access selects is at a time. */
    public Controller.Readiness readiness(int access, long time) {
        return gateOf(access).readiness(ledger.nibbles.began(access, time));
    }

    /** Returns when the reset time and busy time of the first chip that an access selects are over. */
    public long readyAt(int access) {
        return gateOf(access).readyAt();
    }

    private Gate gateOf(int access) {
        return socketOfSelect[Integer.numberOfTrailingZeros(Cycle.selects(access))].gate();
    }

    public Setup setup() {
        return setup;
    }

    public List<Socket> sockets() {
        return sockets;
    }

    public Optional<String> bus() {
        return connection().map(Connection::bus).or(() -> setup.options().bus());
    }

    public Optional<Connection> connection() {
        return Optional.ofNullable(ledger.connection);
    }

    /** Returns the time and line of the last cycle, and the number of steps so far. */
    public Place place() {
        return ledger.place();
    }

    public long step() {
        return ledger.step;
    }

    /** Returns the step that had last written the cell which the latest write replaced, or -1. */
    public long overwrittenStep() {
        return ledger.overwrittenStep;
    }

    /** Returns the mask of the selects that any access has reached. */
    public int addressed() {
        return ledger.addressed;
    }

    /** Tells whether the traffic came from pins and shows no sign of initialisation. */
    public boolean beganLate() {
        return ledger.mayHaveBegunLate() && ledger.addressed != 0;
    }

    public long failedReads() {
        return ledger.failedReads;
    }

    public List<Finding> findings() {
        return ledger.findings.findings();
    }
}
