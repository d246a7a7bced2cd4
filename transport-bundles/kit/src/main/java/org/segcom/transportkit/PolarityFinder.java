package org.segcom.transportkit;

import java.util.Set;
import java.util.function.BiFunction;
import org.segcom.api.bus.ActiveHighSelects;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Link;

/**
 * Decodes a link whose only select may have either polarity. It holds the first edges back and tries both on them, and
 * then gives them to the decoder for the one that fits.
 */
final class PolarityFinder extends LookAheadDecoder {

    private static final int ENOUGH_WORDS = 32;

    private final DecoderContext context;
    private final BiFunction<Link, DecoderContext, Decoder> decoders;
    private final String pin;
    private final boolean mayWait;
    private final Trial high;
    private final Trial low;

    private String assumption = "";

    PolarityFinder(Link link, DecoderContext context, BiFunction<Link, DecoderContext, Decoder> decoders) {
        this.context = context;
        this.decoders = decoders;
        pin = link.profile().option(SecondSelect.class).orElseThrow().pin();
        mayWait = link.recorded();
        BusProfile inverted = link.profile().withOption(new ActiveHighSelects(Set.of(pin)));
        high = new Trial(
                new Link(
                        inverted,
                        link.selects(),
                        link.connected(),
                        link.tied(),
                        link.straps(),
                        link.resolution(),
                        link.settings(),
                        link.recorded()),
                decoders);
        low = new Trial(link, decoders);
    }

    @Override
    protected boolean examine(EdgeBatch edges) {
        high.decoder.accept(edges);
        low.decoder.accept(edges);
        return isEnough(high, low) || isEnough(low, high);
    }

    /** A host that drives the pins expects each access to act at once, so its first one decides. */
    private boolean isEnough(Trial trial, Trial other) {
        return mayWait
                ? trial.words >= ENOUGH_WORDS && trial.isMixed() && other.words <= TrafficHints.STRAY
                : trial.isBusy();
    }

    @Override
    protected Decoder choose() {
        high.decoder.finish();
        low.decoder.finish();
        Trial best = isActiveLow() ? low : high;
        assumption = pin + " is the only select, and " + polarityOf(best);
        return decoders.apply(best.link, context);
    }

    private String polarityOf(Trial best) {
        if (!best.isBusy()) {
            return "no traffic shows its polarity: it is taken as active high.";
        }
        return best == low
                ? "the traffic suggests that it is active low: it is taken as the module's select."
                : "the traffic suggests that it is active high: it is taken as the chip's own " + pin
                        + ", with CS low.";
    }

    private boolean isActiveLow() {
        if (Math.min(low.words, high.words) <= TrafficHints.STRAY) {
            return low.words > high.words || (low.isBusy() && !high.isBusy());
        }
        // The bus is shared. Another device does not move A0, and its bytes are not the chip's commands.
        return low.isMixed() == high.isMixed()
                ? low.commands.unlisted().count() < high.commands.unlisted().count()
                : low.isMixed();
    }

    @Override
    protected void explain(DecoderReview review) {
        review.assume(assumption);
    }

    /** Counts what a decoder makes of the edges with one polarity, and passes nothing on. */
    private static final class Trial extends SilentContext {
        final Link link;
        final UnlistedCommands commands;
        final Decoder decoder;
        long words;
        private int kinds;

        Trial(Link link, BiFunction<Link, DecoderContext, Decoder> decoders) {
            this.link = link;
            commands = new UnlistedCommands(link.profile());
            decoder = decoders.apply(link, this);
        }

        boolean isBusy() {
            return words > 0 || decoder.drivenPins() != 0;
        }

        /** Tells whether it has had more than one kind of access. */
        boolean isMixed() {
            return Integer.bitCount(kinds) > 1;
        }

        @Override
        public void cycle(long time, int cycle) {
            if (Cycle.isAccess(cycle)) {
                words++;
                kinds |= 1 << Cycle.kind(cycle);
            }
            if (Cycle.kind(cycle) == Cycle.COMMAND) {
                commands.add(time, Cycle.value(cycle));
            }
        }
    }
}
