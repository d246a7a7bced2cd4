package org.segcom.transport.sharpserial.internal;

import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.Framing;

/** The first byte after the select rises is a command, and the rest of the transfer is data. */
final class FirstByteFraming implements Framing {
    private static final int DATA_UPDATE = 0x01;
    private static final int VCOM = 0x02;
    private static final int ALL_CLEAR = 0x04;

    private boolean hasCommand;
    private boolean mayLackStart;
    private boolean skipping;
    private boolean skipped;

    @Override
    public int decode(long time, int word, int lines) {
        // Drivers leave a command's dummy bits low. The one for display mode looks like black dots, and draws nothing.
        skipping |= mayLackStart && (word & ~VCOM) != DATA_UPDATE && (word & ~VCOM) != ALL_CLEAR;
        skipped |= skipping;
        mayLackStart = false;
        int kind = hasCommand ? Cycle.WRITE : Cycle.COMMAND;
        hasCommand = true;
        return skipping ? NONE : Cycle.of(kind, 0, word);
    }

    @Override
    public void encode(int access, Words words) {
        if (Cycle.isRead(access)) {
            throw new InputException("the sharp-serial bus carries no reads");
        }
        if (Cycle.kind(access) == Cycle.COMMAND) {
            words.endTransfer();
            hasCommand = true;
        } else if (!hasCommand) {
            throw new InputException("on the sharp-serial bus a transfer begins with cmd, and not with data");
        }
        words.send(Cycle.value(access), 0);
    }

    @Override
    public void beganInTransfer() {
        mayLackStart = true;
    }

    @Override
    public void endTransfer() {
        hasCommand = false;
        mayLackStart = false;
        skipping = false;
    }

    @Override
    public void review(DecoderReview review) {
        if (skipped) {
            review.assume("CS is high when the capture begins, and the first byte is no command that draws, so that"
                    + " transfer is left out.");
        }
    }
}
