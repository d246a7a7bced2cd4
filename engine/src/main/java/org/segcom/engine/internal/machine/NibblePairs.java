package org.segcom.engine.internal.machine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;

/**
 * The bus interface of chips that have a {@link FourBitMode}. It pairs strobes by count alone, as the silicon does, so
 * that a lost nibble garbles all that follows.
 */
final class NibblePairs {
    private static final int NONE = -1;
    private static final int VALUED = Cycle.OBSERVED | Cycle.EXPECTED;

    /** Pins that wake up make a strobe or two. */
    private static final int STRAYS = 2;

    /** The selects that are in 4-bit mode. */
    private int fourBits;

    private final int[] halves = new int[Cycle.MAX_SELECTS];
    private final long[] halfTimes = new long[Cycle.MAX_SELECTS];
    private int loneDataNibbles;

    /** The selects whose half is the lone strobe that switched them. It has been executed, and may stay alone. */
    private int justSwitched;

    /** The selects whose last command selected eight bits. */
    private int toldEightBits;

    NibblePairs() {
        reset();
    }

    NibblePairs copy() {
        NibblePairs copy = new NibblePairs();
        copy.fourBits = fourBits;
        System.arraycopy(halves, 0, copy.halves, 0, halves.length);
        System.arraycopy(halfTimes, 0, copy.halfTimes, 0, halves.length);
        copy.justSwitched = justSwitched;
        copy.toldEightBits = toldEightBits;
        copy.loneDataNibbles = loneDataNibbles;
        return copy;
    }

    void reset() {
        fourBits = 0;
        justSwitched = 0;
        toldEightBits = 0;
        Arrays.fill(halves, NONE);
    }

    void assumeFourBits() {
        fourBits = ~0;
    }

    boolean isFourBit(int select) {
        return (fourBits >> select & 1) != 0;
    }

    /** Returns the first half of a byte that a chip is holding. */
    OptionalInt half(int select) {
        return halves[select] == NONE || hasJustSwitched(select) ? OptionalInt.empty() : OptionalInt.of(halves[select]);
    }

    /**
     * Passes on an access as the chips take it: as it is, as a first half, or as a joined byte. The receiver must apply
     * each at once. Chips that are not in step with each other get a cycle each.
     */
    void pair(int access, IntConsumer receiver) {
        for (int rest = Cycle.selects(access); rest != 0; ) {
            int first = Integer.numberOfTrailingZeros(rest);
            int alike = 0;
            for (int select = first; select < Cycle.MAX_SELECTS; select++) {
                boolean same = isFourBit(select) == isFourBit(first) && halves[select] == halves[first];
                alike |= same ? rest & 1 << select : 0;
            }
            rest &= ~alike;
            pair(first, withSelects(access, alike), receiver);
        }
    }

    private void pair(int select, int access, IntConsumer receiver) {
        int half = halves[select];
        boolean isStrobe = (access & (Outcome.FROM_PINS | Cycle.NIBBLE)) != 0;
        // A read, data, a whole byte or the same strobe again is no lower half of the command that switched.
        boolean staysAlone = hasJustSwitched(select)
                && (!isStrobe || Cycle.kind(access) != Cycle.COMMAND || ((access ^ half) & 0xF0) == 0);
        if (half == NONE || staysAlone) {
            receiver.accept(isStrobe && isFourBit(select) ? access | Outcome.FIRST_HALF : access);
        } else if (isStrobe) {
            // The levels of A0 and RW at the second strobe decide.
            int flags = access & ~(Cycle.NIBBLE | 0xFF | (VALUED & ~half));
            receiver.accept(flags | Outcome.JOINED | (half & 0xF0) | Cycle.value(access) >> 4);
        } else {
            // A whole byte of a trace stays one nibble out, as its two strobes would.
            pair(Cycle.nibble(access), receiver);
            pair(Cycle.nibble((access & ~0xFF) | (access << 4 & 0xF0)), receiver);
        }
    }

    private boolean hasJustSwitched(int select) {
        return (justSwitched >> select & 1) != 0;
    }

    void hold(int firstHalf, long time) {
        justSwitched &= ~Cycle.selects(firstHalf);
        for (int rest = Cycle.selects(firstHalf); rest != 0; rest &= rest - 1) {
            int select = Integer.numberOfTrailingZeros(rest);
            halves[select] = withSelects(firstHalf, 0);
            halfTimes[select] = time;
        }
    }

    /** Returns the time of the first strobe of an access that ends at a time. */
    long began(int access, long time) {
        return (access & Outcome.JOINED) == 0 ? time : halfTimes[Integer.numberOfTrailingZeros(Cycle.selects(access))];
    }

    /** Notes an access that is about to reach a chip, and returns the time of its first strobe. */
    long begin(int select, int access, FourBitMode mode, MachineState state) {
        if (hasJustSwitched(select) && (access & Outcome.JOINED) == 0) {
            halves[select] = NONE;
        }
        justSwitched &= ~(1 << select);
        if ((access & Outcome.JOINED) == 0) {
            checkLone(access, state);
            return state.time;
        }
        int half = halves[select];
        halves[select] = NONE;
        // The datasheet's start-up brings a chip that is out of step back, and so must meet one.
        boolean restarts = Cycle.kind(access) == Cycle.COMMAND && (access & 0x0F) == mode.toEightBits();
        if (Cycle.kind(half) != Cycle.kind(access) && !restarts) {
            state.report(
                    AccessRules.NIBBLE_OUT,
                    0,
                    () -> "The chip is one nibble out: it joined a nibble of " + name(half) + " with one of "
                            + name(access) + ", and took them as " + CycleText.of(access));
        }
        return halfTimes[select];
    }

    /** Follows a command that a chip has executed. */
    void executed(int select, int command, FourBitMode mode, long time) {
        int bit = 1 << select;
        boolean isOn = mode.isOnAfter(isFourBit(select), Cycle.value(command));
        if (mode.lowerHalfMayFollow()
                && isOn
                && (command & Cycle.NIBBLE) != 0
                && ((fourBits | toldEightBits) & bit) == 0) {
            hold(withSelects(command, bit), time);
            justSwitched |= bit;
        }
        fourBits = isOn ? fourBits | bit : fourBits & ~bit;
        toldEightBits = Cycle.value(command) >> 4 == mode.toEightBits() ? toldEightBits | bit : toldEightBits & ~bit;
    }

    private void checkLone(int access, MachineState state) {
        if ((access & Cycle.NIBBLE) != 0 && Cycle.kind(access) == Cycle.WRITE && ++loneDataNibbles > STRAYS) {
            loneDataNibbles = STRAYS;
            state.report(
                    AccessRules.NIBBLES_AS_BYTES,
                    0,
                    () ->
                            "Data comes on four lines, but the chip is in 8-bit mode, and takes each nibble as a whole byte");
        }
    }

    private static String name(int access) {
        return List.of("a command", "data", "a status read", "a data read").get(Cycle.kind(access));
    }

    private static int withSelects(int cycle, int selects) {
        return (cycle & ~Cycle.of(0, 0xFF, 0)) | Cycle.of(0, selects, 0);
    }
}
