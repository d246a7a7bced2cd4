package org.segcom.engine.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.engine.internal.machine.Setup;
import org.segcom.engine.internal.pipeline.Casting;
import org.segcom.engine.internal.plugin.Plugins;
import org.segcom.engine.internal.plugin.Whiteboard;
import org.segcom.engine.internal.trace.TraceWriter;
import org.segcom.engine.internal.wiring.Wirer;

/** Opens sessions, and tells them when plug-ins come and go. */
@Component(service = Sessions.class)
public final class SessionManager implements Sessions {
    private static final AtomicLong IDS = new AtomicLong();

    private final Plugins plugins;
    private final Map<Long, EngineSession> sessions = new ConcurrentSkipListMap<>();
    private final Runnable onPluginChange = this::reconcileAll;

    // Optional, so that sessions outlive the bundle that opens files.
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    private volatile @Nullable Captures captures;

    @Activate
    public SessionManager(@Reference Whiteboard whiteboard) {
        this(whiteboard.plugins());
    }

    SessionManager(Plugins plugins) {
        this.plugins = plugins;
        plugins.addListener(onPluginChange);
    }

    @Deactivate
    void deactivate() {
        plugins.removeListener(onPluginChange);
        sessions.values().forEach(Session::close);
    }

    @Override
    public Session open(SessionOptions options) {
        return register(new Intake(plugins, prepared(options)));
    }

    @Override
    public List<Session> list() {
        return List.copyOf(sessions.values());
    }

    @Override
    public Optional<Session> find(String id) {
        return list().stream().filter(session -> session.id().equals(id)).findFirst();
    }

    @Override
    public Wiring wire(SessionOptions options, List<Channel> channels) {
        plugins.startChipsFor(options);
        return Wirer.wire(Casting.port(plugins, options), options, plugins, channels)
                .wiring();
    }

    @Override
    public Snapshot decode(SessionOptions options, Capture capture, LoadListener listener, Appendable trace)
            throws IOException {
        boolean named = options.moduleId().isPresent();
        SessionOptions chosen = named ? options : StandInModule.choose(plugins, options, capture);
        Intake intake = new Intake(plugins, prepared(chosen).withoutHistory());
        try {
            Setup setup = intake.with(runner -> runner.cast().setup());
            String heading = capture.name() + ", with instructions named as on "
                    + setup.module().id() + (named ? "" : ", which stands in for an unknown module");
            new Load(intake, plugins, capture, listener, new TraceWriter(setup, heading, trace)).run();
            return intake.snapshot();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        } finally {
            intake.close();
        }
    }

    private void reconcileAll() {
        sessions.values().forEach(EngineSession::reconcile);
    }

    /** Starts the chips that some options need, and returns the options with their files read. */
    SessionOptions prepared(SessionOptions options) {
        plugins.startChipsFor(options);
        return UserFiles.held(options);
    }

    Plugins plugins() {
        return plugins;
    }

    Captures captures() {
        Captures service = captures;
        if (service == null) {
            throw new InputException("No bundle that opens inputs is installed");
        }
        return service;
    }

    Session register(Intake intake) {
        long number = IDS.incrementAndGet();
        EngineSession session = new EngineSession(this, Long.toString(number), intake);
        sessions.put(number, session);
        // A bundle may have changed while the session was being opened and not yet listed.
        session.reconcile();
        return session;
    }

    void forget(EngineSession session) {
        sessions.remove(Long.valueOf(session.id()));
    }
}
