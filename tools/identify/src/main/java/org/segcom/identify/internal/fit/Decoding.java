package org.segcom.identify.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.Transport;
import org.segcom.identify.internal.signal.Gather;
import org.segcom.identify.internal.signal.Recording;
import org.segcom.identify.internal.survey.Framing;

/** Runs a transport's own decoder over a recording, and keeps only the cycles. */
public final class Decoding implements DecoderContext {
    private final Traffic traffic = new Traffic();

    private Decoding() {}

    /**
     * Returns the traffic under a framing; empty if the transport lacks one of its pins or needs another.
     *
     * @param unwired the link, but for its pins
     */
    public static Optional<Traffic> of(Recording recording, Framing framing, Transport transport, Link unwired) {
        BusProfile profile = unwired.profile();
        List<String> pins = transport.pins().stream().map(Pin::name).toList();
        int[] lines = pins.stream().mapToInt(framing::line).toArray();
        int high = pinsWhere(lines, line -> line == Framing.HIGH);
        int tied = high | pinsWhere(lines, line -> line == Framing.LOW);
        int connected = tied | pinsWhere(lines, line -> line >= 0);
        Link link = new Link(
                profile,
                unwired.selects(),
                connected,
                tied,
                unwired.straps(),
                unwired.resolution(),
                unwired.settings(),
                true);
        if (!pins.containsAll(framing.pins().keySet())
                || !transport.check(link).missing().isEmpty()
                || (!profile.readable() && framing.line("RW") >= 0)) {
            return Optional.empty();
        }
        Decoding decoding = new Decoding();
        decoding.traffic.add(recording.time(0), Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 0), 0);
        decoding.feed(recording, Gather.table(lines), high, transport.decoder(link, decoding));
        return Optional.of(decoding.traffic.withHalvesJoined());
    }

    private static int pinsWhere(int[] lines, IntPredicate test) {
        return IntStream.range(0, lines.length)
                .filter(pin -> test.test(lines[pin]))
                .reduce(0, (mask, pin) -> mask | 1 << pin);
    }

    private void feed(Recording recording, int[] gather, int high, Decoder decoder) {
        EdgeBatch batch = new EdgeBatch();
        int lastLevels = 0;
        int lastUnknown = 0;
        for (int instant = 0; instant < recording.size() && !traffic.isFull(); instant++) {
            int unknown = Gather.apply(gather, recording.unknown(instant));
            int levels = (Gather.apply(gather, recording.levels(instant)) & ~unknown) | high;
            if (instant == 0 || levels != lastLevels || unknown != lastUnknown) {
                batch.add(recording.time(instant), levels, unknown);
                lastLevels = levels;
                lastUnknown = unknown;
            }
            if (batch.isFull()) {
                decoder.accept(batch);
                batch.clear();
            }
        }
        decoder.accept(batch);
        decoder.finish();
    }

    @Override
    public void cycle(long time, int cycle) {
        traffic.add(time, cycle, 0);
    }

    @Override
    public int peek(long time, int cycle) {
        return 0;
    }

    @Override
    public Gauge gauge(Interval interval) {
        // Real firmware breaks timing limits too often for them to say which chip it drives.
        return (start, end) -> {};
    }

    @Override
    public void report(long time, Rule rule, int subject, Supplier<String> message) {}
}
