package org.segcom.live.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Session;
import org.segcom.api.tool.LivePorts;
import org.segcom.api.tool.Reports;

/** Opens ports, and closes those that are left when its bundle stops. */
@Component
public final class LivePortsService implements LivePorts {
    private final Captures captures;

    private final Set<LivePort> ports = ConcurrentHashMap.newKeySet();

    // Only queries need these two, so a port outlasts their absence or replacement.
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Reports reports;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable Pictures pictures;

    @Activate
    public LivePortsService(@Reference Captures captures) {
        this.captures = captures;
    }

    @Override
    public Port listen(Session session, int number) {
        LivePort port = LivePort.bind(number, (source, client) -> feed(session, source, client), ports::remove);
        ports.add(port);
        port.start();
        return port;
    }

    private void feed(Session session, Source source, TraceConnection client) {
        try (Capture trace = captures.open(source, "trace")) {
            if (trace instanceof CycleCapture cycles) {
                cycles.onQuery(query -> client.answer(() -> new QueryAnswers(reports, pictures).line(session, query)));
            }
            session.load(trace, client);
        }
    }

    @Deactivate
    void closePorts() {
        ports.forEach(LivePort::close);
    }
}
