package org.segcom.engine.internal.pipeline;

import java.util.Optional;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.engine.internal.machine.Machine;

/**
 * Holds back the first strobes of a capture on four data lines, until they show whether the chip is being started or
 * was in 4-bit mode already. In that case a change of A0 or RW shows where the bytes begin.
 */
final class NibbleAligner {
    /** The shortest start-up is a command that sets the width and one other. */
    private static final int START_UP_NIBBLES = 4;

    /** Pins that wake up make a strobe or two. */
    private static final int STRAYS = 2;

    private static final int ENOUGH_TO_TELL = 8;
    private static final int MOST_HELD = 512;

    private final FourBitMode mode;
    private final CycleReceiver receiver;
    private final long[] times = new long[MOST_HELD];
    private final int[] cycles = new int[MOST_HELD];
    private int held;
    private int dataNibbles;

    /** The command nibbles since one that may have set the width, before any data. */
    private int startUpNibbles;

    /** Where the latest change of A0, RW or the select came; 0 if there was none. */
    private int boundary;

    private boolean decided;
    private Optional<String> assumption = Optional.empty();

    NibbleAligner(FourBitMode mode, CycleReceiver receiver) {
        this.mode = mode;
        this.receiver = receiver;
    }

    void cycle(long time, int cycle) {
        if (decided || (cycle & Cycle.NIBBLE) == 0) {
            if (Cycle.kind(cycle) != Cycle.RESET_LEVEL) {
                release(false);
            }
            receiver.cycle(time, cycle);
            return;
        }
        if (held > 0
                && (Cycle.kind(cycle) != Cycle.kind(cycles[held - 1])
                        || Cycle.selects(cycle) != Cycle.selects(cycles[held - 1]))) {
            boundary = held;
        }
        times[held] = time;
        cycles[held++] = cycle;
        if (Cycle.kind(cycle) == Cycle.WRITE) {
            dataNibbles++;
            startUpNibbles = 0;
        } else if (Cycle.kind(cycle) == Cycle.COMMAND
                && (startUpNibbles > 0 || mode.selectsWidth(Cycle.value(cycle)))) {
            startUpNibbles++;
        }
        if (startUpNibbles == START_UP_NIBBLES) {
            release(false);
        } else if (held == MOST_HELD || (dataNibbles > STRAYS && boundary > 0)) {
            release(true);
        }
    }

    void finish() {
        release(held >= ENOUGH_TO_TELL);
    }

    Optional<String> assumption() {
        return assumption;
    }

    private void release(boolean beganLate) {
        if (decided) {
            return;
        }
        decided = true;
        int first = beganLate ? boundary % 2 : 0;
        if (beganLate) {
            receiver.cycle(times[0], Machine.BEGAN_IN_FOUR_BITS);
            assumption = Optional.of(
                    "The capture begins with no start-up, so the chip is taken to be in 4-bit mode, and the first strobe to "
                            + (first == 0 ? "begin" : "end") + " a byte.");
        }
        for (int index = first; index < held; index++) {
            receiver.cycle(times[index], cycles[index]);
        }
    }
}
