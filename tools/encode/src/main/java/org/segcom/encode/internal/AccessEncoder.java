package org.segcom.encode.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.transport.Encoder;

/** Encodes reads and writes: as two nibbles for a chip in 4-bit mode, and with a pause for the execution time. */
final class AccessEncoder {
    private static final int EIGHT_BITS = -2;
    private static final int FOUR_BITS = -1;

    private final Encoder encoder;
    private final ChipInfo chip;
    private final Optional<FourBitMode> fourBitMode;
    private final boolean hasEightLines;

    /** For each select: EIGHT_BITS, FOUR_BITS, or the first nibble of a byte while the second is awaited. */
    private final int[] states = new int[Cycle.MAX_SELECTS];

    AccessEncoder(Encoder encoder, ChipInfo chip, Optional<FourBitMode> fourBitMode, boolean hasEightLines) {
        this.encoder = encoder;
        this.chip = chip;
        this.fourBitMode = fourBitMode;
        this.hasEightLines = hasEightLines;
        reset();
    }

    /** Follows a reset of the chips, which selects eight bits. */
    void reset() {
        Arrays.fill(states, EIGHT_BITS);
    }

    void access(int kind, int selects, int value, boolean isNibble) {
        if (fourBitMode.isEmpty() || selects == 0) {
            encoder.cycle(Cycle.of(kind, selects, value));
            execute(kind);
            return;
        }
        for (int rest = selects; rest != 0; ) {
            int state = states[Integer.numberOfTrailingZeros(rest)];
            int inSameState = rest
                    & IntStream.range(0, states.length)
                            .map(select -> states[select] == state ? 1 << select : 0)
                            .sum();
            rest &= ~inSameState;
            send(fourBitMode.get(), kind, inSameState, value, isNibble);
        }
    }

    private void send(FourBitMode mode, int kind, int selects, int value, boolean isNibble) {
        boolean inFourBits = states[Integer.numberOfTrailingZeros(selects)] != EIGHT_BITS;
        if (!isNibble && !inFourBits && !hasEightLines) {
            if (kind != Cycle.COMMAND || !mode.selectsWidth(value)) {
                throw new InputException("this bus has four data lines, but the " + chip.partNumber()
                        + " is in 8-bit mode here; send the command that selects 4 bits first");
            }
            // The upper half alone sets the width. In 4-bit mode the whole command can then follow.
            strobe(mode, kind, selects, value & 0xF0);
            if (!mode.isOnAfter(false, value)) {
                return;
            }
            inFourBits = true;
        }
        strobe(mode, kind, selects, isNibble || inFourBits ? value & 0xF0 : value);
        if (inFourBits && !isNibble) {
            strobe(mode, kind, selects, value << 4 & 0xF0);
        }
    }

    private void strobe(FourBitMode mode, int kind, int selects, int lines) {
        encoder.cycle(Cycle.of(kind, selects, lines));
        int state = states[Integer.numberOfTrailingZeros(selects)];
        int next = lines;
        if (state != FOUR_BITS) {
            boolean wasOn = state != EIGHT_BITS;
            boolean isOn = kind == Cycle.COMMAND ? mode.isOnAfter(wasOn, wasOn ? state | lines >> 4 : lines) : wasOn;
            next = isOn ? FOUR_BITS : EIGHT_BITS;
            execute(kind);
        }
        for (int rest = selects; rest != 0; rest &= rest - 1) {
            states[Integer.numberOfTrailingZeros(rest)] = next;
        }
    }

    private void execute(int kind) {
        if (kind != Cycle.STATUS && chip.executionTime() > 0) {
            encoder.idle(chip.executionTime());
        }
    }
}
