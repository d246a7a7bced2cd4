package org.segcom.transportkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.ActiveHighSelects;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.SecondSelect;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;

/**
 * Decodes a link whose only select may have either polarity. It holds the first edges back and tries both on them, and
 * then gives them to the decoder for the one that fits.
 */
final class PolarityFinder implements Decoder {
    private static final int MOST_BATCHES = 64;
    private static final int ENOUGH_WORDS = 32;

    private final DecoderContext context;
    private final BiFunction<Link, DecoderContext, Decoder> decoders;
    private final String pin;
    private final boolean mayWait;
    private final Trial high;
    private final Trial low;
    private final List<EdgeBatch> held = new ArrayList<>();
    private @Nullable Decoder decoder;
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
    public void accept(EdgeBatch edges) {
        if (decoder != null) {
            decoder.accept(edges);
            return;
        }
        hold(edges);
        high.decoder.accept(edges);
        low.decoder.accept(edges);
        if (isEnough(high, low) || isEnough(low, high) || held.size() > MOST_BATCHES) {
            settle();
        }
    }

    private void hold(EdgeBatch edges) {
        for (int index = 0; index < edges.size(); index++) {
            if (held.isEmpty() || held.get(held.size() - 1).isFull()) {
                held.add(new EdgeBatch());
            }
            held.get(held.size() - 1).add(edges.time(index), edges.levels(index), edges.unknown(index));
        }
    }

    /** A host that drives the pins expects each access to act at once, so its first one decides. */
    private boolean isEnough(Trial trial, Trial other) {
        return mayWait
                ? trial.words >= ENOUGH_WORDS && trial.isMixed() && other.words <= TrafficHints.STRAY
                : trial.isBusy();
    }

    private void settle() {
        Trial best = isActiveLow() ? low : high;
        assumption = pin + " is the only select, and " + polarityOf(best);
        Decoder chosen = decoders.apply(best.link, context);
        decoder = chosen;
        held.forEach(chosen::accept);
        held.clear();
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
    public void sampled(long time, int pins) {
        if (decoder != null) {
            decoder.sampled(time, pins);
        }
    }

    @Override
    public void finish() {
        if (decoder == null) {
            settle();
        }
        Objects.requireNonNull(decoder).finish();
    }

    @Override
    public void review(DecoderReview review) {
        if (decoder != null) {
            review.assume(assumption);
            decoder.review(review);
        }
    }

    @Override
    public int drivenPins() {
        return decoder == null ? 0 : decoder.drivenPins();
    }

    @Override
    public int drivenLevels() {
        return decoder == null ? 0 : decoder.drivenLevels();
    }

    /** Counts what a decoder makes of the edges with one polarity, and passes nothing on. */
    private static final class Trial implements DecoderContext {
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

        @Override
        public int peek(long time, int cycle) {
            return 0;
        }

        @Override
        public Gauge gauge(Interval interval) {
            return (start, end) -> {};
        }

        @Override
        public void report(long time, Rule rule, int subject, Supplier<String> message) {}
    }
}
