package org.segcom.transportkit.i2c;

import java.util.Optional;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.TransferEnds;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;
import org.segcom.transportkit.Framing;

/** A chip that is on the bus itself, at the addresses of its profile, with a framing for its bytes. */
final class FramedChip implements I2cDevice {
    private static final int SELECT = 1;

    private final ChipAddress chip;
    private final Framing framing;
    private final DecoderContext context;
    private final boolean readable;
    private final boolean deliversEnds;

    FramedChip(Link link, ChipAddress chip, Framing framing, DecoderContext context) {
        this.framing = framing;
        this.context = context;
        this.chip = chip;
        readable = link.profile().readable();
        deliversEnds = link.profile().option(TransferEnds.class).isPresent();
    }

    @Override
    public boolean answersTo(int address) {
        return chip.matches(address);
    }

    @Override
    public boolean isSettled() {
        return chip.isSettled();
    }

    @Override
    public String addresses() {
        return chip.describe();
    }

    @Override
    public Optional<String> alternativeTo(int address) {
        return chip.alternativeTo(address);
    }

    @Override
    public Optional<String> optionFor(int address) {
        return chip.optionFor(address);
    }

    @Override
    public void acknowledged(int address) {
        chip.acknowledged(address);
    }

    @Override
    public void take(long time, int address, boolean read, int value, boolean defined) {
        if (!chip.isSettled() && !chip.settle(address)) {
            return;
        }
        int cycle = framing.decode(time, value, lines(address, read));
        if (cycle != Framing.NONE) {
            context.cycle(time, cycle | Cycle.of(0, SELECT, 0) | (read && readable && defined ? Cycle.OBSERVED : 0));
        }
    }

    @Override
    public int answer(long time, int address) {
        int kind = framing.nextRead(lines(address, true));
        return readable && kind != Framing.NONE ? context.peek(time, Cycle.of(kind, SELECT, 0)) : -1;
    }

    @Override
    public void endTransfer(long time) {
        framing.endTransfer();
        if (deliversEnds) {
            context.cycle(time, Cycle.of(Cycle.END, SELECT, 0));
        }
    }

    @Override
    public void reset() {
        framing.reset();
    }

    @Override
    public void review(DecoderReview review) {
        framing.review(review);
        chip.assumption().ifPresent(review::assume);
    }

    private int lines(int address, boolean read) {
        return (chip.isData(address) ? Framing.A0 : 0) | (read ? Framing.READ : 0);
    }
}
