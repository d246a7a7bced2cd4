package org.segcom.engine.internal.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.finding.Rule;

/** Gives each cycle to the chips that it selects, and checks it on the way. All that changes is in the state. */
final class ChipBus {
    private final ChipInfo firstChip;
    private final List<ChipSlot> slots;
    private final ChipSlot[] slotOfSelect;
    private final int[] unitOfSelect;
    private final @Nullable FourBitMode fourBitMode;

    ChipBus(MachineConfig config, List<ChipSlot> slots) {
        this.slots = slots;
        firstChip = config.firstChip().info();
        fourBitMode = config.moduleInterface().fourBitMode().orElse(null);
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

    boolean hasFourBitMode() {
        return fourBitMode != null;
    }

    /** Returns the first chip that an access selects. */
    ChipSlot slotOf(int access) {
        return slotOfSelect[Integer.numberOfTrailingZeros(Cycle.selects(access))];
    }

    /** Returns the first unit that an access selects of that chip. */
    int unitOf(int access) {
        return unitOfSelect[Integer.numberOfTrailingZeros(Cycle.selects(access))];
    }

    /** Returns the cycle's {@link Outcome}. */
    int apply(MachineState state, long time, int cycle, long line) {
        state.moveTo(time, cycle, line);
        if (!Cycle.isAccess(cycle)) {
            return event(state, cycle);
        }
        if ((cycle & Outcome.FIRST_HALF) != 0) {
            state.nibbles.hold(cycle, time);
            return cycle;
        }
        int outcome = access(state, cycle, Cycle.selects(cycle));
        state.step++;
        return (cycle & ~0xFF) | outcome;
    }

    /** Offers a chip cycles that differ in their value alone, if they need no check. Returns how many it took. */
    int applyRun(MachineState state, CycleBatch cycles, int from, int to) {
        int first = cycles.cycle(from);
        if (Cycle.kind(first) != Cycle.WRITE
                || Integer.bitCount(Cycle.selects(first)) != 1
                || fourBitMode != null
                || state.step <= Beginning.STRAY_STEPS
                || state.probes.supplyIsLow
                || !slotOf(first).timer().isReady(cycles.time(from))) {
            return 0;
        }
        state.moveTo(cycles.time(from), first, cycles.line(from));
        state.addressed |= Cycle.selects(first);
        state.beginning.wroteData = true;
        int taken = slotOf(first).writeRun(unitOf(first), cycles, from, to);
        if (taken > 0) {
            int last = from + taken - 1;
            state.moveTo(cycles.time(last), cycles.cycle(last), cycles.line(last));
            state.step += taken;
        }
        return taken;
    }

    /** Assumed: with several selects, a write reaches each chip, and each must give the value that a read saw. */
    private int access(MachineState state, int cycle, int selects) {
        state.addressed |= selects;
        checkBus(state, cycle, selects);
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

    private void checkBus(MachineState state, int cycle, int selects) {
        if (Integer.bitCount(selects) > 1) {
            Rule rule = firstChip.exclusiveAccesses().get(Cycle.kind(cycle));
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
                    AccessRules.UNREADABLE.citing(firstChip.partNumber() + " pin description"),
                    0,
                    () -> CycleText.of(cycle) + " is a read, but the " + profile.bus() + " bus is write-only");
        }
    }

    private int event(MachineState state, int cycle) {
        switch (Cycle.kind(cycle)) {
            case Cycle.MAY_BEGIN_LATE -> {
                state.beginning.mayBeLate = true;
                if (cycle == Machine.BEGAN_IN_FOUR_BITS) {
                    state.nibbles.assumeFourBits();
                }
            }
            case Cycle.SCREENSHOT -> state.beginning.screenshot();
            case Cycle.END -> endTransfer(Cycle.selects(cycle));
            case Cycle.STATUS_SEEN -> statusSeen(state, cycle);
            case Cycle.PROBE -> state.probes.apply(cycle, firstChip, state, slots);
            case Cycle.RESET -> slots.forEach(ChipSlot::reset);
            case Cycle.RESET_LEVEL, Cycle.RESET_EDGE -> resetPin(state, cycle);
            default -> {
                // A wait only moves the time on.
            }
        }
        state.step += Outcome.isStep(cycle) ? 1 : 0;
        return cycle;
    }

    /** With two selects the status is not defined, and a reset may end at any time within its limit. */
    private void statusSeen(MachineState state, int seen) {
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

    private void resetPin(MachineState state, int cycle) {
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
}
