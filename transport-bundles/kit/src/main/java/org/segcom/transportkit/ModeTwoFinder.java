package org.segcom.transportkit;

import java.util.function.BiFunction;
import org.segcom.api.bus.ClockIdlingHigh;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;

/**
 * Recognises SPI mode 2, for a chip with {@link ClockIdlingHigh}. The rising clock makes the host change the data, so
 * the chip still takes the old level, but an analyser sees both edges at once. Inverting the clock reads that level.
 */
final class ModeTwoFinder extends LookAheadDecoder {
    private static final int ENOUGH_CHANGES = 256;
    private static final int FEWEST_CHANGES = 8;

    private final ShiftedWire wire;
    private final ShiftWiring wiring;
    private final BiFunction<Link, DecoderContext, Decoder> decoders;
    private final Link link;
    private final DecoderContext context;
    private final Trial straight;
    private final Trial inverted;

    private int levels;
    private int unknown = ~0;
    private long fell;
    private long rose;
    private int withRise;
    private int soonAfterRise;
    private int whileLow;

    /** How many more of the changes of A0 and the selects found the clock high than low. */
    private int idleHigh;

    private boolean isModeTwo;

    ModeTwoFinder(
            ShiftedWire wire,
            ShiftWiring wiring,
            Link link,
            DecoderContext context,
            BiFunction<Link, DecoderContext, Decoder> decoders) {
        this.wire = wire;
        this.wiring = wiring;
        this.decoders = decoders;
        this.link = link;
        this.context = context;
        straight = new Trial(link, decoders);
        inverted = new Trial(link, (over, to) -> new InvertedClock(decoders.apply(over, to), wiring.clock()));
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        for (int index = 0; index < edges.size(); index++) {
            int moved = (edges.levels(index) ^ levels) & ~(edges.unknown(index) | unknown);
            levels = edges.levels(index);
            unknown = edges.unknown(index);
            take(edges.time(index), moved);
        }
        straight.decoder.accept(edges);
        inverted.decoder.accept(edges);
        return whileLow >= ENOUGH_CHANGES / FEWEST_CHANGES || withRise + soonAfterRise >= ENOUGH_CHANGES;
    }

    @Override
    protected boolean examineIdle(long duration) {
        return withRise + soonAfterRise + whileLow > 0;
    }

    private void take(long time, int moved) {
        boolean high = (levels & wiring.clock()) != 0;
        if ((moved & wiring.clock()) != 0) {
            rose = high ? time : rose;
            fell = high ? fell : time;
        } else if ((moved & (wiring.a0() | wiring.selectPins())) != 0) {
            idleHigh += high ? 1 : -1;
        }
        if ((moved & wiring.dataIn()) == 0 || wiring.selectsWithout(levels ^ wiring.activeHigh()) == 0) {
            return;
        }
        if (!high) {
            whileLow++;
        } else if (time == rose) {
            withRise++;
        } else if (time - rose <= (rose - fell) / 2) {
            soonAfterRise++;
        }
    }

    @Override
    protected Decoder choose() {
        straight.decoder.finish();
        inverted.decoder.finish();
        // In a coarse capture of mode 3, data that is set up in time can share a sample with the clock too.
        long gain = straight.unlisted() - inverted.unlisted();
        isModeTwo = idleHigh > 0
                && withRise + soonAfterRise >= FEWEST_CHANGES * Math.max(1, whileLow)
                && (gain > 0 || (gain == 0 && withRise == 0));
        Decoder decoder = decoders.apply(link, context);
        return isModeTwo ? new InvertedClock(decoder, wiring.clock()) : decoder;
    }

    @Override
    protected void explain(DecoderReview review) {
        if (isModeTwo) {
            review.assume(wire.dataIn() + " changes as " + wire.clock() + " rises, as in SPI mode 2. The chip is taken"
                    + " to get the level from before the rise, so bits are read and timed at the falling edge. Mode 3"
                    + " does not rely on that.");
        }
    }

    /** Counts the unlisted commands that a decoder makes of the edges, and passes nothing on. */
    private static final class Trial extends SilentContext {
        private final UnlistedCommands commands;
        final Decoder decoder;

        Trial(Link link, BiFunction<Link, DecoderContext, Decoder> decoders) {
            commands = new UnlistedCommands(link.profile());
            decoder = decoders.apply(link, this);
        }

        long unlisted() {
            return commands.unlisted().count();
        }

        @Override
        public void cycle(long time, int cycle) {
            if (Cycle.kind(cycle) == Cycle.COMMAND) {
                commands.add(time, Cycle.value(cycle));
            }
        }
    }

    private static final class InvertedClock implements Decoder {
        private final Decoder inner;
        private final int clock;
        private final EdgeBatch changed = new EdgeBatch();

        InvertedClock(Decoder inner, int clock) {
            this.inner = inner;
            this.clock = clock;
        }

        @Override
        public void accept(EdgeBatch edges) {
            changed.clear();
            for (int index = 0; index < edges.size(); index++) {
                int unknown = edges.unknown(index);
                changed.add(edges.time(index), (edges.levels(index) ^ clock) & ~unknown, unknown);
            }
            inner.accept(changed);
        }

        @Override
        public void idle(long duration) {
            inner.idle(duration);
        }

        @Override
        public void finish() {
            inner.finish();
        }

        @Override
        public void review(DecoderReview review) {
            inner.review(review);
        }
    }
}
