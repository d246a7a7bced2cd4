package org.segcom.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.machine.FindingLog;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.signal.MapSuggestions;
import org.segcom.engine.internal.signal.SignalCheck;
import org.segcom.engine.internal.timing.ResetTiming;
import org.segcom.engine.internal.timing.TimingCheck;
import org.segcom.engine.internal.wiring.Links;

/** Runs a transport's decoder for one connection of the pins, and is the context that the decoder reports to. */
final class DecoderStage implements DecoderContext {
    private static final String OF_TRANSFERS =
            "Each i2c step is taken to be acknowledged and clocked at 100 kHz, so a byte takes 90 µs.";

    private final Pipeline pipeline;
    private final Provider<Transport> transport;
    private final PinConnection connection;
    private final Link link;
    private final List<String> assumptions;
    private final TimingCheck timing;
    private final ResetTiming resetTiming;
    private final FindingLog log = new FindingLog();
    private final Decoder decoder;
    private final MapSuggestions suggestions;
    private final SignalCheck signals;
    private final @Nullable NibbleAligner nibbleAligner;
    private final @Nullable ProbeWatcher probes;

    /** A host that drives the pins does not put the chip's answer on them, so what its reads show means nothing. */
    private final int cycleMask;

    private @Nullable EdgeBatch masked;

    /**
     * Starts to decode.
     *
     * @throws InputException if the module does not have the bus, or needs pins that the connection lacks
     */
    DecoderStage(Pipeline pipeline, Provider<Transport> transport, PinConnection connection, TimingCheck timing) {

        this.pipeline = pipeline;
        this.transport = transport;
        this.connection = connection;
        this.timing = timing;
        ModuleInterface module = pipeline.machine().config().moduleInterface();
        if (!transport.call(Transport::pins).stream()
                .map(Pin::name)
                .toList()
                .equals(connection.pins().subList(0, connection.busPins()))) {
            throw new PluginFailure(transport, "its pins are not those that the traffic was recorded on");
        }
        Link offered = Links.of(module, connection, connection.recorded());
        PinCheck check = transport.call(service -> service.check(offered));
        if (!check.missing().isEmpty()) {
            throw new InputException(module.id() + " needs " + String.join(", ", check.missing())
                    + ", which the traffic so far does not have");
        }
        link = Links.of(module, connection, check.used());
        assumptions = connection.fromTrace()
                ? List.of(OF_TRANSFERS)
                : Links.assumptions(module, check, connection.pins(), connection.recorded());
        cycleMask = connection.captured() ? ~0 : ~Cycle.OBSERVED;
        resetTiming = new ResetTiming(timing, module.chip(), link.profile(), connection.resolution());
        MachineConfig config = pipeline.machine().config();
        boolean mayBeginLate = connection.captured()
                && pipeline.machine().step() == 0
                && config.options()
                        .beganLate()
                        .orElse(connection.mayBeginLate() || pipeline.machine().mayBeginLate());
        suggestions = new MapSuggestions(connection.wiring(), config.options().map());
        signals = new SignalCheck(transport, link, connection, suggestions);
        nibbleAligner = module.fourBitMode()
                .filter(mode -> mayBeginLate)
                .map(mode -> new NibbleAligner(mode, pipeline::addDecoded))
                .orElse(null);
        probes = ProbeWatcher.of(module.chip(), connection, timing, this::pass).orElse(null);
        decoder = transport.call(service -> service.decoder(link, this));
    }

    void accept(EdgeBatch edges) {
        EdgeBatch usable = link.connected() == connection.recorded() ? edges : withoutUnusedPins(edges);
        if (probes != null) {
            probes.hold(edges);
        }
        transport.run(() -> decoder.accept(usable));
        signals.hold(usable, () -> pipeline.applyDecoded().step());
        if (probes != null && !connection.captured()) {
            probes.release(Long.MAX_VALUE);
        }
    }

    void sampled(long time, int pins) {
        transport.run(() -> decoder.sampled(time, pins));
    }

    void idle(long duration) {
        transport.run(() -> decoder.idle(duration));
    }

    void finish() {
        transport.run(decoder::finish);
        if (probes != null) {
            probes.release(Long.MAX_VALUE);
        }
        if (nibbleAligner != null) {
            nibbleAligner.finish();
        }
    }

    /** Returns the host's levels with the chip's laid over them. */
    int overlay(int hostLevels) {
        return transport.call(service -> {
            int driven = decoder.drivenPins();
            return driven == 0 ? hostLevels : (hostLevels & ~driven) | (decoder.drivenLevels() & driven);
        });
    }

    SignalCheck signals() {
        return signals;
    }

    /** Returns the given findings with this stage's added. */
    InputFindings addTo(InputFindings inputFindings) {
        FindingLog found = log.copy();
        List<String> assumed = new ArrayList<>(assumptions);
        assumed.addAll(connection.choices());
        List<Finding> all = new ArrayList<>(connection.findings());
        transport.run(() -> decoder.review(new DecoderReview() {
            private int subject;

            @Override
            public void report(long time, Rule rule, long count, String message) {
                found.entry(rule, --subject, () -> message, () -> placeOf(time, 0))
                        .add(count);
            }

            @Override
            public void reportInverted(long time, Rule rule, long count, String message, List<String> pins) {
                Finding finding = new Finding(rule, message, count, placeOf(time, 0), Optional.empty());
                all.add(suggestions.add(finding, connection.wiring().inverting(pins)));
            }

            @Override
            public void suggestMap(Rule rule, Map<String, String> changes) {
                found.suggest(rule, "map", suggestions.mapWith(changes));
            }

            @Override
            public void suggestBus(Rule rule, String bus) {
                if (pipeline.machine().config().moduleInterface().profiles().containsKey(bus)) {
                    found.suggest(rule, "bus", bus);
                }
            }

            @Override
            public void assume(String assumption) {
                assumed.add(assumption);
            }
        }));
        if (nibbleAligner != null) {
            nibbleAligner.assumption().ifPresent(assumed::add);
        }
        all.addAll(found.findings());
        return inputFindings.and(all, assumed);
    }

    @Override
    public void cycle(long time, int cycle) {
        if (probes != null) {
            probes.release(time);
        }
        pass(time, cycle);
    }

    private void pass(long time, int cycle) {
        resetTiming.saw(time, cycle);
        int decoded = (cycle & cycleMask) | Outcome.FROM_PINS;
        if (nibbleAligner == null) {
            pipeline.addDecoded(time, decoded);
        } else {
            nibbleAligner.cycle(time, decoded);
        }
    }

    @Override
    public int peek(long time, int cycle) {
        return pipeline.peek(time, cycle);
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
                        () -> placeOf(time, pipeline.applyDecoded().step()))
                .add(1);
    }

    private Place placeOf(long time, long step) {
        return new Place(time, pipeline.lineAt(time), step);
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
