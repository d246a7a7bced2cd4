package org.segcom.identify.internal.scoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.segcom.api.InputException;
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
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.Recording;
import org.segcom.identify.internal.wiring.WiringChange;
import org.segcom.identify.internal.wiring.WiringGuess;

/** Runs a transport's own decoder over a recording, and keeps only the cycles. */
public final class RecordingDecoder implements DecoderContext {
    private final DecodedTraffic traffic;

    private RecordingDecoder(int mostCycles) {
        traffic = new DecodedTraffic(mostCycles);
    }

    /**
     * Returns the traffic under a wiring; empty if the transport lacks one of its pins or needs another.
     *
     * @param unwired the link with no pins connected; the wiring supplies them
     */
    public static Optional<DecodedTraffic> decode(
            Recording recording, WiringGuess wiring, Transport transport, Link unwired, int mostCycles) {
        BusProfile profile = unwired.profile();
        List<String> pins = transport.pins().stream().map(Pin::name).toList();
        WiringChange change = wiring.change().orElse(null);
        int[] lines = pins.stream()
                .map(pin -> change == null ? pin : change.sourceOf(pin))
                .mapToInt(wiring::line)
                .toArray();
        int inverted = BitMasks.where(
                lines.length,
                pin -> change != null && change.inverts() && change.pins().contains(pins.get(pin)));
        Map<String, String> settings = new HashMap<>(unwired.settings());
        if (change != null && !change.order().isEmpty()) {
            settings.put(WireFormat.BIT_ORDER, change.order());
        }
        int high = BitMasks.where(lines.length, pin -> lines[pin] == WiringGuess.HIGH);
        int tied = high | BitMasks.where(lines.length, pin -> lines[pin] == WiringGuess.LOW);
        int connected = tied | BitMasks.where(lines.length, pin -> lines[pin] >= 0);
        Link link = new Link(
                profile, unwired.selects(), connected, tied, unwired.straps(), unwired.resolution(), settings, true);
        if (!pins.containsAll(wiring.pins().keySet())
                || !accepts(transport, link)
                || (!profile.readable() && wiring.line("RW") >= 0)) {
            return Optional.empty();
        }
        RecordingDecoder context = new RecordingDecoder(mostCycles);
        context.traffic.add(recording.time(0), Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 0));
        context.feed(recording, BitMasks.gatherTable(lines), high, inverted, transport.decoder(link, context));
        return Optional.of(context.traffic.withNibblesJoined());
    }

    private static boolean accepts(Transport transport, Link link) {
        try {
            return transport.check(link).missing().isEmpty();
        } catch (InputException refusal) {
            // An address suits some chips and not others. Any other setting is wrong for them all.
            if (link.settings().containsKey(WireFormat.I2C_ADDRESS)) {
                return false;
            }
            throw refusal;
        }
    }

    private void feed(Recording recording, int[] gather, int high, int inverted, Decoder decoder) {
        EdgeBatch batch = new EdgeBatch();
        int lastLevels = 0;
        int lastUnknown = 0;
        for (int instant = 0; instant < recording.size() && !traffic.isFull(); instant++) {
            int unknown = BitMasks.gather(gather, recording.unknown(instant));
            int levels = ((BitMasks.gather(gather, recording.levels(instant)) ^ inverted) & ~unknown) | high;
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
        traffic.add(time, cycle);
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
