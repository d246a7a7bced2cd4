package org.segcom.identify.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.I2cEdges;
import org.segcom.api.bus.Resolution;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier.Candidate;
import org.segcom.api.tool.Identifier.Identification;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.scoring.DecodedTraffic;

/** Identifies the raw I2C transfers of a trace. Their framing depends on the chip, so they are searched as pins. */
final class TransferSearch {
    private static final List<Channel> CHANNELS = List.of(new Channel("SCL", "SCL", 0), new Channel("SDA", "SDA", 1));

    private TransferSearch() {}

    static Identification run(
            DecodedTraffic traffic,
            Sessions sessions,
            Map<String, Transport> installed,
            List<ModuleGroup> groups,
            SessionOptions known) {
        Map<String, Transport> buses = new LinkedHashMap<>(installed);
        buses.values().removeIf(bus -> !isI2c(bus));
        if (buses.isEmpty()) {
            return new Identification(List.of(), "The trace holds I2C transfers, which that bus does not carry.");
        }
        if (traffic.accesses().length > traffic.transferCycles()) {
            // The display has its bytes as cmd and data, and the transfers are some other device's.
            List<ModuleGroup> onI2c = groups.stream()
                    .filter(group -> buses.keySet().stream().anyMatch(group::hasBus))
                    .toList();
            return TraceSearch.run(traffic.withoutTransfers(), sessions, onI2c, known);
        }
        Map<String, String> settings = withoutPins(known.map(), buses);
        CaptureChannels channels = new CaptureChannels(CHANNELS, List.of());
        GivenPins given = new GivenPins(settings, channels, buses.values());
        SearchScope scope = new SearchScope(sessions, buses, groups, channels, known.withMap(settings), given);
        Identification found = new CaptureSearch(scope, () -> new Pins(traffic)).run();
        return new Identification(
                found.candidates().stream()
                        .map(candidate -> new Candidate(
                                candidate.module(),
                                candidate.bus(),
                                withoutPins(candidate.map(), buses),
                                candidate.rank(),
                                candidate.score(),
                                candidate.evidence(),
                                withoutPins(candidate.asWired(), buses),
                                candidate.cautions(),
                                candidate.display()))
                        .toList(),
                "The trace holds I2C transfers, which were searched as pins. " + found.summary());
    }

    /** Another bus may frame its transfers as I2C does, and have no addresses. */
    static boolean isI2c(Transport bus) {
        return bus.settings().stream().anyMatch(setting -> setting.name().equals(WireFormat.I2C_ADDRESS));
    }

    private static Map<String, String> withoutPins(Map<String, String> map, Map<String, Transport> buses) {
        Map<String, String> settings = new LinkedHashMap<>(map);
        settings.keySet()
                .removeIf(name -> buses.values().stream()
                        .flatMap(bus -> bus.pins().stream())
                        .anyMatch(pin -> CaptureChannels.means(name, pin)));
        return settings;
    }

    private record Pins(DecodedTraffic traffic) implements PinCapture {
        @Override
        public String name() {
            return "the transfers";
        }

        @Override
        public List<Channel> channels() {
            return CHANNELS;
        }

        @Override
        public Resolution resolution() {
            return Resolution.EXACT;
        }

        @Override
        public void read(int[] selection, Predicate<EdgeBatch> sink) {
            int[] masks = new int[CHANNELS.size()];
            for (int bit = 0; bit < selection.length; bit++) {
                masks[selection[bit]] |= 1 << bit;
            }
            boolean[] wanted = {true};
            I2cEdges edges = new I2cEdges(masks[0], masks[1], batch -> wanted[0] = wanted[0] && sink.test(batch));
            traffic.addTransfersTo(edges);
            edges.flush();
        }

        @Override
        public void close() {}
    }
}
