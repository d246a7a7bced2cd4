package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.PinEvidence;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.FindingLog;
import org.segcom.engine.internal.machine.ModulePort;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.timing.ResetTiming;
import org.segcom.engine.internal.timing.TimingCheck;
import org.segcom.engine.internal.wiring.Links;

/** One connection's decoder, and the context that it sees. */
final class PinStage implements DecoderContext {
    private final Pipeline pipeline;
    private final Provider<Transport> transport;
    private final Connection connection;
    private final Link link;
    private final List<String> assumptions;
    private final TimingCheck timing;
    private final ResetTiming resetTiming;
    private final FindingLog log = new FindingLog();
    private final Decoder decoder;
    private final @Nullable FourBitStart fourBitStart;

    /** A host that drives the pins does not put the chip's answer on them, so what its reads show means nothing. */
    private final int cycleMask;

    private @Nullable EdgeBatch masked;

    /**
     * Starts to decode.
     *
     * @throws InputException if the module does not have the bus, or needs pins that the connection lacks
     */
    PinStage(
            Pipeline pipeline,
            ModulePort port,
            Provider<Transport> transport,
            Connection connection,
            TimingCheck timing) {
        this.pipeline = pipeline;
        this.transport = transport;
        this.connection = connection;
        this.timing = timing;
        if (!transport.ask(Transport::pins).stream().map(Pin::name).toList().equals(connection.pins())) {
            throw new PluginFailure(transport, "its pins are not those that the traffic was recorded on");
        }
        Link offered = Links.of(port, connection, connection.recorded());
        PinCheck check = transport.ask(service -> service.check(offered));
        if (!check.missing().isEmpty()) {
            throw new InputException(port.module() + " needs " + String.join(", ", check.missing())
                    + ", which the traffic so far does not have");
        }
        link = Links.of(port, connection, check.used());
        assumptions = Links.assumptions(port, check, connection.pins(), connection.recorded());
        cycleMask = connection.captured() ? ~0 : ~Cycle.OBSERVED;
        resetTiming = new ResetTiming(timing, port.chip(), link.profile(), connection.resolution());
        boolean mayBeginLate = connection.captured() && pipeline.machine().step() == 0;
        fourBitStart = port.fourBitMode()
                .filter(mode -> mayBeginLate)
                .map(mode -> new FourBitStart(mode, pipeline::decoded))
                .orElse(null);
        decoder = transport.ask(service -> service.decoder(link, this));
    }

    void accept(EdgeBatch edges) {
        EdgeBatch usable = link.connected() == connection.recorded() ? edges : withoutUnusedPins(edges);
        transport.tell(() -> decoder.accept(usable));
    }

    void finish() {
        transport.tell(decoder::finish);
        if (fourBitStart != null) {
            fourBitStart.finish();
        }
    }

    /** Returns the host's levels with the chip's laid over them. */
    int overlay(int hostLevels) {
        return transport.ask(service -> {
            int driven = decoder.drivenPins();
            return driven == 0 ? hostLevels : (hostLevels & ~driven) | (decoder.drivenLevels() & driven);
        });
    }

    /** Returns some evidence with this stage's added. */
    PinEvidence addTo(PinEvidence evidence) {
        FindingLog found = log.copy();
        List<String> assumed = new ArrayList<>(assumptions);
        transport.tell(() -> decoder.review(new DecoderReview() {
            private int subject;

            @Override
            public void report(long time, Rule rule, long count, String message) {
                found.entry(rule, --subject, () -> message, () -> new Place(time, 0, 0))
                        .add(count);
            }

            @Override
            public void assume(String assumption) {
                assumed.add(assumption);
            }
        }));
        if (fourBitStart != null) {
            fourBitStart.assumption().ifPresent(assumed::add);
        }
        return evidence.and(found.findings(), assumed);
    }

    @Override
    public void cycle(long time, int cycle) {
        resetTiming.saw(time, cycle);
        int decoded = (cycle & cycleMask) | Outcome.FROM_PINS;
        if (fourBitStart == null) {
            pipeline.decoded(time, decoded);
        } else {
            fourBitStart.cycle(time, decoded);
        }
    }

    @Override
    public int peek(long time, int cycle) {
        return pipeline.caughtUp().peek(time, cycle);
    }

    @Override
    public Gauge gauge(Interval interval) {
        return timing.gauge(link.profile().limits(), interval, connection.resolution());
    }

    @Override
    public Gauge gauge(Limit limit) {
        return timing.gauge(List.of(limit), limit.interval(), connection.resolution());
    }

    @Override
    public void report(long time, Rule rule, int subject, Supplier<String> message) {
        log.entry(
                        rule,
                        subject,
                        message,
                        () -> new Place(time, 0, pipeline.caughtUp().step()))
                .add(1);
    }

    private EdgeBatch withoutUnusedPins(EdgeBatch edges) {
        if (masked == null) {
            masked = new EdgeBatch();
        }
        masked.clear();
        for (int i = 0; i < edges.size(); i++) {
            masked.add(edges.time(i), edges.levels(i) & link.connected(), edges.unknown(i) & link.connected());
        }
        return masked;
    }
}
