package org.segcom.identify.internal.scoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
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
public final class RecordingDecoder implements DecoderContext, DecoderReview {
    /** The rules which say that the transfers are not of the length that this bus and module take. */
    private static final Pattern MISFRAMING = Pattern.compile("chain-length|load-length|mode-id-unknown");

    private final DecodedTraffic traffic;
    private final Decoder decoder;
    private final int[] gather;
    private final int high;
    private final int inverted;
    private final EdgeBatch batch = new EdgeBatch();
    private boolean hasLevels;
    private int lastLevels;
    private int lastUnknown;

    /**
     * @param gather takes the pins from the lines
     * @param high the mask of the pins that are tied high
     * @param inverted the mask of those that get their line inverted
     */
    private RecordingDecoder(Transport transport, Link link, int[] gather, int high, int inverted, int mostCycles) {
        this.gather = gather;
        this.high = high;
        this.inverted = inverted;
        traffic = new DecodedTraffic(mostCycles);
        decoder = transport.decoder(link, this);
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
        int[] gather = BitMasks.gatherTable(lines);
        IntFunction<RecordingDecoder> connect =
                most -> new RecordingDecoder(transport, link, gather, high, inverted, most);
        RecordingDecoder start = connect.apply(mostCycles);
        DecodedTraffic traffic = start.read(recording);
        if (transport.rules().stream().anyMatch(RecordingDecoder::isAboutFraming)) {
            start.decoder.review(start);
        }
        if (recording.isWhole() && !traffic.isFull()) {
            return Optional.of(traffic.withNibblesJoined());
        }
        return Optional.of(traffic.withNibblesJoined().continuedBy(() -> {
            RecordingDecoder more = connect.apply(DecodedTraffic.MOST_IN_COLOUR);
            return recording.isWhole() ? more.read(recording) : more.readCapture(recording);
        }));
    }

    private static boolean isAboutFraming(Rule rule) {
        return MISFRAMING.matcher(rule.id()).matches();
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

    private DecodedTraffic read(Recording recording) {
        for (int instant = 0; instant < recording.size() && !traffic.isFull(); instant++) {
            take(recording.time(instant), recording.levels(instant), recording.unknown(instant));
        }
        return finish();
    }

    private DecodedTraffic readCapture(Recording recording) {
        recording.readCapture(edges -> {
            for (int index = 0; index < edges.size(); index++) {
                take(edges.time(index), edges.levels(index), edges.unknown(index));
            }
            return !traffic.isFull();
        });
        return finish();
    }

    private void take(long time, int lines, int unknownLines) {
        int unknown = BitMasks.gather(gather, unknownLines);
        int levels = ((BitMasks.gather(gather, lines) ^ inverted) & ~unknown) | high;
        if (!hasLevels) {
            traffic.add(time, Cycle.of(Cycle.MAY_BEGIN_LATE, 0, 0));
        } else if (levels == lastLevels && unknown == lastUnknown) {
            return;
        }
        hasLevels = true;
        lastLevels = levels;
        lastUnknown = unknown;
        batch.add(time, levels, unknown);
        if (batch.isFull()) {
            decoder.accept(batch);
            batch.clear();
        }
    }

    private DecodedTraffic finish() {
        decoder.accept(batch);
        decoder.finish();
        return traffic;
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

    /** A few transfers of another length are slips, and say nothing of the bus. */
    @Override
    public void report(long time, Rule rule, long count, String message) {
        if (isAboutFraming(rule) && (rule.id().equals("chain-length") || rule.weight() >= Rule.ROOT_CAUSE)) {
            traffic.misframed(message);
        }
    }

    @Override
    public void assume(String assumption) {}
}
